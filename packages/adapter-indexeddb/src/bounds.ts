import { nextStamp, now, startTimer } from '@larder/core/toolkit'
import { ignore } from './basics'
import { storePathOf } from './layout'
import { uptime } from './platform'
import { sweep, wasSweptLately, type DatabaseLimits } from './sweep'
import { excessOf, noteUses, oldestFirst, removeUnchanged, type Upkeep } from './usage'

export interface Limits {
  readonly maxEntries: number
  readonly maxBytes: number
}

/** What one adapter asks of its writes. */
export interface Settings extends Limits {
  readonly syncTabs: boolean
}

/** Keeps each store and the database within their limits, in the background. */
export interface Bounds {
  /** Where adapters disagree, the smallest limit holds. */
  limitDatabase(this: void, limits: DatabaseLimits): void
  opened(): void
  used(this: void, path: string): void
  written(path: string, size: number, limits: Limits, expireAfter: number | undefined): void
  /** Drops the oldest records of the whole database: twice the bytes needed, and a third at most. */
  makeRoom(this: void, bytes: number): Promise<void>
}

const TRIM_AFTER = 250
const SWEEP_AFTER = 1500
/** The pause after a round is this many times its duration, whatever the size of the store. */
const PAUSE_PER_WORK = 20
const LONGEST_PAUSE = 30_000
/** The pause ends early once this share of a limit has been written. */
const MOST_GROWTH = 0.2
/** So a few writes end no pause, however small the limit. */
const MOST_GROWTH_PER_RECORD = 0.01

/** @param partitions - the paths of those that are in use on this page */
export function createBounds(upkeep: Upkeep, partitions: () => string[]): Bounds {
  const { connection } = upkeep
  const usedAt = new Map<string, number>()
  const grown = new Map<string, Limits>()
  /** The stores that this page has used, each with its `expireAfter` if that is known. */
  const stores = new Map<string, number | undefined>()
  let databaseLimits: DatabaseLimits = {}
  let hasGrown = false
  let sweepTimer: ReturnType<typeof setTimeout> | undefined

  const trimSoon = inBackground(TRIM_AFTER, async () => {
    const [uses, written] = [[...usedAt], [...grown]]
    usedAt.clear()
    grown.clear()
    for (const [path] of uses) stores.set(storePathOf(path), stores.get(storePathOf(path)))
    await noteUses(upkeep, uses)
    for (const [path, limits] of written) {
      await removeUnchanged(upkeep, excessOf(await oldestFirst(connection, path), limits))
    }
  })

  const sweepSoon = inBackground(SWEEP_AFTER, async () => {
    const hasOwnLimits = Object.values(databaseLimits).some((limit) => limit !== undefined)
    if (!(hasGrown && hasOwnLimits) && (await wasSweptLately(connection))) return
    hasGrown = false
    const present = partitions()
    const due = await sweep(upkeep, {
      ...databaseLimits,
      isInUse: (path) => stores.has(path) && present.some((one) => path.startsWith(one)),
      expireAfterOf: (path) => stores.get(path) ?? Infinity,
    })
    clearTimeout(sweepTimer)
    if (due < Infinity) sweepTimer = startTimer(() => sweepSoon(), due - now())
  })

  return {
    limitDatabase({ maxDatabaseEntries, maxDatabaseBytes }) {
      databaseLimits = {
        maxDatabaseEntries: least(databaseLimits.maxDatabaseEntries, maxDatabaseEntries),
        maxDatabaseBytes: least(databaseLimits.maxDatabaseBytes, maxDatabaseBytes),
      }
    },
    opened: () => sweepSoon(),
    used(path) {
      usedAt.set(path, nextStamp())
      trimSoon()
    },
    written(path, size, limits, expireAfter) {
      const store = storePathOf(path)
      grown.set(store, limits)
      stores.set(store, expireAfter)
      hasGrown = true
      const shareOf = (entries = Infinity, bytes = Infinity): number =>
        Math.min(Math.max(1 / entries, size / bytes), MOST_GROWTH_PER_RECORD)
      trimSoon(path, shareOf(limits.maxEntries, limits.maxBytes))
      sweepSoon(path, shareOf(databaseLimits.maxDatabaseEntries, databaseLimits.maxDatabaseBytes))
    },
    async makeRoom(bytes) {
      const rows = await oldestFirst(connection, '')
      let freed = 0
      const doomed = rows
        .slice(0, Math.ceil(rows.length / 3))
        .filter(([, { size }]) => (freed += size) - size < 2 * bytes)
      const remove = (): Promise<void> =>
        removeUnchanged({ connection, isChanging: ignore }, doomed)
      // In Firefox a deletion needs room too, unless it follows a write that has found none.
      await remove().catch(remove)
    },
  }
}

/**
 * Returns the function that asks for a round of `work`, with the record that was written and its
 * share of the limit. Rounds take a small share of the time, unless writes would outrun them.
 */
function inBackground(
  shortestPause: number,
  work: () => Promise<void>,
): (path?: string, share?: number) => void {
  const written = new Set<string | undefined>()
  let growth = 0
  let pause = shortestPause
  let timer: ReturnType<typeof setTimeout> | undefined
  let isRunning = false
  let isWanted = false

  async function run(): Promise<void> {
    const started = uptime()
    clearTimeout(timer)
    timer = undefined
    isRunning = true
    isWanted = false
    written.clear()
    growth = 0
    // A fault here also meets the reads and writes, which report it.
    await work().catch(ignore)
    pause = Math.min(Math.max((uptime() - started) * PAUSE_PER_WORK, shortestPause), LONGEST_PAUSE)
    isRunning = false
    if (isWanted) ask()
  }

  function ask(path?: string, share = 0): void {
    isWanted = true
    if (share && !written.has(path)) {
      written.add(path)
      growth += share
    }
    if (isRunning) return
    if (growth >= MOST_GROWTH) void run()
    else timer ??= startTimer(() => void run(), pause)
  }
  return ask
}

function least(one: number | undefined, other: number | undefined): number | undefined {
  return one === undefined ? other : Math.min(one, other ?? Infinity)
}
