import { Devtools } from '@larder/react/devtools'
import { fireEvent, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createApp, pass, range, run, Value } from './helpers'

const press = (name) => run(() => fireEvent.click(screen.getByText(name)))
const textsOf = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent)

test.each(['before', 'after'])(
  'the timeline has the loads of the first render, with the panel %s their reader',
  async (place) => {
    const app = createApp()
    const store = app.store(undefined, { delay: 100 })
    const parts = [<Devtools key="panel" initialOpen />, <Value key="value" of={store} at="a" />]
    await app.show(place === 'before' ? parts : parts.reverse())
    await pass(900)
    await press('Timeline')
    expect(textsOf('.ld-span')).toEqual(['things "a"100 ms '])
  },
)

test('a list or a string that is cut says so', async () => {
  const app = createApp()
  app.store().set('a', { six: range(6), seven: range(7), text: 'x'.repeat(2005) })
  await app.show(<Devtools initialOpen />)
  await press('"a"')
  expect(textsOf('details details summary')).toEqual([
    'six: [0, 1, 2, 3, 4, 5]',
    'seven: [0, 1, 2, 3, 4, 5, …]',
  ])
  expect(textsOf('.ld-leaf').at(-1)).toMatch(/x"… and 5 more characters$/)
})

test('the filter and the selection outlast another view, and closing', async () => {
  const app = createApp()
  const store = app.store()
  for (const key of ['one', 'two']) store.set(key, 1)
  await app.show(<Devtools initialOpen />)
  const filter = () => screen.getByLabelText<HTMLInputElement>('Filter entries')
  await run(() => fireEvent.change(filter(), { target: { value: 'two' } }))
  for (const name of ['"two"', 'Timeline', 'Entries', 'Close', 'Larder devtools']) await press(name)
  expect([filter().value, textsOf('.ld-key[aria-pressed=true]')]).toEqual(['two', ['"two"']])
})

test('the page has room to scroll clear of the panel while that is open', async () => {
  await createApp().show(<Devtools initialOpen />)
  expect(textsOf('.ld style')[0]).toContain('html::after')
  await press('Close')
  expect(textsOf('.ld style')[0]).not.toContain('html::after')
})
