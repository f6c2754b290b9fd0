import { streamed } from '@larder/core'
import { useRead, useReadAll } from '@larder/react'
import { expect, test } from 'vitest'
import { createApp, pass, sleep } from './helpers'

class Text {
  #letters = []
  add = (letter) => this.#letters.push(letter)
  values = () => this.#letters
}

const useWhole = (store) => useRead(store)
const useLetters = (store) => useRead<Text>(store).values()
const useKeys = (store) => useReadAll(store, [undefined])[0].keys()
const usePart = (store) => useRead(store, undefined, { select: (all: { list }) => all.list })

test.each([
  ['a Map', () => new Map(), (map, one) => map.set(one, 1), useKeys],
  ['a Set', () => new Set(), (set, one) => set.add(one), useWhole],
  ['a selected part', () => ({ list: [] }), (all, one) => all.list.push(one), usePart],
  ['an instance', () => new Text(), (text, one) => text.add(one), useLetters],
])('each change in place to %s shows, and so does the end', async (_, create, add, useItems) => {
  const app = createApp()
  const load = streamed(async function* () {
    const value = create()
    for (const letter of 'abc') {
      add(value, letter)
      yield value
      await sleep(500)
    }
    add(value, '.')
  })
  const store = app.store(undefined, { load })
  const screens = new Set()
  const Reader = () => void screens.add([...useItems(store)].join(''))
  await app.show(<Reader />)
  await pass(2000)
  expect([...screens]).toEqual(['a', 'ab', 'abc', 'abc.'])
})

test('the parts that have not changed keep their identity, beside a cycle too', async () => {
  const app = createApp()
  const load = streamed(async function* (isCyclic) {
    const rows = []
    if (isCyclic) rows.push({ rows })
    for (const id of [1, 2]) {
      rows.push({ id })
      yield rows
      await sleep(100)
    }
  })
  const store = app.store(undefined, { load })
  for (const isCyclic of [false, true]) store.preload(isCyclic)
  await pass(50)
  const [first] = store.peek(false)
  await pass(100)
  expect(store.peek(false)[0]).toBe(first)
  expect([store.peek(false).length, store.peek(true).length]).toEqual([2, 3])
})
