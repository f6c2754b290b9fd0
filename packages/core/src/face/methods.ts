import { ask, read, refresh } from '../asking/ask'
import { hold } from '../asking/holds'
import { entryIn, tableIn } from '../asking/open'
import type { Definition } from '../cache/definition'
import { hasValue, shownResult, type Entry } from '../cache/entry'
import { isStale } from '../cache/freshness'
import { batch, batchInRender } from '../cache/notify'
import type { ScopeState } from '../cache/scope'
import { entriesOf, findEntries, findEntry, type Table } from '../cache/table'
import { abort } from '../loading/load'
import { LarderError } from '../pure/errors'
import { handled, ignore } from '../pure/promises'
import { IDLE, type Result } from '../pure/result'
import { getInScope } from '../server/requests'
import type { Store } from '../types/store'
import { currentValue, mutate } from '../writing/mutate'
import { invalidate, reloaded, reset, set, update } from '../writing/write'

export type AnyStore = Store<unknown, unknown>

/** Subscribers can wait for a long queue's guesses to run again. Code that asks cannot. */
function upToDate<T extends Entry | undefined>(entry: T): T {
  entry?.table.calls?.showNow(entry)
  return entry
}

/** The public methods of a store. `scopeOf` is asked on each call, so that it can refuse one. */
export function createMethods(definition: Definition, scopeOf: () => ScopeState): AnyStore {
  const table = (): Table => tableIn(scopeOf(), definition)
  const open = (key: unknown): Entry => upToDate(entryIn(scopeOf(), definition, key))
  const find = (key: unknown): Entry | undefined => upToDate(findEntry(table(), key))

  function result(key: unknown): Result<unknown> {
    const entry = find(key)
    return entry ? shownResult(entry) : IDLE
  }

  // Both are handed storage's part already begun, since a held entry reads storage again at once.
  function invalidateWith(inStorage: Promise<void> | undefined, entries: Entry[]): Promise<void> {
    table().revision++
    batch(() => invalidate(entries))
    return Promise.all([inStorage, ...entries.map(reloaded)]).then(ignore)
  }

  function evictWith(inStorage: Promise<void> | undefined, entries: Entry[]): Promise<void> {
    table().revision++
    batch(() => reset(entries))
    return Promise.resolve(inStorage)
  }

  return {
    read: (key) => read(open(key), scopeOf(), true),
    preload: (key) => ask(open(key), batchInRender),
    get: (key) => getInScope(scopeOf(), open(key)),
    peek: (key) => (result(key) as { value?: unknown }).value,
    result,
    isStale(key) {
      const entry = find(key)
      return !entry || isStale(entry)
    },
    keys: () =>
      entriesOf(table())
        .filter((entry) => entry.result.status !== 'idle')
        .map((entry) => entry.key),
    subscribe(key, listener) {
      let entry = open(key)
      let unhold = hold(entry, hear)
      // A function of its own, so that one listener can subscribe twice.
      function hear(changed: Result<unknown>): void {
        if (!entry.isMoved) return listener(changed)
        // Its key had a draft id, and the real one has another entry.
        unhold()
        unhold = hold((entry = open(entry.key)), hear)
        listener(shownResult(entry))
      }
      return () => unhold()
    },

    set: (key, value) => batch(() => set(open(key), value)),
    update(key, edit) {
      const entry = find(key)
      if (!entry || !hasValue(entry)) {
        throw new LarderError('no-value', 'there is no value to update', definition.name)
      }
      const value = edit(currentValue(entry))
      batch(() => entry.table.link?.editSeed(open(key), edit, value) || update(open(key), value))
    },
    mutate: function change(key, commit, options): Promise<void> {
      const entry = open(key)
      // There is nothing to change on the server until its create has succeeded.
      const created = entry.whenReal?.()
      if (created) return handled(created.then(() => change(key, commit, options)))
      return batch(() => mutate(entry, commit, options?.optimistic)) as Promise<void>
    },

    refresh: (key) => refresh(open(key)),
    invalidate: (key) => invalidateWith(table().link?.invalidate(key), findEntries(table(), key)),
    invalidateAll(where) {
      const picked = entriesOf(table()).filter((entry) => !where || where(entry.key))
      return invalidateWith(table().link?.invalidateAll(picked, where), picked)
    },
    abort(key) {
      const entry = find(key)
      if (entry) batch(() => abort(entry))
    },
    evict: (key) => evictWith(table().link?.evict(key), findEntries(table(), key)),
    clear: () => evictWith(table().link?.clear(), entriesOf(table())),

    restore: (keys) => table().link?.restore(keys) ?? Promise.resolve(),
    flush() {
      const { link } = table()
      if (!link) return Promise.resolve()
      // First, so that the flush finds these writes under way.
      const successes = scopeOf().calls?.flush() ?? []
      return handled(Promise.all([...successes, link.flush()]).then(ignore))
    },
  }
}
