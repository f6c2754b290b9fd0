// When the `error` of `useMutate` goes by itself.
import { createMutation, createOutbox } from '@larder/core'
import { ScopeProvider, useMutate } from '@larder/react'
import { render } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, test } from 'vitest'
import { setupApp } from '../../core/test/app'
import { manual } from '../../core/test/helpers'
import { createShelf } from '../../core/test/shelf'
import { pass, run } from './helpers'

/** A form whose call on the todo "a" has been refused. */
async function refused(options = {}) {
  const { scope, stores } = setupApp()
  const { call, calls: commits } = manual()
  const save = createMutation({
    name: 'save',
    commit: call,
    optimistic: (cache, id) => cache.store(stores.todos).set(id, { id }),
    onError() {},
    ...options,
  })
  const runs = []
  function Form() {
    const [start, { error }] = useMutate(save)
    runs.push(start)
    return error ? 'not saved' : 'fine'
  }
  const { container } = render(
    <StrictMode>
      <ScopeProvider scope={scope}>
        <Form />
      </ScopeProvider>
    </StrictMode>,
  )
  async function settle(how, begin) {
    await run(() => void begin())
    await pass(1)
    await run(() => commits.at(-1)[how]({ status: 422 }))
    await pass(1)
    return container.textContent
  }
  expect(await settle('reject', () => runs.at(-1)('a'))).toBe('not saved')
  return { scope, container, settle, start: runs.at(-1), elsewhere: scope.mutation(save).run }
}

test('when its call succeeds on a retry', async () => {
  const { scope, settle } = await refused({
    outbox: createOutbox({ storage: createShelf().tab() }),
  })
  const retry = () => scope.calls()[0].retry()
  expect([await settle('reject', retry), await settle('resolve', retry)]).toEqual([
    'not saved',
    'fine',
  ])
})

test('when a later call on the same entries succeeds, and not one on others', async () => {
  const { settle, elsewhere } = await refused()
  expect(await settle('resolve', () => elsewhere('b'))).toBe('not saved')
  expect(await settle('resolve', () => elsewhere('a'))).toBe('fine')
})

test('it never comes for a call of the user before', async () => {
  const { scope, settle, start } = await refused()
  expect(await settle('reject', () => (start('a'), scope.setPartition('bo')))).toBe('fine')
})

test('with its user', async () => {
  const { scope, container } = await refused()
  await run(() => scope.setPartition('bo'))
  expect(container.textContent).toBe('fine')
})
