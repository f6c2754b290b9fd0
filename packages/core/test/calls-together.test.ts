// Calls where two features meet: an outbox and none, a deploy, a session, drafts, tabs, and long queues.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { list, setupApp, titles, watch } from './app'
import { createDisk } from './disk'
import { advance, hold, withFakeTimers } from './helpers'
import { createBrowser, NO_NETWORK } from './outbox-world'

withFakeTimers()
// So that the default scope is a page's, and can have a session.
beforeEach(() => void vi.stubGlobal('window', {}))
afterEach(() => void vi.unstubAllGlobals())

const creates = { draft: ({ id }) => id, real: (id) => id }
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** A browser with one tab. `steps` counts what is asked of the outbox's storage, and `lag` slows it. */
async function setUp(options = {}) {
  const steps = { read: 0, list: 0, write: 0, lag: 0 }
  const browser = createBrowser(async (step) => {
    steps[step]++
    if (steps.lag) await new Promise((go) => setTimeout(go, steps.lag))
  })
  async function openTab(more = options) {
    const tab = await browser.openTab(more)
    const page = {}
    tab.setEnvironment({
      onFocus: (listener) => void (page.focus = listener),
      onOnline: (listener) => void (page.online = listener),
    })
    const setText = (cache, text) => cache.store(tab.lists).update('all', () => text)
    const plain = (rest) => tab.mutation(undefined, { outbox: undefined, ...rest }).run
    return Object.assign(tab, page, { setText, plain })
  }
  const tab = await openTab()
  tab.lists.set('all', '')
  await advance(1)
  return { ...browser, steps, openTab, tab }
}

describe('nothing stops an outbox for good', () => {
  async function visitWithSession({ openTab, disk }, optimistic, isStored) {
    const tab = await openTab({ defines: false })
    const me = tab.createStore({
      name: 'me',
      adapter: isStored ? tab.storageAdapter({ storage: disk.tab() }) : undefined,
      load: () => new Promise((done) => setTimeout(done, 20, { id: 'ann' })),
    })
    const storage = {
      getItem: () => JSON.stringify({ format: 1, partition: 'ann' }),
      setItem() {},
      removeItem() {},
    }
    tab.createSession(me, { partition: ({ id }) => id, storage })
    const { run } = tab.mutation('rename', { optimistic: (cache) => optimistic(cache.store(me)) })
    hold(me, undefined)
    me.preload()
    return { ...tab, me, run }
  }

  test.each([
    ['changes', (me) => me.update(undefined, (user) => ({ ...user, name: 'new' })), true],
    ['sets', (me) => me.set(undefined, { id: 'ann', name: 'new' }), false],
  ])("a call that %s the session's own value is sent again after a reload", async (_, ...app) => {
    const world = createBrowser()
    const first = await visitWithSession(world, ...app)
    first.run('new')
    await advance(100)
    first.close()
    const next = await visitWithSession(world, ...app)
    await advance(5000)
    await world.answer('resolve')
    expect([world.sent(), next.calls()]).toEqual([['new', 'new'], []])
  })

  test('a call that was being sent when a release lost the means to read it fails', async () => {
    const { tab, openTab, sent } = await setUp()
    tab.add('a')
    await advance(1)
    tab.close()
    const next = await openTab({ version: 2 })
    next.add('b')
    await advance(5000)
    expect([sent(), next.calls()]).toEqual([
      ['a', 'b'],
      ['a failed', 'b sending'],
    ])
    expect(next.scope.calls()[0].error.code).toBe('unreadable-call')
  })

  test('a call with no outbox steps aside for a refused create, and comes back with it', async () => {
    const { tab, sent, answer, commits } = await setUp()
    const id = tab.draftId()
    const edit = tab.plain({ optimistic: tab.setText })
    tab.mutation('create', { creates }).run({ id })
    edit(id)
    const spare = edit(id)
    edit('other')
    await advance(1)
    await answer('reject', { status: 422 })
    expect(sent()).toEqual([{ id }, 'other'])
    expect(tab.scope.calls()[2].discard()).toBe(true)
    await expect(spare).rejects.toMatchObject({ name: 'AbortError' })
    await commits[1].resolve()
    tab.scope.calls()[0].retry()
    await advance(1)
    await answer('resolve', 'real')
    expect(sent().slice(2)).toEqual([{ id }, 'real'])
  })

  test('a call whose mutation was renamed says so, to the call that it holds up too', async () => {
    const { tab, openTab, answer, sent } = await setUp()
    tab.add('a')
    await advance()
    await answer('reject', NO_NETWORK)
    tab.close()
    const next = await openTab({ defines: false })
    next.mutation('append').run('b')
    await advance(60_000)
    const [stuck] = next.scope.calls()
    expect([stuck.error, ...next.errors]).toMatchObject(
      Array(2).fill({ code: 'unknown-mutation', message: expect.stringContaining('"add"') }),
    )
    stuck.discard()
    await advance(1)
    expect(sent()).toEqual(['a', 'b'])
  })

  test.each([{ maxCalls: 1 }, { maxBytes: 5 }])('%o is for each user', async (limits) => {
    const { tab, answer } = await setUp({ limits, partition: 'ann' })
    tab.add('a')
    await advance()
    await answer('reject', NO_NETWORK)
    await tab.scope.clear()
    tab.scope.setPartition('bo')
    await tab.add('b').queued
    await expect(tab.add('c')).rejects.toMatchObject({ code: 'outbox-full' })
  })

  test('6,000 creates that each need the one before all step aside for the first', async () => {
    const { tab, answer, sent } = await setUp()
    const { run } = tab.mutation('create', { creates })
    const ids = times(6000, () => tab.draftId())
    ids.forEach((id, at) => run({ id, after: ids[at - 1] }))
    tab.add('last')
    await advance(1)
    await answer('reject', { status: 422 })
    await advance(10_000)
    expect([sent().length, sent()[1], tab.errors]).toEqual([2, 'last', [{ status: 422 }]])
  })
})

