import { LarderError } from '../pure/errors'
import { fingerprint, hasMark } from '../pure/marks'
import { areTags, areTooMany, refuseTags, report } from './definition'
import { NO_VALUE, type Entry } from './entry'

/** Stands for a list that is too long. A success cannot be refused, so it invalidates all tags. */
export const EVERY_TAG = '\0every tag'

/** Throws unless `tags` is a list of strings. One that is too long becomes `[EVERY_TAG]`. */
export function checkTags(tags: unknown, owner?: string): readonly string[] {
  if (areTooMany(tags)) return [EVERY_TAG]
  if (areTags(tags)) return tags
  const given = Array.isArray(tags) ? `[${tags.map((tag) => typeof tag).join(', ')}]` : typeof tags
  const problem = `tags must be a list of strings, and not ${given}`
  throw new LarderError('invalid-tag', problem, owner)
}

/** For where a list from `checkTags` can be refused. */
export function withinLimit(tags: readonly string[], owner?: string): readonly string[] {
  return tags[0] === EVERY_TAG ? refuseTags(owner) : tags
}

/** The tags of a value of the entry, or `undefined` if the store's `tags` fails for it. */
export function tagsOf(
  { table: { definition }, key }: Entry,
  value: unknown,
  onFailure = report,
): readonly string[] | undefined {
  const { tags = [], name } = definition
  if (typeof tags !== 'function') return tags
  try {
    return value === NO_VALUE ? [] : withinLimit(checkTags(tags(value, key), name), name)
  } catch (cause) {
    const error =
      cause instanceof LarderError
        ? cause
        : new LarderError('invalid-tag', `tags threw (${String(cause)})`, name, { cause })
    onFailure(definition, error, { key, during: 'mutate' })
    return undefined
  }
}

/**
 * Whether a tag of this value has been invalidated since it was asked for, at `stamp`. A value whose
 * tags are unknown may have any.
 */
export function isMarked(
  entry: Entry,
  value: unknown,
  stamp: number | undefined,
  marks = entry.table.scope.marks,
): boolean {
  if (!marks?.size || !entry.table.definition.tags) return false
  return hasMark(marks, tagsOf(entry, value)?.map(fingerprint) ?? [...marks.keys()], stamp)
}
