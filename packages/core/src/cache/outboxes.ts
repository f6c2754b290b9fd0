// What the rest of core has to tell an outbox, and to ask of it. An app without one has none of these.
import type { Entry } from './entry'
import type { ScopeState } from './scope'
import type { Table } from './table'

export interface OutboxLink {
  /** The scope has begun to use a store or a mutation. */
  opened(scope: ScopeState): void
  /** Settles when a value may land, which is when the guesses over it are known. */
  awaited(table: Table, isRecord: boolean): Promise<unknown> | undefined
  /** The app has said who the scope's user is, if only again. */
  named(scope: ScopeState): void
  /** The scope's session has found that its calls may be sent. */
  confirmed(scope: ScopeState): void
  /** The scope's user is about to be logged out. */
  clear(scope: ScopeState, discardUnsent: boolean): Promise<void>
}

/** What keys have to do with draft ids. A read that finds its entry asks none of this. */
export interface DraftKeys {
  /** `key` with the real id for each draft id that has one. It is `key` itself if there are none. */
  resolve(key: unknown): unknown
  /** A new entry. If its key has draft ids, it gets `whenReal`. */
  note(entry: Entry): void
}

export const outboxes: OutboxLink[] = []

export let draftKeys: DraftKeys | undefined

export function plugInDraftKeys(given: DraftKeys): void {
  draftKeys = given
}

export function realKey(key: unknown): unknown {
  return draftKeys ? draftKeys.resolve(key) : key
}

/** As `OutboxLink.awaited`, for all outboxes. */
export function whenGuessesAreKnown(table: Table, isRecord: boolean): Promise<unknown> | undefined {
  const waits = outboxes.flatMap((outbox) => outbox.awaited(table, isRecord) ?? [])
  return waits.length ? Promise.all(waits) : undefined
}