describe('the last edit is the last to arrive', () => {
  const kinds = { kept: (tab, options) => tab.mutation('kept', options).run }
  kinds.plain = (tab, options) => tab.plain({ retry: 3, ...options })

  test.each([
    ['kept', 'plain', undefined],
    ['kept', 'plain', 'one'],
    ['plain', 'kept', undefined],
    ['plain', 'kept', 'one'],
  ])('a %s call and then a %s one, in lane %s, beside another tab', async (older, newer, lane) => {
    const { tab, openTab, sent, answer } = await setUp()
    const other = await openTab()
    kinds.kept(other, { lane })
    other.watch()
    const options = { lane, optimistic: lane ? undefined : tab.setText }
    kinds[older](tab, options)('old')
    await advance(1)
    kinds[newer](tab, options)('new')
    await advance(5000)
    await answer('reject', { status: 503 })
    await advance(1000)
    await answer('resolve')
    await advance(1000)
    expect(sent()).toEqual(['old', 'old', 'new'])
  })

  test('a call with no outbox that is made at start-up goes after the stored ones', async () => {
    const { tab, openTab, sent, answer } = await setUp()
    tab.add('old')
    await advance()
    await answer('reject', NO_NETWORK)
    tab.close()
    const next = await openTab()
    next.plain({ optimistic: next.setText })('new')
    await advance(1)
    await answer('resolve')
    expect(sent()).toEqual(['old', 'old', 'new'])
  })

  test('a release that gives a mutation a lane keeps its stored calls first', async () => {
    const { tab, openTab, sent, answer } = await setUp()
    tab.add('older')
    await advance()
    await answer(
      'reject',
      Object.assign(new Error(), { status: 503, headers: { 'retry-after': 5 } }),
    )
    tab.close()
    ;(await openTab({ lane: 'own' })).add('newer')
    await advance(6000)
    await answer('resolve')
    expect(sent()).toEqual(['older', 'older', 'newer'])
  })

  test('typing faster than the disk is never more than two writes behind', async () => {
    const { tab, steps, shelf, answer } = await setUp({ merge: (_, later) => later })
    tab.add('')
    await advance()
    await answer('reject', { status: 401 })
    steps.lag = 100
    let longest = 0
    for (let length = 1; length <= 200; length++) {
      const typedAt = Date.now()
      tab.add('x'.repeat(length)).queued.then(() => {
        longest = Math.max(longest, Date.now() - typedAt)
      })
      await advance(20)
    }
    await advance(200)
    const lengths = shelf.keys('input/').map((key) => shelf.rows.get(key).value.length)
    expect(lengths).toEqual([0, 200])
    expect(longest).toBeLessThanOrEqual(200)
  })

  test('a merged call needs only the drafts that it still names', async () => {
    const { tab, sent, answer } = await setUp()
    const [a, b, c] = times(3, () => tab.draftId())
    for (const id of [a, b, c]) tab.mutation('create', { creates }).run({ id })
    const move = tab.mutation('move', { merge: (_, later) => later }).run
    await move({ id: c, before: b }).queued
    await move({ id: c, before: a }).queued
    await advance()
    await answer('resolve', 'A')
    await answer('reject', { status: 422 })
    await answer('resolve', 'C')
    expect(sent().at(-1)).toEqual({ id: 'C', before: 'A' })
  })

  test('no merge passes a call with no outbox on the same entry', async () => {
    const { tab, sent, answer } = await setUp({ merge: (_, later) => later })
    tab.add('a')
    await advance()
    tab.add('b')
    tab.plain({ optimistic: tab.setText })('c')
    tab.add('d')
    for (let left = 4; left; left--) await answer('resolve')
    expect(sent()).toEqual(['a', 'b', 'c', 'd'])
  })
})

