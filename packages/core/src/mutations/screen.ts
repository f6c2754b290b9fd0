// What follows from a call's life, whichever tab has moved it on: its guess, its place in line, its row
// in the list, the gates that it shuts, and its success.
import { shutGate } from '../loading/gate'
import { ignore } from '../pure/promises'
import { stampAfter, stampTime, witnessStamp } from '../pure/stamps'
import type { Call } from '../types/mutation'
import { readingOf, tell, type CallRecord } from './call'
import type { Change } from './calls'
import { liftGuess, placeGuess, showAgain, showOnTop } from './guess'
import { drafts } from './journal'
import { setPlace } from './scheduler'
import type { Subject } from './subject'
import { writeSuccess } from './success'

/** An answer that shows later than this may have been overtaken. */
const PROMPT = 1000

/** Call it within `changing`. */
export function show(call: CallRecord): void {
  const { calls, journal, life } = call
  const { phase, row } = life
  if (!calls.all.has(call)) return
  const isOwn = journal.isOwn(call)
  const isListed = isOwn && phase !== 'ended' && phase !== 'discarding' && !row.answer
  const isUnsent = isListed && row.status !== 'failed'

  const isBeingSent = row.status === 'sending' && phase !== 'waiting'
  const standing = isUnsent && !isBeingSent && row.needs.length ? drafts?.standing(call) : undefined
  const reading = isUnsent ? readingOf(call) : undefined
  const obstacle = typeof standing === 'object' ? standing : reading?.isHopeless && reading.error
  if (obstacle && (phase === 'waiting' || phase === 'paused'))
    tell(call, { type: 'change', change: { status: 'failed', outcome: { error: obstacle } } })
  call.needs = typeof standing === 'object' ? 'aside' : standing
  drafts?.track(call)

  // In line, it would hold up the others for good, or the very call that it waits for.
  const isInLine = isUnsent && call.needs !== 'aside' && (!obstacle || isBeingSent)
  if (row.answer) showSuccess(call, isOwn)
  else setGuess(call, isInLine && !reading!.error ? reading!.subject : undefined)
  setPlace(call, isInLine)
  setView(call, isListed ? viewOf(call) : undefined)

  const isSeen = life.disk === 'current' || life.disk === 'behind' || phase === 'storing'
  if (call.place?.joins.length && !isSeen) calls.unstored.add(call)
  else calls.unstored.delete(call)
  if (phase === 'ended') calls.all.delete(call)
}

/** Whether the call could be sent, were it its turn. */
export function isReady(call: CallRecord): boolean {
  return !!call.guess && !call.needs && call.journal.maySend(call)
}

/** The call's turn may have come or gone. */
export function offer(call: CallRecord): void {
  const { calls, life, guess } = call
  const isIdle = ['storing', 'merging', 'waiting', 'claiming'].includes(life.phase)
  const isDue = isIdle && calls.scheduler.first.has(call) && isReady(call)
  // It counts as in flight from when it is due, since any tab may have begun it by now.
  const isInFlight = isIdle ? isDue : life.row.status === 'sending'
  if (!guess || !isInFlight) land(call)
  else if (!calls.inFlight.has(call)) calls.inFlight.set(call, guess.layers.map(shutGate))
  call.journal.shown(call, isDue)
}

export function showLayersOf({ layers, landed, unpins }: Change, isSuccess: boolean): void {
  for (const layer of layers) landed.push(layer)
  showAgain(layers.splice(0), isSuccess)
  for (const unpin of unpins.splice(0)) unpin()
}

/** The call is in flight no longer. */
function land(call: CallRecord): void {
  const { inFlight, change } = call.calls
  for (const open of inFlight.get(call) ?? []) open()
  if (!inFlight.delete(call)) return
  change!.landed.push(...call.layers!)
  change!.hasLanded = true
}

export function setGuess(call: CallRecord, subject: Subject | undefined): void {
  const { id, position } = call.life.row
  const change = call.calls.change!
  const before = call.guess
  if (before ? before.subject === subject && before.position === position : !subject) return
  if (before) {
    land(call)
    before.layers.forEach(liftGuess)
    change.layers.push(...before.layers)
    change.unpins.push(before.unpin)
  }
  const isNew = !call.layers && call.outcomes.length > 0
  call.guess = subject && { ...placeGuess(subject, id, position), subject, position }
  if (!call.guess) return
  call.layers = call.guess.layers
  if (isNew) call.layers.forEach(showOnTop)
  else change.layers.push(...call.layers)
}

function showSuccess(call: CallRecord, isOwn: boolean): void {
  const { phase, disk } = call.life
  // After a change of user it still reaches shared stores, and an outbox keeps it for their return.
  if (!call.success && (isOwn || call.layers)) writeAnswer(call, isOwn)
  if (phase !== 'ended' && (disk === 'none' || call.journal.isOwn(call))) return
  setGuess(call, undefined)
  if (!isOwn) void call.success?.storeTags()
  call.success?.close()
  call.success = call.layers = undefined
}

function writeAnswer(call: CallRecord, isOwn: boolean): void {
  const { calls, journal } = call
  const { row, disk } = call.life
  const change = calls.change!
  const { stamp } = row.answer!
  const { subject, error } = readingOf(call)
  witnessStamp(stampAfter(stamp))
  setGuess(call, isOwn && !error ? subject : undefined)
  if (error) return
  // What is folded in has to be what is shown.
  showLayersOf(change, true)
  land(call)
  const guess = call.guess ?? { layers: call.layers!, unpin: ignore }

  // The server gives a repeat the answer that it stored for the first attempt.
  const mayBeOld = row.attempts > 1 || stampTime() - stamp > PROMPT
  const success = writeSuccess(subject, guess, {
    outcome: row.outcome,
    isCurrent: () => journal.isOwn(call),
    at: disk === 'none' ? undefined : stamp,
    oldSince: mayBeOld ? row.position : undefined,
  })
  call.guess = undefined
  call.success = success
  change.successes.push(success)
  for (const listener of calls.onSuccess) listener(call)
}

function viewOf(call: CallRecord): Call {
  const { phase, row } = call.life
  const { subject, error } = readingOf(call)
  const isAboutTo = phase === 'claimed'
  const reason = row.status === 'failed' || !error ? row.outcome : { error }
  return {
    id: row.id,
    name: row.name || undefined,
    input: subject.input,
    status: phase === 'waiting' || isAboutTo ? 'waiting' : (row.status as Call['status']),
    attempts: row.attempts - Number(isAboutTo),
    ...(reason && { error: reason.error }),
    retry() {
      if (!call.view || tell(call, { type: 'woken' })) return
      if (call.life.phase === 'failed') call.journal.retry?.(call)
    },
    discard: () => !!call.view && tell(call, { type: 'discard' }),
  }
}

/** The list keeps the same object for as long as the call looks the same. */
function setView(call: CallRecord, view: Call | undefined): void {
  const { calls, view: before, listedAt } = call
  const fields = ['input', 'status', 'attempts', 'error'] as const
  const isSame = fields.every((field) => Object.is(before?.[field], view?.[field]))
  call.listedAt = call.life.row.position
  if (isSame && (!view || listedAt === call.listedAt)) return
  call.view = view
  calls.views = undefined
  calls.change!.isListChanged = true
}
