import { LarderError } from '../pure/errors'
import { now, type AlarmOwner, type Timer } from '../pure/time'
import type { AdapterHost, Cache } from '../types/adapter'
import { withDefaults } from './defaults'
import { report, type Definition } from './definition'
import { createEntry, type Entry } from './entry'
import { drop, scheduleSweep } from './eviction'
import { draftKeys, realKey } from './outboxes'
import type { CallLink, StorageLink } from './plugs'
import type { ScopeState } from './scope'
import { createStructuralCache } from './structural-cache'

/** The entries of one store in one scope. Its alarm sweeps out those that are unused. */
export interface Table extends AlarmOwner {
  /** The store's definition, or the scope's override of it. */
  readonly own: Definition
  /** The same, with the scope's defaults. */
  definition: Definition
  readonly scope: ScopeState
  cache: Cache<unknown, unknown>
  link?: StorageLink
  calls?: CallLink
  /** Counts writes, invalidations and evictions, which an entry out of the cache has missed. */
  revision: number
  heldEntries: number
  pollTimer?: Timer
  /** First loads in flight, oldest first. Kept only for `maxPending`. */
  readonly firstLoads: Set<Entry>
  gate?: Gate
}

/** The state of `loading/gate.ts`. */
export interface Gate {
  /** How many calls in flight name each entry, or the whole table. */
  readonly writers: Map<Entry | Table, number>
  /** The entries whose loads were stopped or put off. */
  readonly waiting: Set<Entry>
}

/** The host that core really passes: `storageAdapter` needs the table to link it to storage. */
export interface TableHost extends AdapterHost<unknown, unknown> {
  readonly table: Table
}

export function createTable(own: Definition, scope: ScopeState): Table {
  const { name, adapter } = own
  const definition = withDefaults(own, scope)
  const table = {
    own,
    definition,
    scope,
    revision: 0,
    heldEntries: 0,
    firstLoads: new Set(),
  } as Table
  const host: TableHost = {
    name,
    table,
    createCache: () => createStructuralCache(name),
    drop: (entry) => drop(entry as Entry),
    report: (error) => report(table.definition, error, { during: 'storage' }),
  }
  table.cache = adapter ? adapter(host) : host.createCache()
  if (typeof table.cache?.get !== 'function') {
    throw new LarderError('invalid-option', 'adapter must be called, as in mapAdapter()', name)
  }
  return table
}

/** Runs a step that calls into an adapter, and reports what it throws. */
export function contain<T>({ definition }: Table, step: () => T): T | undefined {
  try {
    return step()
  } catch (error) {
    report(definition, error, { during: 'storage' })
    return undefined
  }
}

export function findEntry({ cache }: Table, key: unknown): Entry | undefined {
  const entry = cache.get(key)
  // The entry of a draft id leaves the cache when the real one is known, so only a miss may be one.
  const real = entry ? key : realKey(key)
  return (real === key ? entry : cache.get(real)) as Entry | undefined
}

/** The key's entry as a list of one or none, for what acts on many. */
export function findEntries(table: Table, key: unknown): Entry[] {
  const entry = findEntry(table, key)
  return entry ? [entry] : []
}

export function openEntry(table: Table, key: unknown): Entry {
  return findEntry(table, key) ?? addEntry(table, realKey(key))
}

/** A copy, so that the caller may add and remove entries while it walks them. */
export function entriesOf(table: Table): Entry[] {
  return [...table.cache.values()] as Entry[]
}

function addEntry(table: Table, key: unknown): Entry {
  const { cache, scope, definition } = table
  if (scope.disposed) {
    throw new LarderError('scope-disposed', 'its scope has been disposed', definition.name)
  }
  const entry = createEntry(table, cache.keep ? cache.keep(key) : key, now())
  table.link?.attach(entry)
  cache.add(entry)
  draftKeys?.note(entry)
  scheduleSweep(table)
  return entry
}
