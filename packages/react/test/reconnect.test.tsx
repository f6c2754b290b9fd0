import { expect, test } from 'vitest'
import { createApp, failure, pass, run, Value } from './helpers'

async function failAcrossReconnect(failures, options?) {
  const app = createApp()
  const answer = () => {
    if (failures-- > 0) throw failure()
    return 'loaded'
  }
  const store = app.store(answer, { delay: 100, ...options })
  await app.show(<Value of={store} />)
  await pass(50)
  await run(() => window.dispatchEvent(new Event('online')))
  await pass(900)
  return [app.text(), store.load.mock.calls.length]
}

test('a last attempt that began before the network returned is followed by one more', async () => {
  expect(await failAcrossReconnect(1)).toEqual(['loaded', 2])
})

test('and by no more than one', async () => {
  expect(await failAcrossReconnect(9)).toEqual(['error', 2])
})

test('or none, if it succeeds or the store does not revalidate on a reconnect', async () => {
  expect(await failAcrossReconnect(0)).toEqual(['loaded', 1])
  expect(await failAcrossReconnect(1, { revalidateOnReconnect: false })).toEqual(['error', 1])
})

test('the same holds behind a value', async () => {
  const app = createApp()
  const store = app.store(() => 'new', { delay: 100 })
  store.set('a', 'old')
  await app.show(<Value of={store} at="a" />)
  store.load.mockImplementationOnce(async () => {
    await null
    window.dispatchEvent(new Event('online'))
    throw failure()
  })
  await run(() => store.invalidate('a'))
  await pass(500)
  expect(app.text()).toBe('new')
})
