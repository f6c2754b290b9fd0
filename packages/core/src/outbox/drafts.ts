// Draft ids, the real ones that servers choose for them, and what waits for those: the calls that need a
// draft id, and the entries that have it in their keys. They are random, so these tables serve every scope.
import { get } from '../asking/ask'
import { dispatch } from '../cache/dispatch'
import { isHeld, type Entry } from '../cache/entry'
import { endLease } from '../cache/leases'
import { draftKeys, plugInDraftKeys } from '../cache/outboxes'
import { liveScopes, partitionOf } from '../cache/scope'
import { contain, entriesOf, openEntry } from '../cache/table'
import { discardLayers } from '../landing/layers'
import { cancelLoad } from '../loading/load'
import { createCallId, refresh, type CallRecord } from '../mutations/call'
import { changing, inOrder, type ScopeCalls } from '../mutations/calls'
import { plugInDrafts } from '../mutations/journal'
import type { CallRow } from '../mutations/row'
import { realm } from '../pure/environment'
import { LarderError } from '../pure/errors'
import { isObject } from '../pure/kind'
import { replaceParts } from '../pure/parts'
import { equalByStructure } from '../pure/sharing/equal'
import type { Id } from '../types/outbox'

const TEXT = /^draft-[\da-f-]{32,36}$/
/** Drafts are the safe integers below this, where no real id is. */
const NUMBERS_BELOW = -(2 ** 52)
const NUMBER_AS_TEXT = /^-\d{16}$/

/** A draft whose create was discarded has no real id. */
const reals = /* @__PURE__ */ new Map<Id, Id | undefined>()
/** So that a key which is compared by identity gives the same key each time. */
const copies = /* @__PURE__ */ new WeakMap<object, unknown>()

/** An id for a thing that the server has yet to create. A mutation's `creates` has it replaced. */
export function draftId(): string
/** The same, for ids that are numbers. */
export function draftId(kind: 'number'): number
export function draftId(kind?: 'number'): Id {
  if (kind === undefined) return `draft-${createCallId()}`
  if (kind === 'number') return NUMBERS_BELOW - 1 - Math.floor(Math.random() * (2 ** 52 - 2))
  throw new LarderError('invalid-argument', "draftId takes nothing, or 'number'")
}

/** The id that the server has chosen for a draft id. Until it has, and for any other id, `id` itself. */
export function realId(id: string): string
/** The same, for ids that are numbers. */
export function realId(id: number): number
export function realId(id: Id): Id {
  return realPart(id) as Id
}

/** The draft id that `value` is. A number's may have become text, in a form or a URL. */
export function asDraft(value: unknown): Id | undefined {
  if (typeof value === 'number')
    return value < NUMBERS_BELOW && Number.isSafeInteger(value) ? value : undefined
  if (typeof value !== 'string') return undefined
  if (TEXT.test(value)) return value
  return NUMBER_AS_TEXT.test(value) ? asDraft(Number(value)) : undefined
}

export function draftsIn(value: unknown): Id[] {
  const found = new Set<Id>()
  replaceParts(value, (part) => {
    const draft = asDraft(part)
    if (draft !== undefined) found.add(draft)
    return part
  })
  return [...found]
}

export function knownRealId(draft: Id): Id | undefined {
  return reals.get(draft)
}

export function hasRealId(draft: Id): boolean {
  return reals.get(draft) !== undefined
}

function realPart(part: unknown): unknown {
  const draft = asDraft(part)
  const real = draft === undefined ? undefined : reals.get(draft)
  if (real === undefined) return part
  return draft === part ? real : String(real)
}

/** `value` with the real id for each draft id that has one. It is `value` itself if there are none. */
export function withRealIds(value: unknown): unknown {
  const replaced = reals.size ? replaceParts(value, realPart) : value
  if (replaced === value || !isObject(value)) return replaced
  if (!equalByStructure(copies.get(value), replaced)) copies.set(value, replaced)
  return copies.get(value)
}

type Groups<T> = Map<Id, Set<T>>

/** The unfinished calls that create each draft, of which a form may make several. */
const creators: Groups<CallRecord> = /* @__PURE__ */ new Map()
export const dependents: Groups<CallRecord> = /* @__PURE__ */ new Map()
const entries: Groups<Entry> = /* @__PURE__ */ new Map()
/** What wakes the loads that wait for it. */
const loads: Groups<() => void> = /* @__PURE__ */ new Map()
/** The outboxes that have yet to be read, any of which may know a draft id that this page does not. */
export const unread: Set<object> = /* @__PURE__ */ new Set()
/** The needs that each call is filed under, and what its dependents last knew of it. */
const filed = /* @__PURE__ */ new WeakMap<CallRecord, { needs: Id[]; state: string }>()

export function startTrackingDrafts(): void {
  if (draftKeys) return
  plugInDrafts({ in: draftsIn, resolve: withRealIds, lane, standing, track })
  plugInDraftKeys({ resolve: withRealIds, note })
  for (const { tables } of liveScopes.members())
    for (const table of tables.values()) contain(table, () => entriesOf(table).forEach(note))
}

/** Notes what became of a draft id, in the calls and entries that have it too. */
export function settle(calls: ScopeCalls, draft: Id, real: Id | undefined): void {
  changing(calls, ({ after }) => {
    if (real === undefined) reals.set(draft, reals.get(draft))
    else if (reals.get(draft) !== real) {
      reals.set(draft, real)
      for (const call of [...members(creators, draft), ...members(dependents, draft)]) {
        call.reading = undefined
        refresh(call)
      }
      for (const entry of members(entries, draft)) after.push(moveOut(entry))
      entries.delete(draft)
    }
    wake(draft)
  })
}

