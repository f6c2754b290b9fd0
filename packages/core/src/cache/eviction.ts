import { ignore } from '../pure/promises'
import { IDLE } from '../pure/result'
import { elapsed, now, setAlarm } from '../pure/time'
import { isInUse, type Entry } from './entry'
import { notify } from './notify'
import { entriesOf, findEntry, type Table } from './table'

/** Sweeps are spaced by the table's size, which keeps their share of the time small. */
const ENTRIES_PER_MS_OF_REST = 100

export function markUsed(entry: Entry, time = now()): void {
  entry.usedAt = time
  entry.table.cache.touch?.(entry)
}

/** Something that used the entry has ended, so the policies may have it. */
export function release(entry: Entry): void {
  if (entry.droppedAt !== undefined) return
  if (entry.result.status === 'idle' || entry.isRemoved) return drop(entry)
  markUsed(entry)
  if (!isInUse(entry)) scheduleSweep(entry.table)
}

/** Takes an unused entry out of its cache. It keeps its result, in case a reader is about to mount. */
export function drop(entry: Entry): void {
  const { table } = entry
  if (isInUse(entry) || entry.droppedAt !== undefined) return
  entry.droppedAt = table.revision
  table.cache.delete(entry)
  if (entry.result.status === 'idle') return
  notify(table.scope.observers, { type: 'evict', entry, result: IDLE })
}

/**
 * Puts back an entry that was dropped between a reader's render and its effect, as StrictMode, a
 * hidden Activity and a full LRU bring about. Returns the entry to hold: another, if that has the
 * key by now, and none in a disposed scope.
 */
export function readmit(entry: Entry): Entry | undefined {
  if (entry.droppedAt === undefined) return entry
  const { table } = entry
  const successor = findEntry(table, entry.key)
  const isGone = successor || entry.isMoved || table.scope.disposed
  if (isGone || entry.droppedAt !== table.revision) {
    // A new object, so that a reader that last saw `idle` also looks again.
    entry.result = { status: 'idle' }
    entry.promise = entry.layers = entry.isRemoved = undefined
    table.link?.forget(entry)
  }
  // React drops the effects of a render that finds the same snapshot, so the reader might never
  // subscribe to the successor by itself.
  if (isGone) return successor
  entry.droppedAt = undefined
  table.cache.add(entry)
  return entry
}

export function scheduleSweep(table: Table, delay = table.definition.evictAfter): void {
  // The alarm that is set is for an entry that was used earlier, so it rings first.
  if (!table.alarm) setAlarm(table, sweep, delay)
}

function sweep(table: Table): void {
  const entries = entriesOf(table)
  const time = now()
  let soonest = Infinity
  for (const entry of entries) {
    if (isInUse(entry)) continue
    const left = table.definition.evictAfter - elapsed(entry.usedAt, time)
    if (left > 0) soonest = Math.min(soonest, left)
    else drop(entry)
  }
  setAlarm(table, sweep, Math.max(soonest, entries.length / ENTRIES_PER_MS_OF_REST))
}

/** Keeps the entry in memory, and is no reason to load it. Returns the function that ends that. */
export function pin(rendered: Entry): () => void {
  const entry = readmit(rendered)
  if (!entry) return ignore
  entry.pins = (entry.pins ?? 0) + 1
  return () => {
    entry.pins!--
    release(entry)
  }
}
