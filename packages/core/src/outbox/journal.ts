// One scope's copy of an outbox, which is the journal of its calls. Each tab has one, there is no leader,
// and storage decides between them.
import { isAbsence } from '../cache/definition'
import { partitionOf, type ScopeState } from '../cache/scope'
import { createCallId, type CallRecord, type Reading } from '../mutations/call'
import { callsIn, storeSuccesses, type ScopeCalls } from '../mutations/calls'
import type { Journal } from '../mutations/journal'
import { OUTBOX_FORMAT, type CallRow } from '../mutations/row'
import { laneOf, type Recipe, type Subject } from '../mutations/subject'
import { abortError, LarderError } from '../pure/errors'
import { onFocus, onOnline } from '../pure/platform'
import { ignore, notForLong, type Outcome } from '../pure/promises'
import { startTimer, type Timer } from '../pure/time'
import type { OutboxStorage } from '../types/outbox'
import { createPauses } from './attempts'
import { send } from './claims'
import { noteRead, unread, untrack, withRealIds } from './drafts'
import { placeEarlyCalls, retry } from './queue'
import { readAll } from './reader'
import type { Session, StoredInput } from './rows'
import { joinTabs, type Tabs } from './tabs'
import { keepUp } from './upkeep'
import { isForgotten, maySend, offerAgain, sessionOnArrival, takeOut, writeSession } from './users'
import { writeSoon } from './writer'

/** In a drain, the cache's storage is given the successes of this long together. */
const STORE_EVERY = 200

/** What all scopes share of one outbox. */
export interface Box {
  readonly storage: OutboxStorage
  readonly maxCalls: number
  readonly maxBytes: number
  /** By name. */
  readonly recipes: Map<string, Recipe>
}

/** A call in an outbox. */
export interface KeptCall extends CallRecord {
  /** As it was given or stored, before `migrate` and with its draft ids. Missing if it cannot be read. */
  input: { value: unknown } | undefined
  /** Its input as storage takes it, until it is there. */
  packed?: StoredInput | undefined
  /** The `queued` of `run`, until it is settled. */
  queued?: Outcome | undefined
  /** Storage has been listed since it was made, so this tab knows every call before it. */
  isPlaced?: boolean
  /** Another page may have attempted it without a record of that, so nothing is merged into it. */
  isSealed?: boolean
  /** The edition that another tab's merge makes, which this tab may be unable to read. */
  announcedEdition?: number
  /** The bytes that it counts for against `maxBytes`, unless it counts no more. */
  counted?: number | undefined
}

type TimerName = 'claims' | 'yield' | 'list' | 'store' | 'upkeep'

export class Mirror implements Journal {
  readonly calls: ScopeCalls
  readonly tabs: Tabs
  readonly pauses = createPauses(this)
  /** Names this tab in the rows that it claims. */
  readonly sender = createCallId()

  /** Every partition's calls, by id. */
  readonly kept = new Map<string, KeptCall>()
  /** What each partition's unsent calls take. */
  readonly usage = new Map<string | undefined, { calls: number; bytes: number }>()
  /** Those whose turn has come, and those that this tab has claimed. */
  readonly due = new Set<KeptCall>()
  readonly claimed = new Set<KeptCall>()
  /** What the next write takes: changes, and the rows of calls that have ended, by their ids. */
  readonly unwritten = new Set<KeptCall>()
  readonly ended = new Map<string, CallRow>()
  /** Successes that the cache's storage has yet to be given. */
  readonly succeeded = new Set<KeptCall>()
  /** The receipts, and the bytes of their answers, that were written since the last pruning. */
  unpruned = { receipts: Infinity, bytes: 0 }

  session: Session = { revision: 0 }
  /** The session as this page first found it, and the revision that storage is known to have. */
  firstSession: Partial<Session> | undefined
  storedSession = 0
  /** The partitions whose users have logged out, and have not come back. */
  readonly loggedOut = new Set<string | undefined>()
  /** Set until storage has first answered, or has been waited for long enough. */
  opening: Promise<unknown> | undefined
  isRead = false

  /** The end of the line of reads and writes, which are made one at a time. */
  last: Promise<unknown> = Promise.resolve()
  unfinishedSteps = 0
  isWriteDue = false
  /** What is put off for now. */
  readonly timers: { [name in TimerName]?: Timer | undefined } = {}
  /** Told when the last read or write has ended, or a call has changed. */
  readonly onChanged = new Set<() => void>()

  constructor(
    readonly box: Box,
    readonly scope: ScopeState,
  ) {
    this.calls = callsIn(scope)
    this.tabs = joinTabs(this)
    open(this)
  }

  isOwn({ emptied, life: { row } }: CallRecord): boolean {
    const { scope } = this
    // A damaged row has no name, and does not say whose it is.
    const isTheirs = row.partition === partitionOf(scope) || !row.name
    return isTheirs && !scope.disposed && emptied === scope.emptied
  }

