// What an outbox stores. Users' unsent work depends on every name here (docs/stored-format.md).
import type { Answer, CallRow, StoredError } from '../mutations/row'
import { LarderError } from '../pure/errors'
import { statusOf, type HttpError } from '../pure/http-errors'
import { isObject, kindOf } from '../pure/kind'
import { DEEPEST, formOf, replaceParts } from '../pure/parts'
import { equalByStructure } from '../pure/sharing/equal'
import { now } from '../pure/time'
import type { Id } from '../types/outbox'
import { knownRealId } from './drafts'

export const CALLS = 'call/'
export const INPUTS = 'input/'
export const RECEIPTS = 'receipt/'
export const DRAFTS = 'draft/'
export const SESSION = 'session'

/** A row to put, or with `undefined` to delete. */
export type RowChange = [key: string, row: unknown]
export type Expected = [key: string, revision: number]

/** Tells a tab that was not listening what became of a call. Without an answer, it was discarded. */
export interface Receipt {
  at: number
  partition?: string | undefined
  answer?: Answer | undefined
}

/** Without `real`, its create was discarded. */
export interface DraftRow {
  at: number
  draft: Id
  real?: Id | undefined
}

/** Whose cookie the browser has, as the app has last said in any tab. */
export interface Session {
  revision: number
  partition?: string | undefined
  /** The stamp of that user's login. */
  since?: number | undefined
  /** The server has answered 401. */
  isPaused?: boolean
}

const STATUSES = ['waiting', 'sending', 'failed', 'done']
const NUMBERS: (keyof CallRow)[] = [
  'format',
  'revision',
  'version',
  'position',
  'size',
  'edition',
  'attempts',
  'strikes',
]

export function isCallRow(stored: unknown, id: string): stored is CallRow {
  if (!isObject(stored)) return false
  const row = stored as CallRow
  return (
    row.id === id &&
    typeof row.name === 'string' &&
    typeof row.lane === 'string' &&
    Array.isArray(row.needs) &&
    STATUSES.includes(row.status) &&
    NUMBERS.every((field) => Number.isFinite(row[field])) &&
    (row.status === 'done' ? Number.isFinite(row.answer?.stamp) : !row.answer)
  )
}

/** The row as storage takes it, at its next revision. */
export function packRow({ outcome, ...row }: CallRow, revision: number): CallRow {
  const error = outcome && 'error' in outcome ? storableError(outcome.error) : undefined
  return { ...row, error, revision }
}

/** The other way. The error stays the same object for as long as it says the same. */
export function unpackRow(row: CallRow, known?: CallRow): CallRow {
  const { answer, error } = row
  if (answer) return { ...row, outcome: 'result' in answer ? { result: answer.result } : undefined }
  if (!error) return { ...row, outcome: undefined }
  if (known && equalByStructure(error, packRow(known, 0).error))
    return { ...row, outcome: known.outcome }
  return { ...row, outcome: { error: Object.assign(new Error(error.message), error) } }
}

function storableError(error: unknown): StoredError {
  const { name, message, code } = (
    isObject(error) ? error : { message: String(error) }
  ) as HttpError
  return {
    name: typeof name === 'string' ? name : 'Error',
    message: typeof message === 'string' ? message : '',
    status: statusOf(error),
    code: typeof code === 'string' ? code : undefined,
  }
}

/** What a write expects of a row. That of a damaged one is whatever stands there. */
export function revisionOf(row: unknown): number {
  return (row as Partial<CallRow> | null | undefined)?.revision ?? 0
}

/** The row as it stays of a user who has left: with nothing of what the server has said to them. */
export function withoutResult<T extends { answer?: Answer | undefined }>(row: T): T {
  const { answer } = row
  return { ...row, answer: answer && { stamp: answer.stamp, real: answer.real } }
}

/** All that takes a call out of the outbox. */
export function removalOf(row: CallRow): RowChange[] {
  const { id, partition, answer } = row
  const receipt: Receipt = { at: now(), partition, answer }
  return [
    [CALLS + id, undefined],
    [INPUTS + id, undefined],
    [RECEIPTS + id, receipt],
    ...draftOf(row),
  ]
}

/** What has become of the call's draft id, which another call may have created too. */
export function draftOf({ draft, answer }: CallRow): RowChange[] {
  if (draft === undefined) return []
  const real = answer?.real ?? knownRealId(draft)
  return [[DRAFTS + draft, { at: now(), draft, real } satisfies DraftRow]]
}

/** Structured clone keeps that each of `forms` is the very array that stands in `value`. */
export interface StoredInput {
  value: unknown
  /** The lists of entries that were a `FormData`. */
  forms: unknown[]
}

/** A copy, so that what the app does to its object afterward changes nothing. It may throw. */
export function packInput(input: unknown): StoredInput {
  const forms: unknown[] = []
  const value = replaceParts(input, (part, depth) => {
    if (depth > DEEPEST)
      throw new LarderError('input-too-deep', `the input nests over ${DEEPEST} levels`)
    if (kindOf(part) !== 'FormData') return part
    const entries = [...(part as FormData)]
    forms.push(entries)
    return entries
  })
  return globalThis.structuredClone?.({ value, forms }) ?? { value, forms }
}

/** Gives nothing if the row is not an input. */
export function unpackInput(row: unknown): { value: unknown } | undefined {
  const { value, forms } = (row ?? {}) as Partial<StoredInput>
  if (!Array.isArray(forms)) return undefined
  const wereForms = new Set(forms)
  const unpack = (part: unknown): unknown => (wereForms.has(part) ? formOf(part) : part)
  return { value: forms.length ? replaceParts(value, unpack) : value }
}

export function holdsFiles(input: unknown): boolean {
  let isFound = false
  replaceParts(input, (part) => {
    isFound ||= kindOf(part) === 'File' || kindOf(part) === 'Blob'
    return part
  })
  return isFound
}
