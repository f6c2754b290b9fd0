// What the layers above plug into tables and scopes. The cache calls these, and knows no more of them.
import type { Call } from '../types/mutation'
import type { Entry, Layer, Load } from './entry'
import type { Table } from './table'

/** All that a table knows of storage. An app without storage bundles none of what is behind it. */
export interface StorageLink {
  /** A new entry. Throws if its key cannot be stored. */
  attach(entry: Entry): void
  /** The entry was emptied, so no read that is under way may fill it. */
  forget(entry: Entry): void
  /** The entry has a value from `initial`. */
  seed(entry: Entry): void
  /** Makes an `update` to a seed that storage has yet to answer for. False for any other value. */
  editSeed(entry: Entry, edit: (current: unknown) => unknown, value: unknown): boolean
  isSeed(entry: Entry, value: unknown): boolean
  /** Whether the record that the entry has its value from says that a loader made it. */
  wasLoaded(entry: Entry): boolean
  /** The entry has a value from a server, which may be older or newer than its record. */
  hydrated(entry: Entry, updatedAt: number): void
  load(entry: Entry, load: Load, direct: boolean | undefined): void
  /** Calls `run` whenever it is this tab's turn to watch the entry. False if tabs take no turns. */
  lead(
    entry: Entry,
    signal: AbortSignal,
    run: (turn: AbortSignal, isTakeover: boolean) => void,
  ): boolean
  save(entry: Entry, stamp?: number): void
  invalidate(key: unknown): Promise<void>
  invalidateAll(inMemory: Entry[], where?: (key: unknown) => boolean): Promise<void>
  evict(key: unknown): Promise<void>
  clear(): Promise<void>
  restore(keys: Iterable<unknown>): Promise<void>
  flush(): Promise<void>
  /** Resolves when storage has answered for the entry's seed, if it has yet to. */
  seedCheck(entry: Entry): Promise<void> | undefined
  /** Replaces the record by word that the server has deleted it. */
  remove(entry: Entry, stamp?: number): void
  /** The stamp that the entry's value has among tabs. */
  stampOf(entry: Entry): number | undefined
  /** The entry's value is that of this stamp, and whichever tab drew it stores it. */
  restamp(entry: Entry, stamp: number): void
  /** Runs `work`, and waits for its writes. If one fails, it invalidates every record. Never rejects. */
  orInvalidate(work: () => Promise<unknown>): Promise<void>
  /** Folds the calls' changes into the records that are not in memory. Never rejects. */
  foldStored(): Promise<void>
}

/** All that a scope knows of servers: of being a request's, and of what one has sent to it. */
export interface ServerLink {
  /** The scope has begun to use a table, its own or a shared store's. */
  opened(table: Table): void
  /** The scope is about to use the entry. */
  using(entry: Entry): void
  /** A load has begun for an entry of this scope. */
  loading(entry: Entry, load: Load): void
  /** Settles when an entry that the server is still loading has come, or will not. */
  expected?: (entry: Entry) => Promise<void> | undefined
  /** The scope's memory is being emptied. */
  emptying(): void
}

/** A value that has been given the changes of calls which succeeded after it was asked for. */
export interface Folded {
  readonly value: unknown
  /** One of the changes was a guess, and not the server's word. */
  readonly isGuess: boolean
  /** When the last of the calls succeeded. */
  readonly stamp: number
}

/** All that a table knows of the calls of mutations. It is there once one has named the store. */
export interface CallLink {
  /** The guesses that cover every entry. */
  readonly layers: Set<Layer>
  /** Brings what the entry shows up to date, if its many guesses have been left to run later. */
  showNow(entry: Entry): void
  /** Whether a call has changed the entry after this stamp. */
  changedAfter(entry: Entry, stamp: number): boolean
  /** Whether another tab may have changed this record before it had heard of a call's change here. */
  isCrossedBy(entry: Entry, record: { value: unknown; stamp: number; updatedAt: number }): boolean
  /** Gives nothing for a value that lacks no change. */
  fold(entry: Entry, value: unknown, stamp: number | undefined): Folded | undefined
}

/** All that a scope knows of the calls of mutations. */
export interface CallList {
  list(): Call[]
  /** The user has changed: no call may begin, and none may write. */
  abandon(): void
  readonly bursts: {
    /** Reloads these entries now, or when an outbox that is draining has done. */
    reloadAfterDrain(this: void, entries: Entry[]): void
    /** Whether an outdated value can stay for now, since more calls are about to outdate the next. */
    putsOff(entry: Entry): boolean
  }
  /** Brings to storage the successes that have yet to get there. None of these rejects. */
  flush(): Promise<unknown>[]
}

/** All that a scope knows of the session that says who its user is. */
export interface SessionLink {
  /** Until it is known whom the device remembers. Loads wait for that. */
  opening?: Promise<void> | undefined
  /**
   * Whether the server is known to take this page for the call's user. If not, that is found out.
   *
   * @param isNew - it was made in this tab, and has had no attempt
   */
  maySend(call: object, isNew: boolean): boolean
  /** Another tab has made or changed this call, and may have reasons for doubt that this one lacks. */
  callHeard(call: object): void
  /** The app wants its calls tried at once, so the check that they wait for is due too. */
  resumed(): void
  /** A call has failed, and before its next attempt anything may happen to the cookie. */
  callFailed(error: unknown): void
  /** Whether it is the entry that says who is logged in. */
  owns(entry: Entry): boolean
  /** This tab is logging the user out. */
  forget(): void
  /** The user has been logged out, in whichever tab. Empties the scope. */
  leave(): void
  end(): void
}
