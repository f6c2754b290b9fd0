import { report } from '../cache/definition'
import { isHeld, type Entry } from '../cache/entry'
import { isStale } from '../cache/freshness'
import { batch } from '../cache/notify'
import { liveScopes, type EntryEvent } from '../cache/scope'
import { entriesOf, type Table } from '../cache/table'
import { isAtLeast } from '../pure/errors'
import { isVisible, onFocus, onOnline } from '../pure/platform'
import { isResolved } from '../pure/result'
import { elapsed, now, startTimer } from '../pure/time'
import { startLoad } from './load'

/** The table has its first held entry. */
export function startRevalidating(table: Table): void {
  // Adding the same listener again does nothing, so all tables share these two.
  onOnline(revalidateOnReconnect)
  onFocus(revalidateOnFocus)
  pollTable(table)
}

export function stopRevalidating(table: Table): void {
  clearTimeout(table.pollTimer)
}

function pollTable(table: Table): void {
  const { refreshEvery } = table.definition
  if (typeof refreshEvery === 'function') table.scope.observers.add(followValue)
  else if (refreshEvery < Infinity) {
    table.pollTimer = startTimer(() => {
      pollTable(table)
      reloadHeld(table, mayPoll)
    }, refreshEvery)
  }
}

/** A poll is due. On a hidden page it is left for the user's return. */
function mayPoll(entry: Entry): boolean {
  return !(entry.owesPoll = !isVisible())
}

function followValue({ type, entry }: EntryEvent): void {
  if (type !== 'invalidate') pollEntry(entry)
}

/** Where `refreshEvery` is a function: sets the entry's next poll by its value, or ends its polls. */
export function pollEntry(entry: Entry): void {
  const { table, result, key, pollFrom = now() } = entry
  const { refreshEvery } = table.definition
  if (typeof refreshEvery !== 'function') return
  clearTimeout(entry.pollTimer)
  entry.pollFrom = undefined
  if (!isHeld(entry) || !isResolved(result) || entry.load) return
  try {
    const delay = refreshEvery(result.value, key)
    if (!isAtLeast(delay, 0) || delay === Infinity) return void (entry.owesPoll &&= false)
    // A write may change the delay, but does not begin it again: many would leave no time for a poll.
    entry.pollFrom = pollFrom
    const left = Math.max(delay - elapsed(pollFrom), 0)
    entry.pollTimer = startTimer(() => {
      entry.pollFrom = undefined
      if (!entry.load && mayPoll(entry)) batch(() => startLoad(entry, 'unprompted'))
      // For when no load has begun, whose end would set the next poll.
      pollEntry(entry)
    }, left)
  } catch (error) {
    report(table.definition, error, { key, during: 'load' })
  }
}

function revalidateOnFocus(): void {
  revalidateAll(
    (entry) =>
      entry.owesPoll ||
      (entry.table.definition.revalidateOnFocus !== false && hasStaleValue(entry)),
  )
}

function revalidateOnReconnect(): void {
  revalidateAll(
    (entry) =>
      entry.table.definition.revalidateOnReconnect !== false &&
      ('error' in entry.result || hasStaleValue(entry)),
  )
}

function revalidateAll(isDue: (entry: Entry) => boolean): void {
  for (const scope of liveScopes.members()) {
    for (const table of scope.tables.values()) {
      if (table.scope === scope && table.heldEntries) reloadHeld(table, isDue)
    }
  }
}

function reloadHeld(table: Table, isDue: (entry: Entry) => boolean): void {
  batch(() => {
    for (const entry of entriesOf(table)) {
      const wasAskedFor = entry.result.status !== 'idle'
      if (isHeld(entry) && wasAskedFor && !entry.load && isDue(entry))
        startLoad(entry, 'unprompted')
    }
  })
}

function hasStaleValue(entry: Entry): boolean {
  return isResolved(entry.result) && isStale(entry)
}
