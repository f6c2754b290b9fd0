// One scope's copy of an outbox. Each tab has one, there is no leader, and storage decides between them.
import type { ScopeState } from '../cache/scope'
import type { CallRecord } from '../mutations/call'
import type { ScopeCalls } from '../mutations/calls'
import type { Journal } from '../mutations/journal'
import type { CallRow } from '../mutations/row'
import type { Recipe } from '../mutations/subject'
import { ignore, type Outcome } from '../pure/promises'
import type { Timer } from '../pure/time'
import type { OutboxStorage } from '../types/outbox'
import type { StoredInput } from './input'
import type { Pauses } from './pauses'
import type { Session } from './rows'
import type { Tabs } from './tabs'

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

export interface Mirror {
  readonly box: Box
  readonly scope: ScopeState
  readonly calls: ScopeCalls
  readonly journal: Journal
  readonly tabs: Tabs
  readonly pauses: Pauses
  /** Names this tab in the rows that it claims. */
  readonly sender: string

  /** Every partition's calls, by id. */
  readonly kept: Map<string, KeptCall>
  /** What each partition's unsent calls take. */
  readonly usage: Map<string | undefined, { calls: number; bytes: number }>
  /** Those whose turn has come, and those of them that this tab has claimed. */
  readonly due: Set<KeptCall>
  readonly claimed: Set<KeptCall>
  /** What the next write takes: changes, and the rows of calls that have ended, by their ids. */
  readonly unwritten: Set<KeptCall>
  readonly ended: Map<string, CallRow>
  /** Successes that the cache's storage has yet to be given. */
  readonly succeeded: Set<KeptCall>

  session: Session
  /** The session as this page first found it. */
  firstSession?: Partial<Session>
  /** The revision that storage is known to have. */
  storedSession: number
  /** The partitions whose users have logged out, and have not come back. */
  readonly loggedOut: Set<string | undefined>
  /** Set until storage has first answered, or has been waited for long enough. */
  opening: Promise<unknown> | undefined
  isRead?: boolean

  /** The end of the line of reads and writes, which are made one at a time. */
  last: Promise<unknown>
  unfinishedSteps: number
  isWriteDue?: boolean
  /** What is put off for now, by its name. */
  readonly timers: { [name in TimerName]?: Timer | undefined }
  /** The receipts, and the bytes of their answers, that this page has written since the last pruning. */
  unpruned: { receipts: number; bytes: number }
  /** Told when the last read or write has ended, or a call has changed. */
  readonly onChanged: Set<() => void>
}

export type TimerName = 'claims' | 'yield' | 'list' | 'store' | 'upkeep'

/** Runs `step` after the reads and writes before it. */
export function inTurn<T>(mirror: Mirror, step: () => Promise<T>): Promise<T> {
  mirror.unfinishedSteps++
  const done = mirror.last.then(step)
  mirror.last = done.then(ignore, ignore).then(() => {
    if (!--mirror.unfinishedSteps) for (const tell of mirror.onChanged) tell()
  })
  return done
}
