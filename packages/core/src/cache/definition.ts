import { checkOption, isAtLeast, LarderError } from '../pure/errors'
import type { ErrorInfo, StoreOptions } from '../types/store'

/** A store's options, checked and with their defaults. It stands for the store in every scope. */
export interface Definition extends StoreOptions<unknown, unknown> {
  /** The options as the app wrote them. A scope's defaults fill in the others. */
  readonly given: StoreOptions<unknown, unknown>
  initial: (readonly [unknown, unknown])[]
  staleAfter: number | ((value: unknown, key: unknown) => number)
  expireAfter: number
  evictAfter: number
  refreshEvery: number | ((value: unknown, key: unknown) => number | false)
  maxPending: number
}

/** Under this key, a store has its definition. */
export const DEFINITION = Symbol.for('larder.store')

export function define(options: StoreOptions<unknown, unknown>): Definition {
  const {
    name,
    load,
    adapter,
    initial = [],
    staleAfter = 5000,
    expireAfter = Infinity,
    evictAfter = 300_000,
    refreshEvery = Infinity,
    maxPending = Infinity,
  } = options ?? {}
  const limits = { staleAfter, expireAfter, evictAfter, refreshEvery, maxPending }

  checkOption(name === undefined || (typeof name === 'string' && !!name), 'name', 'some text')
  checkOption(typeof load === 'function', 'load', 'a function', name)
  checkSettings(options, name)
  const { tags = [] } = options
  checkOption(
    areTags(tags, name) || typeof tags === 'function',
    'tags',
    'a list of strings, or a function',
    name,
  )
  checkOption(Symbol.iterator in Object(initial), 'initial', 'iterable', name)
  if (adapter && 'needsName' in adapter) requireName(name)

  const given = { ...options, initial: [...initial] }
  return { ...given, ...limits, given }
}

const CALLBACKS = ['adapter', 'onError', 'placeholder', 'watch']
const COMPUTABLE = ['staleAfter', 'refreshEvery', 'retry']
const LIMITS = [...COMPUTABLE, 'expireAfter', 'evictAfter', 'maxPending']

/** Checks the callbacks and numbers among a store's options, or among a scope's defaults. */
export function checkSettings(settings: object, name?: string): void {
  for (const [option, value] of Object.entries(settings)) {
    const isFunction = typeof value === 'function'
    if (CALLBACKS.includes(option)) checkOption(!value || isFunction, option, 'a function', name)
    if (!LIMITS.includes(option) || value === undefined) continue
    const least = option === 'maxPending' ? 1 : 0
    const isValid = isFunction ? COMPUTABLE.includes(option) : isAtLeast(value, least)
    checkOption(isValid, option, `a number from ${least} up`, name)
  }
}

const MOST_TAGS = 100_000

export function areTooMany(tags: unknown): boolean {
  return Array.isArray(tags) && tags.length > MOST_TAGS
}

export function refuseTags(owner?: string): never {
  throw new LarderError('invalid-tag', 'a list has over 100,000 tags', owner)
}

/** Throws for too many, before it looks at any. */
export function areTags(tags: unknown, owner?: string): tags is readonly string[] {
  if (areTooMany(tags)) refuseTags(owner)
  return Array.isArray(tags) && tags.every((tag) => typeof tag === 'string')
}

export function requireName(name: string | undefined): string {
  if (name) return name
  throw new LarderError('missing-name', 'a store needs a name for storage and server rendering')
}

/** Hands a failure to `onError`. Without one, it logs those that no result shows. */
export function report(
  { name, onError }: Pick<Definition, 'name' | 'onError'>,
  error: unknown,
  info: ErrorInfo<unknown>,
): void {
  try {
    if (onError) onError(error, info)
    else if (info.during !== 'load' && !isAbsence(error))
      console.error(`Store "${name ?? ''}", ${info.during}:`, error)
  } catch (thrown) {
    console.error(thrown)
  }
}

/** A host that has no such storage at all, as jsdom has no IndexedDB, is nothing for anybody to fix. */
export function isAbsence(error: unknown): boolean {
  const { code, cause } = (error ?? {}) as { code?: unknown; cause?: unknown }
  return code === 'storage-unavailable' && cause === 'absent'
}

export function definitionOf(store: object): Definition {
  const definition = (store as { [DEFINITION]?: Definition } | undefined)?.[DEFINITION]
  if (definition) return definition
  throw new LarderError('invalid-argument', 'expected a store from createStore')
}