describe('no old value passes for fresh', () => {
  const saving = (tab) =>
    tab.mutation('save', {
      optimistic: tab.setText,
      confirm: (cache, saved) => cache.store(tab.lists).set('all', saved),
    }).run

  test.each(['before', 'after'])(
    'a logout %s the answer leaves nothing of the call, and the next login loads',
    async (when) => {
      const { tab, shelf, commits, loads } = await setUp({ partition: 'ann' })
      const call = saving(tab)('secret input')
      await advance(1)
      if (when === 'before') await tab.scope.clear()
      commits[0].resolve('secret answer')
      await call
      if (when === 'after') await tab.scope.clear()
      else await advance()
      expect(JSON.stringify([...shelf.rows])).not.toMatch(/secret|ann/)
      await advance(10_000)
      tab.scope.setPartition('ann')
      const shown = tab.watch()
      await advance(1)
      expect([shown, loads.length]).toEqual([[], 1])
    },
  )

  test("a logout in another tab leaves nothing of this one's successes", async () => {
    const { tab, openTab, shelf, answer } = await setUp({ partition: 'ann' })
    const other = await openTab()
    other.watch()
    saving(tab)('secret input')
    await advance(1)
    await other.scope.clear()
    await advance(1)
    await answer('resolve', 'secret answer')
    expect(JSON.stringify([...shelf.rows])).not.toMatch(/secret|ann/)
  })

  test("a repeat's answer does not replace what was loaded since the first attempt", async () => {
    const { tab, answer, loads } = await setUp()
    const { run } = tab.mutation('save', {
      optimistic: (cache) => cache.store(tab.lists).update('all', (all) => all),
      confirm: (cache, saved) => cache.store(tab.lists).set('all', saved),
    })
    const shown = tab.watch()
    run()
    await advance(1)
    await answer('reject', NO_NETWORK)
    tab.lists.refresh('all')
    await loads[0].resolve("colleague's")
    await advance(1000)
    await answer('resolve', 'mine')
    expect([shown, loads.length]).toEqual([['', "colleague's"], 2])
  })

  test('an update keeps the invalidation, and its reload', async () => {
    const { lists, loads } = setupApp()
    lists.set('all', list('a'))
    hold(lists, 'all')
    lists.invalidate('all')
    lists.update('all', (all) => [...all, ...list('b')])
    expect([titles(lists.peek('all')), lists.isStale('all')]).toEqual(['ab', true])
    await loads.at(-1).resolve(list('c'))
    expect([titles(lists.peek('all')), lists.isStale('all')]).toEqual(['c', false])
  })

  test('a thing that is removed and added back as it was reloads again', async () => {
    const { todos, stores, mutation, commits, loads } = setupApp()
    todos.set('a', list('a')[0])
    hold(todos, 'a')
    mutation({ lane: 'one', confirm: (cache) => cache.store(stores.todos).remove('a') }).run()
    const addBack = (cache) => cache.store(stores.todos).set('a', list('a')[0])
    mutation({ lane: 'one', optimistic: addBack }).run()
    for (const index of [0, 1]) await commits[index].resolve()
    todos.invalidate('a')
    expect(loads).toHaveLength(1)
  })
})

