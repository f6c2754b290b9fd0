import { streamed } from '@larder/core'
import { usePages } from '@larder/react'
import { expect, test } from 'vitest'
import { createApp, failure, pass, run, sleep } from './helpers'

async function setupStreamed(options?, next = (_, page) => page + 2) {
  const app = createApp()
  const server = { items: 'abcdefgh', fails: false }
  const requests = []
  const load = streamed(async function* (start: number) {
    requests.push(start)
    for (const length of [1, 2]) {
      await sleep(50)
      yield server.items.slice(start, start + length)
      if (server.fails) throw failure()
    }
    await sleep(50)
  })
  const store = app.store(undefined, { load, staleAfter: 3_600_000, ...options })
  const screens = []
  function List() {
    const { pages, loadMore, error } = usePages(store, 0, next)
    const screen = pages.join('') + (error ? '!' : '')
    if (screens.at(-1) !== screen) screens.push(screen)
    return <button onClick={loadMore} />
  }
  await app.show(<List />)
  await pass(500)
  async function more() {
    await app.click()
    await pass(500)
  }
  return { app, store, server, requests, screens, more }
}

test('each streamed page loads once, and each chunk shows', async () => {
  const { requests, screens, more } = await setupStreamed()
  for (let n = 0; n < 3; n++) await more()
  expect(requests).toEqual([0, 2, 4, 6])
  expect(screens).toEqual(['a', 'ab', 'abc', 'abcd', 'abcde', 'abcdef', 'abcdefg', 'abcdefgh'])
})

test('a placeholder shows, and reloads no other page', async () => {
  const { requests, screens, more } = await setupStreamed({ placeholder: () => '?' })
  await more()
  expect(requests).toEqual([0, 2])
  expect(screens).toEqual(['?', 'a', 'ab', 'ab?', 'abc', 'abcd'])
})

test('the link of a chunk is not followed, and loadMore waits for that of the page', async () => {
  const { app, requests, screens, more } = await setupStreamed({}, (page, at) => at + page.length)
  await app.click()
  await pass(60)
  await more()
  expect([requests, screens.at(-1)]).toEqual([[0, 2, 4], 'abcdef'])
})

test('the chunks of a reload wait with the list, as do those behind a new cursor', async () => {
  const next = (page, at) => at + (page === 'AB' ? 3 : 2)
  const { store, server, screens, more } = await setupStreamed({}, next)
  await more()
  server.items = 'AB-CD'
  await run(() => store.invalidateAll())
  await pass(1000)
  expect(screens.slice(3)).toEqual(['abcd', 'ABCD'])
})

test('a page that fails after a chunk leaves the list as it was', async () => {
  const { server, screens, more } = await setupStreamed()
  server.fails = true
  await more()
  expect(screens.at(-1)).toBe('ab!')
})

test('no page of the last user stays beside a placeholder', async () => {
  const { app, server, screens, more } = await setupStreamed({ placeholder: () => '?' })
  await more()
  server.items = 'WXYZ'
  screens.splice(0, screens.length - 1)
  await run(() => app.scope.clear())
  await pass(1000)
  expect([screens.slice(1).join().match(/[a-d]/), screens.at(-1)]).toEqual([null, 'WXYZ'])
})
