// A journal is where a call's changes are put on record. An outbox is one. Without it, memory is.
import { abortError } from '../pure/errors'
import type { Outcome } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { startTimer } from '../pure/time'
import type { Id } from '../types/outbox'
import {
  attempt,
  begin,
  dropCall,
  readingOf,
  report,
  tell,
  type CallRecord,
  type Reading,
} from './call'
import { callsIn, storeSuccesses } from './calls'
import type { CallRow } from './row'
import { pauseBeforeRetry, type Recipe, type Subject } from './subject'

/** All that the engine knows of a journal. */
export interface Journal {
  /** Whether the call is of the scope's present user. */
  isOwn(call: CallRecord): boolean
  read(call: CallRecord): Reading
  /** Whether it could be sent, were it its turn. When that may have changed, the journal refreshes it. */
  maySend(call: CallRecord): boolean
  /** The call has been shown as it is now. If it `isDue`, the journal gives it its `turn` sooner or later. */
  shown(call: CallRecord, isDue: boolean): void
  retry?(call: CallRecord): void

  // The machine's effects.
  write(call: CallRecord): void
  send(call: CallRecord): void
  pause(call: CallRecord): void
  watch?(call: CallRecord): void
  remove?(call: CallRecord): void
}

/** Under this key an outbox has its workings, so that a mutation need not import them. */
export const KEEP = Symbol.for('larder.outbox')

export interface Keeper {
  readonly [KEEP]: {
    define(recipe: Recipe): void
    /** Resolves when the call is stored. Throws, with nothing shown, if it is refused. */
    add(subject: Subject, row: CallRow, outcome: Outcome): Promise<unknown>
  }
}

/** What any call has to do with draft ids. The first outbox brings it. */
export interface Drafts {
  in(input: unknown): Id[]
  /** `value` with the real id for each draft id that has one. */
  resolve(value: unknown): unknown
  /** A lane that is named after a draft id becomes that of the real one. */
  lane(name: string, row: CallRow): string
  /** How the call stands to the creates that it needs, or the error if one will never be. */
  standing(call: CallRecord): CallRecord['needs'] | Error
  /** The call has changed, which may concern those that need its draft id. */
  track(call: CallRecord): void
}

export let drafts: Drafts | undefined

export function plugInDrafts(given: Drafts): void {
  drafts = given
}

export function userChanged(): Error {
  return abortError('The user changed before the call was sent.')
}

interface PlainCall extends CallRecord {
  readonly subject: Subject
}

export function addToMemory(
  subject: Subject,
  made: CallRow,
  outcome: Outcome,
  isNested: boolean,
): void {
  const calls = callsIn(subject.scope)
  const row = { ...made, needs: drafts?.in(subject.input) ?? [] }
  const life = { phase: 'waiting', disk: 'none', row } as const
  const [{ emptied }, outcomes] = [calls.scope, [outcome]]
  const call: PlainCall = { calls, journal: memory, life, emptied, outcomes, subject, isNested }
  begin(call, [life])
}

const memory: Journal = {
  isOwn: ({ calls: { scope }, emptied }) => !scope.disposed && emptied === scope.emptied,
  read({ subject, life }: PlainCall) {
    const input = life.row.needs.length ? drafts!.resolve(subject.input) : subject.input
    return { subject: { ...subject, input } }
  },
  // An outbox that is being read may hold earlier calls.
  maySend: ({ calls, place }) => !calls.opening.size || !place?.follows.length,
  shown(call, isDue) {
    const { phase } = call.life
    if (isDue) tell(call, { type: 'turn' })
    else if (phase === 'succeeded') call.calls.change!.after.push(() => storeSuccesses([call]))
    // A commit in flight is left to reach the server, and settles the promise.
    else if ((phase === 'waiting' || phase === 'paused') && !memory.isOwn(call)) abandon(call)
  },
  write: (call) => void tell(call, { type: 'written', life: call.life, isSaved: false }),
  pause(call) {
    call.timer = startTimer(() => tell(call, { type: 'woken' }), call.life.row.pause!)
    call.timer.ref?.()
  },
  send(call) {
    if (!memory.isOwn(call) && call.life.phase === 'claimed') return abandon(call)
    const { subject } = readingOf(call)
    attempt(call, subject, subject.input, {
      succeeded: () => ({ answer: { stamp: nextStamp() } }),
      failed(error) {
        if (!memory.isOwn(call)) return { status: 'failed' }
        subject.scope.session?.callFailed(error)
        const pause = pauseBeforeRetry(subject, call.life.row.attempts, error, 0)
        return pause === false ? { status: 'failed' } : { status: 'waiting', pause }
      },
    })
  },
}

function abandon(call: CallRecord): void {
  const error = userChanged()
  dropCall(call, error)
  // The scope is in the middle of being emptied.
  queueMicrotask(() => report(call, error))
}
