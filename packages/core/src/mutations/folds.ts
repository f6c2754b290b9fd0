// A call has succeeded, and some values still lack its change: those on disk, and those of loads that
// began before. Each gets it as it arrives, if its stamp is the earlier.
import { hasValue, NO_VALUE, type Entry } from '../cache/entry'
import type { CallLink, Folded } from '../cache/plugs'
import { entriesOf, type Table } from '../cache/table'
import { unlessEqual } from '../landing/layers'
import { equalByStructure } from '../pure/sharing/equal'
import { isLaterStamp } from '../pure/stamps'
import { showNow, type GuessLayer } from './guess'
import { follow, type Plan } from './plan'

/** What one success means for one table. */
export interface Fold {
  readonly stamp: number
  readonly guess: GuessLayer | undefined
  readonly confirm: Plan | undefined
  /** Set if the answer may be from any time since this stamp. What it writes is then out of date. */
  readonly oldSince: number | undefined
  complain(cause: unknown): void
}

export interface TableCalls extends CallLink {
  /** The last that changed each entry. */
  readonly lastFolds: WeakMap<Entry, Fold>
  /** Applies the fold to what arrives. Close it when the records have it. */
  open(fold: Fold): { reachRecords(this: void): Promise<void>; close(this: void): void }
}

/**
 * `confirm`'s value if it writes one, or else the guess's. Nothing, if neither makes a difference.
 *
 * @param askedAt - the stamp of `value`
 */
export function settle(
  fold: Fold,
  entry: Entry,
  value: unknown,
  askedAt: number | undefined,
): Folded | undefined {
  const { guess, stamp, oldSince = Infinity } = fold
  // A value that may be newer than the answer stays as the user sees it, until it has reloaded.
  const mayBeNewer = !!guess && value !== NO_VALUE && (askedAt ?? 0) > oldSince
  const confirm = mayBeNewer ? undefined : fold.confirm
  let isUnsure = mayBeNewer && !!fold.confirm?.named.has(entry)
  try {
    const written = confirm ? unlessEqual(entry, value, follow(confirm, entry, value)) : value
    const isWritten = confirm?.named.has(entry) || !Object.is(written, value)
    if (isWritten && written !== NO_VALUE && !confirm!.removed.has(entry))
      return { value: written, isGuess: false, stamp }
  } catch (cause) {
    isUnsure = true
    fold.complain(cause)
  }
  const guessed = guess ? unlessEqual(entry, value, guess.change(value, entry)) : value
  return isUnsure || !Object.is(guessed, value)
    ? { value: guessed, isGuess: true, stamp }
    : undefined
}

export function lacks(fold: Fold, entry: Entry, value: unknown): boolean {
  const settled = settle(fold, entry, value, undefined)
  return !!settled && !equalByStructure(settled.value, value)
}

export function plansOf({ guess, confirm }: Fold): Plan[] {
  return [guess?.plan, confirm].filter((plan) => plan !== undefined)
}

export function callsOn(table: Table): TableCalls {
  return (table.calls ??= createTableCalls(table)) as TableCalls
}

function createTableCalls(table: Table): TableCalls {
  const folds = new Set<Fold>()
  /** Those that are done but for this entry's load. */
  const leftovers = new WeakMap<Entry, Fold[]>()
  const lastFolds = new WeakMap<Entry, Fold>()

  return {
    layers: new Set(),
    lastFolds,
    showNow,
    changedAfter: (entry, stamp) => isLaterStamp(lastFolds.get(entry)?.stamp, stamp),
    isCrossedBy(entry, { value, stamp, updatedAt }) {
      const fold = lastFolds.get(entry)
      // A change in part leaves a value as old as it was.
      return !!fold && updatedAt < fold.stamp && fold.stamp < stamp && lacks(fold, entry, value)
    },
    fold(entry, value, stamp) {
      let folded: Folded | undefined
      const inOrder = [...(leftovers.get(entry) ?? []), ...folds].sort((a, b) => a.stamp - b.stamp)
      for (const fold of inOrder) {
        if (!isLaterStamp(fold.stamp, stamp)) continue
        const next = settle(fold, entry, folded ? folded.value : value, stamp)
        const isUnsure = !!folded?.isGuess || fold.oldSince !== undefined
        if (next) folded = { ...next, isGuess: next.isGuess || isUnsure }
      }
      if (!entry.load) leftovers.delete(entry)
      return folded
    },
    open(fold) {
      folds.add(fold)
      const { link } = table
      const plans = plansOf(fold)
      const named = plans.flatMap((plan) => [...plan.named.keys()])
      const coversAll = plans.some((plan) => plan.all.length)
      const isUnread = (entry: Entry): boolean =>
        !fold.confirm?.removed.has(entry) && (!hasValue(entry) || !!link?.seedCheck(entry))

      return {
        async reachRecords() {
          if (!link) return
          const keys = named.filter(isUnread).map(({ key }) => key)
          await Promise.all([link.restore(keys), coversAll && link.foldStored()])
        },
        close() {
          folds.delete(fold)
          for (const entry of coversAll ? entriesOf(table) : new Set(named)) {
            // A read from storage pins its entry.
            const isAwaiting = entry.load || (link && entry.pins && !hasValue(entry))
            if (isAwaiting && !leftovers.get(entry)?.push(fold)) leftovers.set(entry, [fold])
          }
        },
      }
    },
  }
}
