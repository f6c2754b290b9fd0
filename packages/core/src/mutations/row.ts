// The facts of a call. An outbox stores them, so users' unsent work depends on every name here
// (docs/stored-format.md).
import type { Id } from '../types/outbox'

export const OUTBOX_FORMAT = 1

/** What is kept of an error. */
export interface StoredError {
  name: string
  message: string
  status?: number | undefined
  code?: string | undefined
}

/** What the server has said to a call. */
export interface Answer {
  /** Its change is in every value with this stamp or a later one. */
  stamp: number
  /** Missing if the result could not be kept. */
  result?: unknown
  /** The id that replaces its draft id. */
  real?: Id | undefined
}

/** A call, without its input, which is large and seldom changes. */
export interface CallRow {
  format: number
  /** Raised by each write, so that a tab which has not seen the last one loses. */
  revision: number
  id: string
  name: string
  version: number
  partition?: string | undefined
  /** `:` and the lane that its mutation named, or empty. */
  lane: string
  /** The stamp of its place among the calls. */
  position: number
  /** The draft id that it creates, and the others in its input. */
  draft?: Id | undefined
  needs: Id[]
  size: number
  /** Raised by each merge, which changes the input. */
  edition: number
  status: 'waiting' | 'sending' | 'failed' | 'done'
  attempts: number
  /** The attempts that have failed for no known reason, while online. */
  strikes: number
  /** The tab that has claimed it, or in which it waits behind a call that other tabs cannot see. */
  sender?: string | undefined
  /** The pause before the next attempt, in ms, and its end if the server has asked for it. */
  pause?: number | undefined
  notBefore?: number | undefined
  error?: StoredError | undefined
  answer?: Answer | undefined
  /** Never stored: the outcome of the last attempt, as the app is handed it. */
  outcome?: { error?: unknown; result?: unknown } | undefined
}

/** A call that has just been made. */
export function newRow(
  call: Pick<CallRow, 'id' | 'name' | 'position'> & Partial<CallRow>,
): CallRow {
  const counts = { revision: 0, version: 1, size: 0, edition: 0, attempts: 0, strikes: 0 }
  return { format: OUTBOX_FORMAT, lane: '', needs: [], status: 'waiting', ...counts, ...call }
}
