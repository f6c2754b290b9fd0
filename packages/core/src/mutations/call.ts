// The shell around the machine: a call's record, and what its effects do.
import { outboxes } from '../cache/outboxes'
import { partitionOf, type ScopeState } from '../cache/scope'
import { isServer, realm } from '../pure/environment'
import { abortError, LarderError } from '../pure/errors'
import { createOutcome, handled, ignore, type Outcome } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { startTimer, type Timer } from '../pure/time'
import type { Call, CallPromise, CommitContext } from '../types/mutation'
import { callsIn, changing, returnToUser, type ScopeCalls } from './calls'
import type { CallGuess, GuessLayer } from './guess'
import { addToMemory, KEEP, userChanged, type Journal, type Keeper } from './journal'
import { step, type CallEvent, type Effect, type Life, type Step } from './machine'
import { newRow, type CallRow } from './row'
import type { Place } from './scheduler'
import { laneOf, reportCall, type Recipe, type Subject } from './subject'
import type { Success } from './success'

export interface CallRecord {
  readonly calls: ScopeCalls
  readonly journal: Journal
  life: Life
  /** How often its scope had been emptied when it last was the present user's. */
  emptied: number | undefined
  /** The promises of `run` in this tab: more than one after a merge. */
  readonly outcomes: Outcome[]
  /** A commit has made it, and may await it. So it waits for no call in an outbox. */
  readonly isNested?: boolean
  /** Ends its pause. */
  timer?: Timer | undefined

  // The rest follows from the above, and `screen.ts` keeps it so.
  reading?: Reading | undefined
  /** How it stands to the creates whose draft ids it needs, if any is unfinished. */
  needs?: 'waiting' | 'aside' | undefined
  guess?: (CallGuess & { subject: Subject; position: number }) | undefined
  /** The layers of its last guess, which outlast it. */
  layers?: GuessLayer[] | undefined
  place?: Place | undefined
  view?: Call | undefined
  /** The position that it has in the list. */
  listedAt?: number
  success?: Success | undefined
}

/** The call as its mutation takes it. With an `error`, it cannot, and this is as near as it gets. */
export interface Reading {
  readonly subject: Subject
  /** The lane that its mutation names now. */
  readonly lane?: string | undefined
  readonly error?: unknown
  /** No other page would do better, so it fails. */
  readonly isHopeless?: boolean
}

/** A commit is running, and has yet to await anything. */
let isInCommit = false

/** The call that each promise of `run` was rejected for. */
export const rejectedCalls = /* @__PURE__ */ new WeakMap<object, CallRecord>()

/** @param emptied - how often the scope had been emptied when the caller's user was its own */
export function runCall(
  scope: ScopeState,
  recipe: Recipe,
  input: unknown,
  emptied?: number,
): CallPromise<unknown> {
  const id = createCallId()
  const outcome = createOutcome()
  const subject: Subject = { scope, recipe, input }
  let queued: Promise<unknown> | undefined
  try {
    if (scope.disposed)
      throw new LarderError('scope-disposed', "the call's scope has been disposed")
    if (emptied !== undefined && emptied !== (scope.emptied ?? 0)) throw userChanged()
    const lane = laneOf(subject)
    const row = newRow({ id, name: recipe.name ?? '', lane, position: nextStamp() })
    // It goes after the calls that are stored, whether or not it will be.
    const calls = callsIn(scope)
    for (const outbox of outboxes) outbox.opened(calls.scope)
    returnToUser(calls)
    // A server has no user to keep calls for.
    const keeper = !realm.serving && (recipe.outbox as Keeper | undefined)?.[KEEP]
    if (keeper) queued = keeper.add(subject, row, outcome)
    else addToMemory(subject, row, outcome, isInCommit)
  } catch (error) {
    outcome.reject(error)
    reportCall(subject, error)
  }
  return Object.assign(outcome.promise, {
    id,
    queued: handled((queued as Promise<void> | undefined) ?? outcome.promise.then(ignore)),
  })
}

/** Enters a call in its scope, with what its first phase calls for. */
export function begin(call: CallRecord, first: Step): void {
  call.calls.all.add(call)
  advance(call, first)
}

/** The one way in which a call changes. Returns whether the event meant anything to it. */
export function tell(call: CallRecord, event: CallEvent): boolean {
  const next = step(call.life, event)
  if (next[0] === call.life) return false
  advance(call, next)
  return true
}

/** Something that the call's standing follows from has changed, other than its life. */
export function refresh(call: CallRecord): void {
  changing(call.calls, ({ stale }) => stale.add(call))
}

