import { isResolved, type Resolved } from '../pure/result'
import { elapsed, now } from '../pure/time'
import { report } from './definition'
import { isChanging, type Entry } from './entry'
import { hasWokenReader } from './leases'

type Dated = Pick<Resolved<unknown>, 'value' | 'updatedAt' | 'invalidated'>

/** Whether `dated`, the entry's value or a candidate for it, needs no revalidation. */
export function isFresh({ table, key }: Entry, dated: Dated, time = now()): boolean {
  const { staleAfter } = table.definition
  if (dated.invalidated || dated.updatedAt > time) return false
  try {
    const limit = typeof staleAfter === 'function' ? staleAfter(dated.value, key) : staleAfter
    return elapsed(dated.updatedAt, time) < limit
  } catch (error) {
    report(table.definition, error, { key, during: 'load' })
    return false
  }
}

export function isStale(entry: Entry, time?: number): boolean {
  return !isResolved(entry.result) || !isFresh(entry, entry.result, time)
}

export function neverGoesStale(entry: Entry): boolean {
  return !isStale(entry, Number.MAX_VALUE)
}

export function isPastExpiry({ table }: Entry, updatedAt: number): boolean {
  const { expireAfter } = table.definition
  return expireAfter < Infinity && now() - updatedAt >= expireAfter
}

/** Too old for a new reader, and with no present reader to keep it for. */
export function isExpired(entry: Entry): boolean {
  return (
    isResolved(entry.result) &&
    (entry.isRemoved || isPastExpiry(entry, entry.result.updatedAt)) &&
    !(isKeptByHolder(entry) || hasWokenReader(entry) || isChanging(entry))
  )
}

function isKeptByHolder({ listeners, isRemoved }: Entry): boolean {
  for (const { isPreload } of listeners ?? []) if (isRemoved || !isPreload) return true
  return false
}
