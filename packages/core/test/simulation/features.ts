// An app is a flat object such as `{ session: true, 'items.watch': 'set', 'rename.lane': 'row' }`.
// Any of its options may be left out, which is how it shrinks. app.ts gives them their meaning.

/** For each option: how likely it is, and its values. */
const APP_OPTIONS = {
  session: [0.5, [true]],
  keepsPagesAtLogout: [0.3, [true]],
  maxCalls: [0.2, [1, 2, 4]],
  latency: [0.5, [3, 150, 1200]],
  // What its user does once the faults have stopped.
  focusesAtTheEnd: [0.25, [true]],
  retriesAtTheEnd: [0.4, [true]],
  givesUpAtTheEnd: [0.3, [true]],
}

const STORE_OPTIONS = {
  storage: [0.6, [true]],
  staleAfter: [0.7, [0, Infinity, Infinity, Infinity]],
  expireAfter: [0.15, [2000, 20_000]],
  evictAfter: [0.15, [0, 3000]],
  placeholder: [0.2, [true]],
  streamed: [0.2, [true]],
  polling: [0.15, [1500, 6000]],
  watch: [0.2, ['set', 'update', 'invalidate']],
  tags: [0.5, ['fixed', 'by value']],
  maxPending: [0.15, [1]],
  loadRetry: [0.2, [0]],
}

const MUTATION_OPTIONS = {
  outbox: [0.65, [true]],
  lane: [0.35, ['one', 'other', 'row']],
  updateAll: [0.4, [true]],
  noGuess: [0.1, [true]],
  confirm: [0.5, ['item', 'item and list']],
  invalidates: [0.3, [true]],
  merge: [0.35, [true]],
  drafts: [0.7, [true]],
  remove: [0.7, [true]],
  retry: [0.2, [0, 2]],
  timeout: [0.15, [2000]],
}

const except = (options, ...names) => Object.keys(options).filter((name) => !names.includes(name))

const STORES = {
  items: except(STORE_OPTIONS),
  lists: except(STORE_OPTIONS),
  me: ['storage', 'staleAfter', 'polling', 'tags'],
}

/** Two of them rename, so that calls with different options meet on one entry. */
export const MUTATIONS = {
  rename: except(MUTATION_OPTIONS, 'drafts', 'remove'),
  retitle: except(MUTATION_OPTIONS, 'drafts', 'remove'),
  create: except(MUTATION_OPTIONS, 'merge', 'remove'),
  delete: except(MUTATION_OPTIONS, 'merge', 'drafts', 'confirm'),
  restore: except(MUTATION_OPTIONS, 'merge', 'drafts', 'remove'),
  move: except(MUTATION_OPTIONS, 'drafts', 'remove', 'confirm'),
  profile: except(MUTATION_OPTIONS, 'drafts', 'remove', 'updateAll'),
}

export const OPTIONS = Object.keys({ ...APP_OPTIONS, ...STORE_OPTIONS, ...MUTATION_OPTIONS })

export function drawApp(random) {
  const app = {}
  function draw(name, [probability, values]) {
    if (random.chance(probability)) app[name] = random.pick(values)
  }
  for (const [name, option] of Object.entries(APP_OPTIONS)) draw(name, option)
  for (const [owners, options] of [
    [STORES, STORE_OPTIONS],
    [MUTATIONS, MUTATION_OPTIONS],
  ]) {
    for (const [owner, names] of Object.entries(owners)) {
      if (!app.session && ['me', 'profile'].includes(owner)) continue
      for (const name of names) draw(`${owner}.${name}`, options[name])
    }
  }
  if (!app.session) delete app.keepsPagesAtLogout
  return app
}

/** The options of one store or mutation, less those that would have no effect. */
export function optionsOf(app, owner) {
  const options = {}
  for (const name of STORES[owner] ?? MUTATIONS[owner]) {
    const value = app[`${owner}.${name}`]
    if (value !== undefined) options[name] = value
  }
  if (!options.outbox || options.noGuess) delete options.drafts
  if (!options.outbox) delete options.merge
  if (options.noGuess) delete options.updateAll
  return options
}

/** What a deploy changes: the options of each mutation, with its name and version. */
export function firstBuild(app) {
  return Object.fromEntries(
    Object.keys(MUTATIONS).map((name) => [name, { ...optionsOf(app, name), name, version: 1 }]),
  )
}