/** Ends the call in this tab, and rejects the promises that it still has. */
export function dropCall(call: CallRecord, error: unknown): void {
  rejectPromises(call, error)
  tell(call, { type: 'gone' })
}

export function readingOf(call: CallRecord): Reading {
  return (call.reading ??= call.journal.read(call))
}

/** Tells its mutation's `onError`, but not within a change, which the app's callback might disturb. */
export function report(call: CallRecord, error: unknown): void {
  const { subject } = readingOf(call)
  changing(call.calls, ({ after }) => after.push(() => reportCall(subject, error)))
}

function advance(call: CallRecord, [life, ...effects]: Step): void {
  changing(call.calls, ({ stale }) => {
    if (life.phase !== 'paused' || effects.length) clearTimeout(call.timer)
    call.life = life
    stale.add(call)
    for (const effect of effects) EFFECTS[effect](call)
  })
}

function rejectPromises(call: CallRecord, error: unknown): void {
  for (const outcome of call.outcomes.splice(0)) {
    rejectedCalls.set(outcome.promise, call)
    outcome.reject(error)
  }
}

const EFFECTS: Record<Effect, (call: CallRecord) => void> = {
  write: (call) => call.journal.write(call),
  // Once its guess shows, and the gate is shut.
  send: (call) => void call.calls.change!.after.push(() => call.journal.send(call)),
  pause: (call) => call.journal.pause(call),
  watch: (call) => call.journal.watch?.(call),
  remove: (call) => call.journal.remove?.(call),
  reject: (call) => rejectPromises(call, call.life.row.outcome?.error),
  report: (call) => report(call, call.life.row.outcome?.error),
  cancel: (call) => rejectPromises(call, abortError('The call was discarded.')),
  resolve(call) {
    const { row, disk } = call.life
    const outcomes = call.outcomes.splice(0)
    const resolve = (): void => outcomes.forEach((one) => one.resolve(row.outcome?.result))
    call.calls.change!.after.push(() => {
      // This process may end, and the next request go to another.
      const stored = disk === 'none' && isServer() && call.success?.storeTags()
      if (stored) void stored.then(resolve)
      else resolve()
    })
  },
}

/** What a journal makes of an attempt's outcome. */
export interface Verdicts {
  succeeded(result: unknown): Partial<CallRow>
  failed(error: unknown): Partial<CallRow>
}

/** Runs the commit once, and tells the call how that went. */
export function attempt(call: CallRecord, subject: Subject, input: unknown, judge: Verdicts): void {
  const { id, attempts } = call.life.row
  if (!tell(call, { type: 'begun' })) return
  function end(verdict: () => Partial<CallRow>): void {
    // Otherwise another tab has taken it over, and has the last word.
    if (call.life.phase === 'sending' && call.life.row.attempts === attempts)
      tell(call, { type: 'change', change: verdict() })
  }
  runCommit(subject, id, input).then(
    (result) => end(() => ({ status: 'done', outcome: { result }, ...judge.succeeded(result) })),
    (error: unknown) => end(() => ({ outcome: { error }, ...judge.failed(error) })),
  )
}

/** One that has timed out fails, whether or not it heeds its signal. */
function runCommit({ recipe, scope }: Subject, id: string, input: unknown): Promise<unknown> {
  const { timeout = recipe.outbox ? 30_000 : Infinity } = recipe
  const controller = new AbortController()
  let timer: Timer | undefined
  const context: CommitContext = {
    get signal() {
      return controller.signal
    },
    scope: scope.scope,
    idempotencyKey: id,
    partition: partitionOf(scope),
  }
  return new Promise((resolve, reject) => {
    if (timeout < Infinity) {
      timer = startTimer(() => {
        const error = abortError(`The commit did not answer within ${timeout} ms.`, 'TimeoutError')
        reject(error)
        controller.abort(error)
      }, timeout)
      timer.ref?.()
    }
    const wasInCommit = isInCommit
    try {
      isInCommit = true
      Promise.resolve(recipe.commit(input, context)).then(resolve, reject)
    } finally {
      isInCommit = wasInCommit
    }
  }).finally(() => clearTimeout(timer))
}

/** A random id. `randomUUID` is missing on pages without HTTPS, and all of `crypto` on Hermes. */
export function createCallId(): string {
  const part = (): string => Math.random().toString(16).slice(2, 10).padEnd(8, '0')
  return globalThis.crypto?.randomUUID?.() ?? part() + part() + part() + part()
}
