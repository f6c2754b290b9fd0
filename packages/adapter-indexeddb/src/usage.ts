// Reading and changing the rows that bounds go by.
import { promisifyRequest } from 'idb-keyval'
import { readBeforeWriting } from './check'
import { noteClock } from './clock'
import type { Connection } from './connection'
import { MARKS, RECORDS, removeRecords, rowReader, USAGE, type Usage } from './layout'
import { whileAway } from './page'
import { scanRows } from './scan'

export type Row = [path: string, usage: Usage]

/** What the upkeep of a database works on. */
export interface Upkeep {
  readonly connection: Connection
  /** Truthy while this page has a write under way that reaches the path. */
  isChanging(path: string): unknown
  /** Whether it has any write under way. */
  isBusy?(): boolean
}

/** More rows in one transaction would keep the page's reads waiting. */
const MOST_AT_ONCE = 500
/** But each transaction waits behind the page's writes, and with many more those would outrun them. */
const MOST_PARTS = 4

export async function oldestFirst(connection: Connection, path: string): Promise<Row[]> {
  const rows = await scanRows<Partial<Usage> | null>(connection, USAGE, path)
  // A damaged row counts as the oldest.
  return rows
    .map(([key, usage]): Row => {
      const { stamp = 0, usedAt = 0, size = 0 } = usage ?? {}
      return [key, { ...usage, stamp, usedAt: Number(usedAt) || 0, size: Number(size) || 0 }]
    })
    .sort(([, a], [, b]) => a.usedAt - b.usedAt)
}

/** The first of `candidates` that have to go, for `rows` to be within these limits. */
export function excessOf(
  rows: Row[],
  { maxEntries, maxBytes }: { maxEntries: number; maxBytes: number },
  candidates = rows,
): Row[] {
  let bytes = rows.reduce((sum, [, { size }]) => sum + size, 0)
  let count = 0
  while (count < candidates.length && (rows.length - count > maxEntries || bytes > maxBytes)) {
    bytes -= candidates[count++]![1].size
  }
  return candidates.slice(0, count)
}

/** A record that was written again since it was picked is no longer among the oldest. */
export function removeUnchanged(upkeep: Upkeep, rows: Row[]): Promise<void> {
  return withCurrent<Usage, Usage | null>(upkeep, USAGE, rows, (current) =>
    upkeep.connection.write(
      [RECORDS, USAGE],
      (transaction) => {
        for (const [path, picked, usage] of current) {
          if ((usage?.stamp ?? 0) === picked.stamp) removeRecords(transaction, path)
        }
      },
      current.length,
    ),
  )
}

export function noteUses(upkeep: Upkeep, uses: [path: string, time: number][]): Promise<void> {
  const { connection } = upkeep
  return withCurrent<number, Usage | null>(upkeep, USAGE, uses, async (current) => {
    const older = current.filter(([, time, usage]) => usage && time > usage.usedAt)
    if (!older.length) return
    const note = (transaction: IDBTransaction): Promise<(Usage | undefined)[]> => {
      const usages = transaction.objectStore(USAGE)
      noteClock(transaction)
      return Promise.all(
        older.map(([path, usedAt, usage]) => {
          const replaced = promisifyRequest<Usage | undefined>(usages.get(path))
          usages.put({ ...usage, usedAt }, path)
          return replaced
        }),
      )
    }
    const replaced = await connection.write([USAGE, MARKS], note, older.length)

    // Another tab may have written or deleted a record between the two transactions.
    const isOvertaken = (index: number): boolean =>
      replaced[index]?.stamp !== older[index]![2]!.stamp
    if (![...older.keys()].some(isOvertaken)) return
    await whileAway()
    await connection.write([USAGE], (transaction) =>
      older.forEach(([path], index) => {
        if (!isOvertaken(index)) return
        if (replaced[index]) transaction.objectStore(USAGE).put(replaced[index], path)
        else transaction.objectStore(USAGE).delete(path)
      }),
    )
  })
}

/** Reads each of these rows again, a part at a time, for `write` to act on at once. */
export async function withCurrent<Input, Current>(
  upkeep: Upkeep,
  store: string,
  inputs: [key: string, input: Input][],
  write: (rows: [key: string, input: Input, current: Current | undefined][]) => Promise<unknown>,
): Promise<void> {
  for (let from = 0, length = MOST_AT_ONCE; from < inputs.length; from += length) {
    if (upkeep.isBusy?.()) length = Math.max(length, Math.ceil(inputs.length / MOST_PARTS))
    const part = inputs.slice(from, from + length)
    const read = (transaction: IDBTransaction): Promise<(Current | undefined)[]> => {
      const readRow = rowReader<Current>(transaction.objectStore(store))
      return Promise.all(part.map(([key]) => readRow(key)))
    }
    const rows = await readBeforeWriting(upkeep.connection, [store], read, part.length)
    await write(
      part.flatMap(([key, input], index) =>
        upkeep.isChanging(key) ? [] : [[key, input, rows[index]]],
      ),
    )
  }
}