  read({ life: { row }, input }: KeptCall): Reading {
    const { box, scope } = this
    const recipe = box.recipes.get(row.name)
    const version = recipe?.version ?? 1
    const stored = { scope, recipe: recipe ?? ({ name: row.name } as Recipe), input: input?.value }
    if (!recipe || row.version > version || row.format > OUTBOX_FORMAT) {
      const lack = recipe ? 'has only an earlier version of' : 'has not defined'
      const problem = `a stored call waits for the mutation "${row.name}", which this page ${lack}`
      return { subject: stored, error: new LarderError('unknown-mutation', problem) }
    }
    try {
      if (!input) throw new TypeError('its input is missing or damaged')
      const value = row.version < version ? recipe.migrate?.(input.value, row.version) : input.value
      if (row.version < version && value === undefined)
        throw new TypeError(`nothing migrates version ${row.version}`)
      const subject = { ...stored, input: withRealIds(value) }
      return { subject, lane: presentLane(subject) }
    } catch (cause) {
      const problem = `a stored call of "${row.name}" cannot be read (${String(cause)})`
      const error = new LarderError('unreadable-call', problem, undefined, { cause })
      return { subject: stored, error, isHopeless: true }
    }
  }

  /** Files the call where the mirror has to find it, and begins what that calls for. */
  shown(call: KeptCall, isDue: boolean): void {
    const { phase, row } = call.life
    if (row.answer && phase !== 'ended' && isForgotten(this, row)) return takeOut(call)
    const keepIf = (set: Set<KeptCall>, isMember: boolean): unknown =>
      isMember ? set.add(call) : set.delete(call)
    keepIf(this.due, isDue)
    const isUnderWay = ['claiming', 'claimed', 'sending'].includes(phase)
    if (!isUnderWay && phase !== 'recording') this.claimed.delete(call)
    // A call whose input cannot be read any more has nothing to write.
    const isStorable = phase === 'succeeded' && (!!call.success || !!call.reading?.isHopeless)
    keepIf(this.succeeded, isStorable)
    count(this, call, phase === 'ended' || row.answer ? undefined : row.size)
    this.pauses.note(call)
    if (phase === 'ended') {
      this.kept.delete(row.id)
      call.queued?.reject(abortError('The call was discarded.'))
    }

    if (this.due.size && !isUnderWay) writeSoon(this)
    if (this.succeeded.size) call.calls.change!.after.push(() => storeSoon(this))
    if (this.onChanged.size) call.calls.change!.after.push(...this.onChanged)
    keepUp(this)
  }

  readonly maySend = (call: KeptCall): boolean => maySend(this, call)
  readonly retry = (call: KeptCall): void => retry(this, call)
  readonly send = (call: KeptCall): void => void send(this, call)
  readonly pause = this.pauses.begin
  readonly watch = (call: KeptCall): void => this.tabs.watch(call)

  write(call: KeptCall): void {
    this.unwritten.add(call)
    writeSoon(this)
  }

  remove({ life: { row, disk } }: CallRecord): void {
    if (disk !== 'unstorable') this.ended.set(row.id, row)
    writeSoon(this)
  }
}

/** Ties a mirror to its scope, its storage and the page. */
function open(mirror: Mirror): void {
  const { scope, calls } = mirror
  function opened(): void {
    mirror.opening = undefined
    calls.opening.delete(mirror)
    offerAgain(mirror)
  }

  function comeBack(): void {
    mirror.pauses.hurry()
    keepUp(mirror)
  }

  const { partitionSince = 0 } = scope
  const read = inTurn(mirror, async () => {
    await readAll(mirror).catch((error: unknown) => isAbsence(error) && noteRead(mirror))
    placeEarlyCalls(mirror)
    opened()
  })
  calls.opening.add(mirror)
  unread.add(mirror)
  mirror.opening = notForLong(read).then(opened)
  void writeSession(mirror, () => sessionOnArrival(mirror, partitionSince)).then(() => {
    mirror.isRead = true
    offerAgain(mirror)
    for (const tell of mirror.onChanged) tell()
  })

  keepUp(mirror)
  const stops = [onOnline(comeBack), onFocus(comeBack)]
  scope.onDispose.add(() => {
    if (!scope.disposed) return
    for (const stop of [...stops, ...mirror.onChanged]) stop()
    Object.values(mirror.timers).forEach(clearTimeout)
    mirror.kept.forEach(untrack)
    noteRead(mirror)
    mirror.tabs.close()
  })
}

/** Runs `step` after the reads and writes before it. */
export function inTurn<T>(mirror: Mirror, step: () => Promise<T>): Promise<T> {
  mirror.unfinishedSteps++
  const done = mirror.last.then(step)
  mirror.last = done.then(ignore, ignore).then(() => {
    if (!--mirror.unfinishedSteps) for (const tell of mirror.onChanged) tell()
  })
  return done
}

/** Calls `then` after `delay`, unless the timer of that name is set already. */
export function after(mirror: Mirror, name: TimerName, delay: number, then?: () => void): void {
  if (mirror.scope.disposed) return
  mirror.timers[name] ??= startTimer(() => {
    mirror.timers[name] = undefined
    if (then) then()
    else writeSoon(mirror)
  }, delay)
}

function presentLane(subject: Subject): string | undefined {
  try {
    return laneOf(subject)
  } catch {
    // It still has the lane that it was stored with.
    return undefined
  }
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
