import { hasNodeEnv } from './node-env'

/** What went wrong. Codes are stable, and later releases may add to them. */
export type LarderErrorCode =
  | 'invalid-option'
  | 'invalid-argument'
  | 'missing-name'
  | 'cyclic-key'
  | 'key-too-deep'
  | 'key-too-large'
  | 'unstorable-key'
  | 'primitive-key'
  | 'no-value'
  | 'scope-disposed'
  | 'late-override'
  | 'missing-scope'
  | 'missing-partition'
  | 'storage-unavailable'
  | 'damaged-record'
  | 'invalid-record'
  | 'value-too-large'
  | 'unserializable-value'
  | 'invalid-state'
  | 'invalid-tag'
  | 'invalid-change'
  | 'outbox-full'
  | 'unreadable-call'
  | 'unknown-mutation'
  | 'input-too-deep'
  | 'lost-draft'
  | 'discarded-call'

// Only development builds keep these: in production the code, the store and the cause remain.
const FIXES: Record<LarderErrorCode, string> = {
  'invalid-option': 'Correct the option, or leave it out to get its default.',
  'invalid-argument': 'Check what is passed; an import cycle can leave a store undefined.',
  'missing-name': 'Give createStore a `name` that is unique in the app and never changes.',
  'cyclic-key': 'Use an id as the key, or weakMapAdapter to compare keys by identity.',
  'key-too-deep': 'Use an id as the key, or weakMapAdapter to compare keys by identity.',
  'key-too-large': 'Use an id or a digest as the key.',
  'unstorable-key':
    'Functions, symbols and class instances mean nothing to another page. Use plain data.',
  'primitive-key': 'Pass the object itself, or use mapAdapter for primitive keys.',
  'no-value': 'Await store.get(key) first, or use store.set.',
  'scope-disposed': 'Make a new scope with createScope().',
  'late-override': 'Call scope.override before anything uses the store in that scope.',
  'missing-scope':
    'Make one scope per request, and use <ScopeProvider> or scope.store(store). ' +
    'For public data, set `shared: true`.',
  'missing-partition':
    'Use createScope({ partition: userId }), or set `shared: true` for public data.',
  'storage-unavailable': 'The store goes on from memory, and uses storage again once it answers.',
  'damaged-record': 'It counts as a miss, and the next load replaces it.',
  'invalid-record': 'It counts as a miss. If the shape changed, raise `version` and add `migrate`.',
  'value-too-large': 'It stays in memory only. Raise `maxBytes` to store it.',
  'unserializable-value': 'The browser loads it instead. Return plain data from the loader.',
  'invalid-state': 'Pass the string from dehydrate() unchanged, from the same release of Larder.',
  'outbox-full': 'Wait for calls to be sent, discard some, or raise maxCalls or maxBytes.',
  'unreadable-call': 'Give the mutation a `migrate` that takes that version, or discard the call.',
  'unknown-mutation':
    'Define a mutation of that name and version at start-up, or discard the call.',
  'input-too-deep': 'Send it as text, or as a flat list.',
  'lost-draft': 'Discard what depends on it too.',
  'discarded-call': 'With a partition, logging out keeps unsent calls for that user.',
  'invalid-tag': 'Write ids into the text of a tag, as in `todo:${id}`.',
  'invalid-change': 'The call went on without it. A change must work on any value of its store.',
}

/** Misuse of Larder, or a storage fault that Larder found itself. Branch on `code`. */
export class LarderError extends Error {
  override readonly name = 'LarderError'
  readonly code: LarderErrorCode

  /**
   * @param problem - what is wrong, as a clause
   * @param store - the name of the store concerned
   */
  constructor(
    code: LarderErrorCode,
    problem: string,
    store?: string,
    options?: { cause?: unknown },
  ) {
    const fix = hasNodeEnv && process.env.NODE_ENV !== 'production' ? ` ${FIXES[code]}` : ''
    super(`${store ? `Store "${store}"` : 'Larder'}: ${problem}.${fix}`, options)
    this.code = code
  }
}

/** Throws unless `valid`. `expected` completes the sentence "The option must be ...". */
export function checkOption(
  valid: boolean,
  option: string,
  expected: string,
  store?: string,
): void {
  if (!valid) throw new LarderError('invalid-option', `${option} must be ${expected}`, store)
}

/** Whether `value` is a number, and not under `least`. */
export function isAtLeast(value: unknown, least: number): value is number {
  return typeof value === 'number' && value >= least
}

export function abortError(message = 'The load was aborted.', name = 'AbortError'): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name })
}
