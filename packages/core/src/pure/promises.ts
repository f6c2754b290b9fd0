import { outsideRequest } from './environment'

export function ignore(): void {}

/** The same promise, which can now reject without becoming an unhandled rejection. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore)
  return promise
}

/** A promise that is settled by hand. */
export interface Outcome {
  /** Tagged with `status`, so that React's `use` reads a settled one without suspending. */
  readonly promise: Promise<unknown>
  /** Resolves either way. A suspended reader waits for this and then asks again. */
  readonly settled: Promise<void>
  /** A caller was handed `promise`, so somebody waits who cannot be asked whether they still do. */
  isAwaited?: boolean
  resolve(this: void, value: unknown): void
  reject(this: void, reason: unknown): void
}

export function createOutcome(): Outcome {
  // An entry of a shared store keeps its promise long after the request that asked for it.
  return outsideRequest(makeOutcome)
}

function makeOutcome(): Outcome {
  let resolve: (value: unknown) => void
  let reject: (reason: unknown) => void
  const promise = new Promise((onValue, onError) => {
    resolve = onValue
    reject = onError
  })
  void Object.assign(promise, { status: 'pending' })
  return {
    promise,
    settled: promise.then(ignore, ignore),
    resolve(value) {
      void Object.assign(promise, { status: 'fulfilled', value })
      resolve(value)
    },
    reject(reason) {
      void Object.assign(promise, { status: 'rejected', reason })
      reject(reason)
    },
  }
}

/** What a value waits for from storage, it waits for this long. A slower one must not blank the page. */
const LONGEST_WAIT = 1500

/** Resolves when `work` settles, or after the longest that a value may wait. */
export function notForLong(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT)
    void work.catch(ignore).then(() => resolve(clearTimeout(timer)))
  })
}