describe('no state outlives its reason', () => {
  test('flush waits for the records that a call in an outbox has changed', async () => {
    const { tab, disk, commits } = await setUp()
    tab.lists.set('stored', '')
    await tab.lists.flush()
    const scope = tab.createScope()
    const optimistic = (cache) => cache.store(tab.lists).updateAll(() => 'changed')
    const { run } = scope.mutation(tab.mutation('all', { optimistic }))
    const [call] = [run(), run()]
    await advance(1)
    commits[0].resolve()
    await call
    await scope.store(tab.lists).flush()
    expect([...disk.records.values()].map(({ value }) => value)).toEqual(['changed', 'changed'])
  })

  test.each(['online', 'focus'])(
    '%s ends a pause, also one that is yet to begin',
    async (event) => {
      const { tab, answer, commits } = await setUp()
      tab.add('a')
      await advance()
      await answer('reject', NO_NETWORK)
      tab[event]()
      await advance(1)
      tab[event]()
      await answer('reject', NO_NETWORK)
      await answer('reject', NO_NETWORK)
      expect(commits).toHaveLength(3)
    },
  )

  test('a call that was made offline waits for the session, however slow its claim is', async () => {
    const { tab, steps, sent } = await setUp()
    let cookie = 'ann'
    const me = tab.createStore({ load: () => new Promise((go) => setTimeout(go, 200, cookie)) })
    const session = tab.createSession(me, { partition: (user) => user })
    session.logIn('ann')
    await advance(1000)
    steps.lag = 100
    tab.add('a')
    // Stored, listed, and half claimed.
    await advance(250)
    cookie = 'bo'
    tab.online()
    await advance(5000)
    expect([sent(), me.peek()]).toEqual([[], 'bo'])
  })

  test('and so it does if the network is back before the browser says so', async () => {
    const { tab, sent } = await setUp()
    const me = tab.createStore({ load: () => new Promise((go) => setTimeout(go, 20, 'bo')) })
    tab.createSession(me, { partition: (user) => user }).logIn('ann')
    await advance(1000)
    vi.stubGlobal('navigator', { onLine: false })
    tab.add('a')
    await advance(5000)
    expect([sent(), me.peek()]).toEqual([[], 'bo'])
  })
})