export function noteRead(outbox: object): void {
  if (unread.delete(outbox)) [...dependents.keys(), ...loads.keys()].forEach(wake)
}

function isAwaited(draft: Id): boolean {
  return !!creatorOf(draft) || (unread.size > 0 && !reals.has(draft))
}

/** The unfinished calls whose draft ids this one needs. */
export function creatorsFor({ life }: CallRecord): CallRecord[] {
  return life.row.needs.flatMap((draft) => creatorOf(draft) ?? [])
}

/** The call's scope has gone, which says nothing of what becomes of its draft id. */
export function untrack(call: CallRecord): void {
  for (const need of filed.get(call)?.needs ?? []) leave(dependents, need, call)
  const { draft } = call.life.row
  if (draft !== undefined && leave(creators, draft, call)) wake(draft)
}

function track(call: CallRecord): void {
  const { phase, row } = call.life
  const { draft, needs, answer, position } = row
  if ((draft === undefined && !needs.length && !filed.has(call)) || call.calls.scope.disposed)
    return
  const isOver = phase === 'ended' || !!answer
  const before = filed.get(call)
  const state = isOver ? 'over' : [position, isStalled(call), isOtherUsers(call)].join()
  filed.set(call, { needs: isOver ? [] : needs, state })
  if (before?.needs !== needs || isOver) {
    for (const need of before?.needs ?? []) leave(dependents, need, call)
    for (const need of isOver ? [] : needs) join(dependents, need, call)
  }

  if (draft === undefined || state === before?.state) return
  if (isOver) {
    leave(creators, draft, call)
    // Its own `confirm` is handed the real id too.
    call.reading = undefined
    settle(call.calls, draft, answer?.real)
  } else {
    join(creators, draft, call)
    wake(draft)
  }
}

function standing(call: CallRecord): CallRecord['needs'] | Error {
  const { needs, position } = call.life.row
  const error = lossAmong(needs)
  if (error || !needs.some(isAwaited)) return error
  const isOutOfReach = (one: CallRecord): boolean =>
    isStalled(one) || one.life.row.position > position
  return creatorsFor(call).some(isOutOfReach) ? 'aside' : 'waiting'
}

/** A draft id that no call creates is left as it is. */
function lossAmong(needs: Id[]): Error | undefined {
  for (const draft of needs) {
    const creator = creatorOf(draft)
    if (creator ? !isOtherUsers(creator) : !reals.has(draft) || hasRealId(draft)) continue
    const thing = creator
      ? 'another user has yet to create'
      : 'was never created, since that call was discarded'
    return new LarderError('lost-draft', `it needs a thing that ${thing}`)
  }
  return undefined
}

/** Of the calls that create it, the one that is likeliest to. */
function creatorOf(draft: Id): CallRecord | undefined {
  const all = hasRealId(draft) ? [] : inOrder(members(creators, draft))
  return all.find((one) => !isStalled(one)) ?? all.find((one) => !isOtherUsers(one)) ?? all[0]
}

function isStalled({ life: { phase, row }, needs, calls }: CallRecord): boolean {
  const isAway = row.partition !== partitionOf(calls.scope)
  return row.status === 'failed' || needs === 'aside' || phase === 'discarding' || isAway
}

/** A scope with no user may be about to get the right one. */
function isOtherUsers({ life, calls }: CallRecord): boolean {
  const partition = partitionOf(calls.scope)
  return partition !== undefined && partition !== life.row.partition
}

function lane(name: string, { draft, needs }: CallRow): string {
  const named = draft === undefined ? needs : [draft, ...needs]
  return named.reduce<string>(
    (text, one) => text.split(String(one)).join(String(withRealIds(one))),
    name,
  )
}

function wake(draft: Id): void {
  inOrder(members(dependents, draft)).forEach(refresh)
  for (const load of members(loads, draft)) load()
  loads.delete(draft)
}

function note(entry: Entry): void {
  // A server has no calls to wait for, and would keep each such key that it is sent.
  const needs = realm.serving ? [] : draftsIn(entry.key)
  if (!needs.length) return
  for (const draft of needs) join(entries, draft, entry)
  entry.whenReal = () => {
    const error = lossAmong(needs)
    if (error) return Promise.reject(error)
    const awaited = needs.filter(isAwaited)
    if (!awaited.length) return undefined
    return new Promise<void>((resolve) => awaited.forEach((draft) => join(loads, draft, resolve)))
  }
}

/**
 * The entry's key leads to the real id's entry from now on. Returns what empties it, once that other
 * has its value: its readers then look again, and whoever waits for it gets the other's.
 */
function moveOut(entry: Entry): () => void {
  const { table, key } = entry
  if (entry.droppedAt === undefined) table.cache.delete(entry)
  Object.assign(entry, { droppedAt: table.revision, isMoved: true })
  cancelLoad(entry)
  return () => {
    const { next } = entry
    discardLayers(entry)
    entry.next = undefined
    dispatch(entry, { type: 'evict' })
    endLease(entry)
    if (!(next || isHeld(entry)) || table.scope.disposed) return
    const value = get(openEntry(table, key))
    if (next) value.then(next.resolve, next.reject)
  }
}

function members<T>(groups: Groups<T>, draft: Id): Iterable<T> {
  return groups.get(draft) ?? []
}

function join<T>(groups: Groups<T>, draft: Id, member: T): void {
  groups.set(draft, (groups.get(draft) ?? new Set<T>()).add(member))
}

function leave<T>(groups: Groups<T>, draft: Id, member: T): boolean {
  const group = groups.get(draft)
  const wasMember = !!group?.delete(member)
  if (!group?.size) groups.delete(draft)
  return wasMember
}
