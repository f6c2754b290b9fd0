// A scope's unfinished calls, and how a change to some of them reaches the screen in one render.
import type { Entry } from '../cache/entry'
import { batch, notify } from '../cache/notify'
import type { CallList } from '../cache/plugs'
import type { ScopeState } from '../cache/scope'
import { letThrough } from '../loading/gate'
import type { Call } from '../types/mutation'
import { createBursts } from './bursts'
import { refresh, tell, type CallRecord } from './call'
import type { GuessLayer } from './guess'
import type { Journal } from './journal'
import type { CallRow } from './row'
import { review, Scheduler } from './scheduler'
import { offer, setGuess, show, showLayersOf } from './screen'
import type { Success } from './success'

export class ScopeCalls implements CallList {
  /** Whoever's they are. */
  readonly all = new Set<CallRecord>()
  readonly scheduler = new Scheduler()
  /** Those whose commit is in flight or about to be, in any tab, with what opens their gates again. */
  readonly inFlight = new Map<CallRecord, (() => void)[]>()
  readonly bursts = createBursts(this.inFlight)
  /** Those in line that other tabs cannot know of. */
  readonly unstored = new Set<CallRecord>()
  /** The journals that are being read for the first time. */
  readonly opening = new Set<Journal>()
  /** Told when the list has changed. */
  readonly watchers = new Set<() => void>()
  /** Told of each success as it shows, in the middle of the change. */
  readonly onSuccess = new Set<(call: CallRecord) => void>()
  /** The scope has been emptied, and the stored calls of whoever is there now have yet to show. */
  isEmptied = false
  views: Call[] | undefined
  change: Change | undefined

  constructor(readonly scope: ScopeState) {}

  list(): Call[] {
    return (this.views ??= listed(this).map(({ view }) => view!))
  }

  flush(): Promise<unknown>[] {
    const saved = new Set<Entry>()
    return [...this.all].flatMap(({ success }) => success?.store(saved) ?? [])
  }

  abandon(): void {
    const { scope } = this
    for (const table of scope.tables.values()) if (table.scope === scope) table.calls = undefined
    changing(this, ({ stale }) => {
      for (const call of this.all) {
        call.emptied = NaN
        // Now, even within another change, since the entries are about to be emptied.
        setGuess(call, undefined)
        stale.add(call)
      }
    })
    this.isEmptied = true
    queueMicrotask(() => returnToUser(this))
  }
}

/** What a change in progress has yet to do. */
export class Change {
  /** The calls that the screen may not show as they are. */
  readonly stale = new Set<CallRecord>()
  /** Layers that have come or gone, and those that may have held loads back and do so no longer. */
  readonly layers: GuessLayer[] = []
  readonly landed: GuessLayer[] = []
  readonly unpins: (() => void)[] = []
  readonly successes: Success[] = []
  /** Some call is in flight no longer. */
  hasLanded = false
  isListChanged = false
  /** What may run the app's code, and so waits until all is in order. */
  readonly after: (() => void)[] = []
}

/** An isolated scope's calls are listed with those around it, and so outlive it. */
export function callsIn(scope: ScopeState): ScopeCalls {
  if (scope.parent) return callsIn(scope.parent)
  return (scope.calls ??= new ScopeCalls(scope)) as ScopeCalls
}

export function listed({ all }: ScopeCalls): CallRecord[] {
  return inOrder([...all].filter(({ view }) => view))
}

export function inOrder<T extends CallRecord>(calls: Iterable<T>): T[] {
  return [...calls].sort((one, other) => compareRows(one.life.row, other.life.row))
}

/** Successes come first, and count in the order in which they came. */
function compareRows(a: CallRow, b: CallRow): number {
  if (a.answer || b.answer) return (a.answer?.stamp ?? Infinity) - (b.answer?.stamp ?? Infinity)
  return a.position - b.position || (a.id < b.id ? -1 : 1)
}

/** After the scope was emptied, shows the stored calls of whoever is its user now. */
export function returnToUser(calls: ScopeCalls): void {
  if (!calls.isEmptied) return
  calls.isEmptied = false
  changing(calls, () => {
    for (const call of inOrder(calls.all)) {
      if (call.life.disk !== 'none') call.emptied = calls.scope.emptied
      refresh(call)
    }
  })
}

/** Makes a change to the calls, and shows all of it in one render. */
export function changing(calls: ScopeCalls, work: (change: Change) => unknown): void {
  if (calls.change) return void work(calls.change)
  const change = new Change()
  batch(() => {
    calls.change = change
    try {
      work(change)
      while (change.stale.size) catchUp(calls, change)
    } finally {
      calls.change = undefined
    }
    showLayersOf(change, change.successes.length > 0)
    if (change.isListChanged) notify(calls.watchers, undefined)
    for (const next of change.after) next()
    // Last, so that the loads which the next calls would stop do not start.
    if (change.hasLanded || change.successes.length) calls.bursts.ended(change.successes)
    // After a change of user, the scope's own tables have been emptied.
    change.landed.filter(({ table }) => table.calls).forEach(letThrough)
  })
}

function catchUp({ scheduler }: ScopeCalls, { stale }: Change): void {
  const changed = new Set<CallRecord>()
  // Showing one call may make others stale, which join the end of this loop.
  for (const call of stale) {
    stale.delete(call)
    changed.add(call)
    show(call)
  }
  review(scheduler, changed)
  changed.forEach(offer)
}

/** Brings successes to the cache's storage, each entry once. Until then the calls stay. Never rejects. */
export async function storeSuccesses(succeeded: CallRecord[]): Promise<void> {
  const saved = new Set<Entry>()
  const successes = succeeded.map(({ success }) => success)
  await Promise.all(successes.flatMap((success) => success?.store(saved) ?? []))
  changing(succeeded[0]!.calls, () => {
    // After a change of user, not all of it may have been written.
    succeeded.forEach(
      (call, at) => call.success === successes[at] && tell(call, { type: 'stored' }),
    )
  })
}
