import { report } from '../cache/definition'
import { dispatch } from '../cache/dispatch'
import { confirmedValue, isHeld, type Entry, type Load } from '../cache/entry'
import { release } from '../cache/eviction'
import { noteAbort, noteFailure } from '../cache/failures'
import { batch } from '../cache/notify'
import { whenGuessesAreKnown } from '../cache/outboxes'
import { isMarked } from '../cache/tags'
import { land } from '../landing/land'
import { outsideRequest } from '../pure/environment'
import { abortError } from '../pure/errors'
import { statusOf } from '../pure/http-errors'
import { isResolved } from '../pure/result'
import { nextStamp } from '../pure/stamps'
import type { LoadContext } from '../types/store'
import { isBeingWritten, isGateShut, leaveGate, putOffLoad, waitAtGate } from './gate'
import { limitFirstLoads } from './max-pending'
import { asLoader, awaitRetry, countReconnects, retryDelay } from './retry'

export const LOADING = Symbol.for('larder.loading')

/** The context that a loader really gets: `streamed` needs the entry. */
export interface OwnContext extends LoadContext {
  readonly [LOADING]?: Entry
}

/**
 * @param reason - a `refresh` goes straight to the loader, past storage and other tabs. A load that
 * is `unprompted` was asked for by nobody, so the last error stays on show meanwhile.
 */
export function startLoad(entry: Entry, reason?: 'refresh' | 'unprompted'): void {
  const { table } = entry
  const direct = reason === 'refresh'
  const keepsError = reason === 'unprompted' && !entry.failure?.isAbort
  const begin = (): void => dispatch(entry, { type: 'load', keepsError })
  const isFirst = !isResolved(entry.result)
  if (entry.isRemoved || entry.isMoved) return
  entry.owesPoll &&= false
  if (isGateShut(entry)) {
    waitAtGate(entry)
    if (isFirst) begin()
    return
  }

  cancelLoad(entry)
  entry.outdated = false
  const load: Load = (entry.load = { controller: new AbortController(), wasHeld: isHeld(entry) })
  table.scope.server.loading(entry, load)
  begin()
  if (isFirst && table.definition.maxPending < Infinity) {
    table.firstLoads.add(entry)
    limitFirstLoads(table)
  }

  const proceed = (): void => {
    if (entry.load !== load) return
    if (table.link) table.link.load(entry, load, direct)
    else runLoader(entry, load)
  }
  const fromServer = isFirst && !direct && table.scope.server.expected?.(entry)
  const wait = fromServer || table.scope.session?.opening
  if (wait) void wait.then(proceed)
  else proceed()
}

export function runLoader(entry: Entry, load: Load, attempt = 1): void {
  const { table, key } = entry
  const { definition } = table
  if (isGateShut(entry)) return batch(() => putOffLoad(entry))
  const whileCurrent =
    <T>(step: (input: T) => void) =>
    (input: T): void => {
      if (entry.load === load) batch(() => step(input))
    }

  const succeed = whileCurrent((value: unknown) => {
    endLoad(entry)
    const { stamp } = load
    entry.outdated ||= isMarked(entry, value, stamp)
    const isSaved = land(entry, value, 'load', { invalidated: entry.outdated, stamp })
    if (!isSaved) outsideRequest(() => table.link?.save(entry, stamp))
    // It has been given the guess of a call that succeeded meanwhile.
    else entry.outdated ||= isResolved(entry.result) && entry.result.invalidated
    finish(entry)
  })

  const giveUp = (error: unknown, isWanted: boolean): void => {
    if (table.scope.session?.owns(entry) && statusOf(error) === 401) return succeed(null)
    endLoad(entry)
    if (isWanted) noteFailure(entry, !!load.wasHeld)
    else entry.failure = undefined
    dispatch(entry, { type: 'reject', error })
    finish(entry)
    report(definition, error, { key, during: 'load' })
  }

  const reconnects = countReconnects(definition)
  const fail = whileCurrent((error: unknown) => {
    const delay = retryDelay(definition, attempt, error)
    // An attempt from before the network returned does not have the last word.
    if (delay === false && reconnects === countReconnects(definition)) return giveUp(error, true)
    awaitRetry(entry, load, attempt, delay || 0, (isWanted) =>
      isWanted ? runLoader(entry, load, attempt + 1) : batch(() => giveUp(error, false)),
    )
  })

  const context: OwnContext = {
    [LOADING]: entry,
    // Node makes the signal at its first use, which takes longer than all the rest of a load.
    get signal() {
      return load.controller.signal
    },
    scope: table.scope.scope,
    progress: whileCurrent((fraction: number) => {
      if (fraction >= 0) dispatch(entry, { type: 'progress', progress: Math.min(fraction, 1) })
    }),
  }

  const drafts = entry.whenReal?.()
  if (drafts) {
    const goOn = whileCurrent(() => runLoader(entry, load, attempt))
    return void drafts.then(
      goOn,
      whileCurrent((error) => giveUp(error, true)),
    )
  }

  if (attempt === 1) {
    load.stamp = nextStamp()
    entry.outdated = false
  }
  // A first load lands even so, under the commit's layer, and is repeated.
  if (isBeingWritten(entry)) entry.outdated = true
  let answer: unknown
  try {
    answer = asLoader(entry, () => definition.load(key, context, confirmedValue(entry)))
  } catch (error) {
    return fail(error)
  }
  const guesses = whenGuessesAreKnown(table, false)
  if (guesses) answer = Promise.all([answer, guesses]).then(([value]) => value)
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function') {
    Promise.resolve(answer).then((value) => {
      if (entry.load === load) landInTurn(entry, () => succeed(value))
    }, fail)
  } else {
    succeed(answer)
  }
}

/** Calls `landAnswer` now, unless readers gather answers. Each of those calls it in its own time. */
export function landInTurn({ listeners }: Entry, landAnswer: () => void): void {
  let isGathered = false
  for (const listener of listeners ?? []) if (listener.gather?.(landAnswer)) isGathered = true
  if (!isGathered) landAnswer()
}

/** Stops the load in flight. The caller sees to it that whoever waits is still woken. */
export function cancelLoad(entry: Entry): void {
  endLoad(entry)?.controller.abort()
}

export function abort(entry: Entry): void {
  if (!leaveGate(entry) && !entry.load) return
  cancelLoad(entry)
  entry.loadedForMount = false
  noteAbort(entry)
  dispatch(entry, { type: 'abort', error: abortError() })
  release(entry)
}

function endLoad(entry: Entry): Load | undefined {
  const { load } = entry
  entry.load = undefined
  entry.table.firstLoads.delete(entry)
  clearTimeout(load?.retryTimer)
  load?.onEnd?.()
  return load
}

//  load ----------------> lands, marked invalidated
//       ^ invalidate (any number)  one more load ------> lands
function finish(entry: Entry): void {
  const mayWait = !('error' in entry.result) && entry.table.scope.calls?.bursts.putsOff(entry)
  if (!entry.outdated || mayWait) release(entry)
  // Whatever the outcome was, another load would be as outdated as this one.
  else if (isBeingWritten(entry)) waitAtGate(entry)
  else startLoad(entry)
}
