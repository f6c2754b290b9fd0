import { Devtools } from '@larder/react/devtools'
import { fireEvent, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createApp, pass, run, Value } from './helpers'

const press = (name) => run(() => fireEvent.click(screen.getByText(name)))
const panel = () => screen.getByLabelText('Larder devtools').innerHTML
const choose = (label, value) =>
  run(() => fireEvent.change(screen.getByLabelText(label), { target: { value } }))

const CHANGES = [
  ['a logout', (scope) => scope.clear()],
  ["another user's login", (scope) => scope.setPartition('bob')],
]

async function showForAlice(initialOpen = true) {
  const app = createApp()
  const store = app.store(() => 'loaded', { delay: (key) => (key.includes('slow') ? 5000 : 10) })
  app.scope.setPartition('alice')
  const show = (children?) =>
    app.show(
      <>
        <Devtools initialOpen={initialOpen} />
        {children}
      </>,
    )
  await show()
  await run(() => ['alice-done', 'alice-slow'].forEach((key) => store.preload(key)))
  await pass(200)
  return { scope: app.scope, store, show }
}

test.each(CHANGES)('after %s, the timeline has only later loads', async (_, change) => {
  const { scope, store, show } = await showForAlice()
  await show(<Value of={store} at="alice-shown" />)
  await press('Timeline')
  await pass(200)
  for (const key of ['done', 'slow', 'shown']) expect(panel()).toContain(`alice-${key}`)

  await run(() => (change(scope), store.preload('next')))
  await show()
  await pass(200)
  expect(panel()).not.toContain('alice')
  await pass(6000)
  expect(panel()).not.toContain('alice')
  expect(panel()).toContain('"next"')
})

test.each(CHANGES)('a panel that is closed during %s forgets too', async (_, change) => {
  const { scope } = await showForAlice(false)
  await run(() => change(scope))
  await press('Larder devtools')
  await press('Timeline')
  expect(panel()).toContain('No loads yet.')
})

test.each(CHANGES)('%s drops the filter and the selection', async (_, change) => {
  const { scope, store, show } = await showForAlice()
  await show(<Value of={store} at="inbox" />)
  await pass(200)
  await choose('Store', 'things')
  await choose('Filter entries', 'inbox')
  await press('"inbox"')
  const state = () => [
    screen.getByLabelText('Store').value,
    screen.getByLabelText('Filter entries').value,
    !!screen.queryByText('Refresh'),
  ]
  expect(state()).toEqual(['things', 'inbox', true])
  await run(() => change(scope))
  await pass(200)
  expect(state()).toEqual(['', '', false])
  expect(panel()).not.toContain('alice')
})

test("a load for the next user is no repeat of the last user's", async () => {
  const { scope, store } = await showForAlice()
  await press('Timeline')
  await run(() => (store.subscribe('inbox', () => {}), store.preload('inbox')))
  await pass(200)
  await run(() => scope.setPartition('bob'))
  await pass(200)
  await run(() => store.refresh('inbox'))
  await pass(200)
  expect(panel()).toContain('"inbox"')
  expect(panel()).not.toContain('repeat')
})
