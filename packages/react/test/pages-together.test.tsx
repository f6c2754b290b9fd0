import { storageAdapter } from '@larder/core'
import { usePages } from '@larder/react'
import { expect, test, vi } from 'vitest'
import { createDisk } from '../../core/test/disk'
import { createApp, failure, pass, run } from './helpers'

const createServer = () => ({ items: 'abcdefgh', failing: undefined, suffix: () => '' })

async function openList(server, options = {}, length = 2) {
  const app = createApp()
  const store = app.store(
    (page) => {
      if (page === server.failing) throw failure()
      return server.items.slice(2 * page, 2 * page + 2) + server.suffix()
    },
    { staleAfter: 3_600_000, ...options },
  )
  const screens = []
  function List() {
    const { pages, loadMore, error } = usePages(store, 0, (_, page) => page + 1)
    const screen = pages.join('') + (error ? '!' : '')
    if (screens.at(-1) !== screen) screens.push(screen)
    return <button onClick={loadMore} />
  }
  await app.show(<List />)
  await pass(100)
  async function more() {
    await app.click()
    await pass(100)
  }
  for (let n = 1; n < length; n++) await more()
  screens.splice(0, screens.length - 1)
  store.load.mockClear()
  return {
    app,
    List,
    store,
    screens,
    more,
    requests: () => store.load.mock.calls.map(([page]) => page),
  }
}

test.each([
  ['refresh', 0],
  ['refresh', 1],
  ['invalidate', 0],
  ['invalidate', 1],
])('a page that %s(%i) finds changed waits for the others', async (method, page) => {
  const server = createServer()
  const { store, screens, requests } = await openList(server)
  server.items = 'bcdefgh'
  await run(() => store[method](page))
  await pass(500)
  expect(screens).toEqual(['abcd', 'bcde'])
  expect(requests()).toEqual([page, 1 - page])
})

test('a page that comes back the same, or is written, reloads no other', async () => {
  const { store, screens, requests } = await openList(createServer())
  await run(() => store.refresh(0))
  await pass(500)
  await run(() => store.set(0, 'AB'))
  await pass(500)
  expect([screens, requests()]).toEqual([['abcd', 'ABcd'], [0]])
})

test('pages that never go stale follow a change before them, and none after them', async () => {
  const server = createServer()
  const { store, screens, requests } = await openList(server, { staleAfter: Infinity })
  for (const [page, items] of ['bcde', 'bcdE'].entries()) {
    server.items = items
    await run(() => store.refresh(page))
    await pass(500)
  }
  expect(screens).toEqual(['abcd', 'bcde', 'bcdE'])
  expect(requests()).toEqual([0, 1, 1])
})

test('the old list stays if another page cannot follow', async () => {
  const server = createServer()
  const { store, screens, more } = await openList(server)
  Object.assign(server, { items: 'bcdefgh', failing: 1 })
  await run(() => store.refresh(0))
  await pass(500)
  server.failing = undefined
  await more()
  expect(screens).toEqual(['abcd', 'abcd!', 'abcd', 'bcde'])
})

test('a cached page from before the change reloads before it is added', async () => {
  const server = createServer()
  const { store, screens, more } = await openList(server)
  store.preload(2)
  await pass(100)
  server.items = 'bcdefgh'
  await run(() => store.refresh(0))
  await pass(500)
  await more()
  expect(screens).toEqual(['abcd', 'bcde', 'bcdefg'])
})

test('a page that changed while the list was unmounted waits for the others too', async () => {
  const server = createServer()
  const { app, List, store, screens } = await openList(server)
  await app.show(null)
  server.items = 'bcdefgh'
  store.refresh(0)
  await pass(100)
  await app.show(<List />)
  await pass(500)
  expect(screens).toEqual(['abcd', 'bcde'])
})

test('a loader that answers at once mixes nothing either', async () => {
  const server = createServer()
  const load = (page) => server.items.slice(2 * page, 2 * page + 2)
  const { store, screens } = await openList(server, { load })
  server.items = 'bcdefgh'
  await run(() => store.refresh(0))
  expect(screens).toEqual(['abcd', 'bcde'])
})

let days = 0

async function openTwo(server, otherLength) {
  // Past the stamps of earlier tests, whose clocks have run ahead.
  vi.setSystemTime(Date.now() + ++days * 86_400_000)
  const disk = createDisk()
  const stored = () => ({ adapter: storageAdapter({ storage: disk.tab() }) })
  return [await openList(server, stored()), await openList(server, stored(), otherLength)]
}

test('a page that another tab has loaded waits too, and one that it has written does not', async () => {
  const server = createServer()
  const [here, there] = await openTwo(server, 1)
  server.items = 'bcdefgh'
  await run(() => there.store.refresh(0))
  await pass(500)
  await run(() => there.store.set(0, 'BC'))
  await pass(500)
  expect([here.screens, here.requests()]).toEqual([['abcd', 'bcde', 'BCde'], [1]])
})

test('two tabs come to rest though each answer differs from the last', async () => {
  const server = createServer()
  const [here, there] = await openTwo(server, 2)
  let answers = 0
  server.suffix = () => String(answers++)
  await run(() => there.store.refresh(0))
  await pass(1000)
  await pass(60_000)
  expect(here.requests().length + there.requests().length).toBeLessThan(10)
})
