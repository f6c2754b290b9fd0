import type { Resolved } from '@larder/core'
import type { Handle } from '@larder/core/internal'
import { now } from '@larder/core/toolkit'
import { equalItems } from './equal-items'
import { pageOf, slice, walk, type Chain, type End, type Page } from './page-chain'
import type { Direction, Extent, Links } from './page-extent'
import type { Tracking } from './tracking'

export interface View {
  readonly pages: unknown[]
  /** The extent of exactly these pages. */
  readonly extent: Extent
  /** `maxPages` has left out pages that were wanted. */
  readonly isCapped: boolean
  readonly goesOn: Record<Direction, boolean>
  /** The list cannot grow at that end until a failed page has loaded. */
  readonly isStuck: Record<Direction, boolean>
  /** The pages whose last load has failed, and why the first of them did. */
  readonly failed: Handle[]
  readonly error: unknown
}

/** What is on the screen. */
export interface Screen {
  chain?: Chain | undefined
}

export type Follower = (
  tracking: Tracking,
  first: Handle,
  wanted: Extent,
  links: Links,
  maxPages: number,
) => View

/** Polls that overlap may never all be at rest, so after this many values a page the wait ends. */
const MOST_VALUES_PER_PAGE = 4
/** For this long, what another tab loads may be its answer to what this one has loaded. */
const ECHOES_WITHIN = 30_000

// Pages from before and after a change on the server, mixed, have a gap or a repeat. So the old list
// stays whole until the pages that reload together have all landed, and those behind a new cursor.
export function createFollower(screen: Screen): Follower {
  let shown = screen.chain
  let pages: unknown[] = []
  /** The pages that have been reloading since the list was last at rest, each with its age then. */
  const reloading = new Map<Handle, number | undefined>()
  /** The values that they have had since. */
  const values = new Set<string>()
  /** Cached pages that were told to catch up before they are added. */
  const catchingUp = new Set<Handle>()
  /** When the present reloads began, and when those did that last found the list changed. */
  let beganAt = 0
  let changedAt = 0
  let followedTabAt = -Infinity

  /** Age says nothing of which page has changed, so they all reload at once. */
  function reloadTogether(handles: Handle[]): void {
    const isAging = handles.some((handle) => {
      const { revalidating, invalidated } = resultOf(handle)
      return revalidating && !invalidated && handle.isStale()
    })
    if (!isAging) return
    for (const handle of handles) if (!reloading.has(handle)) reload(handle)
  }

  /** A page that comes back changed may have moved items, so the others follow. Returns whether any do. */
  function followChange({ handles, results }: Chain, chain: Chain): boolean {
    let changed: number | undefined
    const before = new Map(handles.map((handle, index) => [handle, results[index]!]))
    chain.handles.forEach((handle, index) => {
      const [was, is] = [before.get(handle), chain.results[index]!]
      if (!was || Object.is(was.value, is.value) || isWrite(was, is) || !handle.wasLoaded()) return
      changed ??= index
      if (!reloading.has(handle)) reloading.set(handle, was.updatedAt)
    })
    if (changed === undefined) return false
    changedAt = beganAt
    // Two tabs would reload in turn forever if no two answers are equal, unless it goes one way only.
    const isFromTab = chain.results[changed]!.source === 'storage'
    const isEcho = isFromTab && now() - followedTabAt < ECHOES_WITHIN
    // A page that never goes stale, as in a log, is not in doubt for what changes after it.
    const isInDoubt = (handle: Handle, index: number): boolean =>
      index > changed! || (!isEcho && handle.isStale(Number.MAX_VALUE))
    const others = chain.handles.filter(
      (handle, index) => before.has(handle) && !reloading.has(handle) && isInDoubt(handle, index),
    )
    for (const handle of others) reload(handle)
    if (isFromTab && others.length) followedTabAt = now()
    return !!others.length
  }

  function reload(handle: Handle): void {
    reloading.set(handle, resultOf(handle).updatedAt)
    handle.reload()
  }

  function isBehind(handle: Handle, neighbour: Page, position: number): boolean {
    if (!shown || shown.handles.includes(handle)) return false
    // Only a whole page takes the place of one on the screen.
    if (handle.landed.status !== 'resolved') return position >= shown.from && position <= shown.to
    const { updatedAt } = handle.landed
    const isOlder = updatedAt < changedAt || (updatedAt < neighbour.updatedAt && handle.isStale())
    if (isOlder && !catchingUp.has(handle)) {
      catchingUp.add(handle)
      handle.reload()
    }
    return catchingUp.has(handle) && !!resultOf(handle).revalidating
  }

  /** Reloading, or about to be once a mutation has ended. */
  function isBusy(handle: Handle): boolean {
    const { revalidating, invalidated, updatedAt } = resultOf(handle)
    const owesReload = !!invalidated || reloading.get(handle) === updatedAt
    return !!revalidating || (owesReload && handle.isCommitting())
  }

  function findStraggler({ from, handles, results }: Chain): Handle | undefined {
    results.forEach(({ revalidating, updatedAt, isInterim }, index) => {
      if (isInterim) return
      if (revalidating) reloading.set(handles[index]!, updatedAt)
      values.add(`${from + index} ${updatedAt}`)
    })
    if (values.size > MOST_VALUES_PER_PAGE * handles.length) return undefined
    return handles.find(isBusy) ?? handles.find((one) => reloading.has(one) && hasFailed(one))
  }

  /** Whether a page from the server would join old ones that are still reloading. */
  function growsEarly({ handles, from, to }: Chain, chain: Chain): boolean {
    const added = chain.results.filter(
      (_, index) => chain.from + index < from || chain.from + index > to,
    )
    return added.some(({ source }) => source !== 'storage') && handles.some(isBusy)
  }

  return (tracking, first, wanted, links, maxPages) => {
    // What was evicted, by a logout perhaps, must leave the screen.
    if (shown && hasLostPage(shown)) shown = undefined
    if (shown && (wanted.to < shown.from || wanted.from > shown.to)) shown = undefined
    shown &&= slice(shown, wanted.from, wanted.to)
    if (!reloading.size) beganAt = now()
    if (shown) reloadTogether(shown.handles)
    let chain = walk(tracking, first, wanted, links, isBehind)
    if (shown && followChange(shown, chain)) chain = walk(tracking, first, wanted, links, isBehind)
    const { handles, ends } = chain
    const straggler = findStraggler(chain)
    const isEarly =
      !!shown && !!straggler && (hasReloaded(shown, chain) || growsEarly(shown, chain))
    const isStuckAt = ({ missing }: End): boolean =>
      (!!missing && hasFailed(missing)) || (isEarly && hasFailed(straggler))
    const isStuck = { previous: isStuckAt(ends.previous), next: isStuckAt(ends.next) }

    if (shown && (isEarly || fallsShort(shown, chain))) {
      shown = withWrites(shown, tracking, isStuck.previous || isStuck.next)
    } else {
      shown = chain
      values.clear()
      for (const handle of handles) catchingUp.delete(handle)
      if (!handles.some(isBusy)) reloading.clear()
    }

    screen.chain = shown
    const capped = cap(shown, maxPages, wanted.grew)
    const latest = capped.results.map(({ value }) => value)
    if (!equalItems(pages, latest)) pages = latest
    const failed = [ends.next.missing, ends.previous.missing, ...handles].filter(
      (handle): handle is Handle => !!handle && hasFailed(handle),
    )
    return {
      pages,
      extent: extentOf(capped, wanted),
      isCapped: capped !== shown,
      goesOn: { previous: capped.ends.previous.goesOn, next: capped.ends.next.goesOn },
      isStuck,
      failed,
      error: failed[0] && resultOf(failed[0]).error,
    }
  }
}

