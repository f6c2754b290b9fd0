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
  /** Tells when this call succeeds after all, or a later one on its entries does, until the returned call. */
  onMadeGood(this: void, failed: Promise<unknown>, listener: () => void): () => void
  /** Tells in the middle of the change, until the returned call. */
  onUserChange(listener: () => void): () => void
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
      function hear(success: CallRecord): void {
        if (call && makesGood(success, call)) queueMicrotask(listener)
      }
      calls.onSuccess.add(hear)
      return () => calls.onSuccess.delete(hear)
    },
    onUserChange(listener) {
      const onEmptied = (state.onEmptied ??= new Set()).add(listener)
      return () => onEmptied.delete(listener)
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
