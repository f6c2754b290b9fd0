import type { Entry } from '../cache/entry'
import { recipeOf } from '../face/create-mutation'
import { stateOf } from '../face/create-scope'
import { readingOf, rejectedCalls, runCall, type CallRecord } from '../mutations/call'
import { callsIn, listed } from '../mutations/calls'
import { equalByStructure } from '../pure/sharing/equal'
import type { Call, CallPromise, Mutation } from '../types/mutation'
import type { Scope } from '../types/scope'

/** A scope's unfinished calls, or those of one mutation. */
export interface CallWatch {
  subscribe(this: void, onChange: () => void): () => void
  /** The same array until one of them changes. */
  snapshot(this: void): Call[]
  /** The mutation's `run`, which refuses once the scope's present user has left. */
  runForThisUser(): (input: unknown) => CallPromise<unknown>
  /**
   * Tells when the failure of this call is history, until the returned function is called: when it
   * succeeds after all, or a later one on the same entries does, or the user changes.
   */
  onMadeGood(this: void, failed: Promise<unknown>, listener: () => void): () => void
}

export function watchCalls(scope: Scope, mutation?: Mutation<never, unknown>): CallWatch {
  const state = stateOf(scope)
  const calls = callsIn(state)
  const recipe = mutation === undefined ? undefined : recipeOf(mutation)
  // By name too, since a hot reload defines a mutation again.
  const isWanted = (call: CallRecord): boolean =>
    recipeFor(call) === recipe || (!!recipe?.name && call.life.row.name === recipe.name)
  let all: Call[] | undefined
  let wanted: Call[] = []

  return {
    subscribe(onChange) {
      calls.watchers.add(onChange)
      return () => calls.watchers.delete(onChange)
    },
    runForThisUser() {
      const emptied = state.emptied ?? 0
      return (input) => runCall(state, recipe!, input, emptied)
    },
    onMadeGood(failed, listener) {
      const call = rejectedCalls.get(failed)
      const tell = (): void => queueMicrotask(listener)
      const hear = (success: CallRecord): void => void (call && makesGood(success, call) && tell())
      const onEmptied = (state.onEmptied ??= new Set())
      calls.onSuccess.add(hear)
      onEmptied.add(tell)
      return () => {
        calls.onSuccess.delete(hear)
        onEmptied.delete(tell)
      }
    },
    snapshot() {
      if (!recipe) return calls.list()
      if (all === calls.list()) return wanted
      all = calls.list()
      const found = listed(calls)
        .filter(isWanted)
        .map(({ view }) => view!)
      const isSame =
        found.length === wanted.length && found.every((view, at) => view === wanted[at])
      return isSame ? wanted : (wanted = found)
    },
  }
}

function recipeFor(call: CallRecord): unknown {
  return readingOf(call).subject.recipe
}

function makesGood(success: CallRecord, failed: CallRecord): boolean {
  if (success.life.row.position < failed.life.row.position) return false
  const [made, lost] = [success.layers ?? [], failed.layers ?? []]
  if (success === failed || !lost.length) return recipeFor(success) === recipeFor(failed)
  return lost.every(({ table, plan }) => {
    const other = made.find((layer) => layer.table === table)?.plan
    // By key, since an entry that was only a guess has left memory with it.
    const keys = [...(other?.named.keys() ?? [])].map(({ key }) => key)
    const isNamed = ({ key }: Entry): boolean => keys.some((one) => equalByStructure(one, key))
    return !!other && other.all.length >= plan.all.length && [...plan.named.keys()].every(isNamed)
  })
}
