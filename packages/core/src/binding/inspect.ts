// What devtools see of a scope. Looking changes nothing, and keeps nothing alive.
import { baseOf } from '../cache/entry'
import { isStale } from '../cache/freshness'
import { notify } from '../cache/notify'
import { observe } from '../cache/scope'
import { entriesOf, type Table } from '../cache/table'
import { tagsOf } from '../cache/tags'
import { bindStore } from '../face/bind-store'
import { stateOf } from '../face/create-scope'
import { layersOver } from '../landing/layers'
import { ignore } from '../pure/promises'
import type { Result } from '../pure/result'
import { weakly, type Reference } from '../pure/weak-list'
import type { CacheEvent, Scope } from '../types/scope'
import { entryOf, handleFor, type Handle } from './handle'

export interface Details {
  /** Stands for the store in this scope. */
  readonly store: object
  readonly isStale: boolean
  readonly holders: number
}

export interface Inspection {
  /** The stores that the scope has used, with their entries that are not idle. */
  stores(): { store: object; handles: Handle[] }[]
  nameOf(store: object): string | undefined
  details(handle: Handle): Details
  tags(handle: Handle): readonly string[]
  /** The call that each of the entry's layers belongs to. That of a `store.mutate` has none. */
  layers(handle: Handle): (string | undefined)[]
  observe(
    listener: (type: CacheEvent['type'], handle: Handle, result: Result<unknown>) => void,
  ): () => void
  /** Tells of each change of user, after the events that it has caused. */
  onEmptied(listener: () => void): () => void
  weakly(handle: Handle): Reference<Handle>
  act(handle: Handle, action: 'refresh' | 'invalidate' | 'evict'): void
}

export function inspect(scope: Scope): Inspection {
  const state = stateOf(scope)
  return {
    stores: () =>
      [...state.tables.values()].map((table) => ({
        store: table,
        handles: entriesOf(table)
          .filter((entry) => entry.result.status !== 'idle')
          .map(handleFor),
      })),
    nameOf: (store) => (store as Table).definition.name,
    details(handle) {
      const entry = entryOf(handle)
      return { store: entry.table, isStale: isStale(entry), holders: entry.listeners?.size ?? 0 }
    },
    tags: (handle) => tagsOf(entryOf(handle), baseOf(entryOf(handle)), ignore) ?? [],
    layers: (handle) => layersOver(entryOf(handle)).map(({ call }) => call),
    observe: (listener) =>
      observe(state, ({ type, entry, result }) => listener(type, handleFor(entry), result)),
    onEmptied(listener) {
      const tell = (): void => notify(new Set([listener]), undefined)
      ;(state.onEmptied ??= new Set()).add(tell)
      return () => void state.onEmptied!.delete(tell)
    },
    weakly,
    act(handle, action) {
      const { table, key } = entryOf(handle)
      // By the store's own definition, which under an override is not the table's.
      const [definition] = [...table.scope.tables].find(([, open]) => open === table) ?? []
      if (definition) void bindStore(definition, () => table.scope)[action](key)
    },
  }
}
