import type { Scope, Store } from '@larder/core'
import { handleOf, type Handle } from '@larder/core/internal'
import { useContext, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { subscribeToNothing } from './ignore'
import { ScopeContext } from './scope'
import { skip } from './skip'
import { useValue, type ReadOptions } from './use-value'

/** What `useDeferredRead` returns. */
export interface DeferredRead<V> {
  readonly value: V
  /** `value` is that of an earlier key, and the present one is loading. */
  readonly pending: boolean
}

/** What the component last committed. */
interface Shown {
  readonly scope: Scope
  readonly store: object
  /** Missing for `skip`. */
  readonly handle: Handle | undefined
  /** Those of that key's render. A later `select` may be made for a later key. */
  readonly options: ReadOptions<unknown, unknown> | undefined
  readonly snapshot: unknown
  readonly userLeft: (() => unknown) | undefined
}

/** As `useRead`, but while a new key loads, the last value stays in place of a fallback. */
export function useDeferredRead<K, V>(store: Store<K, V>, key: NoInfer<K>): DeferredRead<V>
/** The same, with `undefined` for `skip`, and until the key that follows it has loaded. */
export function useDeferredRead<K, V>(
  store: Store<K, V>,
  key: NoInfer<K> | typeof skip,
): DeferredRead<V | undefined>
/** The same for a part of the value. */
export function useDeferredRead<K, V, T>(
  store: Store<K, V>,
  key: NoInfer<K>,
  options: ReadOptions<V, T>,
): DeferredRead<T>
/** The same for a part of the value, and a key that may be `skip`. */
export function useDeferredRead<K, V, T>(
  store: Store<K, V>,
  key: NoInfer<K> | typeof skip,
  options: ReadOptions<V, T>,
): DeferredRead<T | undefined>
// Not `useDeferredValue`, which defers nothing inside a transition, and defers a cached key too.
export function useDeferredRead(
  store: object,
  key: unknown,
  given?: ReadOptions<unknown, unknown>,
): DeferredRead<unknown> {
  const scope = useContext(ScopeContext)
  const wanted = key === skip ? undefined : handleOf(scope, store, key)
  const committed = useRef<Shown>(undefined)
  /* eslint-disable react-hooks/refs -- It changes only with a commit, as state does. */
  const last = committed.current
  const pending =
    !!wanted &&
    !!last &&
    last.handle !== wanted &&
    mayStay(last, scope, store) &&
    waits(wanted, scope)
  const { handle, options } = pending ? last : { handle: wanted, options: given }
  const value = useValue(scope, handle, options)

  const getStatus = (): unknown => wanted?.result.status
  useSyncExternalStore(wanted?.mount ?? subscribeToNothing, getStatus, getStatus)
  useInsertionEffect(() => {
    // A logout may leave the value on the screen, and it is no less that user's for a render.
    const isSame = last?.handle === handle && last?.snapshot === handle?.snapshot()
    const userLeft = isSame ? last?.userLeft : handle?.watchUser(scope)
    committed.current = { scope, store, handle, options, snapshot: handle?.snapshot(), userLeft }
  })
  return useMemo(() => ({ value, pending }), [value, pending])
  /* eslint-enable react-hooks/refs */
}

function mayStay(shown: Shown, scope: Scope, store: object): boolean {
  if (shown.scope !== scope || shown.store !== store || shown.userLeft?.()) return false
  return !shown.handle || shown.handle.result.status === 'resolved'
}

/** Reads the entry as `useRead` would, and says whether that would have suspended. */
function waits(handle: Handle, scope: Scope): boolean {
  try {
    handle.read(scope)
    return false
  } catch {
    return handle.result.status !== 'rejected'
  }
}
