import { streamed } from '@larder/core'
import { useDeferredRead, usePages, useRead, useReadAll } from '@larder/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, pass, run, sleep, Value } from './helpers'

const readers = {
  useRead: (store) => useRead(store, 'a'),
  useDeferredRead: (store) => useDeferredRead(store, 'a').value,
  useReadAll: (store) => useReadAll(store, ['a'])[0],
  usePages: (store) => usePages(store, 'a', () => undefined).pages[0],
}

describe.each(Object.keys(readers))('%s gets the error of an abort', (name) => {
  test.each(['chunk', 'placeholder'])('while it shows a %s', async (kind) => {
    // React 18 reports a caught error to the window too.
    const quiet = (event) => event.error?.name === 'AbortError' && event.preventDefault()
    window.addEventListener('error', quiet)
    onTestFinished(() => window.removeEventListener('error', quiet))
    const app = createApp()
    const load = vi.fn(async function* () {
      if (kind === 'chunk') yield kind
      await sleep(60_000)
      yield 'all'
    })
    const placeholder = kind === 'chunk' ? undefined : () => kind
    const store = app.store(undefined, { load: streamed(load), placeholder })
    const Reader = () => <p>{readers[name](store)}</p>
    await app.show(<Reader />)
    await pass(3000)
    expect(app.text()).toBe(kind)
    await run(() => store.abort('a'))
    await pass(3000)
    expect([app.text(), store.result('a').error?.name]).toEqual(['error', 'AbortError'])
    expect(load).toHaveBeenCalledTimes(1)
  })
})

test('an abort of a placeholder that nobody shows is not repeated to the next reader', async () => {
  const app = createApp()
  const store = app.store(undefined, { placeholder: () => 'soon' })
  await app.show(null)
  store.preload('a')
  store.abort('a')
  await app.show(<Value of={store} at="a" />)
  await pass(50)
  expect(app.text()).toBe('a')
})
