import { createMutation, createOutbox, draftId } from '@larder/core'
import { usePages } from '@larder/react'
import { expect, test } from 'vitest'
import { createShelf } from '../../core/test/shelf'
import { createApp, pass, run, sleep } from './helpers'

test.each([
  ['suspended', undefined],
  ['on a placeholder', () => 'soon'],
])('a list that is %s for a draft id loads only the real one', async (_, placeholder) => {
  const app = createApp()
  const store = app.store(({ id, page }) => `${id}${page}`, { placeholder })
  const create = createMutation({
    name: 'create',
    outbox: createOutbox({ storage: createShelf().tab() }),
    commit: () => sleep(500).then(() => 'real'),
    creates: { draft: (id) => id, real: (answer) => answer },
  })
  const id = draftId()
  function List() {
    const list = usePages(store, { id, page: 0 }, (_, key) => ({ ...key, page: key.page + 1 }))
    return <button onClick={list.loadMore}>{list.pages.join()}</button>
  }
  await run(() => app.scope.mutation(create).run(id))
  await app.show(<List />)
  await pass(1000)
  await app.click()
  await pass(100)
  expect(store.load.mock.calls.map(([key]) => key.id)).toEqual(['real', 'real'])
  expect(app.text()).toBe('real0,real1')
})
