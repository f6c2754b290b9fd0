// Nothing here is timed. A walk that costs more than its value holds is counted, or never ends.
import { createMutation, createStore, storageAdapter } from '@larder/core'
import { dehydrate, hydrate } from '@larder/core/hydration'
import { describe, expect, test, vi } from 'vitest'
import { equalByStructure } from '../src/pure/sharing/equal'
import { share } from '../src/pure/sharing/share'
import { setupApp } from './app'
import { createDisk } from './disk'
import { hold, setup, thrownBy } from './helpers'

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index))
const tagsUpTo = (count) => listOf(count, (index) => `tag ${index}`)
const wrapped = (depth, inner) => listOf(depth, () => {}).reduce((value) => [value], inner)

/** Counts how often its names are listed, and stops a walk that does so without end. */
function watched(target) {
  const ownKeys = vi.fn((given) => {
    if (ownKeys.mock.calls.length > 1000) throw new Error('It is walked again and again.')
    return Reflect.ownKeys(given)
  })
  return { value: new Proxy(target, { ownKeys }), walks: () => ownKeys.mock.calls.length }
}

describe('keys', () => {
  const stored = () => setup({ adapter: storageAdapter({ storage: createDisk().tab() }) })

  test.each([
    ['of 20 MB', 'x'.repeat(20_000_000)],
    ['whose escapes pass the limit', '\n'.repeat(2 ** 19)],
  ])('a store with storage refuses a string %s, and names the limit', (_, key) => {
    const { store, loads } = stored()
    for (const use of [store.preload, store.invalidate, (at) => store.set(at, 1)]) {
      const error = thrownBy(() => use(key))
      expect([error.code, error.message]).toEqual([
        'key-too-large',
        expect.stringContaining('1 MB'),
      ])
    }
    expect([store.keys(), loads]).toEqual([[], []])
  })

  test('it takes the longest string that fits', async () => {
    const { store } = stored()
    const key = 'x'.repeat(2 ** 20 - '""'.length)
    store.set(key, 1)
    await store.flush()
    expect(store.peek(key)).toBe(1)
  })

  test('a store without storage takes a string of 20 MB', () => {
    const { store } = setup()
    store.set('x'.repeat(20_000_000), 1)
    expect(store.peek('x'.repeat(20_000_000))).toBe(1)
  })

  test('and a server hands such a key to the browser', () => {
    const key = 'x'.repeat(2 ** 21)
    const [server, browser] = [setup(), setup()]
    server.store.set(key, 1)
    hydrate(browser.scope, dehydrate(server.scope))
    expect(browser.store.peek(key)).toBe(1)
  })

  test('absent properties count toward the limit, since each is looked at', () => {
    const part = watched(Object.fromEntries(listOf(20_000, (index) => [index, undefined])))
    const key = Array(20_000).fill(part.value)
    expect(thrownBy(() => setup().store.get(key)).code).toBe('key-too-large')
  })
})

describe.each([
  ['a list of one too many', tagsUpTo(100_001)],
  ['a huge sparse list', new Array(2 ** 32 - 1)],
])('tags in %s', (_, tags) => {
  const refusal = { code: 'invalid-tag', message: expect.stringContaining('100,000') }

  test('are refused by a store, a mutation and a scope', () => {
    const { scope, store } = setup({ tags: ['tag 0'], staleAfter: Infinity })
    store.set('a', 1)
    expect(thrownBy(() => createStore({ load() {}, tags }))).toMatchObject(refusal)
    expect(thrownBy(() => createMutation({ commit() {}, invalidates: tags }))).toMatchObject(
      refusal,
    )
    expect(thrownBy(() => scope.invalidate(tags))).toMatchObject(refusal)
    expect(store.isStale('a')).toBe(false)
  })

  test('are reported for a value, which then has every tag', () => {
    const { scope, store, errors } = setup({ tags: () => tags, staleAfter: Infinity })
    store.set('a', 1)
    scope.invalidate('another')
    expect(store.isStale('a')).toBe(true)
    expect(errors[0].error).toMatchObject(refusal)
  })

  test('invalidate every tagged value after a success, in memory and on disk', async () => {
    const { scope, mutation } = setupApp()
    const disk = createDisk()
    const options = () => ({
      name: 'tagged',
      tags: ['another'],
      staleAfter: Infinity,
      adapter: storageAdapter({ storage: disk.tab() }),
    })
    const { store, loads } = setup(options(), scope)
    const untagged = setup({ name: 'untagged', staleAfter: Infinity }, scope).store
    for (const one of [store, untagged]) for (const key of ['held', 'idle']) one.set(key, 1)
    hold(store, 'held')
    await store.flush()

    expect(await mutation({ commit: () => 7, invalidates: () => tags }).run()).toBe(7)
    await vi.waitFor(() => expect(loads.map(({ key }) => key)).toEqual(['held']))
    expect([store.isStale('idle'), untagged.isStale('idle')]).toEqual([true, false])
    await store.flush()
    const later = setup(options()).store
    await later.restore(['idle'])
    expect(later.result('idle')).toMatchObject({ value: 1, invalidated: true })
  })
})

test('100,000 tags are accepted, and reach the values that have one', () => {
  const { scope, store } = setup({ tags: (_, key) => [key], staleAfter: Infinity })
  for (const key of ['tag 99999', 'another']) store.set(key, 1)
  scope.invalidate(tagsUpTo(100_000))
  expect([store.isStale('tag 99999'), store.isStale('another')]).toEqual([true, false])
})

describe('comparing and sharing values', () => {
  test('values that share their parts in different ways are compared part by part once', () => {
    const leaf = watched({ text: 'leaf' })
    let [one, twin, other] = [{ text: 'leaf' }, { text: 'leaf' }, leaf.value]
    for (let level = 0; level < 60; level++) {
      ;[one, twin, other] = [
        [one, twin],
        [one, twin],
        [other, other],
      ]
    }
    expect([equalByStructure(one, other), equalByStructure(other, one)]).toEqual([true, true])
    expect(equalByStructure([one, 1], [other, 2])).toBe(false)
    expect(equalByStructure(share(one, other), other)).toBe(true)
  })

  test('a large old part that stands in many places is not opened for each', () => {
    const large = watched(Object.fromEntries(listOf(500, (index) => [index, index])))
    const kept = { text: 'kept' }
    const rows = listOf(400, (id) => ({ id }))
    const shared = share([kept, ...Array(400).fill(large.value)], [{ ...kept }, ...rows])
    expect(large.walks()).toBeLessThan(20)
    expect(shared).toEqual([kept, ...rows])
    expect(shared[0]).toBe(kept)
  })

  test('nor is a new one that cannot be copied', () => {
    const closed = watched(Object.assign([1, 2, 3], { extra: true }))
    const next = Array(400).fill(closed.value)
    expect(share([], next)).toBe(next)
    expect(closed.walks()).toBeLessThan(20)
  })

  test.each([
    ['huge and sparse', () => Object.assign(new Array(2 ** 32 - 1), { 0: 'first' })],
    ['very deep', () => wrapped(100_000, 'inner')],
  ])('a value that is %s replaces its like as it is', (_, create) => {
    const next = create()
    expect([share(create(), next) === next, equalByStructure(create(), next)]).toEqual([
      true,
      false,
    ])
  })
})
