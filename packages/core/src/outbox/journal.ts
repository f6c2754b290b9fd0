// An outbox as the engine sees it: the journal that makes a call outlive the page.
import { partitionOf } from '../cache/scope'
import { begin, dropCall, readingOf, refresh, report, tell } from '../mutations/call'
import type { CallRecord, Reading } from '../mutations/call'
import { callsIn, changing, inOrder, storeSuccesses } from '../mutations/calls'
import type { Journal } from '../mutations/journal'
import { OUTBOX_FORMAT, type CallRow } from '../mutations/row'
import { laneOf, type Recipe, type Subject } from '../mutations/subject'
import { abortError, LarderError } from '../pure/errors'
import { createOutcome, ignore, type Outcome } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { send } from './claims'
import { asDraft, draftsIn, withRealIds } from './draft-ids'
import { creatorsFor, dependents, settle } from './drafts'
import { packInput, unpackInput, type StoredInput } from './input'
import { inTurn, type KeptCall, type Mirror } from './mirror'
import { INPUTS } from './rows'
import { keepUp } from './upkeep'
import { isForgotten, maySend, remove } from './users'
import { refusal } from './verdict'
import { after, writeSoon } from './writer'

/** In a drain, the cache's storage is given the successes of this long together. */
const STORE_EVERY = 200

export function createJournal(mirror: Mirror): Journal {
  const { scope, box } = mirror
  return {
    refusal,
    // A damaged row has no name, and does not say whose it is.
    isOwn: ({ emptied, life: { row } }) =>
      !scope.disposed &&
      emptied === scope.emptied &&
      (row.partition === partitionOf(scope) || !row.name),
    subjectOf({ reading, life: { row }, input }: KeptCall) {
      const recipe = box.recipes.get(row.name) ?? ({ name: row.name } as Recipe)
      return reading?.subject ?? { scope, recipe, input: input?.value }
    },
    read: (call: KeptCall) => read(mirror, call),
    maySend: (call: KeptCall) => maySend(mirror, call),
    shown: (call: KeptCall, isDue) => file(mirror, call, isDue),
    retry: (call: KeptCall) => retry(mirror, call),
    write(call: KeptCall) {
      mirror.unwritten.add(call)
      writeSoon(mirror)
    },
    send: (call: KeptCall) => void send(mirror, call),
    pause: (call) => mirror.pauses.begin(call),
    watch: (call: KeptCall) => mirror.tabs.watch(call),
    remove({ life: { row, disk } }) {
      if (disk !== 'unstorable') mirror.ended.set(row.id, row)
      writeSoon(mirror)
    },
  }
}

/** As `Keeper.add`. */
export function addCall(
  mirror: Mirror,
  subject: Subject,
  made: CallRow,
  outcome: Outcome,
): Promise<unknown> {
  const { scope, box, journal } = mirror
  const { creates, version = 1 } = subject.recipe
  const draft = creates && asDraft(creates.draft(subject.input))
  if (creates && draft === undefined)
    throw new LarderError('invalid-option', 'creates.draft must give an id from draftId()')
  const needs = draftsIn(subject.input).filter((other) => other !== draft)
  const row = { ...made, version, partition: partitionOf(scope), draft, needs }

  const queued = createOutcome()
  const value = withRealIds(subject.input)
  let packed: StoredInput | undefined
  let failure: { error: unknown } | undefined
  try {
    const copy = packInput(value)
    row.size = box.storage.sizeOf(copy.value)
    packed = copy
  } catch (error) {
    failure = { error }
  }
  const calls = callsIn(scope)
  const full = excessOf(mirror, row.partition, 1, row.size)
  if (full) {
    if (draft !== undefined) settle(calls, draft, undefined)
    throw full
  }

  const life = { phase: 'storing', disk: packed ? 'missing' : 'unstorable', row } as const
  const input = packed ? unpackInput(packed) : { value }
  const { emptied } = scope
  const call: KeptCall = { calls, journal, life, emptied, outcomes: [outcome], input, packed }
  mirror.kept.set(row.id, call)
  if (failure) {
    queued.reject(failure.error)
    queueMicrotask(() => report(call, failure.error))
  } else call.queued = queued
  begin(call, [life, 'write'])
  return queued.promise
}

/** Calls that were made before the outbox had been read go after those in it, if there is room. */
export function placeEarlyCalls(mirror: Mirror): void {
  const { calls, kept } = mirror
  const isEarly = ({ life }: CallRecord): boolean =>
    life.phase === 'storing' || (life.disk === 'none' && life.phase === 'waiting')
  if ([...kept.values()].every(isEarly)) return
  for (const call of [...kept.values()].filter(isEarly).reverse()) {
    const full = excessOf(mirror, call.life.row.partition, 0, 0)
    if (!full) continue
    call.queued?.reject(full)
    report(call, full)
    dropCall(call, full)
  }
  changing(calls, () => {
    for (const call of inOrder(calls.all).filter(isEarly))
      tell(call, { type: 'change', change: { position: nextStamp() } })
  })
}

function excessOf(
  { box, usage }: Mirror,
  partition: string | undefined,
  moreCalls: number,
  moreBytes: number,
): Error | undefined {
  const { calls = 0, bytes = 0 } = usage.get(partition) ?? {}
  const limit =
    calls + moreCalls > box.maxCalls ? 'maxCalls' : bytes + moreBytes > box.maxBytes && 'maxBytes'
  if (!limit) return undefined
  return new LarderError('outbox-full', `the outbox is at its ${limit}, ${box[limit]}`)
}

