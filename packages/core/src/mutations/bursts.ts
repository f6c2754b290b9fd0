// What successes have outdated is reloaded once, when their burst of calls has ended.
import { isChanging, isHeld, type Entry } from '../cache/entry'
import { batch } from '../cache/notify'
import type { CallList } from '../cache/plugs'
import { isResolved } from '../pure/result'
import { elapsed, now, startTimer, type Timer } from '../pure/time'
import { reload } from '../writing/write'
import type { CallRecord } from './call'
import type { Recipe } from './subject'
import type { Success } from './success'

/** A burst in which no call has ended for this long holds back no reload. */
const LONGEST_STALL = 3000
/** Nor does one that has gone on for this long. */
const LONGEST_BURST = 30_000

export type Bursts = CallList['bursts'] & {
  /** Some calls are in flight no longer, and these of them have succeeded. */
  ended(successes: Pick<Success, 'outdated' | 'tags' | 'recipe'>[]): void
}

export function createBursts(inFlight: Map<CallRecord, unknown>): Bursts {
  const due = new Set<Entry>()
  /** The tags, mutations and outboxes of the successes that made them due. */
  const causes = new Set<unknown>()
  let dueSince = 0
  let stall: Timer | undefined

  function reloadDue(): void {
    const isOutdated = ({ result }: Entry): boolean =>
      isResolved(result) ? result.invalidated : result.status === 'rejected'
    const entries = [...due].filter((entry) => isWanted(entry) && isOutdated(entry))
    due.clear()
    causes.clear()
    batch(() => reload(entries))
  }

  function isOfTheBurst(recipe: Recipe): boolean {
    const { invalidates = [], outbox } = recipe
    // An outbox that drains is one burst, whatever its calls are.
    if (outbox) return causes.has(outbox)
    const own = typeof invalidates === 'function' ? [recipe] : invalidates
    return own.some((cause) => causes.has(cause))
  }

  function findInFlight(matches: (recipe: Recipe) => unknown): Recipe | undefined {
    for (const { guess } of inFlight.keys())
      if (matches(guess!.subject.recipe)) return guess!.subject.recipe
    return undefined
  }

  const bursts: Bursts = {
    ended(successes) {
      if (!due.size) dueSince = now()
      for (const { outdated, tags, recipe } of successes) {
        for (const entry of outdated) due.add(entry)
        for (const cause of [recipe, recipe.outbox, ...tags]) causes.add(cause)
      }
      clearTimeout(stall)
      const mayGoOn = due.size && inFlight.size && elapsed(dueSince) < LONGEST_BURST
      if (mayGoOn && (findInFlight(isOfTheBurst) || [...due].some(isChanging)))
        stall = startTimer(reloadDue, LONGEST_STALL)
      else reloadDue()
    },
    reloadAfterDrain(outdated) {
      const recipe = findInFlight(({ outbox }) => outbox)
      if (recipe) bursts.ended([{ outdated, recipe, tags: [] }])
      else reload(outdated)
    },
    putsOff: (entry) => (isWanted(entry) ? due.has(entry) : inFlight.size > 0),
  }
  return bursts
}

function isWanted(entry: Entry): boolean {
  return isHeld(entry) || !!entry.lease
}
