import { createEntry } from '../cache/entry'
import type { CallLink } from '../cache/plugs'
import { findEntry } from '../cache/table'
import { isMarked } from '../cache/tags'
import { realm } from '../pure/environment'
import { createOutcome } from '../pure/promises'
import { elapsed, now, type Timer } from '../pure/time'
import { restoreEntry } from './load-through'
import { keyOfPath } from './paths'
import {
  isStoring,
  readRecord,
  saveRecord,
  storePath,
  trackWrite,
  writeMark,
  type Records,
  type Sweep,
} from './records'
import { reportOnce } from './report-once'
import { storedOf, type Stored } from './stored'

/** So many records are read at a time, which leaves room between them for the page's own reads. */
const AT_ONCE = 100

/** A pass waits until no call has named the table for this long, so that those in a row share it. */
const QUIET_FOR = 100
const LONGEST_WAIT = 5000

/** Gives the records that are not in memory the changes of calls that have succeeded. */
export function sweepSoon(records: Records): Promise<void> {
  const sweep = (records.sweep ??= planSweep(records))
  // A server's scope ends with its request.
  if (realm.serving) sweep.begin()
  else sweep.putOff()
  return sweep.done
}

function planSweep(records: Records): Sweep {
  const { table } = records
  const plannedAt = now()
  const begun = createOutcome()
  let timer: Timer | undefined
  const sweep: Sweep = {
    // After the writes before it, among which may be another pass.
    done: trackWrite(
      records,
      Promise.all([begun.settled, ...records.writes]).then(() => {
        records.sweep = undefined
        return foldStored(records, table.calls)
      }),
    ),
    begin: () => begun.resolve(clearTimeout(timer)),
    putOff() {
      if (elapsed(plannedAt) >= LONGEST_WAIT) return sweep.begin()
      clearTimeout(timer)
      timer = setTimeout(
        () => (table.gate?.writers.has(table) ? sweep.putOff() : sweep.begin()),
        QUIET_FOR,
      )
    },
  }
  return sweep
}

async function foldStored(records: Records, calls: CallLink | undefined): Promise<void> {
  const { table, gateway } = records
  // After a change of user, the same keys have other paths.
  const goesOn = (): boolean => table.calls === calls && isStoring(records)
  if (!calls || !goesOn()) return
  const root = storePath(records)

  async function foldRecord(path: string): Promise<void> {
    const key = keyOfPath(path)
    const inMemory = findEntry(table, key)
    // It is changed as it lands, or has been.
    if (inMemory) return restoreEntry(records, inMemory)
    // Outside the cache, where it would push out what the page uses.
    const entry = Object.assign(createEntry(table, key, 0), { stored: { path } satisfies Stored })
    const record = await readRecord(records, entry)
    if (!record || !goesOn()) return
    const folded = calls!.fold(findEntry(table, key) ?? entry, record.value, record.stamp)
    if (!folded) return
    const { value, stamp, isGuess } = folded
    const invalidated = record.invalidated || isGuess || isMarked(entry, record.value, record.stamp)
    const flags = { invalidated, revalidating: false, optimistic: false }
    entry.result = {
      status: 'resolved',
      value,
      updatedAt: record.updatedAt,
      source: 'storage',
      ...flags,
    }
    saveRecord(records, entry, stamp)
    await storedOf(entry).saving
  }

  try {
    const paths = await gateway.storage.list(root)
    for (let from = 0; from < paths.length && goesOn(); from += AT_ONCE) {
      await Promise.all(paths.slice(from, from + AT_ONCE).map(foldRecord))
    }
  } catch (error) {
    // What cannot be changed must at least not pass for fresh.
    reportOnce(table.definition, error)
    if (goesOn()) await writeMark(records, 'invalidate', root)
  }
}
