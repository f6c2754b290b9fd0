// The one way that guesses lie over a confirmed value, for `store.mutate` and for calls alike.
import { report } from '../cache/definition'
import { dispatch, dispatchPastWaiters } from '../cache/dispatch'
import { baseOf, isChanging, NO_VALUE, type Entry, type Layer, type Layers } from '../cache/entry'
import { isResolved } from '../pure/result'
import { equalByStructure } from '../pure/sharing/equal'
import { share } from '../pure/sharing/share'
import { now } from '../pure/time'

export function openLayers(entry: Entry): Layers {
  return (entry.layers ??= {
    confirmed: baseOf(entry),
    finished: [],
    queue: [],
    guesses: new Set(),
  })
}

/** From the lowest to the highest. */
export function layersOver({ layers, table }: Entry): Layer[] {
  const unfinished = [
    ...(layers?.queue ?? []),
    ...(layers?.guesses ?? []),
    ...(table.calls?.layers ?? []),
  ]
  return [...(layers?.finished ?? []), ...unfinished.sort((a, b) => a.order - b.order)]
}

/** What the server is believed to have, which a commit or an `update` starts from, or `NO_VALUE`. */
export function committedValue(entry: Entry): unknown {
  return stack(entry, baseOf(entry), entry.layers?.finished ?? [])
}

/**
 * Puts `confirmed` under the entry's layers, and gives what is then to be shown.
 *
 * @param value - the outcome of the layers, if the caller knows it already
 */
export function cover(
  entry: Entry,
  confirmed: unknown,
  value = stack(entry, confirmed, layersOver(entry)),
): { value: unknown; optimistic: boolean } {
  const commits = [...(entry.layers?.finished ?? []), ...(entry.layers?.queue ?? [])]
  if (entry.table.calls) value = unlessEqual(entry, confirmed, value)
  const optimistic = !Object.is(value, confirmed) || commits.some((commit) => commit.change)
  if (optimistic || commits.length || isChanging(entry)) openLayers(entry).confirmed = confirmed
  else entry.layers = undefined
  return { value: optimistic ? keepIdentity(entry, value) : value, optimistic }
}

/**
 * The entry's layers have changed. One that was only a guess, and is none now, becomes idle.
 *
 * @param outcome - as for `cover`
 */
export function showLayers(entry: Entry, outcome?: unknown): void {
  const shown = cover(entry, baseOf(entry), outcome)
  if (shown.value === NO_VALUE) {
    if (isResolved(entry.result)) dispatchPastWaiters(entry, { type: 'evict' })
  } else if (isResolved(entry.result)) dispatch(entry, { type: 'mutate', ...shown })
  else {
    const flags = { invalidated: false, revalidating: !!entry.load }
    dispatch(entry, {
      type: 'resolve',
      result: { status: 'resolved', ...shown, ...flags, updatedAt: now(), source: 'set' },
    })
  }
}

/** The entry is evicted. Its commits still run, in order, since each is a change the user made. */
export function discardLayers(entry: Entry): void {
  if (!entry.layers) return
  Object.assign(entry.layers, { confirmed: NO_VALUE, finished: [] })
  for (const commit of entry.layers.queue)
    Object.assign(commit, { change: undefined, discarded: true })
}

/** The user has changed. A commit that has not begun would run as the wrong one. */
export function abandonLayers(entry: Entry): void {
  for (const commit of entry.layers?.queue.splice(1) ?? []) commit.abandon()
  entry.table.gate?.waiting.delete(entry)
  entry.layers = undefined
}

/** `value`, reusing the equal parts of the one that is shown. */
export function keepIdentity({ result, table }: Entry, value: unknown): unknown {
  const shares = isResolved(result) && table.definition.structuralSharing !== false
  return shares ? share(result.value, value) : value
}

/** `changed`, or the very object `value` if the change has made no difference. */
export function unlessEqual({ table }: Entry, value: unknown, changed: unknown): unknown {
  if (Object.is(changed, value) || table.definition.structuralSharing === false) return changed
  return equalByStructure(value, changed) ? value : changed
}

function stack(entry: Entry, value: unknown, layers: Layer[]): unknown {
  for (const layer of layers) {
    try {
      if (layer.change && (layer.call || value !== NO_VALUE)) value = layer.change(value, entry)
    } catch (error) {
      // A guess that cannot be made costs only the guess: the commit still runs.
      layer.change = undefined
      report(entry.table.definition, error, { key: entry.key, during: 'mutate' })
    }
  }
  return value
}
