import { askInRender, read } from '../asking/ask'
import { hold } from '../asking/holds'
import { mount, noteFirstRead } from '../asking/mounts'
import { entryIn } from '../asking/open'
import { definitionOf } from '../cache/definition'
import { confirmedValue, shownResult, type Entry, type Listener } from '../cache/entry'
import { pin } from '../cache/eviction'
import { isStale } from '../cache/freshness'
import { batchInRender } from '../cache/notify'
import type { ScopeState } from '../cache/scope'
import { findEntry } from '../cache/table'
import { defaultState, stateOf } from '../face/create-scope'
import { requireShared } from '../face/create-store'
import { isBeingWritten } from '../loading/gate'
import { startLoad } from '../loading/load'
import { isServer } from '../pure/environment'
import { abortError, LarderError } from '../pure/errors'
import { isResolved, type Resolved, type Result } from '../pure/result'
import { stampTime } from '../pure/stamps'
import { now } from '../pure/time'
import { sideOf } from '../server/side'
import type { Scope } from '../types/scope'

/**
 * One key of one store, as a framework sees it. It is the same object for as long as its entry lives.
 * Methods take the reader's scope, which for a shared store is not the entry's.
 */
export interface Handle {
  readonly key: unknown
  readonly result: Result<unknown>
  /** The same, but never an interim value: a placeholder, or a chunk of a stream. */
  readonly landed: Result<unknown>
  /** Changes when a reader must render again: the value, or the result when there is no value. */
  snapshot(): unknown
  /** A reader has mounted: holds the entry and brings it up to date, until the returned call. */
  readonly mount: (onChange: () => void) => () => void
  /** Holds the entry, and loads nothing. */
  hold(onChange: () => void): () => void
  /** As `mount`, for a holder that shows nothing, and so keeps no value from expiring. */
  preload(): () => void
  /** As `mount`, for a reader of several entries. */
  track(tracker: Tracker): () => void
  /** Keeps the entry in memory, without holding it. */
  pin(): () => void
  /** The value; else throws the error, or a promise for Suspense. */
  read(scope: Scope): unknown
  /** A component reads it for the first time, and may never mount. */
  arrive(scope: Scope): void
  /** Starts a first load during a render. */
  ask(scope: Scope, fromMarkup: boolean): void
  /** What the HTML shows, while a server renders it or a browser hydrates it. A server suspends. */
  readFromMarkup(scope: Scope): { value: unknown } | undefined
  /** The same for a reader that never suspends. */
  resultInMarkup(scope: Scope): Result<unknown> | undefined
  /** Whether this has the key that `earlier` had, whose entry may have left memory since. */
  succeeds(earlier: Handle): boolean
  /** Loads past storage, unless a load is in flight. It is retried only for the entry's readers. */
  reload(): void
  /** @param time - when. Default: now */
  isStale(time?: number): boolean
  /** Its value came from the server, perhaps through another tab, and was not written by the app. */
  wasLoaded(): boolean
  /** A mutation is in flight, which puts off any load. */
  isCommitting(): boolean
  /** How many loads in a row have failed for a reader, and when the last did. */
  failure(): { readonly streak: number; readonly deliveredAt: number } | undefined
  /** Returns a function that gives an `AbortError` once the scope's present user has left. */
  watchUser(scope: Scope): () => Error | undefined
}

interface Tracker {
  /** Called in the middle of each change, before anybody is told of it. */
  note(handle: Handle): void
  hear(handle: Handle): void
  /** Its loader has answered. Returns whether it will call `land` itself, along with other answers. */
  gather(handle: Handle, land: () => void): boolean
}

// A class, so that a screen of ten thousand rows has each method once.
class EntryHandle implements Handle {
  readonly mount: Handle['mount']

  constructor(readonly entry: Entry) {
    this.mount = (onChange) => mount(entry, onChange)
  }

  get key(): unknown {
    return this.entry.key
  }

  get result(): Result<unknown> {
    return shownResult(this.entry)
  }

  get landed(): Result<unknown> {
    return this.entry.result
  }

