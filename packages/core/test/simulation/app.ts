// The code that an app's author would write, from the options that were drawn.
import { optionsOf } from './features'
import { httpError, placed } from './server'

export const kindOf = (mutation) => (mutation === 'retitle' ? 'rename' : mutation)

export function defineApp(world, tab) {
  const { core } = tab
  const storage = world.disks.cache.storageFor(tab.host)
  const adapter = core.storageAdapter({ storage })
  const outbox = core.createOutbox({
    storage: world.disks.outbox.storageFor(tab.host),
    maxCalls: world.app.maxCalls,
  })
  const stores = {}
  for (const name of world.app.session ? ['items', 'lists', 'me'] : ['items', 'lists'])
    stores[name] = defineStore(world, tab, name, adapter)
  const session = stores.me && core.createSession(stores.me, { partition: (user) => user.id })
  const mutations = {}
  for (const [mutation, options] of Object.entries(tab.build))
    mutations[mutation] = defineMutation(world, tab, kindOf(mutation), options, stores, outbox)
  return { stores, outbox, session, mutations }
}

function defineStore(world, tab, name, adapter) {
  const options = optionsOf(world.app, name)
  const sketch = (id) => (name === 'items' ? { id, title: '…' } : { rows: [] })
  const load = (key, { signal }) => fetchValue(world, tab, name, key, signal)

  async function* stream(key, context) {
    const value = await load(key, context)
    yield sketch(key)
    await new Promise((resolve) => tab.page.after(30, resolve))
    yield value
  }

  return tab.core.createStore({
    name,
    load: options.streamed ? tab.core.streamed(stream) : load,
    adapter: options.storage ? adapter : undefined,
    staleAfter: options.staleAfter,
    expireAfter: options.expireAfter,
    evictAfter: options.evictAfter,
    maxPending: options.maxPending,
    retry: options.loadRetry,
    placeholder: options.placeholder && sketch,
    // Polls would mend what the last checks look for.
    refreshEvery: options.polling && (() => !world.isEnding && options.polling),
    watch: options.watch && ((key, live) => watch(world, tab, name, key, live, options.watch)),
    tags: options.tags && (options.tags === 'fixed' ? [name] : () => [name]),
    onError: (error, { during }) => world.log?.(tab, `onError of ${name}, ${during}: ${error}`),
  })
}

/** The server refuses a page that shows another user than the cookie's, as the manual advises. */
function ownerFor(cookie, claimed) {
  if (!cookie || (claimed && claimed !== cookie)) throw httpError(401)
  return cookie
}

function fetchValue(world, tab, store, key, signal) {
  const { server } = world
  const claimed = tab.currentUser()
  const load = { tab, store, key, beganAt: world.clock.now }
  world.emit('loadBegan', load)
  return world.network.request(tab, {
    kind: 'load',
    label: `load ${store} ${key ?? ''}`,
    signal,
    serve: () =>
      server.read(store === 'me' ? server.cookie : ownerFor(server.cookie, claimed), store, key),
    onEnd: (outcome) => world.emit('loadEnded', load, outcome),
  })
}

function watch(world, tab, store, key, live, manner) {
  const { server } = world
  const owner = server.cookie
  function push() {
    if (live.signal.aborted || world.network.state !== 'online' || server.cookie !== owner) return
    if (tab.currentUser() !== owner) return
    world.log?.(tab, `push to ${store} ${key}: ${manner}`)
    world.emit('pushed', { store, key })
    if (manner === 'invalidate') return live.invalidate()
    const exists =
      store === 'items' ? server.rowsOf(owner).some(({ id }) => id === key) : key !== 'missing'
    if (!exists) return
    const value = server.read(owner, store, key)
    world.emit('wrote', { tab, store, key, value })
    if (manner === 'set') live.set(value)
    else live.update(() => value)
  }
  function hear(changedOwner, id) {
    if (changedOwner === owner && (store === 'lists' || id === key)) tab.page.after(15, push)
  }
  server.watchers.add(hear)
  return () => server.watchers.delete(hear)
}

