import { expect, test } from 'vitest'
import { openSite, peek } from './support/storage'

const SOON = { timeout: 20_000 }
const turnsOf = (page) => () => page.evaluate(() => turns.map(({ signal }) => !signal.aborted))

/** Two tabs hold one key. The first watches it. */
async function openWatchers() {
  const site = await openSite()
  const tabs = []
  for (const expected of [[true], []]) {
    const page = await site.openTab()
    await page.evaluate(() => {
      window.turns = []
      window.prices = define({ name: 'prices', watch: (_, live) => void turns.push(live) })
      window.store = prices
      prices.subscribe('a', () => {})
    })
    await expect.poll(turnsOf(page), SOON).toEqual(expected)
    tabs.push(page)
  }
  async function suspend(page) {
    const session = await site.context.newCDPSession(page)
    await session.send('Debugger.enable')
    await session.send('Debugger.pause')
    return () => session.detach()
  }
  return { tabs, suspend }
}

test('a visible tab takes over the watch of a suspended one, which wakes to follow it', async () => {
  const { tabs, suspend } = await openWatchers()
  const [first, second] = tabs
  const wake = await suspend(first)
  await expect.poll(turnsOf(second), SOON).toEqual([true])
  await wake()
  await expect.poll(turnsOf(first), SOON).toEqual([false])
  await second.evaluate(() => turns[0].set('pushed'))
  await expect.poll(peek(first, 'a'), SOON).toBe('pushed')
  await second.close()
  await expect.poll(turnsOf(first), SOON).toEqual([false, true])
})

test('a tab that answers keeps its watch', async () => {
  const { tabs } = await openWatchers()
  await tabs[0].evaluate(async () => {
    const { held } = await navigator.locks.query()
    const channel = new BroadcastChannel(held.find(({ name }) => name.includes(':watch:')).name)
    // Four questions and their answers: twice as many as a suspended tab is given.
    for (let heard = 0; heard < 8; heard++) await new Promise((go) => (channel.onmessage = go))
  })
  expect([await turnsOf(tabs[0])(), await turnsOf(tabs[1])()]).toEqual([[true], []])
})
