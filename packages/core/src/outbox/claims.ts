// Any tab that can send a call whose turn has come may claim it, and storage lets one of them.
import { attempt, refresh, tell, type CallRecord } from '../mutations/call'
import { changing } from '../mutations/calls'
import type { Answer, CallRow } from '../mutations/row'
import { nearestAhead } from '../mutations/scheduler'
import { isReady } from '../mutations/screen'
import { complainOnce, type Subject } from '../mutations/subject'
import { statusOf } from '../pure/http-errors'
import { ignore } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import type { Id } from '../types/outbox'
import { judge } from './attempts'
import { withRealIds } from './drafts'
import { after, type KeptCall, type Mirror } from './journal'
import { readAll } from './reader'
import { holdsFiles, INPUTS, packInput, unpackInput } from './rows'
import { writeSession } from './users'

/** More lanes than this wait, as the browser would have their requests do. */
const MOST_AT_ONCE = 6
/** A longer outbox is listed no more often than once in a millisecond for each of its calls. */
const SHORT_OUTBOX = 50

/** Claims what this tab can send now, for the write that follows. Call it in turn. */
export async function claimCalls(mirror: Mirror): Promise<void> {
  if (mirror.timers.claims || mirror.scope.disposed) return
  let chosen = choose(mirror)
  // Order must not depend on messages, which can be missed. One look serves all calls that wait.
  if (chosen.some(({ isPlaced }) => !isPlaced)) {
    const wasRead = await readAll(mirror, false).then(() => true, ignore)
    if (wasRead && mirror.kept.size > SHORT_OUTBOX) after(mirror, 'list', mirror.kept.size)
    chosen = choose(mirror).filter(({ isPlaced }) => isPlaced || !wasRead)
  }
  changing(mirror.calls, () => {
    for (const call of chosen) {
      mirror.claimed.add(call)
      tell(call, { type: 'turn', sender: mirror.sender })
    }
  })
}

function choose(mirror: Mirror): KeptCall[] {
  const { claimed, timers } = mirror
  const isLeaving = (call: CallRecord | undefined): boolean =>
    claimed.has(call as KeptCall) && !!call!.life.next?.answer
  const room = MOST_AT_ONCE - [...claimed].filter(({ life }) => life.phase !== 'recording').length
  // The call after one whose success is in this write can be claimed in it too.
  const following = [...claimed]
    .filter(isLeaving)
    .flatMap(({ place }) => [...(place?.behind ?? [])])
    .flatMap(({ call }) => (call?.journal === mirror ? (call as KeptCall) : []))

  const chosen = new Set<KeptCall>()
  for (const candidates of [following, mirror.due]) {
    for (const call of candidates) {
      if (chosen.size >= room) break
      // A tab leaves the next call to the one that has just written, which saves them both a transaction.
      const yields = timers.yield && !claimed.size && !call.outcomes.length
      if (call.life.phase !== 'waiting' || yields || (timers.list && !call.isPlaced)) continue
      if (!nearestAhead(call.place!, isLeaving) && isReady(call)) chosen.add(call)
      else if (mirror.due.has(call)) refresh(call)
    }
  }
  return [...chosen]
}

/** Makes the attempt that this tab has claimed. */
export async function send(mirror: Mirror, call: KeptCall): Promise<void> {
  const copy = await copyOfInput(mirror, call).catch(() => undefined)
  const { phase, row } = call.life
  if (phase !== 'claimed') return
  // The user may have changed, or be in doubt, since the claim was made.
  if (!isReady(call)) {
    const change = { status: 'waiting', sender: undefined, attempts: row.attempts - 1 } as const
    return void tell(call, { type: 'change', change })
  }

  const { subject } = call.guess!
  const { revision } = mirror.session
  attempt(call, subject, copy ? withRealIds(copy.value) : subject.input, {
    succeeded: (result) => ({ answer: answerFrom(subject, result) }),
    failed(error): Partial<CallRow> {
      const change = judge(subject, row, error)
      if (change.status === 'waiting') mirror.scope.session?.callFailed(error)
      // Unless the user has logged in again meanwhile.
      if (statusOf(error) === 401)
        void writeSession(mirror, ({ session }) =>
          session.revision === revision ? { ...session, isPaused: true } : undefined,
        )
      return { ...change, sender: undefined }
    },
  })
}

/** A copy for one attempt, whose commit may change it. Gives nothing where the call's own has to do. */
async function copyOfInput({ box }: Mirror, call: KeptCall): Promise<KeptCall['input']> {
  const { input, life, packed } = call
  const { id, name, version } = life.row
  // What `migrate` has made may not survive a copy.
  if (!input || life.disk === 'unstorable' || version !== (box.recipes.get(name)?.version ?? 1))
    return undefined
  // A file that the user has picked only points to theirs, which they may since have changed or deleted.
  const isOnDisk = !packed && holdsFiles(input.value)
  const [stored] = isOnDisk ? await box.storage.read([INPUTS + id]).catch(() => []) : []
  return unpackInput(stored) ?? unpackInput(packInput(input.value))
}

function answerFrom(subject: Subject, result: unknown): Answer {
  const answer: Answer = { stamp: nextStamp(), real: realIdIn(subject, result) }
  try {
    answer.result = typeof structuredClone === 'function' ? structuredClone(result) : result
  } catch {
    // A `Response`, say. It serves this tab, and the others reload.
  }
  return answer
}

function realIdIn(subject: Subject, result: unknown): Id | undefined {
  const { creates } = subject.recipe
  try {
    const real: unknown = creates?.real(result)
    if (!creates || typeof real === 'string' || typeof real === 'number')
      return real as Id | undefined
    throw new TypeError(`real must give a string or a number, and not ${typeof real}`)
  } catch (cause) {
    complainOnce(subject, 'creates')(cause)
    return undefined
  }
}