function read({ box, scope }: Mirror, { life: { row }, input }: KeptCall): Reading {
  const recipe = box.recipes.get(row.name)
  const version = recipe?.version ?? 1
  if (!recipe || row.version > version || row.format > OUTBOX_FORMAT) {
    const lack = recipe ? 'has only an earlier version of' : 'has not defined'
    const problem = `a stored call waits for the mutation "${row.name}", which this page ${lack}`
    return { error: new LarderError('unknown-mutation', problem) }
  }
  try {
    if (!input) throw new TypeError('its input is missing or damaged')
    const value = row.version < version ? recipe.migrate?.(input.value, row.version) : input.value
    if (row.version < version && value === undefined)
      throw new TypeError(`nothing migrates version ${row.version}`)
    const subject = { scope, recipe, input: withRealIds(value) }
    return { subject, lane: presentLane(subject) }
  } catch (cause) {
    const problem = `a stored call of "${row.name}" cannot be read (${String(cause)})`
    const error = new LarderError('unreadable-call', problem, undefined, { cause })
    return { error, isHopeless: true }
  }
}

function presentLane(subject: Subject): string | undefined {
  try {
    return laneOf(subject)
  } catch {
    // It still has the lane that it was stored with.
    return undefined
  }
}

/** Files the call where the mirror has to find it, and begins what that calls for. */
function file(mirror: Mirror, call: KeptCall, isDue: boolean): void {
  const { phase, row } = call.life
  if (row.answer && phase !== 'ended' && isForgotten(mirror, row)) return remove(mirror, call)
  const keepIf = (set: Set<KeptCall>, isMember: boolean): unknown =>
    isMember ? set.add(call) : set.delete(call)
  keepIf(mirror.due, isDue)
  if (!['claiming', 'sending', 'recording'].includes(phase)) mirror.claimed.delete(call)
  // A call whose input cannot be read any more has nothing to write.
  const isStorable = phase === 'succeeded' && (!!call.success || !!call.reading?.isHopeless)
  keepIf(mirror.succeeded, isStorable)
  count(mirror, call, phase === 'ended' || row.answer ? undefined : row.size)
  mirror.pauses.note(call)
  if (phase === 'ended') {
    mirror.kept.delete(row.id)
    call.queued?.reject(abortError('The call was discarded.'))
  }

  if (mirror.due.size && phase !== 'claiming' && phase !== 'sending') writeSoon(mirror)
  if (mirror.succeeded.size) call.calls.change!.after.push(() => storeSoon(mirror))
  if (mirror.onChanged.size) call.calls.change!.after.push(...mirror.onChanged)
  keepUp(mirror)
}

function count({ usage }: Mirror, call: KeptCall, size: number | undefined): void {
  const { partition } = call.life.row
  const used = usage.get(partition) ?? { calls: 0, bytes: 0 }
  used.calls += Number(size !== undefined) - Number(call.counted !== undefined)
  used.bytes += (size ?? 0) - (call.counted ?? 0)
  call.counted = size
  if (used.calls) usage.set(partition, used)
  else usage.delete(partition)
}

function storeSoon(mirror: Mirror, isTime = false): void {
  const { succeeded, claimed, due, timers } = mirror
  if (!succeeded.size) return
  const isDraining = claimed.size || due.size
  if (isDraining && !isTime)
    return after(mirror, 'store', STORE_EVERY, () => storeSoon(mirror, true))
  timers.store = void clearTimeout(timers.store)
  const calls = [...succeeded]
  succeeded.clear()
  void storeSuccesses(calls)
}

/** A failed call goes to the end of its lane, and so do those that need it, in the order that they had. */
function retry(mirror: Mirror, call: KeptCall): void {
  const { id, name } = call.life.row
  if (!name) return
  call.reading = undefined
  if (!call.input) {
    // A browser that is short of memory fails to read a large row, and reads it later.
    inTurn(mirror, async () => {
      const [stored] = await mirror.box.storage.read([INPUTS + id])
      call.input ??= unpackInput(stored)
      call.reading = undefined
      refresh(call)
    }).catch(ignore)
  }
  const moved = new Set<CallRecord>([call])
  for (const { life } of moved)
    for (const other of dependents.get(life.row.draft!) ?? [])
      if (other.needs === 'aside' && other.calls === call.calls) moved.add(other)
  moved.delete(call)
  changing(mirror.calls, () => {
    const afresh = { strikes: 0, error: undefined, outcome: undefined, pause: undefined }
    const change = { status: 'waiting', notBefore: undefined, ...afresh } as const
    tell(call, { type: 'change', change: { ...change, position: nextStamp() } })
    for (const other of inOrder(moved))
      tell(other, { type: 'change', change: { position: nextStamp() } })
  })
}

/** Whether all that is left has failed, or waits for a call that has, or for a mutation that this page lacks. */
export function isDrained(mirror: Mirror): boolean {
  if (!mirror.isRead || mirror.unfinishedSteps) return false
  const seen = new Set<CallRecord | undefined>()
  for (const kept of mirror.kept.values()) {
    if (!mirror.journal.isOwn(kept)) continue
    const chain: (CallRecord | undefined)[] = [kept]
    for (const call of chain) {
      if (!call) return false
      if (seen.has(call)) continue
      seen.add(call)
      const { place, needs, life } = call
      if (place?.ahead) chain.push(place.ahead.call)
      else if (place && needs) chain.push(...creatorsFor(call))
      else if (place || life.row.answer) {
        const { subject, isHopeless } = readingOf(call)
        if (subject || isHopeless) return false
      }
    }
  }
  return true
}
