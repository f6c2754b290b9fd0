import type { Store } from '@larder/core'
import { handleOf, type Handle } from '@larder/core/internal'
import { checkOption, isAtLeast, now } from '@larder/core/toolkit'
import { useContext, useEffect, useInsertionEffect } from 'react'
import {
  cachedPartOf,
  FIRST_PAGE,
  grow,
  type Direction,
  type Extent,
  type Links,
} from './page-extent'
import { createFollower, equalViews, hasFailed, type Follower, type Screen } from './page-follower'
import { ScopeContext } from './scope'
import { useIsFromMarkup } from './use-ask'
import { usePerKey } from './use-per-key'
import { useSnapshot } from './use-snapshot'
import { useTracked } from './use-tracked'

/** What `usePages` returns. */
export interface Pages<V> {
  readonly pages: V[]
  readonly hasMore: boolean
  /** Loads the next page, and tries again for those that failed. */
  readonly loadMore: () => void
  readonly loadingMore: boolean
  readonly hasPrevious: boolean
  /** Loads the page before those shown, and tries again for those that failed. */
  readonly loadPrevious: () => void
  readonly loadingPrevious: boolean
  /** Why the list cannot grow or catch up. An error with no page to show is thrown. */
  readonly error: unknown
}

/** What `usePages` takes. */
export interface PagesOptions<K, V> {
  /** The key of the page before this one, or `undefined` at the start. */
  previous?: ((page: V, key: K) => K | undefined) | undefined
  /** The most pages to show. One more drops a page at the other end. Default: no limit. */
  maxPages?: number | undefined
}

/**
 * A list that grows page by page. Each page is an entry of its own, and only the first suspends. A
 * list that mounts again is as long as it was, as far as its pages are still in memory.
 *
 * @param next - the key of the page after this one, or `undefined` at the end
 */
export function usePages<K, V>(
  store: Store<K, V>,
  firstKey: NoInfer<K>,
  next: (page: NoInfer<V>, key: NoInfer<K>) => NoInfer<K> | undefined,
  options?: PagesOptions<NoInfer<K>, NoInfer<V>>,
): Pages<V> {
  const { previous, maxPages = Infinity } = options ?? {}
  checkOption(previous === undefined || typeof previous === 'function', 'previous', 'a function')
  const isWhole = isAtLeast(maxPages, 1) && maxPages === Math.floor(maxPages)
  checkOption(isWhole, 'maxPages', 'a whole number from 1 up')

  const scope = useContext(ScopeContext)
  const first = handleOf(scope, store, firstKey)
  const links: Links = {
    handleOf: (key) => handleOf(scope, store, key),
    keyBeside: (handle, page, direction) =>
      (direction === 'next' ? next : previous)?.(page as V, handle.key as K),
  }
  const fromMarkup = useIsFromMarkup()
  const list = usePerKey(first, () => {
    const last = fromMarkup ? undefined : lastShown.get(first)
    const known = last?.userLeft() ? undefined : last
    const extent = known ? cachedPartOf(known.extent, first, links) : FIRST_PAGE
    return createList({ extent, userLeft: first.watchUser(scope) }, links, { ...known?.screen })
  })
  const wanted = useSnapshot(list.subscribe, list.wanted, list.wanted)
  const view = useTracked(
    scope,
    // It runs between renders too, and by then a draft id may lead to the real one's entry.
    (tracking) => list.follow(tracking, links.handleOf(firstKey), wanted, links, maxPages),
    equalViews,
  )
  const { extent, isCapped } = view
  const goesOn = { ...view.goesOn, previous: view.goesOn.previous && !!previous }
  const mayGrow = (direction: Direction): boolean => goesOn[direction] && !view.isStuck[direction]
  const forThisUser = (extent: Extent): Place => ({ extent, userLeft: first.watchUser(scope) })

  useInsertionEffect(() =>
    list.onLoad((direction) => {
      const base = isCapped ? extent : list.wanted()
      if (mayGrow(direction)) list.want(forThisUser(grow(base, extent, direction)))
      for (const handle of view.failed) if (hasFailed(handle) && mayRetry(handle)) handle.reload()
    }),
  )
  // Only for a change, so that of two components with one list, that which was last read counts.
  useEffect(
    () => void lastShown.set(first, { ...forThisUser(extent), screen: list.screen }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- These say all that the extent does.
    [first, extent.from, extent.to],
  )
  useEffect(() => {
    // This lets go of the dropped pages, unless an effect below has just asked for another.
    if (isCapped && list.wanted() === wanted) list.want(forThisUser(extent))
  })
  // The list is remembered by its first page, which has to last though `maxPages` has dropped it.
  useEffect(() => first.pin(), [first])

  return {
    pages: view.pages as V[],
    hasMore: goesOn.next,
    loadMore: list.loadMore,
    loadingMore: mayGrow('next') && wanted.to > extent.to && !isCapped,
    hasPrevious: goesOn.previous,
    loadPrevious: list.loadPrevious,
    loadingPrevious: mayGrow('previous') && wanted.from < extent.from && !isCapped,
    error: view.error,
  }
}

/** How far one user has read a list. */
interface Place {
  readonly extent: Extent
  userLeft(): unknown
}

/** By the list's first page, and so for as long as that entry lives. */
const lastShown = /* @__PURE__ */ new WeakMap<Handle, Place & { readonly screen: Screen }>()

/**
 * What one component keeps for one first key. This is not React state, which would be held back until
 * the end of the form action that it was set in.
 */
interface List {
  readonly screen: Screen
  readonly follow: Follower
  wanted(this: void): Extent
  want(place: Place): void
  subscribe(this: void, onChange: () => void): () => void
  readonly loadMore: () => void
  readonly loadPrevious: () => void
  /** Says what those two do, until the returned function is called. */
  onLoad(action: (direction: Direction) => void): () => void
}

function createList(place: Place, links: Links, screen: Screen): List {
  let action: ((direction: Direction) => void) | undefined
  let listener: (() => void) | undefined
  return {
    screen,
    follow: createFollower(screen),
    wanted() {
      const { anchor } = place.extent
      // Its key is from a page of the user who has left. A logout may leave that page on the screen.
      if (anchor && place.userLeft() && links.handleOf(anchor.key).result.status !== 'resolved') {
        place = { ...place, extent: FIRST_PAGE }
      }
      return place.extent
    },
    want(latest) {
      place = latest
      listener?.()
    },
    subscribe(onChange) {
      listener = onChange
      return () => (listener = undefined)
    },
    loadMore: () => action?.('next'),
    loadPrevious: () => action?.('previous'),
    onLoad(latest) {
      action = latest
      return () => (action = undefined)
    },
  }
}

const FAILURES_BEFORE_REST = 3
const FIRST_REST = 1000
const LONGEST_REST = 8000
const BY_A_PERSON = /click|submit|key|(mouse|pointer)(down|up)|touch(start|end)/

/** An effect may answer each failure with a call, however late. One that is ignored ends that. */
function mayRetry(handle: Handle): boolean {
  const { streak = 0, deliveredAt = 0 } = handle.failure() ?? {}
  if (streak < FAILURES_BEFORE_REST || BY_A_PERSON.test(globalThis.event?.type ?? '')) return true
  const rest = FIRST_REST * 2 ** (streak - FAILURES_BEFORE_REST)
  return Math.abs(now() - deliveredAt) >= Math.min(rest, LONGEST_REST)
}
