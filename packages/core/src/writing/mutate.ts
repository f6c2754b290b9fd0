// `store.mutate`: commits on one key, one at a time.
import { report } from '../cache/definition'
import { hasValue, isHeld, type Commit, type Entry, type Layers } from '../cache/entry'
import { release } from '../cache/eviction'
import { batch, notify } from '../cache/notify'
import { committedValue, keepIdentity, openLayers, showLayers } from '../landing/layers'
import { isBeingWritten, leaveGate, putOffLoad, waitAtGate } from '../loading/gate'
import { startLoad } from '../loading/load'
import { abortError } from '../pure/errors'
import { createOutcome, type Outcome } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { invalidate, set } from './write'

type Change = (current: unknown) => unknown

interface KeyCommit extends Commit {
  readonly commit: Change
  readonly outcome: Outcome
}

/** Told of each entry that has gained a commit or finished one, which no result need show. */
export const commitWatchers = /* @__PURE__ */ new Set<(entry: Entry) => void>()

export function mutate(entry: Entry, commit: Change, guess?: Change): Promise<unknown> {
  const layers = openLayers(entry)
  const outcome = createOutcome()
  const mutation: KeyCommit = {
    commit,
    outcome,
    order: nextStamp(),
    change: guess && ((current) => guess(current)),
    abandon: () => outcome.reject(abortError()),
  }
  if (entry.load) putOffLoad(entry)
  layers.queue.push(mutation)
  notify(commitWatchers, entry)
  showLayers(entry)
  if (layers.queue.length === 1) void runCommit(entry, layers, mutation)
  return outcome.promise
}

/** The value that a commit or an `update` is handed. */
export function currentValue(entry: Entry): unknown {
  return hasValue(entry) ? committedValue(entry) : undefined
}

async function runCommit(entry: Entry, layers: Layers, mutation: KeyCommit): Promise<void> {
  const finish = (apply: () => void): void => {
    if (entry.layers !== layers) return
    batch(() => {
      layers.queue.shift()
      notify(commitWatchers, entry)
      apply()
      carryOn(entry, layers)
    })
  }

  // Or it would be handed the seed, and its answer would replace what is stored.
  const seedCheck = entry.table.link?.seedCheck(entry)
  if (seedCheck) await seedCheck
  if (entry.layers !== layers) return mutation.abandon()

  let value: unknown
  entry.outdated = false
  try {
    value = await mutation.commit(currentValue(entry))
  } catch (error) {
    finish(() => showLayers(entry))
    mutation.outcome.reject(error)
    return report(entry.table.definition, error, { key: entry.key, during: 'mutate' })
  }
  finish(() => accept(entry, layers, mutation, value))
  mutation.outcome.resolve(undefined)
}

function accept(entry: Entry, layers: Layers, mutation: KeyCommit, value: unknown): void {
  if (value === undefined || mutation.discarded) {
    layers.finished.push(mutation)
    void entry.table.link?.invalidate(entry.key)
    invalidate([entry])
  } else {
    // An invalidation during the commit may know more than the commit's answer does.
    if (!entry.outdated) leaveGate(entry)
    else if (isHeld(entry)) waitAtGate(entry)
    set(entry, keepIdentity(entry, value), entry.outdated)
    // The answer to a call in flight may be from before this commit.
    if (isBeingWritten(entry)) entry.outdated = true
  }
}

function carryOn(entry: Entry, layers: Layers): void {
  const [following] = layers.queue
  if (following) return void runCommit(entry, layers, following as KeyCommit)
  const owesLoad = leaveGate(entry)
  if (entry.layers) showLayers(entry)
  if (!entry.load && (owesLoad || entry.next)) startLoad(entry)
  release(entry)
}
