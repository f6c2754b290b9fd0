// What successes have outdated is reloaded once, when their burst of calls has ended.
import { isHeld, type Entry } from '../cache/entry'
import { batch } from '../cache/notify'
import { isResolved } from '../pure/result'
import { elapsed, now, startTimer, type Timer } from '../pure/time'
import { reload } from '../writing/write'
import type { CallRecord } from './call'
import type { Recipe } from './subject'
import type { Success } from './success'

export interface Bursts {
  /** Some calls are in flight no longer, and these of them have succeeded. */
  ended(successes: Success[]): void
  reloadAfterDrain(this: void, entries: Entry[]): void
}

/** A burst in which no call has ended for this long holds back no reload. */
const LONGEST_STALL = 3000
/** Nor does one that has gone on for this long. */
const LONGEST_BURST = 30_000

export function createBursts(inFlight: Map<CallRecord, unknown>): Bursts {
  const due = new Set<Entry>()
  /** The tags, mutations and outboxes of the successes that made them due. */
  const causes = new Set<unknown>()
  let dueSince = 0
  let stall: Timer | undefined

  function reloadDue(): void {
    const entries = [...due].filter(
      (entry) =>
        (isHeld(entry) || entry.lease) &&
        (isResolved(entry.result) ? entry.result.invalidated : entry.result.status === 'rejected'),
    )
    due.clear()
    causes.clear()
    batch(() => reload(entries))
  }

  function isOfTheBurst(recipe: Recipe): boolean {
    const { invalidates = [], outbox } = recipe
    // An outbox that drains is one burst, whatever its calls are.
    if (outbox) return causes.has(outbox)
    const tags = typeof invalidates === 'function' ? [] : invalidates
    return [recipe, ...tags].some((cause) => causes.has(cause))
  }

  function findInFlight(isWanted: (recipe: Recipe) => unknown): Recipe | undefined {
    for (const { guess } of inFlight.keys())
      if (isWanted(guess!.subject.recipe)) return guess!.subject.recipe
    return undefined
  }

  function ended(successes: Pick<Success, 'outdated' | 'tags' | 'recipe'>[]): void {
    if (!due.size) dueSince = now()
    for (const { outdated, tags, recipe } of successes) {
      for (const entry of outdated) due.add(entry)
      for (const cause of [recipe, recipe.outbox, ...tags]) causes.add(cause)
    }
    clearTimeout(stall)
    const goesOn = due.size && elapsed(dueSince) < LONGEST_BURST && findInFlight(isOfTheBurst)
    if (goesOn) stall = startTimer(reloadDue, LONGEST_STALL)
    else reloadDue()
  }

  return {
    ended,
    reloadAfterDrain(outdated) {
      const recipe = findInFlight(({ outbox }) => outbox)
      if (recipe) ended([{ outdated, recipe, tags: [] }])
      else reload(outdated)
    },
  }
}
