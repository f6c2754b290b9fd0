// An editor for one of 5,000 notes, which are stored as one value of about 1.5 MB.
import { indexedDbAdapter, indexedDbOutbox } from '@larder/adapter-indexeddb'
import { createMutation, createStore } from '@larder/core'
import { Boundary, useCalls, useRead } from '@larder/react'
import { createRoot } from 'react-dom/client'

const SENTENCE = 'The quick brown fox jumps over the lazy dog. '
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

function create() {
  const outbox = indexedDbOutbox()
  const notes = createStore({
    name: 'notes',
    load: () =>
      Array.from({ length: 5000 }, (_, id) => ({
        id,
        text: SENTENCE.repeat(5) + id,
        author: { name: `Author ${id % 50}` },
        labels: ['inbox', `project ${id % 20}`],
      })),
    staleAfter: Infinity,
    adapter: indexedDbAdapter(),
  })
  const sent = []
  const { run } = createMutation({
    name: 'setText',
    async commit({ id, text }, { signal }) {
      await fetch(`/api/notes/${id}`, { method: 'PUT', body: text, signal })
      sent.push(text)
    },
    optimistic: (cache, { id, text }) =>
      cache
        .store(notes)
        .update(undefined, (all) => all.map((note) => (note.id === id ? { ...note, text } : note))),
    merge: (earlier, later) => (earlier.id === later.id ? later : undefined),
    outbox,
  })
  return { outbox, notes, sent, setText: run }
}

window.openEditor = async () => {
  const { notes, setText } = create()
  function Editor() {
    const all = useRead(notes)
    return (
      <>
        <textarea readOnly value={all[0].text} />
        <p>{useCalls().length} unsent</p>
        {all.slice(0, 100).map(({ id, text, author }) => (
          <p key={id}>
            <b>{author.name}</b> {text}
          </p>
        ))}
      </>
    )
  }
  await notes.get()
  await notes.flush()
  createRoot(document.getElementById('root')).render(
    <Boundary>
      <Editor />
    </Boundary>,
  )
  await sleep(300)

  window.type = async ({ keys, perSecond }) => {
    const text = ''.padEnd(keys, SENTENCE)
    const start = performance.now()
    // From when each key is due, since a user does not wait for a busy page.
    const waits = await Promise.all(
      Array.from({ length: keys }, async (_, index) => {
        const due = (1000 * index) / perSecond
        await sleep(due)
        await setText({ id: 0, text: text.slice(0, index + 1) }).queued
        return performance.now() - start - due
      }),
    )
    const shown = () => document.querySelector('textarea').value
    for (let tries = 0; shown() !== text; tries++) {
      if (tries > 100) throw new Error(`The editor shows "${shown()}".`)
      await sleep(10)
    }
    return { longest: Math.max(...waits), text }
  }
}

/** On a later visit, which has only the disk to go by. */
window.lastStoredText = async () => {
  const { outbox, sent } = create()
  await outbox.drain()
  return sent.at(-1)
}
