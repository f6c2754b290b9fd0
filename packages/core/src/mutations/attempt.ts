import { partitionOf } from '../cache/scope'
import { abortError } from '../pure/errors'
import { startTimer, type Timer } from '../pure/time'
import type { CommitContext } from '../types/mutation'
import { tell, type CallRecord } from './call'
import type { CallRow } from './row'
import type { Subject } from './subject'

/** What a journal makes of an attempt's outcome. */
export interface Verdicts {
  succeeded(result: unknown): Partial<CallRow>
  failed(error: unknown): Partial<CallRow>
}

/** Runs the commit once, and tells the call how that went. */
export function attempt(call: CallRecord, subject: Subject, input: unknown, judge: Verdicts): void {
  const { id, attempts } = call.life.row
  function end(verdict: () => Partial<CallRow>): void {
    // Otherwise another tab has taken it over, and has the last word.
    if (call.life.phase === 'sending' && call.life.row.attempts === attempts)
      tell(call, { type: 'change', change: verdict() })
  }
  runCommit(subject, id, input).then(
    (result) => end(() => ({ status: 'done', outcome: { result }, ...judge.succeeded(result) })),
    (error: unknown) => end(() => ({ outcome: { error }, ...judge.failed(error) })),
  )
}

/** One that has timed out fails, whether or not it heeds its signal. */
function runCommit({ recipe, scope }: Subject, id: string, input: unknown): Promise<unknown> {
  const { timeout = recipe.outbox ? 30_000 : Infinity } = recipe
  const controller = new AbortController()
  let timer: Timer | undefined
  const context: CommitContext = {
    get signal() {
      return controller.signal
    },
    scope: scope.scope,
    idempotencyKey: id,
    partition: partitionOf(scope),
  }
  return new Promise((resolve, reject) => {
    if (timeout < Infinity) {
      timer = startTimer(() => {
        const error = abortError(`The commit did not answer within ${timeout} ms.`, 'TimeoutError')
        reject(error)
        controller.abort(error)
      }, timeout)
      timer.ref?.()
    }
    Promise.resolve(recipe.commit(input, context)).then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}

/** A random id. `randomUUID` is missing on pages without HTTPS, and all of `crypto` on Hermes. */
export function createCallId(): string {
  const part = (): string => Math.random().toString(16).slice(2, 10).padEnd(8, '0')
  return globalThis.crypto?.randomUUID?.() ?? part() + part() + part() + part()
}
