// What the user does, and what goes wrong. A step is plain data, which `draw` makes. Any step may be
// taken out of a script, so `take` returns false where its step makes no sense.
import { sendChange } from './app'
import { MUTATIONS } from './features'
import { READERS } from './readers'
import { LISTS, USERS } from './server'
import { openTab } from './tab'

const MOST_TABS = 3
const SHORT_WAITS = [0, 0, 1, 2, 4, 8, 15, 30, 60, 'answer']
const LONG_WAITS = [150, 400, 1200, 3000, 12_000, 'answer']
const STATUSES = [
  400,
  401,
  403,
  404,
  408,
  409,
  422,
  422,
  429,
  '429 with Retry-After',
  500,
  502,
  503,
  504,
  '504 after the work',
]
const LOSSES = ['request lost', 'answer lost', 'answer lost', 'request hangs', 'answer hangs']
const DELAYS = ['request late', 'answer late']

const anEntry = (random) =>
  random.chance(0.5)
    ? { item: random.pick([0, 0, 1, 2]) }
    : { list: random.pick([...LISTS, 'all', 'all', 'missing']) }

function entryOf(world, tab, { item, list }) {
  if (list) return { store: 'lists', key: list }
  const { thing, id } = world.ledger.pick(tab, item)
  return { store: 'items', key: id, thing }
}

/** One of the pages that are open, as a button on it would name it. */
const pageOf = (tab, { page }) => tab.pages()[page % tab.pages().length]
const aPage = (random) => ({ page: random.pick([0, 0, 1, 2]) })

function run(world, tab, mutation, { item = 0, before = 0, meets = undefined, attempts = 1 }) {
  const { ledger, server } = world
  const { user } = tab
  if (mutation === 'profile' && !world.app.session) return undefined
  const other = ledger.pick(tab, before)
  let { thing, id } = ledger.pick(tab, item)
  if (mutation === 'profile') thing = { name: (id = user), id }
  if (mutation === 'restore') {
    thing = [...ledger.calls.values()].findLast(
      (call) => call.kind === 'delete' && call.user === user,
    )?.thing
    id = thing && ledger.idIn(tab, thing)
    if (!id || !server.lastTitleOf(thing.id)) return undefined
  }
  const namesOther = mutation === 'move' || (mutation === 'create' && before > 0)
  if (mutation === 'create') {
    const name = `c${ledger.things.length}`
    const draft = tab.build.create.drafts && tab.core.draftId()
    thing = { user, name, draft, id: draft ? undefined : name }
    id = draft ?? name
    ledger.things.push(thing)
  }

  const call = ledger.add(tab, mutation, thing, namesOther ? [thing, other.thing] : [thing])
  if (mutation === 'create') thing.create = call
  if (meets) call.faults = Array(attempts).fill(meets)
  const input = { edits: [call.edit], id, owner: user }
  if (namesOther) input.beforeId = other.id
  if (mutation === 'restore') input.title = server.lastTitleOf(thing.id)
  else if (mutation !== 'move' && mutation !== 'delete') input.title = call.edit

  world.log?.(tab, `runs ${mutation} ${JSON.stringify(input)}`)
  world.emit('made', call)
  const promise = tab.mutations[mutation].run(input)
  ledger.follow(call, promise)
  for (const option of Object.keys(call.options)) world.used.add(option)
  return { call, promise }
}

/** What the first `attempts` of a call meet on the network, if anything. */
const aMishap = (random) =>
  random.chance(0.3) && {
    meets: random.pick(random.pick([LOSSES, DELAYS, STATUSES, STATUSES])),
    attempts: random.pick([1, 1, 2, 6]),
  }

const calling = (weight, ...mutations) => ({
  weight,
  needsUser: true,
  draw: (random) => ({
    mutation: random.pick(mutations),
    item: random.pick([0, 0, 0, 1, 2]),
    ...(['move', 'create'].includes(mutations[0]) && { before: random.below(3) }),
    ...aMishap(random),
  }),
  take: (world, tab, step) => !!run(world, tab, step.mutation, step),
})

