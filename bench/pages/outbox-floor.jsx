import { promisifyRequest } from 'idb-keyval'
import { contend, inputFor } from './outbox.jsx'

contend(async () => {
  const opening = indexedDB.open('floor')
  opening.onupgradeneeded = () => opening.result.createObjectStore('rows')
  const database = await promisifyRequest(opening)
  function add(input) {
    const transaction = database.transaction('rows', 'readwrite', { durability: 'strict' })
    transaction.objectStore('rows').put(input, crypto.randomUUID())
    return promisifyRequest(transaction)
  }
  /** A lane must have each outcome on disk before it sends the next call. */
  async function drain(count) {
    let written = 0
    while (written < count) await add(inputFor(written++))
    return written
  }
  return { add, drain }
})
