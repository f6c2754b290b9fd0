import { dispatch } from '../cache/dispatch'
import { isHeld, NO_VALUE, type Entry, type Layer } from '../cache/entry'
import { batch, batchInRender } from '../cache/notify'
import { entriesOf, type Table } from '../cache/table'
import { openLayers, showLayers, unlessEqual } from '../landing/layers'
import { startLoad } from '../loading/load'
import { isResolved } from '../pure/result'
import { startTimer, type Timer } from '../pure/time'
import { callsOn } from './folds'
import { follow, makePlans, plannedEntries, type Plan } from './plan'
import { complainOnce, type Subject } from './subject'

/** One call's guess for one table. */
export interface GuessLayer extends Layer {
  readonly table: Table
  readonly plan: Plan
  /** Those that it names, unless it is for the whole table. */
  readonly entries: Entry[] | undefined
  /** It never throws: a change that does is left out for that value. */
  readonly change: (current: unknown, entry: Entry) => unknown
}

/** A call's guess for all tables. */
export interface CallGuess {
  readonly layers: GuessLayer[]
  /** Lets the entries that it names leave memory again. */
  unpin(this: void): void
}

const MANY_LAYERS = 16
const LAYERS_PER_MS = 4
/** After this long with no further success, a drain has paused. */
const DRAIN_PAUSES = 1000

/** The entries whose many layers have changed since they last ran. */
const owed = /* @__PURE__ */ new WeakMap<
  Entry,
  { changes: number; isUrgent?: boolean; timer?: Timer }
>()

/** Runs `optimistic` and lays its layers over the entries, with nothing shown yet. */
export function placeGuess(subject: Subject, call: string, order: number): CallGuess {
  const { scope, recipe, input } = subject
  const complain = complainOnce(subject, 'optimistic')
  const { plans, unpin } = makePlans(scope, (cache) => recipe.optimistic?.(cache, input), complain)

  const layers = [...plans].map(([table, plan]) => {
    function change(current: unknown, entry: Entry): unknown {
      try {
        return follow(plan, entry, current)
      } catch (cause) {
        complain(cause)
        return current
      }
    }
    const entries = plan.all.length ? undefined : [...plan.named.keys()]
    const layer: GuessLayer = { table, plan, entries, call, order, change }
    for (const entry of plan.named.keys()) entry.isRemoved &&= false
    const { layers: overAll } = callsOn(table)
    for (const set of entries?.map((one) => openLayers(one).guesses) ?? [overAll]) set.add(layer)
    table.revision++
    return layer
  })
  return { layers, unpin }
}

/** Shows a layer that is the highest, so that those under it need not run again. */
export function showOnTop(layer: GuessLayer): void {
  for (const entry of plannedEntries(layer.table, layer.plan)) {
    const shown = shownValue(entry)
    const changed = unlessEqual(entry, shown, layer.change(shown, entry))
    if (!Object.is(changed, shown)) showLayers(entry, changed)
  }
}

/** Takes the layer off, and leaves it to the caller to show that. */
export function liftGuess(layer: GuessLayer): void {
  const { table, plan } = layer
  table.revision++
  table.calls?.layers.delete(layer)
  for (const entry of plan.named.keys()) entry.layers?.guesses.delete(layer)
}

/** Shows that these layers have come or gone, in any order. Each entry runs its layers once. */
export function showAgain(layers: GuessLayer[], isSuccess: boolean): void {
  // After a change of user, the scope's own tables are emptied anyway.
  const live = layers.filter(({ table }) => table.calls)
  const whole = new Set(live.filter(({ entries }) => !entries).map(({ table }) => table))
  const named = live.flatMap(({ entries = [] }) => entries)
  restack([...new Set([...[...whole].flatMap(entriesOf), ...named])], live.length, isSuccess)
}

function restack(changed: Entry[], changes: number, isSuccess: boolean): void {
  const entries = changed.filter(
    (entry) => !entry.isMoved && !restacksLater(entry, changes, isSuccess),
  )
  const shown = entries.filter((entry) => isResolved(entry.result))
  for (const calls of new Set(entries.map(({ table }) => table.calls))) sortLayers(calls?.layers)
  for (const entry of entries) {
    sortLayers(entry.layers?.guesses)
    showLayers(entry)
  }
  // These were only a guess, and whoever reads them needs a value.
  for (const entry of shown) {
    if (entry.result.status !== 'idle') continue
    if (entry.load) dispatch(entry, { type: 'load' })
    else if (entry.next) startLoad(entry)
    else if (isHeld(entry)) loadIfStillHeld(entry)
  }
}

/**
 * Whether the entry's layers will run again later, in place of now. Many run only when half of them have
 * changed, or in a moment. Otherwise each call that leaves a long queue would cost as much as the queue.
 *
 * @param isSuccess - the guess on the screen is as good as true, so there is no hurry
 */
export function restacksLater(entry: Entry, changes: number, isSuccess: boolean): boolean {
  const { table, layers, result } = entry
  const depth = (layers?.guesses.size ?? 0) + (table.calls?.layers.size ?? 0)
  const debt = owed.get(entry) ?? { changes: 0 }
  const isLater = depth > MANY_LAYERS && isResolved(result) && (debt.changes += changes) < depth / 2
  if (!isLater || !debt.isUrgent) clearTimeout(debt.timer)
  owed.delete(entry)
  if (!isLater) return false
  const delay = isSuccess ? DRAIN_PAUSES : depth / LAYERS_PER_MS
  if (!debt.isUrgent) debt.timer = startTimer(() => table.calls?.showNow(entry), delay)
  debt.isUrgent ||= !isSuccess
  owed.set(entry, debt)
  return true
}

export function showNow(entry: Entry): void {
  if (owed.has(entry)) batchInRender(() => restack([entry], Infinity, false))
}

/** A task later, since a row that only the guess had put on the screen is about to unmount. */
function loadIfStillHeld(entry: Entry): void {
  startTimer(
    () => isHeld(entry) && entry.result.status === 'idle' && batch(() => startLoad(entry)),
    0,
  )
}

function sortLayers(layers: Set<Layer> | undefined): void {
  if (!layers) return
  const sorted = [...layers].sort((a, b) => a.order - b.order)
  layers.clear()
  for (const layer of sorted) layers.add(layer)
}

/** Whether the screen shows all of the entry's layers, and none of them is under this one. */
export function isLowest({ order }: Layer, entry: Entry): boolean {
  const { layers, table } = entry
  if (owed.has(entry)) return false
  const [commit, [named], [general]] = [
    layers?.queue[0],
    layers?.guesses ?? [],
    table.calls?.layers ?? [],
  ]
  return [commit, named, general].every((other) => !other || other.order >= order)
}

export function shownValue({ result }: Entry): unknown {
  return isResolved(result) ? result.value : NO_VALUE
}
