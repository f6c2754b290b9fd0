// The one step from a call's guess to the server's word: `confirm`, the guess, and then the tags.
import { dispatch } from '../cache/dispatch'
import { hasValue, isChanging, isCommitting, NO_VALUE, type Entry } from '../cache/entry'
import { release } from '../cache/eviction'
import type { Folded } from '../cache/plugs'
import type { Table } from '../cache/table'
import { checkTags } from '../cache/tags'
import { land } from '../landing/land'
import { committedValue, keepIdentity, showLayers } from '../landing/layers'
import { isBeingWritten, leaveGate } from '../loading/gate'
import { cancelLoad } from '../loading/load'
import { isResolved } from '../pure/result'
import { equalByStructure } from '../pure/sharing/equal'
import { isLaterStamp, nextStamp, stampAfter } from '../pure/stamps'
import { markTags } from '../writing/invalidate-tags'
import { outdate, remove } from '../writing/write'
import { callsOn, lacks, plansOf, settle, type Fold } from './folds'
import { isLowest, liftGuess, restacksLater, shownValue, type CallGuess } from './guess'
import { makePlans, plannedEntries } from './plan'
import { complainOnce, type Recipe, type Subject } from './subject'

/** A success that is in memory. */
export interface Success {
  readonly recipe: Recipe
  readonly tags: readonly string[]
  /** The entries that are out of date now, by its tags too. */
  readonly outdated: Entry[]
  /**
   * Brings it to storage, once. Never rejects.
   *
   * @param saved - the entries that have been, for the other successes that are stored along with it
   */
  store(saved: Set<Entry>): Promise<unknown>
  storeTags(): Promise<unknown>
  /** Storage has it, so what is read from there needs it no more. */
  close(): void
}

interface Circumstances extends Pick<Fold, 'oldSince'> {
  /** When the call succeeded, if that was earlier or in another tab. Later values are spared. */
  readonly at: number | undefined
  /** Without its result, a call keeps its guess, which is then reloaded. */
  readonly outcome: { result?: unknown } | undefined
  /** Whether the call's user is still there. */
  isCurrent(this: void): boolean
}

/** Writes the result of a call that has succeeded, unless the user has changed. */
export function writeSuccess(subject: Subject, guess: CallGuess, given: Circumstances): Success {
  const { scope, recipe, input } = subject
  const { outcome, isCurrent, at, oldSince } = given
  const complain = complainOnce(subject, 'confirm')
  const confirm = (cache: Parameters<NonNullable<Recipe['confirm']>>[0]): unknown =>
    outcome && isCurrent() && !scope.disposed && recipe.confirm?.(cache, outcome.result, input)
  const { plans, unpin, hasFailed } = makePlans(scope, confirm, complain)
  const tags = tagsFor(subject, outcome?.result)

  // Either callback may have logged in or out. Public data has changed all the same.
  const isOwn = isCurrent()
  const stamp = at ?? nextStamp()
  const tables = new Set(isOwn ? [...guess.layers.map(({ table }) => table), ...plans.keys()] : [])
  const parts = [...tables].map((table) => {
    const layer = guess.layers.find((one) => one.table === table)
    const fold = { stamp, guess: layer, confirm: plans.get(table), oldSince, complain }
    return acceptInTable(table, fold, at)
  })
  const unconfirmed = guess.layers.flatMap(({ table, plan }) => {
    if (isOwn) return hasFailed ? [...plan.named.keys()] : []
    return table.scope === scope.sharedState ? plannedEntries(table, plan) : []
  })
  unconfirmed.forEach(outdate)
  const marked = markTags(isOwn ? scope : (scope.sharedState ?? scope), tags, at && stampAfter(at))
  let stored: Promise<unknown> | undefined
  let tagsStored: Promise<unknown> | undefined
  const storeTags = (): Promise<unknown> => (tagsStored ??= marked.store())
  return {
    recipe,
    tags,
    storeTags,
    outdated: [...parts.flatMap(({ outdated }) => outdated), ...unconfirmed, ...marked.entries],
    store: (saved) =>
      (stored ??= Promise.all([...parts.map((one) => one.store(saved)), storeTags()])),
    close() {
      for (const part of parts) part.close()
      unpin()
      guess.unpin()
    },
  }
}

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

type Acceptance = Pick<Success, 'outdated' | 'store' | 'close'>

