// The pauses between attempts. Calls that got no answer at all share one, and take turns to probe.
import { backOff } from '../loading/retry'
import { tell, type CallRecord } from '../mutations/call'
import { changing } from '../mutations/calls'
import { startTimer, type Timer } from '../pure/time'
import type { Mirror } from './mirror'
import { isUnreachable } from './verdict'

export interface Pauses {
  begin(this: void, call: CallRecord): void
  /** The call has changed. */
  note(call: CallRecord): void
  /** The user or the network is back. That ends no pause which the server has asked for, unless `all` are to. */
  hurry(all?: boolean): void
  /** Returns what says whether there has been a `hurry` since. */
  watchForHurry(): () => boolean
}

export function createPauses(mirror: Mirror): Pauses {
  const unreachable = new Set<CallRecord>()
  /** Those that have failed even though another call got through. */
  let alone = new WeakSet<CallRecord>()
  let timer: Timer | undefined
  let probes = 0
  let hurries = 0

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
      hurries++
      probes = 0
      alone = new WeakSet()
      changing(mirror.calls, () => {
        for (const call of mirror.kept.values()) if (all || !call.life.row.notBefore) wake(call)
      })
    },
    watchForHurry() {
      const before = hurries
      return () => hurries !== before
    },
  }
}