/** The user goes on with other things meanwhile. */
function repeat(world, tab, { mutation, times, every }, itemAt) {
  const { user } = tab
  const runOne = (at) =>
    tab.user === user && !world.isEnding && run(world, tab, mutation, itemAt(at))
  runOne(0)
  for (let at = 1; at < times; at++) tab.page.after(at * every, () => runOne(at))
  world.busyUntil = Math.max(world.busyUntil, world.clock.now + times * every)
}

const faultOf = (weight, faults) => ({
  weight,
  draw: (random) => ({
    of: random.pick(['commit', 'load']),
    fault: random.pick(faults),
    times: random.pick([1, 1, 1, 2, 6]),
  }),
  take: (world, _, { of, fault, times }) =>
    void world.network.faults[of].push(...Array(times).fill(fault)),
})

const diskFault = (faults) => ({
  weight: 1,
  draw: (random) => ({
    disk: random.pick(['outbox', 'outbox', 'cache']),
    fault: random.pick(faults),
    lasts: random.pick([20, 500, 5000, 40_000]),
  }),
  take(world, _, { disk, fault, lasts }) {
    world.setDiskFault(disk, fault)
    world.clock.after(lasts, () => world.setDiskFault(disk, undefined))
  },
})

const outage = (state) => ({
  weight: 2,
  draw: (random) => ({ lasts: random.pick([10, 300, 4000, 25_000, 70_000]) }),
  take(world, _, { lasts }) {
    world.setNetwork(state)
    world.clock.cancel(world.outage)
    world.outage = world.clock.after(lasts, () => world.setNetwork('online'))
  },
})

const DEPLOYS = {
  'new version': ({ version }) => ({ version: version + 1, migrates: undefined }),
  'new version with migrate': ({ version }) => ({ version: version + 1, migrates: true }),
  'new lane': ({ lane }) => ({ lane: lane === 'one' ? 'row' : 'one' }),
  'no lane': () => ({ lane: undefined }),
  'new name': ({ name }) => ({ name: `${name}+` }),
}

export function logIn(world, tab, user) {
  world.server.cookie = user
  world.emit('loggedIn', user)
  tab.await('logIn', tab.session.logIn(world.server.read(user, 'me')))
}

export function logOut(world, tab, discardUnsent) {
  const logout = { tab, user: tab.user, discardUnsent }
  world.server.cookie = undefined
  world.emit('loggingOut', logout)
  tab.await('logOut', tab.session.logOut({ discardUnsent })).then(
    () => world.emit('loggedOut', logout),
    () => {},
  )
}

export function focus(world, tab) {
  tab.page.dispatch('visibilitychange')
  tab.page.dispatch('focus')
  world.emit('prompted', tab)
}

