import { confirmedValue, type Entry } from '../cache/entry'
import { isPastExpiry, neverGoesStale } from '../cache/freshness'
import { whenGuessesAreKnown } from '../cache/outboxes'
import type { ScopeState } from '../cache/scope'
import type { Table } from '../cache/table'
import { tagsOf } from '../cache/tags'
import { encodeKey } from '../pure/keys/encode'
import { fingerprint } from '../pure/marks'
import { ignore } from '../pure/promises'
import { isResolved } from '../pure/result'
import { covers, nextStamp, TICK } from '../pure/stamps'
import type { StorageChange, StorageOptions, StoredRecord } from './contract'
import type { Gateway } from './gateway'
import { FORMAT, parseRecord } from './parse-record'
import { scopePath, segment, tagPath, tagsPath } from './paths'
import { isRemoval, noteRemoval } from './removal'
import { reportOnce } from './report-once'
import { storedOf } from './stored'

/** The records of one table. Nothing here throws or rejects, apart from `flush`. */
export interface Records {
  readonly table: Table
  readonly gateway: Gateway
  readonly name: string
  readonly options: StorageOptions<unknown, unknown>
  /** The changes that were made here, to know their echo by. */
  readonly own: WeakSet<object>
  readonly writes: Set<Promise<unknown>>
  /** Development only: when a hot reload defined the store again. Earlier records are stale. */
  redefined?: { stamp: number }
  /** The pass over all records that has yet to begin. */
  sweep?: Sweep | undefined
  /** The first failed write since the last `flush`. */
  failure?: { error: unknown }
  /** How many writes have failed in all. */
  failures?: number
}

export interface Sweep {
  readonly done: Promise<void>
  /** Another call has succeeded, and more may follow. */
  putOff(): void
  begin(): void
}

/** What a read gives when storage itself has failed, as against having no usable record. */
export const UNAVAILABLE = false

export function isStoring({ table: { scope, definition } }: Records): boolean {
  const isMock = definition.shared && scope.sharedState
  return !scope.memoryOnly && !isMock
}

export function storePath({ table, name }: Records): string {
  return scopePath(table.scope) + segment(JSON.stringify(name))
}

export function recordPath(records: Records, key: unknown): string {
  return storePath(records) + segment(encodeKey(key, records.name, true))
}

export async function readRecord(
  records: Records,
  entry: Entry,
): Promise<StoredRecord | undefined | typeof UNAVAILABLE> {
  const { gateway, options, name } = records
  const { path } = storedOf(entry)
  let answered = false
  try {
    const raw = await gateway.read(path)
    answered = true
    if (isRemoval(raw)) return noteRemoval(entry, raw.stamp)
    const record = await parseRecord(raw, options, name)
    if (!record || isPastExpiry(entry, record.updatedAt)) return undefined
    record.invalidated ||= covers(records.redefined?.stamp, record.stamp)
    if (entry.table.definition.tags)
      record.invalidated ||= await hasStoredMark(records, entry, record)
    const guesses = whenGuessesAreKnown(entry.table, true)
    if (guesses) await guesses
    return gateway.amend(path, record)
  } catch (error) {
    reportOnce(records.table.definition, error, entry.key)
    return answered ? undefined : UNAVAILABLE
  }
}

/** @param stamp - when the value was asked for, unless it was written this instant */
export function saveRecord(records: Records, entry: Entry, stamp?: number): void {
  const { result, key } = entry
  if (!isResolved(result) || !isStoring(records)) return
  const stored = storedOf(entry)
  const record: StoredRecord = {
    format: FORMAT,
    version: records.options.version ?? 1,
    value: confirmedValue(entry),
    updatedAt: result.updatedAt,
    invalidated: result.invalidated,
    stamp: stamp ?? nextStamp(),
  }
  if (result.source === 'load' && neverGoesStale(entry)) record.loaded = true
  const late = stamp !== undefined
  const { expireAfter } = records.table.definition
  const described = describeChange(records.table.scope, stored.path, record.stamp, late)

  stored.stamp = record.stamp
  stored.state = 'saving'
  stored.saving = sendChange(
    records,
    { ...described, type: 'set', record, expireAfter },
    key,
    () => {
      // The record that is left is wrong now. After a failed load it is only old, which it says itself.
      if (!late) void writeMark(records, 'invalidate', stored.path, record.stamp - TICK / 2, true)
    },
  ).then((saved) => {
    if (stored.stamp === record.stamp) stored.state = saved ? 'saved' : 'unsaved'
  })
}

/** Where storage cannot say, the record may be out of date. */
async function hasStoredMark(
  records: Records,
  entry: Entry,
  record: StoredRecord,
): Promise<boolean> {
  const tags = tagsOf(entry, record.value)
  if (!tags?.length) return !tags
  const root = tagsPath(records.table.scope)
  const paths = tags.map((tag) => tagPath(root, fingerprint(tag)))
  try {
    return covers(await records.gateway.tags.latest(root, paths), record.stamp)
  } catch (error) {
    reportOnce(records.table.definition, error, entry.key)
    return true
  }
}

export function writeMark(
  records: Records,
  type: 'invalidate' | 'delete',
  path: string,
  stamp = nextStamp(),
  late = false,
): Promise<void> {
  if (!isStoring(records)) return Promise.resolve()
  return sendChange(records, {
    ...describeChange(records.table.scope, path, stamp, late),
    type,
  }).then(ignore)
}

/** Has `flush` wait for `work`, which must not reject. */
export function trackWrite<T>({ writes }: Pick<Records, 'writes'>, work: Promise<T>): Promise<T> {
  writes.add(work)
  return work.finally(() => writes.delete(work))
}

export async function flush(records: Records): Promise<void> {
  records.sweep?.begin()
  await Promise.all([...records.writes, ...records.gateway.marking])
  // Some begin with a read, and have only now started the write itself.
  await Promise.all(records.writes)
  const { failure } = records
  // Cleared a turn later, so that every flush that waited for the failed write rejects.
  queueMicrotask(() => records.failure === failure && (records.failure = undefined))
  if (failure) throw failure.error
}

export function describeChange(
  scope: ScopeState,
  path: string,
  stamp: number,
  late: boolean,
): Pick<StorageChange, 'path' | 'stamp' | 'late' | 'since'> {
  return { path, stamp, late, since: scope.partition === undefined ? stamp : scope.partitionSince! }
}

export function sendChange(
  records: Records,
  change: StorageChange,
  key?: unknown,
  onFailure?: () => void,
): Promise<boolean> {
  records.own.add(change)
  const sent = records.gateway.write(change).then(
    () => true,
    (error: unknown) => {
      records.failure ??= { error }
      records.failures = (records.failures ?? 0) + 1
      onFailure?.()
      reportOnce(records.table.definition, error, key)
      return false
    },
  )
  return trackWrite(records, sent)
}
