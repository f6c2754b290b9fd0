import { dispatch } from '../cache/dispatch'
import { baseOf, hasValue, isHeld, NO_VALUE, type Entry } from '../cache/entry'
import { batch } from '../cache/notify'
import { childrenOf, type ScopeState } from '../cache/scope'
import { entriesOf } from '../cache/table'
import { EVERY_TAG, isMarked, withinLimit } from '../cache/tags'
import { addMark, fingerprint, FLOOR, trimMarks, type Marks } from '../pure/marks'
import { ignore } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { knownStorages } from './partition'
import { outdate, reload, reloaded } from './write'

const MOST_IN_MEMORY = 10_000
/** More tags in one call are not worth a mark each. */
const MOST_AT_ONCE = 500

/**
 * Marks what has one of the tags in memory. It is for the caller to `store` that, and to reload the
 * held `entries`.
 *
 * @param at - when they were invalidated, unless that is now
 */
export function markTags(
  scope: ScopeState,
  tags: readonly string[],
  at?: number,
): { entries: Entry[]; store(this: void): Promise<unknown> } {
  if (!tags.length) return { entries: [], store: () => Promise.resolve() }
  // The server has changed for the scope around an isolated one too.
  if (scope.parent) return markTags(scope.parent, tags, at)
  const hashes = tags.includes(EVERY_TAG) ? [FLOOR] : [...new Set(tags.map(fingerprint))]
  const stamp = at ?? nextStamp()
  const scopes = scope.sharedState ? [scope, scope.sharedState] : [scope]
  const news: Marks = new Map(hashes.map((hash) => [hash, { stamp }]))

  const forStorage = hashes.length > MOST_AT_ONCE ? [FLOOR] : hashes
  const storeIn = (one: ScopeState): Promise<unknown>[] =>
    [...knownStorages].map((storage) => storage.markTags(one, forStorage, stamp, at !== undefined))
  return {
    entries: scopes.flatMap((one) => applyMarks(one, news)),
    store: () => Promise.all(scopes.filter((one) => !one.memoryOnly).flatMap(storeIn)),
  }
}

export function invalidateTags(scope: ScopeState, tags: readonly string[]): Promise<void> {
  return batch(() => {
    const { entries, store } = markTags(scope, withinLimit(tags))
    const stored = store()
    reload(entries)
    return Promise.all([stored, ...entries.map(reloaded)]).then(ignore)
  })
}

/** Notes the marks in a scope and those isolated in it. Returns the held entries that they reach. */
export function applyMarks(scope: ScopeState, news: Marks): Entry[] {
  const marks = (scope.marks ??= new Map())
  for (const [hash, { stamp }] of news) addMark(marks, hash, stamp)
  trimMarks(marks, MOST_IN_MEMORY)

  const reached = [...scope.tables.values()]
    .filter((table) => table.scope === scope && table.definition.tags)
    .flatMap((table) => {
      table.revision++
      return entriesOf(table).filter((entry) => reaches(news, entry))
    })
  for (const entry of reached) {
    // A load that began later needs no other after it, but it may fail and leave this value.
    const began = entry.load?.stamp
    if (began && !isMarked(entry, baseOf(entry), began, news))
      dispatch(entry, { type: 'invalidate' })
    else outdate(entry)
  }
  return [
    ...reached.filter(isHeld),
    ...childrenOf(scope).flatMap((child) => applyMarks(child, news)),
  ]
}

/** Without a value, only a fixed list can tell. A load in flight is also compared as it lands. */
function reaches(news: Marks, entry: Entry): boolean {
  const { status } = entry.result
  if (status === 'rejected' || status === 'pending')
    return isMarked(entry, NO_VALUE, entry.load?.stamp, news)
  return hasValue(entry) && isMarked(entry, baseOf(entry), entry.stamp, news)
}