export const STEPS = {
  mount: {
    weight: 5,
    isAlwaysDrawn: true,
    needsUser: true,
    draw: (random) => ({
      reader: random.pick(['subscribe', ...Object.keys(READERS)]),
      ...anEntry(random),
    }),
    take(world, tab, step) {
      tab.mount({ kind: step.reader, user: tab.user, ...entryOf(world, tab, step) })
      world.used.add(`${step.reader} reader`)
    },
  },
  leave: {
    weight: 2,
    draw: aPage,
    take: (_, tab, step) => !!pageOf(tab, step) && tab.leave(pageOf(tab, step)),
  },

  edit: { ...calling(6, 'rename', 'retitle'), isAlwaysDrawn: true },
  create: calling(4, 'create'),
  delete: calling(4, 'delete', 'restore'),
  move: calling(3, 'move'),
  editProfile: { ...calling(3, 'profile'), needsSession: true },
  type: {
    weight: 2,
    needsUser: true,
    draw: (random) => ({
      mutation: random.pick(['rename', 'retitle', 'move']),
      item: random.below(2),
      times: random.pick([2, 3, 5, 14]),
      every: random.pick([0, 10, 250]),
    }),
    take: (world, tab, step) =>
      repeat(world, tab, step, (at) => ({ item: step.item, before: at + 1 })),
  },
  bulk: {
    weight: 1,
    needsUser: true,
    draw: (random) => ({
      mutation: random.pick(['create', 'create', 'rename', 'delete']),
      times: random.pick(random.chance(0.1) ? [70] : [2, 3, 3, 12]),
      every: 0,
      ...aMishap(random),
    }),
    take: (world, tab, step) =>
      repeat(world, tab, step, (item) => ({
        item,
        ...(item === 1 && { meets: step.meets, attempts: step.attempts }),
      })),
  },
  saveAndFlush: {
    weight: 1,
    needsUser: true,
    draw: (random) => ({ mutation: random.pick(['rename', 'retitle']), item: random.below(2) }),
    take(world, tab, step) {
      const { call, promise } = run(world, tab, step.mutation, step)
      promise
        .then(() => tab.await('flush', tab.stores.lists.flush()))
        .then(
          () => world.emit('flushed', call),
          () => {},
        )
    },
  },
  retry: {
    weight: 2,
    draw: (random) => ({ call: random.below(3) }),
    take(world, tab, step) {
      const failed = tab.calls.filter(({ status }) => status === 'failed')
      const choice = failed.length ? failed : tab.calls
      const listed = choice[step.call % choice.length]
      if (!listed) return false
      world.emit('retrying', tab, listed)
      listed.retry()
    },
  },
  discard: {
    weight: 3,
    draw: (random) => ({ call: random.below(4) }),
    take: (world, { calls }, { call }) =>
      !!calls.length && world.ledger.discard(calls[call % calls.length]),
  },

  update: {
    weight: 3,
    needsUser: true,
    draw: aPage,
    take(world, tab, step) {
      const { store, key, result } = pageOf(tab, step) ?? {}
      if (
        !store ||
        result?.status !== 'resolved' ||
        tab.stores[store].result(key).optimistic !== false
      )
        return false
      tab.stores[store].update(key, (value) => {
        world.emit('wrote', { tab, store, key, value })
        return { ...value, openedAt: world.clock.now }
      })
    },
  },
  invalidate: {
    weight: 3,
    needsUser: true,
    draw: (random) => ({ ...aPage(random), by: random.pick(['key', 'key', 'store', 'tag']) }),
    take(world, tab, step) {
      const reader = pageOf(tab, step)
      const { store, key } = reader ?? {}
      if (!store || (step.by === 'tag' && !world.app[`${store}.tags`])) return false
      world.emit('invalidated', { tab, store, key, reader })
      const invalidations = {
        key: () => tab.stores[store].invalidate(key),
        store: () => tab.stores[store].invalidateAll(),
        tag: () => tab.core.defaultScope.invalidate(store),
      }
      tab.await('an invalidation', invalidations[step.by](), `${store} ${key}`)
    },
  },
  mutate: {
    weight: 2,
    needsUser: true,
    draw: (random) => ({ item: random.below(3), returnsValue: random.chance(0.5) }),
    take(world, tab, { item, returnsValue }) {
      const { thing, id } = world.ledger.pick(tab, item)
      if (id !== thing.id) return false
      const call = world.ledger.add(tab, 'mutate', thing)
      const input = { edits: [call.edit], id, title: call.edit }
      const commit = () =>
        sendChange(world, tab, 'rename', input, { partition: call.user }).then((row) =>
          returnsValue ? row : undefined,
        )
      const optimistic = (row) => ({ ...row, title: call.edit })
      world.ledger.follow(call, tab.stores.items.mutate(id, commit, { optimistic }))
    },
  },

  logOut: {
    weight: 4,
    needsUser: true,
    needsSession: true,
    draw: (random) => ({ discardUnsent: random.chance(0.25) }),
    take: (world, tab, { discardUnsent }) =>
      (world.server.cookie ?? tab.user) === tab.user && logOut(world, tab, discardUnsent),
  },
  logIn: {
    weight: 0,
    needsSession: true,
    draw: (random) => ({ user: random.pick(USERS) }),
    take: (world, tab, { user }) => !world.server.cookie && !tab.user && logIn(world, tab, user),
  },
  expireCookie: {
    weight: 2,
    needsSession: true,
    take(world) {
      world.server.cookie = undefined
      world.emit('expired')
    },
  },
  openTab: { weight: 2, take: (world) => world.tabs.length < MOST_TABS && void openTab(world) },
  closeTab: {
    weight: 2,
    draw: (random) => ({ crashes: random.chance(0.5) }),
    take: (world, tab, { crashes }) => world.tabs.length > 1 && tab.close(crashes),
  },
  reload: { weight: 2, take: (_, tab) => tab.reload(false) },
  crash: { weight: 2, take: (_, tab) => tab.reload(true) },
  focus: { weight: 2, take: focus },

  offline: outage('offline'),
  unreachable: outage('unreachable'),
  lose: faultOf(2, LOSSES),
  delay: faultOf(1, DELAYS),
  status: faultOf(2, STATUSES),
  slowDisk: diskFault([60, 400, 1800]),
  brokenDisk: diskFault(['failing', 'full']),
  deploy: {
    weight: 2,
    draw: (random) => ({
      mutation: random.pick(['rename', 'retitle', ...Object.keys(MUTATIONS)]),
      change: random.pick(Object.keys(DEPLOYS)),
    }),
    take(world, tab, { mutation, change }) {
      const options = world.build[mutation]
      world.build = { ...world.build, [mutation]: { ...options, ...DEPLOYS[change](options) } }
      tab.reload(false)
    },
  },
  colleague: {
    weight: 4,
    draw: (random) => ({ item: random.pick([0, 0, 1, 2]), deletes: random.chance(0.1) }),
    take({ server }, _, { item, deletes }) {
      for (const user of USERS) {
        const rows = server.rowsOf(user)
        const id = rows.at(-1 - (item % rows.length))?.id
        const title = `${user}.colleague${server.revision}`
        if (id) server.change(user, deletes ? 'delete' : 'rename', { id, title })
      }
    },
  },
}

