import type { Resolved, Result } from '@larder/core'
import type { Handle } from '@larder/core/internal'
import type { Direction, Extent, Links } from './page-extent'
import type { Tracking } from './tracking'

export interface Page extends Resolved<unknown> {
  /** It stands in for a first load. It shows, but is no reload, and its links are not final. */
  readonly isInterim?: boolean
}

/** Pages that each lead to the next. */
export interface Chain {
  /** The positions of its first and last page. */
  readonly from: number
  readonly to: number
  readonly handles: Handle[]
  readonly results: Page[]
  readonly ends: Record<Direction, End>
}

export interface End {
  readonly goesOn: boolean
  /** The page beyond it, which is wanted and has no value to show yet. */
  readonly missing?: Handle
}

/** A reload's chunks would not fit the pages beside them, so an interim value hides no real one. */
export function pageOf({ result, landed }: Handle): Result<unknown> | Page {
  if (result === landed || landed.status === 'resolved') return landed
  return { ...(result as Page), revalidating: false, isInterim: true }
}

/** Follows the links both ways, as far as the extent reaches and the pages have values. */
export function walk(
  { readHandle, watch, ask }: Tracking,
  first: Handle,
  { from, to, anchor }: Extent,
  links: Links,
  isBehind: (handle: Handle, neighbour: Page, position: number) => boolean,
): Chain {
  const start = anchor ? links.handleOf(anchor.key) : first
  // While it hydrates, the value is the markup's.
  const value = readHandle(start)
  const isFromMarkup = !Object.is(value, (watch(start) as Page).value)
  const startResult = { ...pageOf(start), ...(isFromMarkup && { value }) } as Page
  const position = anchor?.position ?? 0
  const visited = new Set([start])

  function follow(
    direction: Direction,
    wanted: number,
  ): Pick<Chain, 'handles' | 'results'> & { end: End } {
    const handles: Handle[] = []
    const results: Page[] = []
    for (;;) {
      const last = results[results.length - 1] ?? startResult
      const key = links.keyBeside(handles[handles.length - 1] ?? start, last.value, direction)
      const goesOn = key !== undefined
      if (!goesOn || handles.length >= wanted || last.isInterim) {
        return { handles, results, end: { goesOn } }
      }
      const handle = links.handleOf(key)
      // A cursor that leads back would repeat the list without end.
      if (visited.has(handle)) return { handles, results, end: { goesOn: false } }
      visited.add(handle)
      ask(handle)
      const offset = (handles.length + 1) * (direction === 'next' ? 1 : -1)
      const waits = isBehind(handle, last, position + offset)
      watch(handle)
      const result = pageOf(handle)
      if (waits || result.status !== 'resolved') {
        return { handles, results, end: { goesOn, missing: handle } }
      }
      handles.push(handle)
      results.push(result)
    }
  }

  const after = follow('next', to - position)
  const before = follow('previous', position - from)
  return {
    from: position - before.handles.length,
    to: position + after.handles.length,
    handles: [...before.handles.reverse(), start, ...after.handles],
    results: [...before.results.reverse(), startResult, ...after.results],
    ends: { previous: before.end, next: after.end },
  }
}

/** The chain's pages from one position to another, as far as it has them. */
export function slice(chain: Chain, from: number, to: number): Chain {
  if (from <= chain.from && to >= chain.to) return chain
  const [start, end] = [Math.max(from, chain.from), Math.min(to, chain.to)]
  const part = <T>(all: T[]): T[] => all.slice(start - chain.from, end - chain.from + 1)
  return {
    from: start,
    to: end,
    handles: part(chain.handles),
    results: part(chain.results),
    ends: {
      previous: start > chain.from ? { goesOn: true } : chain.ends.previous,
      next: end < chain.to ? { goesOn: true } : chain.ends.next,
    },
  }
}
