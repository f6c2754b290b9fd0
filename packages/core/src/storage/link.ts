import type { Entry } from '../cache/entry'
import { isPastExpiry } from '../cache/freshness'
import { batch } from '../cache/notify'
import { realKey } from '../cache/outboxes'
import type { StorageLink } from '../cache/plugs'
import { entriesOf, findEntries, findEntry, openEntry } from '../cache/table'
import { runLoader } from '../loading/load'
import { LarderError } from '../pure/errors'
import { handled, ignore } from '../pure/promises'
import type { Resolved } from '../pure/result'
import { nextStamp, stampAt } from '../pure/stamps'
import { sweepSoon } from './fold-stored'
import type { Receiver } from './gateway'
import { loadThrough, restoreEntry } from './load-through'
import { keyOfPath, tagsPath } from './paths'
import { receive, reconcile } from './receive'
import {
  flush,
  isStoring,
  recordPath,
  saveRecord,
  storePath,
  trackWrite,
  writeMark,
  type Records,
} from './records'
import { saveRemoval } from './removal'
import { reportOnce } from './report-once'
import { checkSeed, editSeed, isSeed } from './seeds'
import { storedOf, type Stored } from './stored'

/** An `invalidateAll` that waits for the list of records. */
interface Listing {
  stamp: number
}

export function createLink(records: Records, needsPartition?: boolean): StorageLink & Receiver {
  const { table, name } = records
  const lacksPartition = (): boolean =>
    !!needsPartition && !table.definition.shared && table.scope.partition === undefined

  const listings = new Set<Listing>()
  // Storage that can lose marks begins to vouch for them here, before any value is asked for.
  if (table.definition.tags && isStoring(records) && !lacksPartition()) {
    records.gateway.tags.latest(tagsPath(table.scope), []).catch(ignore)
  }

  // An adapter may find one entry by several spellings of a key; its record has only one.
  function pathOf(key: unknown): string {
    const entry = findEntry(table, key)
    return entry ? storedOf(entry).path : recordPath(records, realKey(key))
  }

  function invalidateEntries(entries: Entry[], path: string): Promise<void> {
    const stamp = nextStamp()
    for (const entry of entries) storedOf(entry).invalidatedAt = stamp
    return writeMark(records, 'invalidate', path, stamp)
  }

  const link: StorageLink & Receiver = {
    attach(entry) {
      if (lacksPartition() && isStoring(records)) {
        const problem = 'its storage serves only shared stores and scopes with a partition'
        throw new LarderError('missing-partition', problem, name)
      }
      link.forget(entry)
    },
    forget(entry) {
      entry.stored = { path: recordPath(records, entry.key) } satisfies Stored
    },
    seed(entry) {
      if (!lacksPartition()) checkSeed(records, entry)
    },
    editSeed,
    isSeed,
    wasLoaded: (entry) => !!storedOf(entry).loaded,
    hydrated(entry, updatedAt) {
      Object.assign(storedOf(entry), { stamp: stampAt(updatedAt), state: 'unsaved' })
      if (isStoring(records)) void trackWrite(records, reconcile(records, entry))
    },
    load(entry, load, direct) {
      if (direct || !isStoring(records) || lacksPartition()) runLoader(entry, load)
      else void loadThrough(records, entry, load)
    },
    lead(entry, signal, run) {
      const { storage } = records.gateway
      if (!storage.lead || !isStoring(records)) return false
      storage.lead(storedOf(entry).path, signal, run)
      return true
    },
    save(entry, stamp) {
      if (lacksPartition()) return
      saveRecord(records, entry, stamp)
      // Other tabs take no record that has expired, though a call has only now changed it.
      const { source, updatedAt } = entry.result as Resolved<unknown>
      if (source === 'set' && isPastExpiry(entry, updatedAt)) void link.invalidate(entry.key)
    },
    invalidate: (key) => invalidateEntries(findEntries(table, key), pathOf(key)),
    async invalidateAll(inMemory, where) {
      if (!where) return invalidateEntries(inMemory, storePath(records))
      const known = new Set(entriesOf(table).map((entry) => storedOf(entry).path))
      await Promise.all([
        ...inMemory.map((entry) => invalidateEntries([entry], storedOf(entry).path)),
        isStoring(records) &&
          trackWrite(records, invalidateListed(records, where, known, listings)),
      ])
    },
    evict: (key) => writeMark(records, 'delete', pathOf(key)),
    clear: () => writeMark(records, 'delete', storePath(records)),
    restore(keys) {
      const entries = isStoring(records) ? Array.from(keys, (key) => openEntry(table, key)) : []
      return Promise.all(entries.map((entry) => restoreEntry(records, entry))).then(ignore)
    },
    flush: () => handled(flush(records)),
    seedCheck: (entry) => storedOf(entry).seed?.check?.done,
    remove(entry, stamp) {
      if (!lacksPartition()) saveRemoval(records, entry, stamp)
    },
    stampOf: (entry) => storedOf(entry).stamp,
    restamp: (entry, stamp) => void Object.assign(storedOf(entry), { stamp, state: undefined }),
    async orInvalidate(work) {
      const { failures } = records
      await work()
      await Promise.all(records.writes)
      if (records.failures !== failures) await writeMark(records, 'invalidate', storePath(records))
    },
    foldStored: () => (lacksPartition() ? Promise.resolve() : sweepSoon(records)),
    receive: (notice) => receive(records, notice),
    stamped: () => [
      records.redefined ?? {},
      ...listings,
      ...(table.scope.marks?.values() ?? []),
      ...entriesOf(table).flatMap((entry) => [
        entry,
        storedOf(entry),
        storedOf(entry).seed ?? {},
        entry.load ?? {},
      ]),
    ],
    recover() {
      for (const entry of entriesOf(table)) {
        if (storedOf(entry).state === 'unsaved') void reconcile(records, entry)
      }
    },
  }
  return link
}

/** Invalidates the records that `where` picks among those that were not in memory. */
async function invalidateListed(
  records: Records,
  where: (key: unknown) => boolean,
  known: Set<string>,
  listings: Set<Listing>,
): Promise<void> {
  const listing = { stamp: nextStamp() }
  listings.add(listing)
  const root = storePath(records)
  let paths: string[]
  try {
    const listed = await records.gateway.storage.list(root)
    paths = listed.filter((path) => !known.has(path) && where(keyOfPath(path)))
  } catch (error) {
    // Too much invalidation costs requests; too little shows old data as fresh.
    reportOnce(records.table.definition, error)
    await writeMark(records, 'invalidate', root, listing.stamp, true)
    return
  } finally {
    listings.delete(listing)
  }
  const { stamp } = listing
  // Some may have been read into memory while they were being listed.
  batch(() => paths.forEach((path) => receive(records, { type: 'invalidate', path, stamp })))
  await Promise.all(paths.map((path) => writeMark(records, 'invalidate', path, stamp, true)))
}
