import { elapsed, now, startTimer } from '../pure/time'
import type { Entry } from './entry'
import { isWakingUp } from './leases'

/** A failure that somebody waited for, which is repeated for a while in place of another load. */
export interface Failure {
  deliveredAt: number
  readonly round: number
  /** How many loads in a row have failed. */
  readonly streak: number
  readonly isAbort?: boolean
}

export type Reader = 'hook' | 'store'

/** React renders again right after an error, and that render must meet the same error. */
const REPEAT_FOR = 1000
const LONGEST_REST = 60_000
/** Long enough for React to render the readers that an abort woke, too short to reopen a panel. */
const ABORT_LASTS = 100

let round = 0
const aborts = /* @__PURE__ */ new Set<Failure>()

/** A retry by the user: the next ask for any failed entry loads it again. */
export function forgetFailures(): void {
  round++
}

/** Suspended readers have come or gone, so the next to ask are not those that were aborted. */
export function forgetAborts(): void {
  aborts.clear()
}

/** Call before the failure is dispatched, while it still shows who waited. */
export function noteFailure(entry: Entry, wasHeld: boolean): void {
  const { lease, next, failure } = entry
  const streak = (failure?.streak ?? 0) + 1
  entry.failure = next || lease || wasHeld ? { deliveredAt: now(), round, streak } : undefined
  if (!lease) return
  lease.owesFailure = true
  lease.failures++
}

/** An abort is for those who wait now. Readers can only get it by asking again. */
export function noteAbort(entry: Entry): void {
  const failure = (entry.failure = { deliveredAt: now(), round, streak: 0, isAbort: true })
  // A reader that shows an interim value has not suspended, and waits all the same.
  if (!(entry.interim ? entry.lease || entry.listeners : entry.lease?.wakeUp)) return
  aborts.add(failure)
  startTimer(() => aborts.delete(failure), ABORT_LASTS)
}

export function noteFailureThrown({ lease, failure }: Entry): void {
  if (!lease?.owesFailure || !failure) return
  failure.deliveredAt = now()
  lease.owesFailure = false
}

/**
 * Whether asking repeats the entry's failure instead of loading again.
 *
 * @param reader - the asker is one that suspends, and so perhaps the one that the lease is for
 */
export function keepsFailure({ lease, failure }: Entry, reader?: Reader): boolean {
  if (failure?.round !== round) return false
  if (failure.isAbort) return !!reader && aborts.has(failure)
  if (elapsed(failure.deliveredAt) < REPEAT_FOR) return true
  if (!lease) return false
  // Unlike React, whatever calls `store.read` may not ask again as soon as it is woken.
  if (lease.owesFailure && reader === 'store') return true
  // Two slow failures under one fallback would each outlast the other's second, and reload in turn
  // forever. So from its second failure on, no render that another load has woken loads it again.
  return (!!lease.owesFailure || lease.failures > 1) && isWakingUp(lease.scope)
}

/**
 * Whether a mount leaves a failed load alone. A holder may unmount its children for every load and
 * mount them for every failure, so beside one the rest doubles until it outlasts their delay.
 */
export function restsAfterFailure({ failure }: Entry, isBesideHolder: boolean): boolean {
  if (failure?.round !== round || failure.isAbort) return false
  const rest = isBesideHolder ? REPEAT_FOR * 2 ** (failure.streak - 1) : REPEAT_FOR
  return elapsed(failure.deliveredAt) < Math.min(rest, LONGEST_REST)
}
