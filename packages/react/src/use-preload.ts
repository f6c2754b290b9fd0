import type { Store } from '@larder/core'
import { handleOf, type Handle } from '@larder/core/internal'
import { useContext, useEffect, useRef } from 'react'
import { ScopeContext } from './scope'
import { skip } from './skip'
import { useAsk } from './use-ask'

/** Starts loading a store that has no key. */
export function usePreload<V>(store: Store<void, V>): void
/** Starts loading during render and holds the entry while mounted. Never re-renders. */
export function usePreload<K, V>(store: Store<K, V>, key: NoInfer<K> | typeof skip): void
export function usePreload(store: object, key?: unknown): void {
  const scope = useContext(ScopeContext)
  const handle = key === skip ? undefined : handleOf(scope, store, key)
  const held = useRef<Handle>(undefined)
  /* eslint-disable react-hooks/refs -- A re-render is no reason to load what has expired. */
  const isLoaded = held.current === handle && handle?.landed.status === 'resolved'
  useAsk(scope, isLoaded ? undefined : handle)
  /* eslint-enable react-hooks/refs */

  useEffect(() => (held.current = handle)?.preload(), [handle])
}
