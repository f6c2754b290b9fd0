// A store's `watch`: it runs while its entry is held, in one tab for all.
import { report } from '../cache/definition'
import { watchOutcome } from '../cache/dispatch'
import { hasValue, isHeld, type Entry } from '../cache/entry'
import { pin } from '../cache/eviction'
import { batch } from '../cache/notify'
import { committedValue } from '../landing/layers'
import { startTimer, type Timer } from '../pure/time'
import type { Live } from '../types/store'
import { invalidate, set, update } from '../writing/write'

/** Outlasts StrictMode's second run, and a change of route. */
const STAYS_FOR = 1000

interface Watch {
  ending?: Timer
  end(this: void): void
}

const watches = /* @__PURE__ */ new WeakMap<Entry, Watch>()

export function watchWhileHeld(entry: Entry): void {
  const watch = watches.get(entry) ?? beginWatch(entry)
  clearTimeout(watch.ending)
  if (isHeld(entry)) return
  if (entry.isRemoved) watch.end()
  else watch.ending = startTimer(watch.end, STAYS_FOR)
}

function beginWatch(entry: Entry): Watch {
  const onEmptied = (entry.table.scope.onEmptied ??= new Set())
  const unpin = pin(entry)
  let controller: AbortController | undefined

  // Again for each user, since a connection is that of the user who opened it.
  function connect(): void {
    if (!isHeld(entry)) return watch.end()
    controller?.abort()
    const own = (controller = new AbortController())
    // After the mount, which begins the load that early changes wait for.
    queueMicrotask(() => {
      if (own.signal.aborted || entry.isRemoved) return
      const run = (signal: AbortSignal, isTakeover?: boolean): void =>
        void runWatch(entry, signal, isTakeover).catch((error: unknown) => {
          if (signal.aborted) return
          report(entry.table.definition, error, { key: entry.key, during: 'load' })
          // Another tab may have more luck.
          own.abort()
        })
      if (!entry.table.link?.lead(entry, own.signal, run)) run(own.signal)
    })
  }

  const watch: Watch = {
    end() {
      clearTimeout(watch.ending)
      watches.delete(entry)
      onEmptied.delete(connect)
      controller?.abort()
      unpin()
    },
  }
  watches.set(entry, watch)
  onEmptied.add(connect)
  connect()
  return watch
}

async function runWatch(entry: Entry, signal: AbortSignal, isTakeover?: boolean): Promise<void> {
  if (signal.aborted) return
  const live = createLive(entry, signal)
  const returned = entry.table.own.watch!(entry.key, live)
  stopWith(returned, entry, signal)
  // Nobody was listening between the two tabs.
  if (isTakeover) live.invalidate()
  if (typeof returned !== 'function') stopWith(await returned, entry, signal)
}

/** An async `watch` may return its function when the signal has aborted already. */
function stopWith(stop: unknown, { table, key }: Entry, signal: AbortSignal): void {
  if (typeof stop !== 'function') return
  function run(): void {
    try {
      ;(stop as () => void)()
    } catch (error) {
      report(table.definition, error, { key, during: 'load' })
    }
  }
  if (signal.aborted) run()
  else signal.addEventListener('abort', run)
}

function createLive(entry: Entry, signal: AbortSignal): Live<unknown> {
  const { table, key } = entry
  const { emptied } = table.scope
  const changes: ((current: unknown) => unknown)[] = []
  const write = (work: () => void): void => {
    if (!signal.aborted && table.scope.emptied === emptied) batch(work)
  }

  // Writing now would end the load, and pass off an old value with one change as a fresh one.
  function applyAfterLoad(): void {
    if (entry.load) return void watchOutcome(entry).settled.then(applyAfterLoad)
    for (const change of changes.splice(0)) {
      try {
        if (hasValue(entry)) write(() => update(entry, change(committedValue(entry))))
      } catch (error) {
        report(table.definition, error, { key, during: 'load' })
      }
    }
  }

  return {
    signal,
    scope: table.scope.scope,
    set(value) {
      changes.length = 0
      write(() => set(entry, value))
    },
    update(change) {
      if (changes.push(change) === 1) applyAfterLoad()
    },
    invalidate: () =>
      write(() => {
        void table.link?.invalidate(key)
        invalidate([entry])
      }),
  }
}
