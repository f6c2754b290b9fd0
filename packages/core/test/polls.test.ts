import { setEnvironment } from '@larder/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { advance, hold, setup, withFakeTimers } from './helpers'

withFakeTimers()

function poll(refreshEvery, options?) {
  const load = vi.fn(async () => 0)
  const { store } = setup({ load, refreshEvery, staleAfter: Infinity, ...options })
  store.set('a', 0)
  hold(store, 'a')
  return { store, polls: () => load.mock.calls.length }
}

const forms = [
  ['a number', 1000],
  ['a function', () => 1000],
] as const

test.each(forms)('writes do not put off the polls of %s', async (_, refreshEvery) => {
  const { store, polls } = poll(refreshEvery)
  for (let n = 0; n < 11; n++) {
    await advance(490)
    store.update('a', (count) => count + 1)
  }
  expect(polls()).toBe(5)
})

test('a write may change the pace, end the polls, and begin them again', async () => {
  const { store, polls } = poll((value) => value >= 0 && 1000 + value)
  await advance(500)
  store.set('a', 1000)
  await advance(1499)
  expect(polls()).toBe(0)
  await advance(1)
  store.set('a', -1)
  await advance(9000)
  store.set('a', 0)
  await advance(999)
  expect(polls()).toBe(1)
  await advance(1)
  expect(polls()).toBe(2)
})

test.each(forms)('a poll of %s that fell due unseen is made on return', async (_, refreshEvery) => {
  const page = { isVisible: false, focus() {} }
  setEnvironment({ isVisible: () => page.isVisible, onFocus: (tell) => void (page.focus = tell) })
  onTestFinished(() => setEnvironment({}))
  const { polls } = poll(refreshEvery, { revalidateOnFocus: false })
  await advance(3500)
  expect(polls()).toBe(0)
  page.isVisible = true
  for (let n = 0; n < 2; n++) {
    page.focus()
    await advance(10)
    expect(polls()).toBe(1)
  }
})
