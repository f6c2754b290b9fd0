import { isObject, kindOf } from '../kind'
import { isSameShape, openContainer, rebuild, type Container } from './container'

/** Also what ends a cycle. */
export const MAX_DEPTH = 200
/** An old part that has this many more parts than its counterpart is compared only once. */
const MUCH_LARGER = 100
const HOLDS_NO_OBJECTS = /^(URL|RegExp|Blob|File|ArrayBuffer|.+Array$)/

interface Walk {
  /** What stands in for each object of the new value. One that is in two places stays one object. */
  readonly standIns: Map<object, unknown>
  /** The objects of the old value that were compared, and those whose parts have yet to be seen. */
  readonly compared: object[]
  readonly passed: unknown[]
  /** The parts of the new value that cannot be looked into, and so may refer to any other. */
  readonly closed: unknown[]
  /** Not worth opening again. One large part may stand in many places. */
  readonly spent: Set<object>
}

/**
 * `next`, with each part that equals its counterpart in `previous` replaced by that counterpart.
 * Nothing but identity changes: what could not be copied exactly is left alone.
 */
export function share<T>(previous: unknown, next: T): T {
  if (!isObject(previous)) return next
  try {
    const walk = startWalk([])
    const shared = sharePart(previous, next, walk, 0)
    if (shared === next || shared === previous) return shared as T
    if (walk.closed.length) {
      const old = partsIn([previous])
      if (walk.closed.some((part) => !old.has(part))) return next
    }
    // A row that has moved was compared with another, and is already the old value's own.
    const isMoved = (own: unknown): own is object =>
      isObject(own) && (walk.standIns.get(own) ?? own) !== own
    const moved = [...walk.compared.filter(isMoved), ...[...partsIn(walk.passed)].filter(isMoved)]
    return (moved.length ? sharePart(previous, next, startWalk(moved), 0) : shared) as T
  } catch {
    // A cyclic value, say, whose cycle a partial copy would break.
    return next
  }
}

function startWalk(kept: object[]): Walk {
  return {
    standIns: new Map(kept.map((own) => [own, own])),
    compared: [],
    passed: [],
    closed: [],
    spent: new Set(),
  }
}

function open(value: object, { spent }: Walk): Container | undefined {
  return spent.has(value) ? undefined : (openContainer(value) ?? void spent.add(value))
}

function sharePart(previous: unknown, next: unknown, walk: Walk, depth: number): unknown {
  const known = previous === next || !isObject(next) ? next : walk.standIns.get(next)
  const after = !known && isObject(next) && open(next, walk)
  const before = after && isObject(previous) ? open(previous, walk) : undefined
  if (isObject(previous)) (before ? walk.compared : walk.passed).push(previous)
  if (!after) {
    if (previous !== next && mayReferToParts(next, known)) walk.closed.push(next)
    return known ?? next
  }
  if (depth > MAX_DEPTH) throw new RangeError()
  if (before && before.parts.length > after.parts.length + MUCH_LARGER)
    walk.spent.add(previous as object)

  let isEqual = !!before && isSameShape(before, after)
  const counterparts = isEqual ? before!.parts : counterpartsIn(before, after, walk)
  let parts: unknown[] | undefined
  for (let index = 0; index < after.parts.length; index++) {
    const given = after.parts[index]
    const counterpart = counterparts[index]
    if (!isObject(given) && Object.is(given, counterpart)) continue
    const part = sharePart(counterpart, given, walk, depth + 1)
    if (isEqual && Object.is(part, counterpart)) continue
    // So far they were equal, so nothing had to be copied.
    if (isEqual) parts = [...counterparts.slice(0, index), ...after.parts.slice(index)]
    isEqual = false
    if (!Object.is(part, given)) (parts ??= [...after.parts])[index] = part
  }
  if (parts?.every((part, index) => Object.is(part, after.parts[index]))) parts = undefined
  const standIn = isEqual ? previous : parts ? rebuild(after, parts) : next
  walk.standIns.set(next, standIn)
  return standIn
}

function counterpartsIn(
  before: Container | undefined,
  after: Container,
  { passed }: Walk,
): readonly unknown[] {
  if (!before) return []
  const unmatched = new Map(before.parts.map((part, index) => [nameAt(before, index), part]))
  const counterparts = after.parts.map((_, index) => {
    const part = unmatched.get(nameAt(after, index))
    unmatched.delete(nameAt(after, index))
    return part
  })
  for (const part of unmatched.values()) passed.push(part)
  return counterparts
}

function nameAt({ names }: Container, index: number): string | number {
  return names?.[index] ?? index
}

function mayReferToParts(part: unknown, known: unknown): boolean {
  return (
    typeof part === 'function' || (!known && isObject(part) && !HOLDS_NO_OBJECTS.test(kindOf(part)))
  )
}

/** `values`, and the objects and functions in them at any depth. */
function partsIn(values: unknown[]): Set<unknown> {
  const found = new Set(values)
  for (const value of found) {
    const parts = isObject(value) ? openContainer(value)?.parts : undefined
    for (const part of parts ?? []) if (Object(part) === part) found.add(part)
  }
  return found
}
