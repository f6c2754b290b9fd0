import { isObject } from '../kind'
import { isSameShape, openContainer } from './container'
import { MAX_DEPTH } from './share'

/** Whether a program could tell the two apart by nothing but identity. */
export function equalByStructure(a: unknown, b: unknown): boolean {
  /** Leads from an object to one that has proved equal, so that no two are compared twice. */
  let matched: Map<object, object> | undefined

  /** The one object that stands for all that have proved equal to `value`. */
  function leaderOf(value: object): object {
    let leader = value
    for (let next; (next = matched?.get(leader)); leader = next) matched!.set(value, next)
    return leader
  }

  function isEqual(left: unknown, right: unknown, depth: number): boolean {
    if (Object.is(left, right)) return true
    if (!isObject(left) || !isObject(right) || depth > MAX_DEPTH) return false
    if (leaderOf(left) === leaderOf(right)) return true
    // To open a long array costs far more than to find the item in which it differs.
    const areArrays = Array.isArray(left) && Array.isArray(right)
    if (areArrays && !haveEqualItems(left, right, depth)) return false
    const [one, other] = [openContainer(left), openContainer(right)]
    if (!one || !other || !isSameShape(one, other)) return false
    if (!areArrays && !haveEqualItems(one.parts, other.parts, depth)) return false
    const [leader, follower] = [leaderOf(left), leaderOf(right)]
    if (leader !== follower) (matched ??= new Map()).set(follower, leader)
    return true
  }

  function haveEqualItems(
    left: readonly unknown[],
    right: readonly unknown[],
    depth: number,
  ): boolean {
    if (left.length !== right.length) return false
    for (let index = 0; index < left.length; index++) {
      const item = left[index]
      if (item === undefined && !(index in left)) return false
      if (!isEqual(item, right[index], depth + 1)) return false
    }
    return true
  }

  try {
    return isEqual(a, b, 0)
  } catch {
    // A revoked Proxy, say.
    return false
  }
}