describe("the app's code between two calls", () => {
  test("in a long queue, a commit reads what the last one's confirm has written", async () => {
    const { tab } = await setUp()
    const read = []
    const { run } = tab.mutation('edit', {
      commit: () => read.push(tab.lists.peek('all').version),
      optimistic: (cache, text) =>
        cache.store(tab.lists).update('all', (all) => ({ ...all, text })),
      confirm: (cache, version) => cache.store(tab.lists).set('all', { version }),
    })
    tab.lists.set('all', { version: 0 })
    times(40, run)
    await advance(1)
    expect(read).toEqual(times(40, (at) => at))
  })

  test.each([
    ['reject', 'onError'],
    ['reject', 'promise'],
    ['resolve', 'confirm'],
    ['resolve', 'promise'],
  ])('after %s, its %s can discard the next', async (how, where) => {
    const discardRest = () => tab.scope.calls().forEach((call) => call.discard())
    const { tab, sent, answer } = await setUp({ [where]: discardRest })
    const [first] = times(3, tab.add)
    if (where === 'promise') first.then(discardRest, discardRest)
    await advance(1)
    await answer(how, { status: 422 })
    await advance(1000)
    expect([sent(), tab.calls()]).toEqual([[0], []])
  })

  test('a commit in an outbox can hand over to a call with none, on the same entry', async () => {
    const { tab } = await setUp()
    const inner = tab.plain({ commit: () => 'inner', optimistic: tab.setText })
    const call = tab.mutation('outer', { commit: inner, optimistic: tab.setText }).run('a')
    await advance(1)
    expect([await call, tab.calls()]).toEqual(['inner', []])
  })

  test("store.mutate on a draft waits for its create, and changes the real id's value", async () => {
    const { tab, answer } = await setUp()
    const id = tab.draftId()
    const optimistic = (cache, input) => cache.store(tab.lists).set(input.id, 'new')
    tab.mutation('create', { creates, optimistic }).run({ id })
    const changed = tab.lists.mutate(id, async (value) => `${value} ${tab.realId(id)}`)
    await advance(1)
    await answer('resolve', 'real')
    await changed
    expect(tab.lists.peek('real')).toBe('new real')
  })

  test('a success after a logout invalidates what it had guessed in a shared store', async () => {
    const { tab, answer } = await setUp({ partition: 'ann' })
    const initial = [['n', 0]]
    const open = tab.createStore({ load: () => 1, shared: true, initial, staleAfter: Infinity })
    tab.mutation('like', { optimistic: (cache) => cache.store(open).set('n', 1) }).run()
    await advance(1)
    await tab.scope.clear()
    await answer('resolve')
    expect(open.isStale('n')).toBe(true)
  })
})

