import { dispatch, watchOutcome } from '../cache/dispatch'
import { isHeld, type Entry } from '../cache/entry'
import { release } from '../cache/eviction'
import { endLease } from '../cache/leases'
import { contain } from '../cache/table'
import { land } from '../landing/land'
import { discardLayers, showLayers } from '../landing/layers'
import { cancelLoad, startLoad } from '../loading/load'
import { abortError } from '../pure/errors'
import { isResolved } from '../pure/result'

export function set(entry: Entry, value: unknown, invalidated?: boolean): void {
  entry.table.revision++
  cancelLoad(entry)
  land(entry, value, 'set', { invalidated })
  entry.table.link?.save(entry)
  release(entry)
}

/** A change in part. If the value was known to be out of date, so is the one that is made of it. */
export function update(entry: Entry, value: unknown): void {
  const { result, load, outdated } = entry
  const invalidated = isResolved(result) && (result.invalidated || (!!load && outdated))
  set(entry, value, invalidated)
  if (invalidated && (load || isHeld(entry))) startLoad(entry)
}

/** Marks entries in memory. Storage is the caller's to tell. */
export function invalidate(entries: Entry[]): void {
  entries.forEach(outdate)
  reload(
    entries.filter(({ result, listeners }) =>
      isResolved(result) ? listeners : result.status === 'rejected',
    ),
  )
}

/** Marks the entry's value, and that of its load in flight, and loads nothing. */
export function outdate(entry: Entry): void {
  entry.outdated = true
  entry.failure = undefined
  dispatch(entry, { type: 'invalidate' })
}

/** The server has deleted it. Holders keep the last value until they let go, and nothing reloads it. */
export function remove(entry: Entry): void {
  entry.table.revision++
  if (!isResolved(entry.result) || !(isHeld(entry) || entry.lease)) return reset([entry])
  cancelLoad(entry)
  outdate(entry)
  entry.isRemoved = true
  // Whoever waited for a newer value waits in vain.
  dispatch(entry, { type: 'abort', error: abortError() })
}

/** Empties entries in memory. Storage is the caller's to tell, first: a held entry reads it again. */
export function reset(entries: Entry[]): void {
  const wanted = entries.filter((entry) => isHeld(entry) && entry.result.status !== 'idle')
  for (const entry of entries) {
    // An adapter that throws must not leave a private value behind, here or in the entries to come.
    contain(entry.table, () => cancelLoad(entry))
    discardLayers(entry)
    entry.failure = undefined
    dispatch(entry, { type: 'evict' })
    contain(entry.table, () => entry.table.link?.forget(entry))
    if (entry.layers) showLayers(entry)
    contain(entry.table, () => endLease(entry))
  }
  for (const entry of wanted) contain(entry.table, () => reload([entry]))
}

/** Resolves when a held entry has no load left. It does not wait for commits, which may await it. */
export async function reloaded(entry: Entry): Promise<void> {
  while (isHeld(entry) && entry.load) await watchOutcome(entry).settled
}

// Only after every entry has been changed: a loader may read the others.
export function reload(entries: Entry[]): void {
  for (const entry of entries) if (!entry.load) startLoad(entry)
}
