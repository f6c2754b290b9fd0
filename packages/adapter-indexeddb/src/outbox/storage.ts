import { LarderError, type OutboxStorage } from '@larder/core'
import { promisifyRequest } from 'idb-keyval'
import { handled } from '../basics'
import { rangeUnder, rowsIn } from '../layout'
import { lingerFor } from '../linger'
import { makeRoomInCaches } from '../room'
import { BYTES_PER_RECORD, estimateSize } from '../size'
import { commitsAlone, isAbort, isFull } from '../transaction'
import { connectToOutbox } from './connection'
import { createLines } from './lines'

/** The number of rows that a list's deadline allows for. */
const LONG_LIST = 10_000
/** Aborts a write whose rows are not as it expected. */
const OVERTAKEN = /* @__PURE__ */ new Error()

export function createOutboxStorage(name: string): OutboxStorage {
  const connection = connectToOutbox(name)
  const { transact } = connection
  const lines = createLines(name, connection)
  /** The smallest write for which the cache has made room in vain. */
  let tooLarge = Infinity

  const read: OutboxStorage['read'] = (keys) =>
    transact('readonly', keys.length, (rows) => {
      // Left alone, one row that cannot be read would abort the reads of the others.
      rows.transaction.onerror = (event) => event.preventDefault()
      const reads = keys.map((key) => promisifyRequest<unknown>(rows.get(key)))
      return Promise.all(
        reads.map((one) =>
          one.catch((error: unknown) => (isAbort(error) ? Promise.reject(error as Error) : null)),
        ),
      )
    })

  function write(changes: [string, unknown][], expected: [string, number][]): Promise<boolean> {
    const size = changes.reduce((sum, [, row]) => sum + estimateSize(row), 0)
    let isGivenUp = false
    const written = transact(
      'readwrite',
      changes.length + size / BYTES_PER_RECORD,
      async (rows) => {
        // Asked for first, so that these see the rows as they were.
        const found = expected.map(([key]) => handled(revisionAt(rows, key)))
        for (const [key, row] of changes) {
          if (row === undefined) rows.delete(key)
          else rows.put(row, key)
        }
        // Only a write that depends on other rows waits for this thread. A new call's never does.
        if (expected.length) {
          const revisions = await Promise.all(found)
          // The caller has gone on without it, and a late merge would count its input twice.
          if (isGivenUp || expected.some(([, revision], at) => revisions[at] !== revision))
            throw OVERTAKEN
        }
        if (commitsAlone()) rows.transaction.commit?.()
        return true
      },
    ).catch((error: unknown) => error !== OVERTAKEN && Promise.reject(error as Error))
    written.catch(() => (isGivenUp = true))
    return lingerFor([{ size }], written)
  }

  return {
    read,
    sizeOf: estimateSize,
    listen: lines.join,
    async list(prefix) {
      const range = (): IDBKeyRange => rangeUnder(prefix)
      try {
        return await transact('readonly', LONG_LIST, (rows) => rowsIn(rows, range()))
      } catch (error) {
        if (error instanceof LarderError) throw error
        // Some row cannot be read.
        const keys = (await transact('readonly', LONG_LIST, (rows) =>
          promisifyRequest(rows.getAllKeys(range())),
        )) as string[]
        return (await read(keys)).map((row, at) => [keys[at]!, row])
      }
    },
    async write(changes, expected) {
      try {
        return await write(changes, expected)
      } catch (error) {
        if (!isFull(error)) throw error
        const size = estimateSize(changes)
        // A write that finds no room is repeated, which would empty the cache for nothing.
        if (size > tooLarge / 2) throw error
        // The cache is a copy, and this is not.
        await makeRoomInCaches(size)
        const before = tooLarge
        tooLarge = size
        const isWritten = await write(changes, expected)
        tooLarge = before
        return isWritten
      }
    },
  }
}

function revisionAt(rows: IDBObjectStore, key: string): Promise<unknown> {
  return promisifyRequest<{ revision?: unknown } | null | undefined>(rows.get(key)).then(
    (row) => row?.revision ?? 0,
  )
}