describe('cost', () => {
  test('a first load that fails during a commit is repeated once, after it', async () => {
    const load = vi.fn(() => new Promise((_, fail) => setTimeout(fail, 20, { status: 404 })))
    const { lists, mutation, dropTodo, commits } = setupApp({ load })
    mutation({ optimistic: dropTodo }).run('a')
    watch(lists, 'all')
    lists.preload('all')
    await advance(2000)
    expect(load).toHaveBeenCalledTimes(1)
    await commits[0].resolve()
    await advance(2000)
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('a drain takes one write for each call, and one reload in each tab', async () => {
    const options = { optimistic: undefined, invalidates: ['lists'] }
    const { tab, openTab, steps, answer, loads } = await setUp(options)
    for (const one of [tab, await openTab()]) one.watch()
    times(200, tab.add)
    await advance(10)
    steps.write = 0
    for (let left = 200; left; left--) {
      await answer('resolve')
      await advance(20)
      for (const load of loads) load.resolve('')
    }
    expect([tab.calls(), loads.length]).toEqual([[], 2])
    expect(steps.write).toBeLessThan(250)
  })

  test('offline, 100 lanes probe one at a time, and all go when one gets through', async () => {
    let isOffline = true
    const commit = () => (isOffline ? Promise.reject(NO_NETWORK) : undefined)
    const { tab, steps } = await setUp({ commit, lane: String })
    steps.write = 0
    times(100, tab.add)
    await advance(12_000)
    expect(steps.write).toBeLessThan(60)
    isOffline = false
    await advance(31_000)
    expect(tab.calls()).toEqual([])
  })

  test.each(['drained', 'discarded'])(
    'guesses run a few times each as drafts are %s',
    async (how) => {
      const CALLS = 1000
      const { tab, answer } = await setUp()
      let runs = 0
      const optimistic = (cache, { id }) => cache.store(tab.lists).update('all', () => (runs++, id))
      const { run } = tab.mutation('create', { creates, optimistic })
      times(CALLS, () => run({ id: tab.draftId() }))
      await advance(1)
      if (how === 'drained')
        for (let at = 0; at < CALLS; at++) await answer('resolve', `real ${at}`)
      else {
        await answer('reject', NO_NETWORK)
        for (const call of tab.scope.calls()) call.discard()
      }
      expect(tab.lists.peek('all')).toBe(how === 'drained' ? `real ${CALLS - 1}` : '')
      expect(runs).toBeLessThan(12 * CALLS)
    },
  )

  test('under many guesses, what a discard takes back goes within moments', async () => {
    const { tab, answer } = await setUp()
    times(100, () => tab.add('x'))
    await advance()
    await answer('reject', { status: 401 })
    const shown = tab.watch()
    for (const call of tab.scope.calls().slice(55)) call.discard()
    await advance(25)
    expect(shown.at(-1)).toBe('x'.repeat(55))
  })

  test('a read that finds its entry does not look into its key', async () => {
    const { tab, answer } = await setUp()
    tab.mutation('create', { creates }).run({ id: tab.draftId() })
    await advance()
    await answer('resolve', 'real')
    const { weakMapAdapter } = await import('@larder/adapter-weakmap')
    const store = tab.createStore({ load: () => 1, adapter: weakMapAdapter() })
    const look = vi.fn()
    const key = Object.defineProperty({}, 'large', { get: look, enumerable: true })
    await store.get(key)
    look.mockClear()
    expect([store.read(key), store.peek(key), look.mock.calls]).toEqual([1, 1, []])
  })

  test('calls with updateAll that follow each other share one pass over the records', async () => {
    let reads = 0
    const disk = createDisk(async (label) => void (reads += Number(label === 'read')))
    const first = setupApp({ storage: disk.tab(), tags: undefined })
    times(100, (key) => first.lists.set(key, list('a', 'b', 'c', 'd')))
    await first.lists.flush()
    first.scope.dispose()
    const { mutation, dropTodo } = setupApp({ storage: disk.tab(), tags: undefined })
    const commit = () => new Promise((done) => setTimeout(done, 300))
    const { run } = mutation({ optimistic: dropTodo, commit })
    reads = 0
    for (const id of 'abc') await Promise.all([run(id), advance(320)])
    await advance(1000)
    const stored = new Set([...disk.records.values()].map(({ value }) => titles(value)))
    expect([reads, [...stored]]).toEqual([100, ['d']])
  })

  test('the answers in receipts take a part of maxBytes', async () => {
    const { tab, shelf } = await setUp({ limits: { maxBytes: 100_000 } })
    const { run } = tab.mutation('large', { commit: () => 'x'.repeat(20_000) })
    for (let left = 150; left; left--) await Promise.all([run(), advance(1)])
    expect(JSON.stringify([...shelf.rows]).length).toBeLessThan(70_000)
  })

  test('an input that nests too deep is not stored, says so, and goes from memory', async () => {
    const { tab, sent } = await setUp({ optimistic: undefined })
    const deep = times(3000, () => 0).reduce((inner) => ({ inner }), {})
    await expect(tab.add(deep).queued).rejects.toMatchObject({ code: 'input-too-deep' })
    await advance()
    expect(sent()[0]).toBe(deep)
  })

  test('an array with holes costs what it holds, and keeps them', async () => {
    const { tab, sent, answer } = await setUp()
    const id = tab.draftId()
    tab.mutation('create', { creates }).run({ id })
    tab.plain()(Object.assign(Array(2 ** 32 - 1), { 7: id }))
    await advance()
    await answer('resolve', 'real')
    expect([sent()[1].length, Object.entries(sent()[1])]).toEqual([2 ** 32 - 1, [['7', 'real']]])
  })

  test('an idle tab leaves storage alone, and still finds the call of a tab that died writing', async () => {
    const { tab, openTab, steps, sent } = await setUp()
    await advance(60_000)
    const { list: listed } = steps
    await advance(600_000)
    expect(steps.list).toBe(listed)

    const dying = await openTab()
    dying.watch()
    await advance(1000)
    steps.lag = 10
    dying.add('a')
    await advance(5)
    dying.close()
    await advance(15_000)
    expect([sent(), tab.calls()]).toEqual([['a'], ['a sending']])
  })
})
