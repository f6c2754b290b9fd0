// Calls that each add a row to a shown list. It keeps its last 20, so the app's own work is constant.
import { indexedDbAdapter, indexedDbOutbox } from '@larder/adapter-indexeddb'
import { createMutation, createStore, defaultScope, draftId } from '@larder/core'
import { Boundary, useRead } from '@larder/react'
import { promisifyRequest } from 'idb-keyval'
import { createRoot } from 'react-dom/client'

const SHAPES = {
  oneLane: {},
  manyLanes: { lane: ({ id }) => id },
  drafts: { creates: { draft: ({ id }) => id, real: ({ id }) => id } },
}

const root = document.getElementById('root')
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const withRow = (rows, row) => [...rows.filter(({ id }) => id !== row.id), row].slice(-20)

async function until(isSo) {
  while (!(await isSo())) await sleep(1)
}

async function timeOf(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function countStoredCalls() {
  const database = await promisifyRequest(indexedDB.open('larder-outbox'))
  const rows = database.transaction('rows').objectStore('rows')
  const count = await promisifyRequest(rows.count(IDBKeyRange.bound('call/', 'call/\uffff')))
  database.close()
  return count
}

/** The times of queueing `count` calls, and of then draining or discarding them. */
window.queueAndEnd = async ({ shape, count, ending }) => {
  const server = { isLoggedIn: false, saved: 0, rows: [{ id: 'first', title: 'First' }] }
  function checkLogin() {
    if (!server.isLoggedIn) throw Object.assign(new Error('Log in.'), { status: 401 })
  }
  const outbox = indexedDbOutbox({ maxCalls: Infinity })
  const list = createStore({
    name: 'list',
    load: async () => server.rows,
    staleAfter: Infinity,
    adapter: indexedDbAdapter(),
  })
  const add = createMutation({
    name: 'add',
    async commit({ id, title }) {
      checkLogin()
      const row = { id: shape === 'drafts' ? `saved ${server.saved}` : id, title }
      server.saved++
      server.rows = withRow(server.rows, row)
      return row
    },
    optimistic: (cache, row) => cache.store(list).update(undefined, (rows) => withRow(rows, row)),
    onError() {},
    outbox,
    ...SHAPES[shape],
  })
  const Rows = () => useRead(list).map(({ id, title }) => <p key={id}>{title}</p>)
  const shows = (title) => until(() => root.lastChild?.textContent === title)
  createRoot(root).render(
    <Boundary>
      <Rows />
    </Boundary>,
  )
  await shows('First')

  // A 401 pauses every lane. Without a network each would make attempts, which cannot be discarded.
  createMutation({ name: 'pause', commit: async () => checkLogin(), onError() {}, outbox }).run()
  await until(() => defaultScope.calls()[0]?.error)
  await sleep(100)

  const Queueing = await timeOf(async () => {
    const calls = Array.from({ length: count }, (_, n) =>
      add.run({ id: shape === 'drafts' ? draftId() : `row ${n}`, title: `Title ${n}` }),
    )
    await Promise.all(calls.map(({ queued }) => queued))
    await shows(`Title ${count - 1}`)
  })

  const endings = {
    async Draining() {
      server.isLoggedIn = true
      outbox.resume()
      await outbox.drain()
      if (server.saved !== count) throw new Error(`${server.saved} of ${count} were sent.`)
    },
    async Discarding() {
      const kept = defaultScope.calls().filter((call) => !call.discard())
      if (kept.length) throw new Error(`${kept.length} of ${count} could not be discarded.`)
      await shows('First')
      await until(async () => !(await countStoredCalls()))
    },
  }
  return { Queueing, [ending]: await timeOf(endings[ending]) }
}
