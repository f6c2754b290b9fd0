import { hasValue, isCommitting, isHeld, type Entry } from '../cache/entry'
import { release } from '../cache/eviction'
import { isFresh, isStale } from '../cache/freshness'
import { batch, notify } from '../cache/notify'
import { isMarked } from '../cache/tags'
import { land } from '../landing/land'
import { isBeingWritten } from '../loading/gate'
import { cancelLoad, startLoad } from '../loading/load'
import { isResolved } from '../pure/result'
import { covers, isLaterStamp, witnessStamp } from '../pure/stamps'
import { now } from '../pure/time'
import type { StoredRecord } from './contract'
import { storedOf } from './stored'

/** Takes a record into memory, unless the entry knows better. */
export function adopt(entry: Entry, record: StoredRecord, replacesSeed = false): void {
  const stored = storedOf(entry)
  const { load, next, lease, layers } = entry
  const { value, updatedAt, stamp } = record
  // It may or may not hold the change of a call in flight, and may hold another tab's.
  const isInDoubt = hasValue(entry) && isBeingWritten(entry)
  const isCrossed = !record.invalidated && !!entry.table.calls?.isCrossedBy(entry, record)
  const invalidated =
    isInDoubt ||
    isCrossed ||
    record.invalidated ||
    covers(stored.invalidatedAt, stamp) ||
    isMarked(entry, value, stamp)
  // It left memory during the read, so it has missed this and may not be readmitted as it is.
  if (entry.droppedAt !== undefined) return void entry.table.revision++
  if (isLaterStamp(stored.stamp, stamp) || covers(stored.deletedAt, stamp)) return
  // It may or may not hold the changes of this page's commits, so a load has to settle that.
  if (isCommitting(entry) && !replacesSeed) return startLoad(entry)
  if (layers?.finished.length && invalidated) return

  // What another tab has loaded while this one waited is as fresh as can be had, even if it is stale.
  const waitsSince = load && stored.waiting?.load === load ? stored.waiting.since : Infinity
  const wasAwaited = !invalidated && updatedAt >= waitsSince && updatedAt <= now()
  const endsLoad =
    load?.stamp === undefined
      ? wasAwaited || isFresh(entry, { value, updatedAt, invalidated })
      : !isLaterStamp(load.stamp, stamp)
  // Whoever waits behind a value waits for the load, not for an older record.
  const keepsWaiters = !endsLoad && isResolved(entry.result)
  const awaitedBy = lease?.waitingFor && lease.scope

  witnessStamp(stamp)
  Object.assign(stored, { stamp, state: 'saved', loaded: record.loaded })
  batch(() => {
    if (endsLoad) cancelLoad(entry)
    if (keepsWaiters) entry.next = undefined
    const isFolded = land(entry, value, 'storage', { invalidated, updatedAt, stamp })
    if (keepsWaiters) entry.next = next
    if (isInDoubt) entry.outdated = true
    if (isCrossed) void entry.table.link?.invalidate(entry.key)
    if ((invalidated || (isFolded && isStale(entry))) && isHeld(entry) && !entry.load)
      startLoad(entry)
    release(entry)
    if (awaitedBy) notify(awaitedBy.restoreListeners, undefined)
  })
}