function acceptInTable(table: Table, fold: Fold, at: number | undefined): Acceptance {
  const { link } = table
  const stampOf = (entry: Entry): number | undefined => link?.stampOf(entry) ?? entry.stamp
  const [written, overtaken]: [Entry[], Entry[]] = [[], []]
  if (fold.guess) liftGuess(fold.guess)
  for (const entry of new Set(plansOf(fold).flatMap((plan) => plannedEntries(table, plan)))) {
    if (at !== undefined && hasValue(entry) && !isLaterStamp(at, stampOf(entry))) {
      if (!restacksLater(entry, 1, true)) showLayers(entry)
      // Its stamp may be that of another call, whose tab had not heard of this one.
      const isLoaded = isResolved(entry.result) && entry.result.source === 'load'
      if (!isLoaded && stampOf(entry) !== at && lacks(fold, entry, committedValue(entry)))
        overtaken.push(entry)
    } else if (acceptInto(entry, fold)) {
      written.push(entry)
      callsOn(table).lastFolds.set(entry, fold)
      if (at !== undefined) link?.restamp(entry, at)
    }
  }
  overtaken.forEach(outdate)
  // A guess that changes nothing has still lifted a removal. A seed reloads when storage has answered.
  const guessed = fold.guess?.entries?.filter((entry) => !link?.seedCheck(entry)) ?? []
  const isRemoval = (entry: Entry): boolean => !!fold.confirm?.removed.has(entry)
  const { reachRecords, close } = callsOn(table).open(fold)

  function save(saved: Set<Entry>): Promise<void> {
    for (const entry of overtaken) void link!.invalidate(entry.key)
    for (const entry of written) {
      // A later call may have changed it since, and then its stamp is that call's.
      const stamp = at === undefined ? undefined : link!.stampOf(entry)
      if (isRemoval(entry)) {
        if (!isLaterStamp(stamp, at)) link!.remove(entry, at)
      } else if ((at === undefined || stamp) && !entry.isRemoved && !saved.has(entry)) {
        saved.add(entry)
        link!.save(entry, stamp)
      }
    }
    return reachRecords()
  }

  return {
    outdated: [...written, ...overtaken, ...guessed].filter(
      (entry) => !isRemoval(entry) && isResolved(entry.result) && entry.result.invalidated,
    ),
    store: async (saved) => link?.orInvalidate(() => save(saved)),
    close,
  }
}

/** Returns whether it has written the entry, or removed it. */
function acceptInto(entry: Entry, fold: Fold): boolean {
  const before = committedValue(entry)
  const isNamed = plansOf(fold).some((plan) => plan.named.has(entry))
  let settled = entry.isRemoved && !isNamed ? undefined : settle(fold, entry, before, entry.stamp)
  // It is back, if only as it was.
  if (entry.isRemoved && isNamed) settled ??= { value: before, isGuess: true, stamp: fold.stamp }

  if (fold.confirm?.removed.has(entry)) {
    if (settled) land(entry, keepIdentity(entry, settled.value), 'set')
    else showLayers(entry)
    remove(entry)
    return true
  }
  const keepsScreen =
    leavesScreenAlone(entry, fold, before, settled) || restacksLater(entry, 1, true)
  if (settled && settled.value !== NO_VALUE)
    return writeSettled(entry, fold, settled, keepsScreen ? shownValue(entry) : undefined)
  if (fold.guess && !keepsScreen) showLayers(entry)
  return false
}

/** In a burst the calls succeed in order, and the many layers above need not run for each. */
function leavesScreenAlone(
  entry: Entry,
  { guess }: Fold,
  before: unknown,
  settled: Folded | undefined,
): boolean {
  const hasLayers = isChanging(entry) || !!entry.table.calls?.layers.size
  if (!guess || !hasLayers || !isLowest(guess, entry)) return false
  return !settled || settled.isGuess || equalByStructure(guess.change(before, entry), settled.value)
}

/**
 * Returns false if the entry has only a seed, which takes the change instead.
 *
 * @param outcome - what the entry's layers make of the value, if that is known
 */
function writeSettled(entry: Entry, fold: Fold, settled: Folded, outcome: unknown): boolean {
  const { result, table } = entry
  const isWhole = !settled.isGuess && !!fold.confirm?.replaced.has(entry)
  const value = keepIdentity(entry, settled.value)
  // What is changed in part is as old as it was, and whatever made it reload still holds.
  const known = !isWhole && isResolved(result) && hasValue(entry) ? result : undefined
  // An invalidation during the commit may know more than the commit's answer does.
  const isUnsure = settled.isGuess || fold.oldSince !== undefined
  const invalidated = isUnsure || entry.outdated || (!!known && (known.invalidated || !!entry.load))
  if (!isWhole && table.link?.editSeed(entry, (current) => current, value)) {
    if (invalidated) dispatch(entry, { type: 'invalidate' })
    return false
  }

  table.revision++
  cancelLoad(entry)
  // The answer to another commit in flight may be from before this one.
  entry.outdated = isBeingWritten(entry)
  if (isWhole && !isCommitting(entry)) leaveGate(entry)
  land(entry, value, 'set', {
    invalidated,
    updatedAt: known?.updatedAt,
    stamp: known ? (entry.stamp ?? 0) : fold.stamp,
    outcome,
  })
  release(entry)
  return true
}