/** Sends a change. `input.edits` names the calls that it stands for, of which a merge makes several. */
export function sendChange(
  world,
  tab,
  kind,
  input,
  { idempotencyKey, partition, signal },
  body = input,
) {
  const { server } = world
  const { cookie } = server
  const attempt = {
    tab,
    kind,
    input,
    body,
    key: idempotencyKey,
    partition,
    beganAt: world.clock.now,
  }
  world.emit('attemptBegan', attempt)
  return world.network
    .request(tab, {
      kind: 'commit',
      ownFaults: world.ledger.callsIn(input)[0].faults,
      label: `${kind} ${JSON.stringify(body)} key ${idempotencyKey?.slice(0, 4)}`,
      signal,
      serve() {
        const answer = server.change(ownerFor(cookie, partition), kind, body, idempotencyKey)
        world.log?.(
          undefined,
          `${answer.isRepeat ? 'repeats its answer to' : 'applies'} ${input.edits}`,
        )
        if (!answer.isRepeat) world.emit('applied', attempt, answer)
        return answer
      },
      onEnd: (outcome) => world.emit('attemptEnded', attempt, outcome),
    })
    .then(({ row }) => ({ ...row }))
}

const rowOf = ({ id, owner, title }) => ({ id, owner, title })
const renamed = (row, { id, title }) => (row?.id === id ? { ...row, title } : row)
const withRow = (rows, row) =>
  rows.some(({ id }) => id === row.id)
    ? rows.map((old) => (old.id === row.id ? rowOf(row) : old))
    : [...rows, rowOf(row)]

/** What each kind of change does to a list's rows, and how it names the item's own entry. */
export const EFFECTS = {
  rename: { item: 'update', rows: (rows, input) => rows.map((row) => renamed(row, input)) },
  create: { item: 'set', rows: withRow },
  restore: { item: 'set', rows: withRow },
  delete: { rows: (rows, { id }) => rows.filter((row) => row.id !== id) },
  move: {
    rows(rows, { id, beforeId }) {
      const row = rows.find((row) => row.id === id)
      return row ? placed(rows, row, beforeId) : rows
    },
  },
  profile: { item: 'update' },
}

export const laneOf = ({ lane }, id) => (lane === 'row' ? id : lane)

function defineMutation(world, tab, kind, options, stores, outbox) {
  const effect = EFFECTS[kind]
  const itemStore = kind === 'profile' ? stores.me : stores.items
  const keyOf = ({ id }) => (kind === 'profile' ? undefined : id)
  const counted = (change) => (value) => (world.emit('guessRan'), change(value))
  const changeList = (input) => (list) => ({ ...list, rows: effect.rows(list.rows, input) })

  function optimistic(cache, input) {
    world.emit('guessRan')
    if (effect.item === 'set') cache.store(itemStore).set(input.id, rowOf(input))
    if (effect.item === 'update')
      cache.store(itemStore).update(
        keyOf(input),
        counted((row) => renamed(row, input)),
      )
    if (!effect.rows) return
    if (options.updateAll) cache.store(stores.lists).updateAll(counted(changeList(input)))
    else cache.store(stores.lists).update('all', counted(changeList(input)))
  }

  function confirm(cache, saved) {
    if (options.remove) return cache.store(itemStore).remove(saved.id)
    cache.store(itemStore).set(keyOf(saved), saved)
    if (options.confirm === 'item and list' && effect.rows)
      cache.store(stores.lists).update('all', changeList(saved))
  }

  const merge = (earlier, later) =>
    earlier.id === later.id ? { ...later, edits: [...earlier.edits, ...later.edits] } : undefined

  return tab.core.createMutation({
    name: options.name,
    commit: (input, call) =>
      sendChange(
        world,
        tab,
        kind,
        input,
        call,
        options.drafts ? { ...input, id: undefined } : input,
      ),
    optimistic: options.noGuess ? undefined : optimistic,
    confirm: options.confirm || options.remove ? confirm : undefined,
    invalidates: options.invalidates && (kind === 'profile' ? ['me'] : ['items', 'lists']),
    lane: options.lane === 'row' ? ({ id }) => id : options.lane,
    retry: options.retry,
    timeout: options.timeout,
    outbox: options.outbox && outbox,
    merge: options.merge && merge,
    creates: options.drafts && { draft: ({ id }) => id, real: ({ id }) => id },
    ...(options.outbox && {
      version: options.version,
      migrate: options.migrates && ((old) => old),
    }),
    onError(error, input) {
      world.log?.(tab, `onError of ${options.name} ${input?.edits}: ${error}`)
      world.emit('reported', error)
    },
  })
}
