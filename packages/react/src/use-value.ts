import type { Scope } from '@larder/core'
import { equalByStructure, type Handle } from '@larder/core/internal'
import { useRef, useSyncExternalStore } from 'react'
import { useArrival } from './arrival'
import { subscribeToNothing } from './ignore'

/** Narrows what `useRead` returns, and so what it re-renders for. */
export interface ReadOptions<V, T> {
  select(this: void, value: V): T
  /** Whether two selections are the same. Default: plain data is compared by structure. */
  equal?: { method(this: void, a: T, b: T): boolean }['method'] | undefined
}

interface Selection {
  readonly value: unknown
  readonly select: unknown
  readonly selected: unknown
}

/** Holds the entry and gives its value, or suspends. With no entry it gives `undefined`. */
export function useValue(
  scope: Scope,
  handle: Handle | undefined,
  options: ReadOptions<unknown, unknown> | undefined,
): unknown {
  const selection = useRef<Selection>(undefined)
  useArrival(scope, handle)

  // A new function in each render, as `useSnapshot` has it, but with no second one around it.
  const getSnapshot = (): unknown =>
    options && handle?.result.status === 'resolved'
      ? pick(handle.result.value, options, selection)
      : handle && snapshotOf(handle)

  /* eslint-disable react-hooks/immutability, react-hooks/refs --
     React asks for the server snapshot only during this render, and the ref is only a memo. */
  let inMarkup: { value: unknown } | undefined
  useSyncExternalStore(handle?.mount ?? subscribeToNothing, getSnapshot, () => {
    inMarkup = handle?.readFromMarkup(scope)
    return inMarkup ? pick(inMarkup.value, options, selection) : getSnapshot()
  })
  if (!handle) return undefined
  // It suspends by throwing, as React 18 needs. `use` would have to be called on later renders too.
  return pick(inMarkup ? inMarkup.value : handle.read(scope), options, selection)
  /* eslint-enable react-hooks/immutability, react-hooks/refs */
}

/** Each chunk of a stream is news, and so is its end, even if all are one object that was changed. */
function snapshotOf(handle: Handle): unknown {
  return handle.result === handle.landed ? handle.snapshot() : handle.result
}

function pick(
  value: unknown,
  options: ReadOptions<unknown, unknown> | undefined,
  last: { current: Selection | undefined },
): unknown {
  return options ? (last.current = reselect(last.current, value, options)).selected : value
}

function reselect(
  last: Selection | undefined,
  value: unknown,
  { select, equal = equalByStructure }: ReadOptions<unknown, unknown>,
): Selection {
  if (last?.select === select && Object.is(last.value, value)) return last
  const selected = select(value)
  return {
    value,
    select,
    selected: last && equal(last.selected, selected) ? last.selected : selected,
  }
}
