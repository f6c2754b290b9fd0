import { areTags } from '../cache/definition'
import type { ScopeState } from '../cache/scope'
import { runCall } from '../mutations/call'
import { KEEP, type Keeper } from '../mutations/journal'
import type { Recipe } from '../mutations/subject'
import { realm } from '../pure/environment'
import { checkOption, isAtLeast, LarderError } from '../pure/errors'
import type { Mutation, MutationOptions } from '../types/mutation'
import { BINDING, bindingOf, type Binding } from './bind-mutation'
import { defaultState } from './create-scope'

const recipes = /* @__PURE__ */ new WeakMap<object, Recipe>()

/**
 * Defines a change to the server, and what it means for the cache. Types are inferred from `commit`.
 *
 * @example
 * ```ts
 * const rename = createMutation({
 *   commit: ({ id, name }: User) => patchUser(id, { name }),
 *   optimistic: (cache, { id, name }) => cache.store(users).update(id, (user) => ({ ...user, name })),
 * })
 * ```
 */
export function createMutation<I = void, R = unknown>(
  options: MutationOptions<I, R>,
): Mutation<I, R>
// As with createStore: while `commit` has a parameter with no annotation, the other options are first
// checked against the defaults. These let a function that is typed already pass that round.
/** Defines a change to the server, and what it means for the cache. Types are inferred from `commit`. */
export function createMutation<I = never, R = never>(
  options: Omit<MutationOptions<I, R>, 'merge' | 'migrate'> &
    ([I] extends [never]
      ? { merge?: unknown; migrate?: unknown }
      : NoInfer<Pick<MutationOptions<I, R>, 'merge' | 'migrate'>>),
): Mutation<I, R>
export function createMutation<I, R>(options: object): Mutation<I, R> {
  const recipe = checkRecipe({ ...options } as Recipe)
  const inScopes = new WeakMap<ScopeState, Mutation<I, R>>()

  const bind = (scopeOf: () => ScopeState): Mutation<I, R> => {
    const run = (input: I): unknown => runCall(scopeOf(), recipe, input)
    return { run, [BINDING]: binding } as Mutation<I, R>
  }
  const binding: Binding<I, R> = (scope) => {
    if (!inScopes.has(scope))
      inScopes.set(
        scope,
        bind(() => scope),
      )
    return inScopes.get(scope)!
  }
  recipes.set(binding, recipe)
  ;(recipe.outbox as Keeper | undefined)?.[KEEP].define(recipe)
  return bind(() => {
    if (!realm.serving) return defaultState
    throw new LarderError('missing-scope', 'a mutation was run on a server without scope.mutation')
  })
}

export function recipeOf(mutation: Mutation<never, unknown>): Recipe {
  return recipes.get(bindingOf(mutation))!
}

function checkRecipe(recipe: Recipe): Recipe {
  const { name, commit, invalidates = [], lane = '', retry = 0, timeout = Infinity } = recipe
  const isFunction = (option: unknown): boolean => typeof option === 'function'
  checkOption(name === undefined || (typeof name === 'string' && !!name), 'name', 'some text')
  checkOption(isFunction(commit), 'commit', 'a function')
  for (const option of ['optimistic', 'confirm', 'onError', 'migrate', 'merge'] as const) {
    checkOption(!recipe[option] || isFunction(recipe[option]), option, 'a function')
  }
  checkOption(
    isFunction(invalidates) || areTags(invalidates),
    'invalidates',
    'a list of strings, or a function',
  )
  checkOption(isFunction(lane) || typeof lane === 'string', 'lane', 'a string, or a function')
  checkOption(
    isFunction(retry) || isAtLeast(retry, 0),
    'retry',
    'a number from 0 up, or a function',
  )
  checkOption(isAtLeast(timeout, 1), 'timeout', 'a number from 1 up')

  const { outbox, version = 1, creates } = recipe
  checkOption(
    outbox === undefined || KEEP in Object(outbox),
    'outbox',
    'an outbox, as from indexedDbOutbox()',
  )
  checkOption(!outbox || !!name, 'name', 'given, since the outbox finds a mutation by it')
  checkOption(Number.isSafeInteger(version) && version >= 0, 'version', 'a whole number')
  checkOption(
    !creates || (isFunction(creates.draft) && isFunction(creates.real)),
    'creates',
    'an object with draft and real',
  )
  for (const option of ['merge', 'creates'] as const) {
    checkOption(!recipe[option] || !!outbox, option, 'used with an outbox')
  }
  return recipe
}
