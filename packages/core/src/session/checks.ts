// What a device remembers, and what was true a while ago, may not be what the cookie says now. So
// the session's store is loaded again whenever there is reason for doubt, and calls wait for that.
import type { Entry } from '../cache/entry'
import { batch } from '../cache/notify'
import { outboxes } from '../cache/outboxes'
import { partitionOf, type ScopeState } from '../cache/scope'
import { startLoad } from '../loading/load'
import { backOff } from '../loading/retry'
import { statusOf } from '../pure/http-errors'
import { isResolved } from '../pure/result'
import { elapsed, now, startTimer, type Timer } from '../pure/time'
import { createNews } from './news'

const REST_AFTER_FAILURE = 1000
/** One return to the page is several events. */
const SAME_RETURN = 100
/** A request on a dead connection may never end. As long as the outbox gives an attempt. */
const LONGEST_CHECK = 30_000
/** Longer than any pause between attempts, so a 401 after this is not one of a row. */
const REFUSALS_COUNT_FOR = 60_000

export interface Checks {
  /** The server has said who the user is: to the app, or else to the last load of the store. */
  confirm(this: void, by?: 'load'): void
  /** The next call waits for a check. */
  doubt(this: void): void
  checkNow(this: void): void
  /** The user or the network is back, so an answer that was asked for earlier says nothing. */
  checkAnew(this: void): void
  checkIfInDoubt(this: void): void
  /** The session's store has begun to load, for whatever reason. */
  begun(this: void): void
  /** Another store loads. After a failed check, only its success is reason to try again. */
  noteLoad(this: void, hasSucceeded: boolean): void
  failed(this: void): void
  maySend(this: void, call: object, isNew: boolean): boolean
  callHeard(this: void, call: object): void
  callFailed(this: void, error: unknown): void
}

export function createChecks(scope: ScopeState, openMe: () => Entry): Checks {
  let isConfirmed = false
  let confirmedAt = 0
  let hasWaitingCall = false
  let isScheduled = false
  let failures = 0
  let failedAt = 0
  let nextCheck: Timer | undefined
  let begunAt = 0
  let isBack = false
  /** How many calls in a row have met a 401, and whether the outbox is paused for the last. */
  let refusals = 0
  let refusedAt = 0
  let isPaused = false
  const news = createNews(offerCallsAgain)

  function check(): void {
    const patience = isBack ? SAME_RETURN : LONGEST_CHECK
    isScheduled = isBack = false
    if (isConfirmed || scope.disposed) return
    const entry = openMe()
    // With no value yet, storage comes first: offline, its answer is the only one.
    const isPastStorage = isResolved(entry.result) || entry.load?.stamp !== undefined
    if (!entry.load || (isPastStorage && elapsed(begunAt) >= patience))
      batch(() => startLoad(entry, isPastStorage ? 'refresh' : 'unprompted'))
    if (entry.load) checkForCallsIn(Math.max(LONGEST_CHECK - elapsed(begunAt), REST_AFTER_FAILURE))
    // A change to the user's profile that is being sent holds loads back.
    else if (!isConfirmed) checks.failed()
  }

  function checkForCallsIn(delay: number): void {
    clearTimeout(nextCheck)
    nextCheck = startTimer(() => (hasWaitingCall || isPaused) && checkSoon(), delay)
  }

  // Not at once: React may be rendering, and the store's own load may be about to begin.
  function checkSoon(): void {
    if (isConfirmed || isScheduled) return
    isScheduled = true
    queueMicrotask(check)
  }

  function offerCallsAgain(): void {
    for (const outbox of outboxes) outbox.confirmed(scope)
  }

  const checks: Checks = {
    confirm(by) {
      news.confirm(by)
      const { emptied } = scope
      const resume = (): void => {
        if (scope.emptied === emptied) for (const outbox of outboxes) outbox.named(scope)
      }
      // The user is still logged in, as after a renewed token. The server may refuse the call again.
      if (isPaused) startTimer(resume, backOff(refusals))
      isConfirmed = true
      confirmedAt = now()
      failures = failedAt = 0
      clearTimeout(nextCheck)
      // First, since a call may turn out to need another check.
      const hadWaitingCall = hasWaitingCall
      hasWaitingCall = isPaused = false
      if (hadWaitingCall) offerCallsAgain()
    },
    doubt: () => void (isConfirmed = false),
    checkNow() {
      checks.doubt()
      checkSoon()
    },
    checkAnew() {
      isBack = true
      checks.checkNow()
    },
    checkIfInDoubt: checkSoon,
    begun() {
      begunAt = now()
      news.ask()
    },
    noteLoad(hasSucceeded) {
      if (!failures || (hasSucceeded && elapsed(failedAt) >= REST_AFTER_FAILURE)) checkSoon()
    },
    failed() {
      failedAt = now()
      checkForCallsIn(backOff(++failures))
    },
    callHeard: news.hear,
    maySend(call, isNew) {
      // It is whoever's is here now. Later on, that may be somebody else.
      if (isNew && partitionOf(scope) === undefined) return true
      // By the time that a request gets through, the cookie may be somebody else's.
      if (
        globalThis.navigator?.onLine === false &&
        isConfirmed &&
        elapsed(confirmedAt) > SAME_RETURN
      )
        checks.doubt()
      if (isConfirmed && news.isConfirmed(call)) return true
      if (isConfirmed && news.awaitsHeadStart(call)) return false
      checks.doubt()
      if (!hasWaitingCall || !failures) checkSoon()
      hasWaitingCall = true
      return false
    },
    callFailed(error) {
      if (statusOf(error) !== 401) return checks.doubt()
      refusals = elapsed(refusedAt) < REFUSALS_COUNT_FOR ? refusals + 1 : 1
      refusedAt = now()
      isPaused = true
      checks.checkNow()
    },
  }
  return checks
}
