import { defaultsOf } from '../cache/defaults'
import { isAbsence } from '../cache/definition'
import type { ScopeState } from '../cache/scope'
import { retryDelay } from '../loading/retry'
import { LarderError } from '../pure/errors'
import type { MutationOptions } from '../types/mutation'

/** A mutation's options, checked. It stands for the mutation in every scope. */
export type Recipe = MutationOptions<unknown, unknown>

/** What a call's callbacks need. */
export interface Subject {
  readonly scope: ScopeState
  readonly recipe: Recipe
  readonly input: unknown
}

export function reportCall({ scope, recipe, input }: Subject, error: unknown): void {
  const { name, onError } = recipe
  const forAll = defaultsOf(scope)?.onError
  if (onError) logThrown(() => onError(error, input))
  if (forAll) logThrown(() => forAll(error, { name, input, during: 'mutate' }))
  if (!onError && !forAll && !isAbsence(error)) console.error(`Mutation "${name ?? ''}":`, error)
}

function logThrown(callback: () => void): void {
  try {
    callback()
  } catch (thrown) {
    console.error(thrown)
  }
}

/** The pause after so many failures, or false to give up. `retries` holds if the mutation has no `retry`. */
export function pauseBeforeRetry(
  subject: Subject,
  failures: number,
  error: unknown,
  retries: number,
): number | false {
  const onError = (thrown: unknown): void => reportCall(subject, thrown)
  return retryDelay({ retry: subject.recipe.retry ?? retries, onError }, failures, error)
}

/** Reports the first thing that a callback throws: a change that fails for one value fails for many. */
export function complainOnce(subject: Subject, option: keyof Recipe): (cause: unknown) => void {
  let hasComplained = false
  return (cause) => {
    if (hasComplained) return
    hasComplained = true
    const { name } = subject.recipe
    const problem = `${option}${name ? ` of "${name}"` : ''} failed (${String(cause)})`
    const code = option === 'invalidates' ? 'invalid-tag' : 'invalid-change'
    reportCall(subject, new LarderError(code, problem, undefined, { cause }))
  }
}

/** The lane as a row has it: marked, so that none of the app's is the one that all others share. */
export function laneOf({ recipe: { lane }, input }: Subject): string {
  if (lane === undefined) return ''
  const named: unknown = typeof lane === 'function' ? lane(input) : lane
  if (typeof named === 'string') return `:${named}`
  throw new LarderError(
    'invalid-option',
    `lane must return a string, and not a value of type ${typeof named}`,
  )
}
