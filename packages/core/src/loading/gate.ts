// While the server is changing an entry, its answer to a load may or may not hold the change. So loads
// wait here, for the commits of `store.mutate` and of calls alike.
import { dispatch, dispatchPastWaiters } from '../cache/dispatch'
import { hasValue, isCommitting, isHeld, type Entry } from '../cache/entry'
import { entriesOf, type Gate, type Table } from '../cache/table'
import { isResolved } from '../pure/result'
import { cancelLoad, startLoad } from './load'

/** What a call changes of a table: these entries, or without them, all. */
interface Reach {
  readonly table: Table
  readonly entries: Entry[] | undefined
}

function gateOf(table: Table): Gate {
  return (table.gate ??= { writers: new Map(), waiting: new Set() })
}

/** A commit that names the entry, or its whole table, is in flight. */
export function isBeingWritten(entry: Entry): boolean {
  const writers = entry.table.gate?.writers
  return isCommitting(entry) || (!!writers && (writers.has(entry) || writers.has(entry.table)))
}

/** Whether a load has to wait. A first one goes ahead of a call, lands under its guess, and is repeated. */
export function isGateShut(entry: Entry): boolean {
  if (!isResolved(entry.result)) return isCommitting(entry)
  // What exists only as a guess is not on the server yet. But calls wait to learn who is logged in.
  return isBeingWritten(entry) || !(hasValue(entry) || entry.table.scope.session?.owns(entry))
}

/** A call's commit begins, until the returned function is called. `letThrough` has to follow that. */
export function shutGate({ table, entries }: Reach): () => void {
  const { writers } = gateOf(table)
  function count(step: number): void {
    for (const subject of entries ?? [table]) {
      const total = (writers.get(subject) ?? 0) + step
      if (total) writers.set(subject, total)
      else writers.delete(subject)
    }
  }
  count(1)
  for (const entry of entries ?? entriesOf(table)) {
    if (!entry.load) continue
    if (hasValue(entry)) putOffLoad(entry)
    else entry.outdated = true
  }
  return () => count(-1)
}

/** Starts the loads that need wait no longer. */
export function letThrough({ table, entries }: Reach): void {
  for (const entry of entries ?? gateOf(table).waiting) {
    if (isGateShut(entry) || isBeingWritten(entry) || !leaveGate(entry)) continue
    if (entry.load || entry.droppedAt !== undefined) continue
    if (isHeld(entry) || entry.next || entry.lease) startLoad(entry)
    else dispatch(entry, { type: 'invalidate' })
  }
}

export function waitAtGate(entry: Entry): void {
  gateOf(entry.table).waiting.add(entry)
}

/** Returns whether a load was waiting. The caller starts it, or knows that it is needed no more. */
export function leaveGate(entry: Entry): boolean {
  return !!entry.table.gate?.waiting.delete(entry)
}

/** Sends the load in flight back to the gate. Its waiters go on waiting, for whatever value comes next. */
export function putOffLoad(entry: Entry): void {
  waitAtGate(entry)
  cancelLoad(entry)
  if (isResolved(entry.result)) dispatchPastWaiters(entry, { type: 'abort', error: undefined })
}
