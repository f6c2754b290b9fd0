// Decides when each change is written, and whether it is checked first. A record that is being
// written is not written again until that has ended, and then only with its last value.
import type { StorageChange } from '@larder/core'
import { covers, isRecordPath, pathLevels } from '@larder/core/toolkit'
import { ignore } from './basics'
import { createBatch } from './batch'
import type { Settings } from './bounds'
import { isAfter } from './clock'
import type { Connection } from './connection'
import { isLeaving } from './page'
import { commitsAlone } from './transaction'
import { writeAtOnce, writeIfLatest } from './write'
import type { QueuedWrite, Writer } from './writer'

export interface Queue {
  add(change: StorageChange, settings: Settings): Promise<void>
  /** Settles when the unfinished changes that reach `path` have. Without one, when all have. */
  unfinishedAt(this: void, path?: string): Promise<unknown> | undefined
  isIdle(): boolean
  /** The page may be leaving, so nothing is kept back any longer. */
  hurry(this: void): void
  /** The changes that have gone to the database, and are not confirmed yet. */
  underWay(): { change: StorageChange; settings: Settings }[]
}

interface Waiting extends QueuedWrite {
  change: StorageChange
  settings: Settings
  readonly done: Promise<void>
}

export type Ended = Pick<Waiting, 'change' | 'settings' | 'size'>

const RENDER_BEGINS = 20

/** @param onEnded - hears of each change that was tried, so not of those that another replaced */
export function createQueue(
  connection: Connection,
  write: Writer,
  onEnded: (write: Ended, isWritten: boolean) => void,
): Queue {
  const waiting = new Set<Waiting>()
  const waitingSets = new Map<string, Waiting>()
  const sent = new Set<Waiting>()
  const unfinished = new Map<string, Set<Waiting>>()
  const checkAndWrite = createBatch<Waiting, void>(async (jobs) => {
    // Where a busy thread holds a transaction open, the render that follows a load goes first.
    if (!commitsAlone() && !isLeaving()) await new Promise((go) => setTimeout(go, RENDER_BEGINS))
    await write(
      jobs.map((job) => job.input),
      writeIfLatest,
    )
  })
  let isScheduled = false
  /** A late deletion removes what its check found, so nothing may be written in between. */
  let lateDeletions = 0

  function add(change: StorageChange, settings: Settings): Promise<void> {
    const rival = change.type === 'set' ? waitingSets.get(change.path) : undefined
    if (rival) {
      waiting.delete(rival)
      waiting.add(rival)
      if (covers(change.stamp, rival.change.stamp)) Object.assign(rival, { change, settings })
      return rival.done
    }
    const queued = enqueue(change, settings)
    if (change.type === 'delete') dropSetsUnder(queued)
    schedule()
    return queued.done
  }

  function enqueue(change: StorageChange, settings: Settings): Waiting {
    const { path } = change
    const queued = { change, settings } as Waiting & { done: Promise<void> }
    queued.done = new Promise((resolve, reject) => {
      queued.resolve = () => (end(queued, true), resolve())
      queued.reject = (error) => (end(queued, false), reject(error))
    })
    waiting.add(queued)
    if (change.type === 'set') waitingSets.set(path, queued)
    unfinished.set(path, (unfinished.get(path) ?? new Set<Waiting>()).add(queued))
    return queued
  }

  function dropSetsUnder({ change: { path, stamp }, done }: Waiting): void {
    for (const set of isRecordPath(path) ? [waitingSets.get(path)] : waitingSets.values()) {
      if (!set?.change.path.startsWith(path) || !covers(stamp, set.change.stamp)) continue
      take(set)
      done.then(set.resolve, set.resolve)
    }
  }

  function take(queued: Waiting): void {
    waiting.delete(queued)
    if (queued.change.type === 'set') waitingSets.delete(queued.change.path)
  }

  function end(queued: Waiting, isWritten: boolean): void {
    const { change } = queued
    const others = unfinished.get(change.path)!
    others.delete(queued)
    if (!others.size) unfinished.delete(change.path)
    if (sent.delete(queued)) onEnded(queued, isWritten)
    if (waiting.size) schedule()
  }

  function schedule(): void {
    if (isScheduled) return
    isScheduled = true
    queueMicrotask(() => {
      if (connection.isReady()) return send()
      connection.ready().then(send, (error: unknown) => {
        isScheduled = false
        for (const queued of [...waiting]) start(queued).reject(error)
      })
    })
  }

  function start(queued: Waiting): Waiting {
    take(queued)
    sent.add(queued)
    return queued
  }

  function mustWait(queued: Waiting): boolean {
    const { type, path } = queued.change
    const isBeingSet = (other: Waiting): boolean => other.change.type === 'set' && sent.has(other)
    const others = unfinished.get(path)!
    return lateDeletions > 0 || (type === 'set' && others.size > 1 && [...others].some(isBeingSet))
  }

  /** @param latest - the latest stamp in the database, if these changes waited for it to open */
  function send(latest?: number): void {
    isScheduled = false
    const [prompt, late]: [Waiting[], Waiting[]] = [[], []]
    for (const queued of waiting) {
      const { change } = queued
      if (mustWait(queued) && !isLeaving()) queued.waited = true
      else if (change.late || isAfter(latest, change.stamp)) late.push(queued)
      else if (queued.waited && change.type === 'delete') late.push(queued)
      else prompt.push(queued)
    }
    void write(prompt.map(start), writeAtOnce)
    for (const queued of late) sendLate(start(queued))
  }

  function sendLate(queued: Waiting): void {
    void checkAndWrite(queued)
    if (queued.change.type !== 'delete') return
    lateDeletions++
    void queued.done.catch(ignore).then(() => --lateDeletions || schedule())
  }

  function hurry(): void {
    if (connection.isReady()) send()
  }

  return {
    add,
    hurry,
    isIdle: () => !unfinished.size,
    underWay: () => [...sent],
    unfinishedAt(path) {
      if (!unfinished.size) return undefined
      const levels = path === undefined ? [...unfinished.keys()] : pathLevels(path)
      const writes = levels.flatMap((level) => [...(unfinished.get(level) ?? [])])
      return writes.length ? Promise.all(writes.map(({ done }) => done.catch(ignore))) : undefined
    },
  }
}