export function equalViews(a: View, b: View): boolean {
  const partsOf = ({ extent, goesOn, isStuck, ...view }: View): unknown[] => [
    ...[extent.from, extent.to, extent.anchor?.key, view.isCapped],
    ...[goesOn.previous, goesOn.next, isStuck.previous, isStuck.next],
    ...[view.pages, view.error, ...view.failed],
  ]
  return equalItems(partsOf(a), partsOf(b))
}

function cap(chain: Chain, maxPages: number, grew: Direction): Chain {
  return grew === 'next'
    ? slice(chain, chain.to - maxPages + 1, chain.to)
    : slice(chain, chain.from, chain.from + maxPages - 1)
}

/** An anchor that is not among the chain's pages moves to the nearest that is. */
function extentOf({ from, to, handles }: Chain, { anchor, grew }: Extent): Extent {
  const before = anchor?.position ?? 0
  const position = Math.min(Math.max(before, from), to)
  if (position === before) return { from, to, grew, anchor }
  return { from, to, grew, anchor: { position, key: handles[position - from]!.key } }
}

function hasLostPage({ handles, results }: Chain): boolean {
  return handles.some(
    ({ result, landed }, at) => (results[at]!.isInterim ? result : landed).status !== 'resolved',
  )
}

/** Whether a page on the screen has yet to get the one that takes its place. */
function fallsShort(shown: Chain, { from, to, ends }: Chain): boolean {
  return (!!ends.next.missing && to < shown.to) || (!!ends.previous.missing && from > shown.from)
}

export function hasFailed(handle: Handle): boolean {
  return 'error' in pageOf(handle) && !resultOf(handle).revalidating
}

function resultOf(handle: Handle): Partial<Resolved<unknown>> {
  return handle.landed as Partial<Resolved<unknown>>
}

/** Whether a page on the screen has another from the server in its place. */
function hasReloaded(shown: Chain, chain: Chain): boolean {
  return shown.results.some((before, index) => {
    const after = chain.results[shown.from + index - chain.from]
    return !!after && !Object.is(before.value, after.value) && !isWrite(before, after)
  })
}

/**
 * The old list, with the changes that were made on this page: those show at once. A guess over a page
 * that has reloaded waits with that page, unless the list is stuck and it would wait for good.
 */
function withWrites(shown: Chain, { watch }: Tracking, isStuck: boolean): Chain {
  const results = shown.results.map((before, index) => {
    const handle = shown.handles[index]!
    watch(handle)
    const after = pageOf(handle) as Page
    const isSame = Object.is(before.value, after.value)
    return isSame || isWrite(before, after) || (isStuck && after.optimistic) ? after : before
  })
  return { ...shown, results }
}

/** A first load that goes on counts too: it replaces nothing that came from the server. */
function isWrite(before: Page, after: Page): boolean {
  const isGuessed = before.optimistic || after.optimistic
  return (
    !!before.isInterim ||
    after.source === 'set' ||
    (isGuessed && before.updatedAt === after.updatedAt)
  )
}
