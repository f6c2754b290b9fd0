// The one step from a call's guess to the server's word.
import { dispatch } from '../cache/dispatch'
import { hasValue, isChanging, isCommitting, NO_VALUE, type Entry } from '../cache/entry'
import { release } from '../cache/eviction'
import type { Folded } from '../cache/plugs'
import type { Table } from '../cache/table'
import { land } from '../landing/land'
import { committedValue, keepIdentity, showLayers } from '../landing/layers'
import { isBeingWritten, leaveGate } from '../loading/gate'
import { cancelLoad } from '../loading/load'
import { isResolved } from '../pure/result'
import { equalByStructure } from '../pure/sharing/equal'
import { isLaterStamp, nextStamp } from '../pure/stamps'
import { outdate, remove } from '../writing/write'
import { callsOn, plansOf, settle, type Fold } from './folds'
import { isLowest, liftGuess, restacksLater, shownValue, type GuessLayer } from './guess'
import { plannedEntries, type Plans } from './plan'

/** A success that is in memory. */
export interface Acceptance {
  /** The entries that are out of date now. */
  readonly outdated: Entry[]
  /**
   * Brings it to storage. Never rejects.
   *
   * @param saved - the entries that have been, for the other successes that are stored along with it
   */
  store(this: void, saved?: Set<Entry>): Promise<unknown>
  /** Storage has it, so what is read from there needs it no more. */
  close(this: void): void
}

export interface Timing {
  /** When the call succeeded, if that was earlier or in another tab. Later values are spared. */
  readonly at: number | undefined
  /** As a fold's. */
  readonly oldSince: number | undefined
}

/** Writes `confirms`, and folds the guesses into the other values. */
export function acceptCall(
  guesses: GuessLayer[],
  confirms: Plans,
  complain: (cause: unknown) => void,
  { at, oldSince }: Timing,
): Acceptance {
  const stamp = at ?? nextStamp()
  const tables = new Set([...guesses.map(({ table }) => table), ...confirms.keys()])
  const parts = [...tables].map((table) => {
    const guess = guesses.find((layer) => layer.table === table)
    const confirm = confirms.get(table)
    return acceptInTable(table, { stamp, guess, confirm, oldSince, complain }, at)
  })
  return {
    outdated: parts.flatMap(({ outdated }) => outdated),
    store: (saved) => Promise.all(parts.map(({ store }) => store(saved))),
    close: () => parts.forEach(({ close }) => close()),
  }
}

function acceptInTable(table: Table, fold: Fold, at: number | undefined): Acceptance {
  const { link } = table
  const stampOf = (entry: Entry): number | undefined => link?.stampOf(entry) ?? entry.stamp
  const [written, overtaken]: [Entry[], Entry[]] = [[], []]
  if (fold.guess) liftGuess(fold.guess)
  for (const entry of new Set(plansOf(fold).flatMap((plan) => plannedEntries(table, plan)))) {
    if (at !== undefined && hasValue(entry) && !isLaterStamp(at, stampOf(entry))) {
      if (!restacksLater(entry)) showLayers(entry)
      // Its stamp may be that of another call, whose tab had not heard of this one.
      if (stampOf(entry) !== at && lacksChange(entry, fold)) overtaken.push(entry)
    } else if (acceptInto(entry, fold)) {
      written.push(entry)
      callsOn(table).changedAt.set(entry, fold.stamp)
      if (at !== undefined) link?.restamp(entry, at)
    }
  }
  overtaken.forEach(outdate)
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
    outdated: [...written, ...overtaken].filter(
      (entry) => !isRemoval(entry) && isResolved(entry.result) && entry.result.invalidated,
    ),
    store: async (saved = new Set()) => link?.orInvalidate(() => save(saved)),
    close,
  }
}

function lacksChange(entry: Entry, fold: Fold): boolean {
  const value = committedValue(entry)
  const isLoaded = isResolved(entry.result) && entry.result.source === 'load'
  const settled = isLoaded ? undefined : settle(fold, entry, value, undefined)
  return !!settled && !equalByStructure(settled.value, value)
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
  const keepsScreen = leavesScreenAlone(entry, fold, before, settled) || restacksLater(entry)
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
