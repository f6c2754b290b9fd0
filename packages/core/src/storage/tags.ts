import { batch } from '../cache/notify'
import { liveScopes, type ScopeState } from '../cache/scope'
import { addMark, hasMark, type Marks } from '../pure/marks'
import { applyMarks } from '../writing/invalidate-tags'
import { reload } from '../writing/write'
import type { RecordStorage, StorageChange, StorageNotice } from './contract'
import type { Gateway } from './gateway'
import { hashOfPath, scopePath, tagPath, tagsPath } from './paths'
import { describeChange, trackWrite } from './records'
import { reportOnce } from './report-once'
import { keepTagsInRecord } from './tag-record'

/** Where a storage has the marks of tags. */
export interface TagStore {
  /** As `RecordStorage.tagMark`. */
  latest(root: string, paths: string[]): Promise<number>
  write(change: StorageChange): void | PromiseLike<void>
  /** Some record was written, here or elsewhere. */
  heard?(notice: StorageNotice): void
}

/** No store's `onError` is the one to tell. */
const REPORTER = { name: '(tags)' }

/** Many adapters may name one storage. */
const inRecords = new WeakMap<RecordStorage, TagStore>()
const received = new WeakSet<StorageNotice>()
const unapplied = new Map<ScopeState, Marks>()

export function createTagStore(storage: RecordStorage): TagStore {
  if (!storage.tagMark) {
    if (!inRecords.has(storage)) inRecords.set(storage, keepTagsInRecord(storage))
    return inRecords.get(storage)!
  }
  return {
    latest: async (root, paths) => storage.tagMark!(root, paths),
    write: (change) => storage.write(change),
  }
}

export function sendMarks(
  gateway: Gateway,
  scope: ScopeState,
  hashes: string[],
  stamp: number,
  late: boolean,
): Promise<unknown> {
  gateway.listen()
  const writes = hashes.map((hash) => {
    const change = describeChange(scope, tagPath(tagsPath(scope), hash), stamp, late)
    return gateway.write({ ...change, type: 'invalidate' })
  })
  const written = Promise.all(writes).catch((error: unknown) => reportOnce(REPORTER, error))
  return trackWrite({ writes: gateway.marking }, written)
}

/** Hearing of a mark twice, or late, does no harm. Those of one tick are applied together. */
export function receiveMark(notice: StorageNotice): void {
  if (received.has(notice)) return
  received.add(notice)
  const { path, stamp } = notice
  const hash = hashOfPath(path)
  for (const scope of liveScopes.members()) {
    if (scope.memoryOnly || !path.startsWith(scopePath(scope))) continue
    if (scope.marks && hasMark(scope.marks, [hash], stamp)) continue
    if (!unapplied.size) queueMicrotask(applyAll)
    const news: Marks = unapplied.get(scope) ?? new Map()
    addMark(news, hash, stamp)
    unapplied.set(scope, news)
  }
}

function applyAll(): void {
  const all = [...unapplied]
  unapplied.clear()
  batch(() => {
    const reached = all.map(([scope, news]) => [scope, applyMarks(scope, news)] as const)
    // They may be those of another tab's calls, with more to come.
    for (const [{ calls }, entries] of reached) (calls?.bursts.reloadAfterDrain ?? reload)(entries)
  })
}
