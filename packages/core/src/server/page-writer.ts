import { stringify } from 'devalue'
import { report, requireName } from '../cache/definition'
import { nextOutcome } from '../cache/dispatch'
import type { Entry } from '../cache/entry'
import type { ScopeState } from '../cache/scope'
import { entriesOf } from '../cache/table'
import { LarderError } from '../pure/errors'
import { encodeKey } from '../pure/keys/encode'
import { isResolved, type Resolved } from '../pure/result'
import { now } from '../pure/time'
import { pinValue } from './markup'
import { isPlainJson } from './plain-json'
import { sideOf } from './side'
import { STATE_FORMAT, type SentEntry, type SentState } from './state'

/**
 * Writes a scope's entries for a page that streams: each once, as it resolves.
 *
 * @param onNews - a load that the browser was told to wait for has ended
 */
export function createPageWriter(scope: ScopeState, onNews?: () => void): () => string {
  const written = new Set<Entry>()
  const announced = new Set<Entry>()
  const watched = new Set<Entry>()
  let isFirst = true

  function newsOf(entry: Entry): SentEntry | undefined {
    const result = pinValue(scope, entry)
    if (!result && (entry.load || entry.result.status === 'pending')) {
      watch(entry)
      if (announced.has(entry)) return undefined
      announced.add(entry)
      return describeLoad(entry)
    }
    if (result) written.add(entry)
    const sent = result && describeValue(scope, entry, result, true)
    if (!announced.delete(entry) || sent) return sent
    const load = describeLoad(entry)
    return load && { ...load, failed: true }
  }

  function watch(entry: Entry): void {
    if (!onNews || watched.has(entry)) return
    watched.add(entry)
    void nextOutcome(entry).settled.then(() => {
      watched.delete(entry)
      if (!written.has(entry)) onNews()
    })
  }

  return () => {
    const news: SentEntry[] = []
    // One that was announced may have left the scope since.
    for (const entry of addEntriesOnPage(scope, new Set(announced))) {
      const sent = !written.has(entry) && newsOf(entry)
      if (sent) news.push(sent)
    }
    // The first goes out even when empty, since it carries the partition.
    if (!news.length && !isFirst) return ''
    isFirst = false
    return writeState(scope, news)
  }
}

export function writeResolved(scope: ScopeState): string {
  const entries = entriesOnPage(scope).flatMap((entry) => {
    const result = pinValue(scope, entry, true)
    return (result && describeValue(scope, entry, result)) ?? []
  })
  // The page is done. Another that is rendered from this scope starts from the live values.
  const { markup } = sideOf(scope)
  if (markup) {
    markup.values.clear()
    markup.waits = new WeakMap()
    markup.isReused = true
  }
  return writeState(scope, entries)
}

export function entriesOnPage(scope: ScopeState): Entry[] {
  return [...addEntriesOnPage(scope, new Set())]
}

/** Of a shared store, only the entries that this scope has used: the others' keys are other users'. */
function addEntriesOnPage(scope: ScopeState, entries: Set<Entry>): Set<Entry> {
  const { markup, borrowed } = sideOf(scope)
  markup?.borrowed.forEach((entry) => entries.add(entry))
  markup?.values.forEach((_, entry) => entries.add(entry))
  for (const table of scope.tables.values()) {
    const isOwn = table.scope === scope
    // The default scope is everybody's, and so are all the shared entries.
    if (!isOwn && !borrowed && !scope.isBuiltIn) continue
    for (const entry of entriesOf(table)) {
      if (isOwn || !borrowed || borrowed.has(entry)) entries.add(entry)
    }
  }
  return entries
}

function identify({ table: { definition }, key }: Entry): SentEntry {
  const store = requireName(definition.name)
  // Any string is portable, and only storage limits its length.
  const sent: SentEntry = { store, key: encodeKey(key, store, typeof key !== 'string') }
  if (definition.shared) sent.shared = true
  return sent
}

function describeLoad(entry: Entry): SentEntry | undefined {
  try {
    const sent = identify(entry)
    sent.pending = true
    return sent
  } catch {
    // It is reported if it comes to a value.
    return undefined
  }
}

/** @param isStreamed - only the page's own scripts will read it, so it need not be as format 1 has it */
function describeValue(
  scope: ScopeState,
  entry: Entry,
  result: Resolved<unknown>,
  isStreamed = false,
): SentEntry | undefined {
  try {
    const sent = identify(entry)
    if (isProvisional(scope, entry)) sent.provisional = true
    if (result.invalidated || (sent.provisional && sideOf(scope).withoutContext?.wasMissed)) {
      sent.invalidated = true
    }
    if (sideOf(scope).markup?.unready.has(entry)) sent.unready = true
    sent.updatedAt = result.updatedAt
    if (isStreamed && isPlainJson(result.value)) sent.json = result.value
    else sent.value = serialize(result.value, sent.store)
    return sent
  } catch (error) {
    report(entry.table.definition, error, { key: entry.key, during: 'storage' })
    return undefined
  }
}

function isProvisional(scope: ScopeState, { table, result }: Entry): boolean {
  const isVouchedFor = isResolved(result) && ['server', 'storage'].includes(result.source)
  return !!sideOf(scope).withoutContext && table.scope === scope && !isVouchedFor
}

function serialize(value: unknown, store: string): unknown {
  try {
    return JSON.parse(stringify(value))
  } catch (cause) {
    const { message, path } = cause as Error & { path?: string }
    const problem = `value${path ?? ''} cannot be sent to the browser (${message})`
    throw new LarderError('unserializable-value', problem, store, { cause })
  }
}

/** JSON that is also a JavaScript expression, with nothing in it that can end a script element. */
function writeState({ partition, memoryOnly }: ScopeState, entries: SentEntry[]): string {
  const state: SentState = { larder: STATE_FORMAT, sentAt: now(), entries }
  if (!memoryOnly) state.partition = partition
  // Three searches for one character each are much quicker than one for any of three.
  return JSON.stringify(state)
    .replaceAll('<', '\\u003c')
    .replaceAll('\u2028', '\\u2028')
    .replaceAll('\u2029', '\\u2029')
}