/** Each script has only some kinds of step, so that those few meet often. */
export function drawSteps(random, app) {
  const share = random.pick([0.2, 0.35, 0.7])
  const kinds = Object.entries(STEPS)
    .filter(([, { needsSession }]) => app.session || !needsSession)
    .filter(([, { isAlwaysDrawn }]) => isAlwaysDrawn || random.chance(share))
    .flatMap(([kind, { weight }]) => Array(weight).fill(kind))
  const opening = [...(random.chance(0.3) ? ['openTab'] : []), 'mount', 'mount']
  const haste = random.pick([0.4, 0.7, 0.9])
  const hasBusyColleague = random.chance(0.3)
  const steps = []
  let isLoggedOut = false
  for (let count = 10 + random.below(30); steps.length < count;) {
    const usual = opening.shift() ?? random.pick(kinds)
    const kind = isLoggedOut && random.chance(0.4) ? 'logIn' : usual
    if (['logOut', 'expireCookie', 'logIn'].includes(kind)) isLoggedOut = kind !== 'logIn'
    if (hasBusyColleague && random.chance(0.4))
      steps.push({ do: 'colleague', ...STEPS.colleague.draw(random) })
    const tab = random.pick([0, 0, 0, 1, 1, 2])
    steps.push({
      do: kind,
      tab,
      ...STEPS[kind].draw?.(random),
      wait: random.pick(random.chance(haste) ? SHORT_WAITS : LONG_WAITS),
    })
  }
  return steps
}
