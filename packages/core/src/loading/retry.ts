import { report, type Definition } from '../cache/definition'
import { nextOutcome, watchOutcome } from '../cache/dispatch'
import { isHeld, type Entry, type Load } from '../cache/entry'
import { wakeReaders } from '../cache/leases'
import { isServer, isWorkerd } from '../pure/environment'
import { isAtLeast } from '../pure/errors'
import { retryAfter, statusOf } from '../pure/http-errors'
import { onOnline } from '../pure/platform'
import type { Outcome } from '../pure/promises'
import { now, startTimer } from '../pure/time'

const FIRST_DELAY = 500
const LONGEST_DELAY = 30_000
/** A server that asks for a longer pause gets no retry: an error serves the user better than that wait. */
const LONGEST_ASKED = 120_000
/** Made without asking who still waits, so that a preload gets them too. */
const FREE_RETRIES = 2
const LOOK_FOR_READERS_EVERY = 20
const MOST_LOOKS = 50

/** The entry whose loader is running, up to its first `await`. */
let caller: Entry | undefined
const dependents = /* @__PURE__ */ new WeakMap<Outcome, Map<Load, Entry>>()

let reconnects = 0
const noteReconnect = (): void => void reconnects++

/** How often the network has returned, as far as this store cares. */
export function countReconnects({ revalidateOnReconnect }: Definition): number {
  if (revalidateOnReconnect === false || isWorkerd) return 0
  // Here, since a reader that suspends holds nothing. Adding it again does nothing.
  onOnline(noteReconnect)
  return reconnects
}

export function asLoader<T>(entry: Entry, loader: () => T): T {
  const outer = caller
  caller = entry
  try {
    return loader()
  } finally {
    caller = outer
  }
}

/** As `nextOutcome`, but a loader that waits is only as good a reason to retry as its own readers. */
export function awaitOutcome(entry: Entry): Outcome {
  if (!caller?.load) return nextOutcome(entry)
  const outcome = watchOutcome(entry)
  const known = dependents.get(outcome) ?? new Map<Load, Entry>()
  dependents.set(outcome, known.set(caller.load, caller))
  return outcome
}

/** How long to wait after failed attempt number `attempt`, or false to give up. */
export function retryDelay(
  definition: Pick<Definition, 'name' | 'retry' | 'onError'>,
  attempt: number,
  error: unknown,
): number | false {
  const { retry = isServer() ? 0 : 2 } = definition
  if (typeof retry === 'number') {
    const asked = retryAfter(error) ?? 0
    if (attempt > retry || isPermanent(error) || asked > LONGEST_ASKED) return false
    return Math.max(backOff(attempt), asked)
  }
  try {
    const delay = retry(attempt, error)
    return isAtLeast(delay, 0) && delay
  } catch (thrown) {
    report(definition, thrown, { during: 'load' })
    return false
  }
}

/** The pause after this many failures. The jitter keeps clients that failed together from returning together. */
export function backOff(attempt: number): number {
  return Math.min(FIRST_DELAY * 2 ** (attempt - 1), LONGEST_DELAY) * (1 - Math.random() / 2)
}

/** Waits for `delay`, and then says whether anybody wants another attempt. */
export function awaitRetry(
  entry: Entry,
  load: Load,
  attempt: number,
  delay: number,
  then: (isWanted: boolean) => void,
): void {
  function lookAfter(pause: number, looks: number): void {
    load.retryTimer = startTimer(() => {
      const waiting = withDependents(entry)
      if (waiting.some((one) => isWanted(one, attempt, looks > 0))) return then(true)
      const leases = waiting.flatMap(({ lease }) => (lease?.waitingFor ? [lease] : []))
      if (!leases.length || looks >= MOST_LOOKS) return then(false)
      // A reader that suspended may have left without a trace.
      for (const lease of leases) {
        // Its render is the same attempt, as one that a load has woken is.
        lease.scope.lastSettledAt = now()
        wakeReaders(lease)
      }
      lookAfter(LOOK_FOR_READERS_EVERY, looks + 1)
    }, pause)
    if (entry.next) load.retryTimer.ref?.()
  }
  lookAfter(delay, 0)
}

/** @param wereWoken - so a suspended reader is one that has asked again */
function isWanted(entry: Entry, attempt: number, wereWoken: boolean): boolean {
  const hasReader = !!entry.lease?.wakeUp
  const isFree = attempt <= FREE_RETRIES && (!entry.load?.wasHeld || hasReader)
  return isHeld(entry) || !!entry.next?.isAwaited || isFree || (wereWoken && hasReader)
}

/** The entry, and those whose loaders wait for it, however indirectly. */
function withDependents(entry: Entry): Entry[] {
  const found = new Set([entry])
  for (const { next } of found) {
    for (const [load, dependent] of (next && dependents.get(next)) ?? []) {
      if (dependent.load === load) found.add(dependent)
    }
  }
  return [...found]
}

function isPermanent(error: unknown): boolean {
  const status = statusOf(error)
  return !!status && status < 500 && status !== 408 && status !== 429
}
