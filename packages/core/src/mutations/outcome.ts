// What a call's success does to the cache: `confirm`, the guess, and then the tags.
import { checkTags } from '../cache/tags'
import { stampAfter } from '../pure/stamps'
import { markTags } from '../writing/invalidate-tags'
import { outdate } from '../writing/write'
import { acceptCall, type Acceptance, type Timing } from './accept'
import type { CallGuess } from './guess'
import { makePlans, plannedEntries } from './plan'
import { complainOnce, type Recipe, type Subject } from './subject'

function tagsFor(subject: Subject, result: unknown): readonly string[] {
  const { invalidates = [] } = subject.recipe
  try {
    return typeof invalidates === 'function'
      ? checkTags(invalidates(subject.input, result))
      : invalidates
  } catch (cause) {
    complainOnce(subject, 'invalidates')(cause)
    return []
  }
}

/** Its `outdated` entries include those that its tags have reached. Each part is stored once. */
export interface Success extends Acceptance {
  readonly recipe: Recipe
  readonly tags: readonly string[]
  /** Never rejects. */
  storeTags(this: void): Promise<unknown>
}

interface Circumstances extends Timing {
  /** Without its result, a call keeps its guess, which is then reloaded. */
  readonly outcome: { result?: unknown } | undefined
  /** Whether the call's user is still there. */
  isCurrent(this: void): boolean
}

/** Writes the result of a call that has succeeded, unless the user has changed. */
export function writeSuccess(subject: Subject, guess: CallGuess, given: Circumstances): Success {
  const { scope, recipe, input } = subject
  const { outcome, isCurrent, at } = given
  const result = outcome?.result
  const complain = complainOnce(subject, 'confirm')
  const confirm = (cache: Parameters<NonNullable<Recipe['confirm']>>[0]): unknown =>
    outcome && isCurrent() && !scope.disposed && recipe.confirm?.(cache, result, input)
  const { plans, unpin, hasFailed } = makePlans(scope, confirm, complain)
  const tags = tagsFor(subject, result)

  // Either callback may have logged in or out. Public data has changed all the same.
  const isOwn = isCurrent()
  const accepted = acceptCall(isOwn ? guess.layers : [], isOwn ? plans : new Map(), complain, given)
  const unconfirmed =
    isOwn && hasFailed ? guess.layers.flatMap(({ plan }) => [...plan.named.keys()]) : []
  const undone = isOwn ? [] : guess.layers.filter(({ table }) => table.scope === scope.sharedState)
  for (const { table, plan } of undone) unconfirmed.push(...plannedEntries(table, plan))
  unconfirmed.forEach(outdate)
  const marked = markTags(isOwn ? scope : (scope.sharedState ?? scope), tags, at && stampAfter(at))
  let stored: Promise<unknown> | undefined
  let tagsStored: Promise<unknown> | undefined
  return {
    recipe,
    tags,
    outdated: [...accepted.outdated, ...unconfirmed, ...marked.entries],
    store: (saved) => (stored ??= accepted.store(saved)),
    storeTags: () => (tagsStored ??= marked.store()),
    close() {
      accepted.close()
      unpin()
      if (isOwn) guess.unpin()
    },
  }
}
