// How calls come into an outbox and back into its lanes, and when it has no more to send.
import { partitionOf } from '../cache/scope'
import {
  begin,
  dropCall,
  readingOf,
  refresh,
  report,
  tell,
  type CallRecord,
} from '../mutations/call'
import { changing, inOrder } from '../mutations/calls'
import type { CallRow } from '../mutations/row'
import type { Subject } from '../mutations/subject'
import { LarderError } from '../pure/errors'
import { createOutcome, ignore, type Outcome } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { asDraft, creatorsFor, dependents, draftsIn, settle, withRealIds } from './drafts'
import { inTurn, type KeptCall, type Mirror } from './journal'
import { INPUTS, packInput, unpackInput, type StoredInput } from './rows'

/** As `Keeper.add`. */
export function addCall(
  mirror: Mirror,
  subject: Subject,
  made: CallRow,
  outcome: Outcome,
): Promise<unknown> {
  const { scope, box, calls } = mirror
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
  const full = excessOf(mirror, row.partition, 1, row.size)
  if (full) {
    if (draft !== undefined) settle(calls, draft, undefined)
    throw full
  }

  const life = { phase: 'storing', disk: packed ? 'missing' : 'unstorable', row } as const
  const input = packed ? unpackInput(packed) : { value }
  const [{ emptied }, outcomes] = [scope, [outcome]]
  const call: KeptCall = { calls, journal: mirror, life, emptied, outcomes, input, packed }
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

/** A failed call goes to the end of its lane, and so do those that need it, in the order that they had. */
export function retry(mirror: Mirror, call: KeptCall): void {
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
    const afresh = { strikes: 0, outcome: undefined, pause: undefined, notBefore: undefined }
    tell(call, {
      type: 'change',
      change: { ...afresh, status: 'waiting', sender: undefined, position: nextStamp() },
    })
    for (const other of inOrder(moved))
      tell(other, { type: 'change', change: { position: nextStamp() } })
  })
}

/** Whether all that is left has failed, or waits for a call that has, or for a mutation that this page lacks. */
export function isDrained(mirror: Mirror): boolean {
  if (!mirror.isRead || mirror.unfinishedSteps) return false
  const seen = new Set<CallRecord | undefined>()
  for (const kept of mirror.kept.values()) {
    if (!mirror.isOwn(kept)) continue
    const chain: (CallRecord | undefined)[] = [kept]
    for (const call of chain) {
      if (!call) return false
      if (seen.has(call)) continue
      seen.add(call)
      const { place, needs, life } = call
      if (place?.ahead) chain.push(place.ahead.call)
      else if (place && needs) chain.push(...creatorsFor(call))
      else if (place || life.row.answer) {
        const { error, isHopeless } = readingOf(call)
        if (!error || isHopeless) return false
      }
    }
  }
  return true
}
