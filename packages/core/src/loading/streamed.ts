import type { Entry } from '../cache/entry'
import { interimResult } from '../cache/interim'
import { wakeReaders } from '../cache/leases'
import { batch, notify } from '../cache/notify'
import { realm } from '../pure/environment'
import { checkOption, LarderError } from '../pure/errors'
import { isObject } from '../pure/kind'
import { openContainer, rebuild } from '../pure/sharing/container'
import { MAX_DEPTH, share } from '../pure/sharing/share'
import type { LoadContext } from '../types/store'
import { landInTurn, LOADING, type OwnContext } from './load'

/**
 * Makes a loader from an async generator. Each value that it yields is shown, and the last is kept.
 *
 * @example
 * ```ts
 * load: streamed(async function* (question: string, { signal }) {
 *   let text = ''
 *   for await (const word of ask(question, signal)) yield (text += word)
 * })
 * ```
 */
// TypeScript puts off a call that returns a plain function type, and by then has settled on `V`
// for the options beside it. It does not put off one that returns an intersection.
export function streamed<K = void, V = unknown>(
  generate: (key: K, context: LoadContext, previous: NoInfer<V> | undefined) => AsyncIterable<V>,
): ((key: K, context: LoadContext, previous: V | undefined) => Promise<V>) & object {
  checkOption(typeof generate === 'function', 'the argument of streamed', 'a function')
  return async (key, context, previous) => {
    const entry = (context as OwnContext)[LOADING]
    const show = entry && showInTurn(entry)
    let last: { value: V } | undefined
    for await (const value of generate(key, context, previous)) {
      if (context.signal.aborted) throw context.signal.reason
      // A generator may change one object in place, which the first yield cannot tell yet.
      show?.(value, !last || last.value === value)
      last = { value }
    }
    if (last) return last.value
    throw new LarderError('no-value', 'the generator yielded nothing', entry?.table.own.name)
  }
}

/** Of the values that wait for their turn, only the last shows, and none after the load has ended. */
function showInTurn(entry: Entry): (value: unknown, mayChange: boolean) => void {
  const { load } = entry
  let latest: unknown
  let copy: unknown
  const showLatest = (): void => void (entry.load === load && showInterim(entry, latest))
  return (value, mayChange) => {
    latest = mayChange ? (copy = share(copy, copyOf(value))) : value
    landInTurn(entry, showLatest)
  }
}

function showInterim(entry: Entry, value: unknown): void {
  // It would hide the user's own change. A server sends only the last value.
  if (entry.layers || realm.serving) return
  const { lease, interim } = entry
  batch(() => {
    notify(entry.listeners, (entry.interim = interimResult(value, 'load')))
    if (interim || !lease?.waitingFor) return
    wakeReaders(lease)
    notify(lease.scope.restoreListeners, undefined)
  })
}

/** The value as it is now. What cannot be copied exactly stays itself, as does a way back to a parent. */
function copyOf(value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown {
  if (copies.has(value)) return copies.get(value)
  const container = isObject(value) && depth < MAX_DEPTH && openContainer(value)
  if (!container || container.kind === 'Date') return value
  copies.set(value, value)
  const { kind, parts } = container
  // The keys of a Map and the members of a Set are looked up by their identity.
  const isKey = (index: number): boolean => kind === 'Set' || (kind === 'Map' && index % 2 === 0)
  const copy = rebuild(
    container,
    parts.map((part, index) => (isKey(index) ? part : copyOf(part, copies, depth + 1))),
  )
  copies.set(value, copy)
  return copy
}
