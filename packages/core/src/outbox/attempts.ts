// What a failed attempt means, and the pause before the next. Calls that got no answer at all share one
// pause, and take turns to probe.
import { backOff } from '../loading/retry'
import { tell, type CallRecord } from '../mutations/call'
import { changing } from '../mutations/calls'
import type { CallRow } from '../mutations/row'
import { pauseBeforeRetry, type Subject } from '../mutations/subject'
import { isUnreachable, retryAfter, statusOf } from '../pure/http-errors'
import { now, startTimer, type Timer } from '../pure/time'
import type { Mirror } from './journal'

const PASSING_STATUSES = [408, 429, 502, 503, 504]
const STRIKES_FORGIVEN = 4

/** The change to the call's row. After a 401 it has no pause, since the whole outbox has one. */
export function judge(subject: Subject, row: CallRow, error: unknown): Partial<CallRow> {
  const status = statusOf(error)
  if (status === 401) return { status: 'waiting' }

  const isPassing = status ? PASSING_STATUSES.includes(status) : isUnreachable(error)
  if (!isPassing && status && status < 500) return { status: 'failed' }
  if (isPassing || globalThis.navigator?.onLine === false) {
    const asked = retryAfter(error)
    const pause = Math.max(backOff(row.attempts), asked ?? 0)
    return { status: 'waiting', pause, notBefore: asked && now() + asked }
  }

  const strikes = row.strikes + 1
  const pause = pauseBeforeRetry(subject, strikes, error, STRIKES_FORGIVEN)
  return pause === false ? { status: 'failed', strikes } : { status: 'waiting', strikes, pause }
}

export interface Pauses {
  begin(this: void, call: CallRecord): void
  /** The call has changed. */
  note(call: CallRecord): void
  /** The user or the network is back. That ends no pause which the server has asked for, unless `all` are to. */
  hurry(all?: boolean): void
}

export function createPauses(mirror: Mirror): Pauses {
  const unreachable = new Set<CallRecord>()
  /** Those that have failed even though another call got through. */
  let alone = new WeakSet<CallRecord>()
  let timer: Timer | undefined
  let probes = 0
  /** Those whose attempt was under way at the last `hurry`. */
  const hurried = new WeakSet<CallRecord>()

  const wake = (call: CallRecord): boolean => tell(call, { type: 'woken' })

  function probeAfter(pause: number): void {
    timer ??= startTimer(() => {
      const [first] = unreachable
      timer = undefined
      probes++
      if (first) wake(first)
      if (unreachable.size) probeAfter(backOff(probes + 1))
    }, pause)
  }

  return {
    begin(call) {
      const { pause = 0, notBefore, outcome } = call.life.row
      unreachable.delete(call)
      if (hurried.delete(call) && !notBefore) return void wake(call)
      if (notBefore || alone.has(call) || !isUnreachable(outcome?.error))
        return void (call.timer = startTimer(() => wake(call), pause))
      unreachable.add(call)
      probeAfter(Math.max(pause, backOff(probes)))
    },
    note(call) {
      if (call.life.phase !== 'paused') unreachable.delete(call)
      if (call.life.phase === 'succeeded') {
        probes = 0
        for (const other of unreachable) {
          alone.add(other)
          other.timer = startTimer(() => wake(other), backOff(1))
        }
        unreachable.clear()
      }
      if (!unreachable.size) timer = void clearTimeout(timer)
    },
    hurry(all) {
      for (const call of mirror.claimed)
        if (['sending', 'recording'].includes(call.life.phase)) hurried.add(call)
      probes = 0
      alone = new WeakSet()
      changing(mirror.calls, () => {
        for (const call of mirror.kept.values()) if (all || !call.life.row.notBefore) wake(call)
      })
    },
  }
}