  snapshot(): unknown {
    const result = shownResult(this.entry)
    return isResolved(result) ? result.value : result
  }

  hold(onChange: () => void): () => void {
    return hold(this.entry, onChange)
  }

  preload(): () => void {
    const listener: Listener = () => {}
    const unhold = mount(this.entry, listener)
    // Only now, or its mount could expire what a reader in the same commit has just rendered.
    listener.isPreload = true
    return unhold
  }

  track(tracker: Tracker): () => void {
    // A listener of its own, since the holds of an entry and of its successor end apart.
    const listener = Object.assign(() => tracker.hear(this), {
      atOnce: () => tracker.note(this),
      gather: (land: () => void) => tracker.gather(this, land),
    })
    return mount(this.entry, listener)
  }

  pin(): () => void {
    return pin(this.entry)
  }

  read(scope: Scope): unknown {
    return read(this.entry, stateOf(scope), false)
  }

  arrive(scope: Scope): void {
    noteFirstRead(this.entry, stateOf(scope))
  }

  ask(scope: Scope, fromMarkup: boolean): void {
    // A value in the HTML is left to the mount: expiring it now would blank the readers that hydrate.
    const isShown = fromMarkup && sideOf(stateOf(scope)).hydration?.rendered(this.entry)
    if (!isShown) askInRender(this.entry)
  }

  readFromMarkup(scope: Scope): { value: unknown } | undefined {
    const state = stateOf(scope)
    const { markup, hydration } = sideOf(state)
    if (!isServer()) {
      const rendered = hydration?.rendered(this.entry)?.result
      if (rendered || !(this.entry.interim || this.entry.table.own.placeholder)) return rendered
    } else if (markup) return markup.read(this.entry)
    // No value is sent along with the HTML, which shows the real one and never an interim one.
    read(this.entry, state, true)
    return { value: confirmedValue(this.entry) }
  }

  resultInMarkup(scope: Scope): Result<unknown> | undefined {
    const { markup, hydration } = sideOf(stateOf(scope))
    if (isServer()) return markup?.peek(this.entry)
    const rendered = hydration?.rendered(this.entry)
    return rendered?.unready ? undefined : rendered?.result
  }

  succeeds(earlier: Handle): boolean {
    const { table, key } = entryOf(earlier)
    return table === this.entry.table && findEntry(table, key) === this.entry
  }

  reload(): void {
    if (!this.entry.load) batchInRender(() => startLoad(this.entry, 'refresh'))
  }

  isStale(time?: number): boolean {
    return isStale(this.entry, time)
  }

  wasLoaded(): boolean {
    const { source, updatedAt } = this.landed as Resolved<unknown>
    if (source !== 'storage') return source !== 'set'
    // A load is stamped before it has a value, and a write after. Each age is by its own clock.
    return stampTime() - this.entry.table.link!.stampOf(this.entry)! > now() - updatedAt
  }

  isCommitting(): boolean {
    return isBeingWritten(this.entry)
  }

  failure(): Entry['failure'] {
    return this.entry.failure
  }

  watchUser(scope: Scope): () => Error | undefined {
    const state = stateOf(scope)
    const { emptied } = state
    return () => (state.emptied === emptied ? undefined : abortError())
  }
}

export function handleOf(scope: Scope, store: object, key: unknown): Handle {
  const state = stateOf(scope)
  const definition = definitionOf(store)
  if (isEveryones(state)) requireShared(definition)
  return handleFor(entryIn(state, definition, key))
}

/** Throws if `scope` is the default one on a server, unless it is wanted for a shared store alone. */
export function requireOwnScope(scope: Scope, store?: object): void {
  if (!isEveryones(stateOf(scope))) return
  if (store) return requireShared(definitionOf(store))
  throw new LarderError('missing-scope', 'useScope was rendered on a server without a scope')
}

export function handleFor(entry: Entry): Handle {
  return (entry.handle ??= new EntryHandle(entry)) as Handle
}

export function entryOf(handle: Handle): Entry {
  return (handle as EntryHandle).entry
}

function isEveryones(state: ScopeState): boolean {
  return state === defaultState && isServer()
}
