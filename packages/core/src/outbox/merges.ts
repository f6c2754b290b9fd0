// A new call goes into the one before it, if no tab can have sent that. All that have come since the last
// write are merged in memory, so that typing costs one write at a time however slow the disk is.
import { tell } from '../mutations/call'
import { changing } from '../mutations/calls'
import { nearestAhead } from '../mutations/scheduler'
import { complainOnce } from '../mutations/subject'
import { creatorsFor, draftsIn } from './drafts'
import type { KeptCall, Mirror } from './journal'
import { packInput, unpackInput, type StoredInput } from './rows'

/** The merges that one write makes. */
export interface Merges {
  /** The new input of each call that takes others in. */
  readonly inputs: Map<KeptCall, StoredInput>
  /** The write has been made. */
  finish(): void
  /** It has not, and the calls are as they were. */
  undo(): void
}

export function mergeNewCalls(mirror: Mirror): Merges {
  const inputs = new Map<KeptCall, StoredInput>()
  /** The call that each has gone into. */
  const hosts = new Map<KeptCall, KeptCall>()

  function merge(later: KeptCall): void {
    const { place, guess, life } = later
    if (life.phase !== 'storing' || !guess?.subject.recipe.merge || !place) return
    const before = nearestAhead(place)?.call as KeptCall
    const earlier = hosts.get(before) ?? before
    if (earlier?.guess?.subject.recipe !== guess.subject.recipe || !canMerge(earlier, later)) return
    try {
      const first = unpackInput(inputs.get(earlier))?.value ?? earlier.guess.subject.input
      const merged = guess.subject.recipe.merge(first, guess.subject.input)
      if (merged === undefined) return
      const packed = packInput(merged)
      const size = mirror.box.storage.sizeOf(packed.value)
      const edition = earlier.life.row.edition + 1
      const change = { version: life.row.version, needs: draftsIn(merged), size, edition }
      inputs.set(earlier, packed)
      hosts.set(later, earlier)
      tell(earlier, { type: 'merge', change })
      tell(later, { type: 'merge' })
    } catch (cause) {
      complainOnce(guess.subject, 'merge')(cause)
    }
  }

  function announce(): void {
    for (const { life } of inputs.keys()) {
      const { id, edition } = life.next ?? life.row
      if (life.disk === 'current') mirror.tabs.post({ merge: id, edition })
    }
  }

  changing(mirror.calls, () => [...mirror.unwritten].forEach(merge))
  announce()
  return {
    inputs,
    finish() {
      for (const [earlier, packed] of inputs) {
        earlier.input = unpackInput(packed)
        earlier.reading = undefined
      }
      for (const [later, earlier] of hosts) {
        earlier.outcomes.push(...later.outcomes.splice(0))
        later.queued?.resolve(undefined)
        later.queued = undefined
        tell(later, { type: 'gone' })
      }
    },
    undo() {
      changing(mirror.calls, () => {
        for (const call of [...inputs.keys(), ...hosts.keys()]) tell(call, { type: 'withdrawn' })
      })
      announce()
      inputs.clear()
      hosts.clear()
    },
  }
}

function canMerge(earlier: KeptCall, later: KeptCall): boolean {
  const { phase, disk, row } = earlier.life
  const isNew = disk === 'missing' && (phase === 'storing' || phase === 'merging')
  const isStored = disk === 'current' && (phase === 'waiting' || phase === 'merging')
  return (
    (isNew || isStored) &&
    later.life.disk === 'missing' &&
    !row.attempts &&
    !earlier.isSealed &&
    row.draft === undefined &&
    later.life.row.draft === undefined &&
    // It would come to stand before a create that it needs.
    creatorsFor(later).every(({ life }) => life.row.position < row.position)
  )
}
