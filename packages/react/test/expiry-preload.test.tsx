import { usePreload, useResult } from '@larder/react'
import { expect, test } from 'vitest'
import { createApp, pass, Value } from './helpers'

async function preloadUntilExpired() {
  const app = createApp()
  let version = 0
  const store = app.store(() => `v${++version}`, { expireAfter: 1000, staleAfter: Infinity })
  function Layout({ children }) {
    usePreload(store, 'a')
    return children
  }
  const show = (children) => app.show(<Layout>{children}</Layout>)
  await show(null)
  await pass(5000)
  return { app, store, show }
}

test('a new reader waits for a load, though a preload holds the expired value', async () => {
  const { app, store, show } = await preloadUntilExpired()
  await show(<Value of={store} at="a" />)
  expect(app.text()).toBe('loading')
  await pass(5000)
  await show(<Value of={store} at="a" />)
  expect([app.text(), store.load.mock.calls.length]).toEqual(['v2', 2])
})

test('so do useResult and get', async () => {
  const { app, store, show } = await preloadUntilExpired()
  const Status = () => useResult(store, 'a').status
  await show(<Status />)
  expect(app.text()).toBe('pending')
  await show(null)
  await pass(5000)
  const promise = store.get('a')
  await pass(10)
  expect(await promise).toBe('v3')
})

test('a render of the preload itself loads nothing', async () => {
  const { store, show } = await preloadUntilExpired()
  await show('again')
  expect(store.load).toHaveBeenCalledTimes(1)
})
