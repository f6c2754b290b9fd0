import type { CallPromise, Mutation, Run, Scope } from '@larder/core'
import { watchCalls } from '@larder/core/internal'
import { useContext, useEffect, useInsertionEffect, useMemo, useState } from 'react'
import { createRuns, type MutateState, type Runs } from './runs'
import { ScopeContext } from './scope'
import { useSnapshot } from './use-snapshot'

/** `useMutate` for a mutation. */
export function useMutation<I, R>(mutation: Mutation<I, R>): [run: Run<I, R>, state: MutateState] {
  const scope = useContext(ScopeContext)
  const [runs] = useState(createRuns)
  const runner = useMemo(() => createRunner(scope, mutation, runs), [scope, mutation, runs])
  useInsertionEffect(() => runner.rendered())
  useEffect(() => runner.mount(), [runner])
  return [runner.run, useSnapshot(runs.subscribe, runner.getState, runner.getState)]
}

interface Runner<I, R> {
  readonly run: Run<I, R>
  getState(this: void): MutateState
  rendered(): void
  mount(): () => void
}

function createRunner<I, R>(scope: Scope, mutation: Mutation<I, R>, runs: Runs): Runner<I, R> {
  const bound = scope.mutation(mutation)
  const watch = watchCalls(scope, mutation)
  let runForLastUser = watch.runForThisUser()
  let isMounted = false

  return {
    run(input: I) {
      // What is on the screen serves whoever is there now. A timer that has outlived it does not.
      const call = isMounted ? bound.run(input) : (runForLastUser(input) as CallPromise<R>)
      void runs.track(bound, call, watch.onMadeGood)
      return call
    },
    getState: () => runs.stateOf(bound),
    rendered: () => void (runForLastUser = watch.runForThisUser()),
    mount() {
      isMounted = true
      const stop = watch.onUserChange(() => runs.forget(bound))
      return () => {
        isMounted = false
        stop()
      }
    },
  }
}
