import type { Outcome } from '../pure/promises'
import { IDLE, isResolved, type Resolved, type Result } from '../pure/result'
import type { Timer } from '../pure/time'
import type { Failure } from './failures'
import type { Lease } from './leases'
import type { Table } from './table'

export interface Listener {
  (result: Result<unknown>): void
  /** A loader has answered. Returns whether it will call `land` itself, along with other answers. */
  gather?(land: () => void): boolean
  /** It holds the entry for readers to come, and shows nothing itself. */
  isPreload?: boolean
}

/** Everything known about one key of one store in one scope. */
export interface Entry {
  readonly table: Table
  readonly key: unknown
  result: Result<unknown>
  /** What subscribers see while the load is in flight: a placeholder, or what has been streamed. */
  interim: Resolved<unknown> | undefined
  usedAt: number
  /** When a render may last have read it, unless a mount has followed. */
  readAt: number
  /** Whoever holds the entry. */
  listeners: Set<Listener> | undefined
  lease: Lease | undefined
  load: Load | undefined
  /** The next value or failure, once somebody waits for it. */
  next: Outcome | undefined
  /** What `get` hands out. */
  promise: Promise<unknown> | undefined
  /** Invalidated after the load or commit in flight began. */
  outdated: boolean
  /** A component started the load as it rendered, and has not mounted yet. */
  loadedForMount?: boolean
  failure?: Failure
  layers?: Layers
  /** When its value was asked for or written. Kept only where tags or calls are compared with it. */
  stamp?: number
  /** The server has deleted it, and it stays only for its present readers. */
  isRemoved?: boolean
  /** Only if its key has draft ids: settles when they have real ones, and rejects if one never will. */
  whenReal?: () => Promise<unknown> | undefined
  /** Its key had a draft id, and leads to the real id's entry now. */
  isMoved?: boolean
  /** How many keep it in memory without holding it: `restore` calls, and hooks that only write. */
  pins?: number
  /** Set while the entry is out of its cache: the table's revision when it left. */
  droppedAt?: number
  /** Only where `refreshEvery` is a function. */
  pollTimer?: Timer
  /** When the wait for that poll began. */
  pollFrom?: number
  /** A poll fell due while the page was hidden. */
  owesPoll?: boolean
  /** Storage's own notes on the entry. */
  stored?: unknown
  /** The binding's handle, so that it need not build its callbacks per component. */
  handle: unknown
}

/** One attempt to get a value: storage, the loader, and its retries. Only `entry.load` may land. */
export interface Load {
  readonly controller: AbortController
  retryTimer?: Timer
  /** When the loader was first called, for ordering against other changes. */
  stamp?: number
  onEnd?: () => void
  /** The entry has had a holder since the load began. */
  wasHeld?: boolean
}

/** Stands for the value of an entry that has none, since `undefined` can be one. */
export const NO_VALUE: unique symbol = Symbol('no value')

/** A change that shows before the server has confirmed it. */
export interface Layer {
  /** The stamp of its call. Layers are applied from the earliest, the lowest, on. */
  readonly order: number
  change: ((current: unknown, entry: Entry) => unknown) | undefined
  /** The id of the call whose guess it is. Only such a layer is handed `NO_VALUE`. */
  readonly call?: string
}

/** The layer of a `store.mutate`, whose commits run one at a time and hold back every load. */
export interface Commit extends Layer {
  /** The entry was evicted since, so the commit's value may not bring it back. */
  discarded?: boolean
  /** The user has changed before it began. */
  abandon(): void
}

/** What is shown is `confirmed`, then `finished`, and then all other layers in their order. */
export interface Layers {
  confirmed: unknown
  /** Commits that returned nothing. Their layers stay until a value confirms them. */
  finished: Commit[]
  /** In call order. The first is in flight. */
  readonly queue: Commit[]
  /** The layers of calls that name this entry. Those over a whole store are with its table. */
  readonly guesses: Set<Layer>
}

/** Not 0: V8 would file the field as a small integer, and rebuild every entry for its first time. */
export const NEVER = -Infinity

export function createEntry(table: Table, key: unknown, usedAt: number): Entry {
  return {
    table,
    key,
    result: IDLE,
    interim: undefined,
    usedAt,
    readAt: NEVER,
    listeners: undefined,
    lease: undefined,
    load: undefined,
    next: undefined,
    promise: undefined,
    outdated: false,
    handle: undefined,
  }
}

/** The result as subscribers see it. */
export function shownResult(entry: Entry): Result<unknown> {
  return entry.interim ?? entry.result
}

export function isHeld(entry: Entry): boolean {
  return !!entry.listeners
}

/** It has commits of `store.mutate`. */
export function isCommitting(entry: Entry): boolean {
  return !!entry.layers?.queue.length
}

/** An unfinished commit or call names it. */
export function isChanging(entry: Entry): boolean {
  return isCommitting(entry) || !!entry.layers?.guesses.size
}

/** No policy may take an entry that is in use out of memory. */
export function isInUse(entry: Entry): boolean {
  return (
    !!(entry.listeners || entry.lease || entry.load || entry.next || entry.pins) ||
    isChanging(entry)
  )
}

/** The value without optimistic layers, or `NO_VALUE`. */
export function baseOf({ result, layers }: Entry): unknown {
  if (!isResolved(result)) return NO_VALUE
  return layers ? layers.confirmed : result.value
}

/** Whether it has a value that is more than a guess. */
export function hasValue(entry: Entry): boolean {
  return baseOf(entry) !== NO_VALUE
}

/** The value without optimistic layers, if any. */
export function confirmedValue(entry: Entry): unknown {
  return hasValue(entry) ? baseOf(entry) : undefined
}
