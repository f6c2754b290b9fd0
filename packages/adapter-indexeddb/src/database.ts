import type { RecordStorage, StorageChange, StorageListener, StorageNotice } from '@larder/core'
import { isNamedPartition, isTagPath, witnessStamp } from '@larder/core/toolkit'
import { promisifyRequest } from 'idb-keyval'
import { ignore } from './basics'
import { createBatch } from './batch'
import { createBounds, type Bounds, type Settings } from './bounds'
import { createChannel } from './channel'
import { readLatestStamp } from './clock'
import { createConnection } from './connection'
import { rangeUnder, RECORDS } from './layout'
import { lingerOnLeaving } from './linger'
import { releaseAll } from './lock'
import { watchPage } from './page'
import { createQueue, type Ended } from './queue'
import { readRecords } from './read'
import { roomMakers } from './room'
import { createTags } from './tags'
import { createTurns } from './turns'
import { readMarks } from './wake'
import { createWriter } from './writer'

/** One database, shared by every adapter that names it: one connection, queue and channel. */
export interface Database extends Required<Omit<RecordStorage, 'write' | 'lead'>> {
  write(change: StorageChange, settings: Settings): Promise<void>
  readonly limit: Bounds['limitDatabase']
}

const databases = new Map<string, Database>()

/** Touches no browser API until a method is called. */
export function openDatabase(name: string): Database {
  if (!databases.has(name)) databases.set(name, createDatabase(name))
  return databases.get(name)!
}

function createDatabase(name: string): Database {
  const listeners: StorageListener[] = []
  const hear = (notice: StorageNotice): void => listeners.forEach((one) => one.changed(notice))
  const partitions = (): string[] => listeners[0]?.partitions() ?? []

  const channel = createChannel(name, { hear, advanced: () => connection.advanced() })
  const connection = createConnection(name, {
    recovered: () => listeners.forEach((one) => one.recovered()),
    opened(latest) {
      for (const one of listeners) one.opened?.(Math.max(latest, channel.othersClock()))
      bounds.opened()
    },
  })
  const bounds = createBounds(
    { connection, isChanging: (path) => queue.unfinishedAt(path), isBusy: () => !queue.isIdle() },
    partitions,
  )
  const writer = createWriter({ connection, onProgress, deletions: 0 }, bounds.makeRoom)
  const queue = createQueue(connection, writer, onEnded)
  const readTogether = createBatch<string, unknown>((jobs) => readRecords(connection, jobs))

  const tags = createTags(connection)
  roomMakers.push(bounds.makeRoom)

  function onProgress(): void {
    connection.advanced()
    channel.tellProgress()
  }

  function onEnded({ change, settings, size = 0 }: Ended, isWritten: boolean): void {
    if (change.type === 'set') {
      if (!isWritten) return
      bounds.written(change.path, size, settings, change.expireAfter)
    }
    if (!settings.syncTabs || isNamedPartition(change.path)) return
    channel.tell(change)
    hear(change)
  }

  function leaving(): void {
    queue.hurry()
    releaseAll()
  }

  function hidden(isKept: boolean): void {
    // No callback will run to tell of these. The others' reads queue up behind them.
    for (const { change, settings } of queue.underWay()) if (settings.syncTabs) channel.tell(change)
    lingerOnLeaving()
    if (!isKept) return channel.flush()
    connection.abortAll()
    // An open cannot be called off. If it has to make the database, Chromium keeps every other open
    // waiting for this frozen page. Left on the channel, the page is dropped when another joins.
    if (connection.isOpening()) channel.flush()
    else channel.close()
  }

  async function catchUp(): Promise<void> {
    channel.open()
    await connection.ready()
    witnessStamp(await readLatestStamp(connection))
    for (const notice of await readMarks(connection, partitions())) hear(notice)
    hear({ type: 'set', path: '', stamp: 0 })
  }

  return {
    limit: bounds.limitDatabase,
    touch: bounds.used,
    tagMark: tags.latest,
    whenEmpty: () => (queue.isIdle() ? connection.whenNew() : undefined),
    lock: createTurns(name, () => channel.isLively()),
    read(path) {
      // React asks for a screen's keys over several tasks. Those that wait here share one transaction.
      const waits = [connection.whenOpen(), queue.unfinishedAt(path)].filter((wait) => !!wait)
      return waits.length ? Promise.all(waits).then(() => readTogether(path)) : readTogether(path)
    },
    async list(path) {
      await queue.unfinishedAt()
      await connection.ready()
      return connection.read([RECORDS], (transaction) =>
        promisifyRequest(transaction.objectStore(RECORDS).getAllKeys(rangeUnder(path))),
      ) as Promise<string[]>
    },
    write(change, settings) {
      channel.shareClock()
      if (isTagPath(change.path)) return tags.write(change, () => queue.add(change, settings))
      const written = queue.add(change, settings)
      if (change.type !== 'delete') return written
      if (isNamedPartition(change.path)) tellOfLogout(change)
      return written.catch((error: unknown) => {
        // Where a page can have no database, nothing is left to delete.
        if (!connection.isRefused()) throw error
      })
    },
    listen(listener) {
      if (listeners.push(listener) > 1) return
      // Opened ahead, so that the first write can commit at once. Reads and writes report a failure.
      void connection.ready()
      channel.open()
      watchPage({ leaving, hidden, woke: () => void catchUp().catch(ignore) })
    },
  }

  /** Other tabs must stop writing now. Any other news waits until they can read its outcome. */
  function tellOfLogout(logout: StorageChange): void {
    const { stamp } = logout
    channel.tell(logout)
    // Opening corrects a stamp that a clock drew after it was set back.
    connection.ready().then(() => logout.stamp !== stamp && channel.tell(logout), ignore)
  }
}
