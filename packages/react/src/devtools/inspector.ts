// What the panel knows. It keeps text and weak references only, so it holds no entry and no key.
import type { CacheEvent, Result, Scope } from '@larder/core'
import { inspect, type Handle } from '@larder/core/internal'
import { isServer, now } from '@larder/core/toolkit'
import { labelOf, preview, statusOf } from './text'

export interface Row {
  readonly id: number
  readonly handle: { deref(): Handle | undefined }
  readonly store: string
  readonly key: string
  readonly status: string
  readonly source: string
  readonly age: number | undefined
  readonly holders: number
}

export interface LoadSpan {
  readonly id: number
  readonly store: string
  readonly key: string
  readonly start: number
  /** How many loads of this entry there have been, this one included. */
  readonly count: number
  /** It began right as another ended, which is what a waterfall looks like. */
  readonly follows: boolean
  end?: number
  outcome?: 'load' | 'storage' | 'server' | 'set' | 'failed' | 'aborted'
}

export interface Listing {
  readonly stores: { name: string; count: number }[]
  readonly rows: Row[]
  readonly matching: number
}

export type Action = 'refresh' | 'invalidate' | 'evict'

export interface Inspector {
  readonly spans: LoadSpan[]
  /** How often the user has changed. What a view remembers must not outlive that. */
  userChanges(): number
  /** Tells of each change, until the returned function is called. */
  subscribe(onChange: () => void): () => void
  list(store: string, filter: string, limit: number): Listing
  act(row: Row, action: Action): void
  /** Its tags, and the call of each of its layers, from the lowest. */
  marksOn(row: Row): { tags: readonly string[]; layers: string[] }
}

const MOST_SPANS = 200
const FOLLOWS_WITHIN = 60

const inspectors = /* @__PURE__ */ new WeakMap<Scope, Inspector>()

/** It records from a panel's first render on, which may suspend and commit only after its loads. */
export function inspectorOf(scope: Scope): Inspector {
  if (!inspectors.has(scope)) inspectors.set(scope, createInspector(scope))
  return inspectors.get(scope)!
}

function createInspector(scope: Scope): Inspector {
  const inspection = inspect(scope)
  const listeners = new Set<() => void>()
  let notes = new WeakMap<Handle, { id: number; key: string; loads: number; span?: LoadSpan }>()
  const storeNames = new WeakMap<object, string>()
  const spans: LoadSpan[] = []
  let lastId = 0
  let unnamed = 0
  let lastEnd = -Infinity
  let userChanges = 0

  /** The loads that the change itself has begun go too: their keys are the last user's. */
  function forgetUser(): void {
    notes = new WeakMap()
    spans.length = 0
    lastEnd = -Infinity
    userChanges++
  }

  function notesOf(entry: Handle): NonNullable<ReturnType<typeof notes.get>> {
    if (!notes.has(entry))
      notes.set(entry, {
        id: ++lastId,
        key: entry.key === undefined ? '(no key)' : preview(entry.key),
        loads: 0,
      })
    return notes.get(entry)!
  }

  function nameOf(store: object): string {
    if (!storeNames.has(store))
      storeNames.set(store, inspection.nameOf(store) ?? `unnamed ${++unnamed}`)
    return storeNames.get(store)!
  }

  function track(type: CacheEvent['type'], entry: Handle, result: Result<unknown>): void {
    const note = notesOf(entry)
    const time = now()
    if (note.span && (type === 'load' || !isLoading(result))) {
      note.span.end = time
      if (type === 'resolve' && result.status === 'resolved') note.span.outcome = result.source
      else note.span.outcome = type === 'reject' ? 'failed' : 'aborted'
      if (note.span.outcome !== 'aborted') lastEnd = time
      note.span = undefined
    }
    if (type !== 'load') return
    const follows = time - lastEnd < FOLLOWS_WITHIN
    const store = nameOf(inspection.details(entry).store)
    note.span = { id: ++lastId, store, key: note.key, start: time, count: ++note.loads, follows }
    if (spans.push(note.span) > MOST_SPANS) spans.shift()
  }

  function toRow(entry: Handle): Row {
    const { result } = entry
    const { id, key } = notesOf(entry)
    const { store, isStale, holders } = inspection.details(entry)
    return {
      id,
      key,
      handle: inspection.weakly(entry),
      store: nameOf(store),
      status: statusOf(result, isStale),
      source: result.status === 'resolved' ? result.source : '',
      age: result.status === 'resolved' ? now() - result.updatedAt : undefined,
      holders,
    }
  }

  if (!isServer()) {
    // Components before the panel have begun these.
    for (const entry of inspection.stores().flatMap(({ handles }) => handles)) {
      if (isLoading(entry.landed)) track('load', entry, entry.landed)
    }
    inspection.observe((...event) => {
      track(...event)
      listeners.forEach((listener) => listener())
    })
    inspection.onEmptied(() => {
      forgetUser()
      listeners.forEach((listener) => listener())
    })
  }

  return {
    spans,
    userChanges: () => userChanges,
    subscribe(onChange) {
      listeners.add(onChange)
      return () => void listeners.delete(onChange)
    },
    marksOn(row) {
      const handle = row.handle.deref()
      if (!handle) return { tags: [], layers: [] }
      const calls = new Map(scope.calls().map((call) => [call.id, labelOf(call)]))
      const layers = inspection.layers(handle).map((id) => calls.get(id!) ?? 'store.mutate')
      return { tags: inspection.tags(handle), layers }
    },
    act(row, action) {
      const handle = row.handle.deref()
      if (handle) inspection.act(handle, action)
    },
    list(store, filter, limit) {
      const wanted = filter.trim().toLowerCase()
      const matches = (entry: Handle): boolean => {
        const { store, isStale } = inspection.details(entry)
        const text = `${nameOf(store)} ${notesOf(entry).key} ${statusOf(entry.result, isStale)} ${inspection.tags(entry).join(' ')}`
        return text.toLowerCase().includes(wanted)
      }

      const tables = inspection.stores().map(({ store, handles }) => ({
        name: nameOf(store),
        entries: handles,
      }))
      const shown = tables.flatMap(({ name, entries }) => (!store || name === store ? entries : []))
      const matching = wanted ? shown.filter(matches) : shown
      return {
        stores: tables.map(({ name, entries }) => ({ name, count: entries.length })),
        rows: matching.slice(0, limit).map(toRow),
        matching: matching.length,
      }
    },
  }
}

function isLoading(result: Result<unknown>): boolean {
  return result.status === 'resolved' ? result.revalidating : result.status === 'pending'
}
