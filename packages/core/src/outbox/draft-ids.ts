// Draft ids, and the real ones that servers have chosen for them. They are random, so one table serves
// every scope and outbox.
import { createCallId } from '../mutations/attempt'
import { LarderError } from '../pure/errors'
import { isObject } from '../pure/kind'
import { equalByStructure } from '../pure/sharing/equal'
import type { Id } from '../types/outbox'
import { replaceParts } from './input'

const TEXT = /^draft-[\da-f-]{32,36}$/
/** Drafts are the safe integers below this, where no real id is. */
const NUMBERS_BELOW = -(2 ** 52)
const NUMBER_AS_TEXT = /^-\d{16}$/

/** A draft whose create was discarded has no real id. */
const reals = /* @__PURE__ */ new Map<Id, Id | undefined>()
/** So that a key which is compared by identity gives the same key each time. */
const copies = /* @__PURE__ */ new WeakMap<object, unknown>()

/** An id for a thing that the server has yet to create. A mutation's `creates` has it replaced. */
export function draftId(): string
/** The same, for ids that are numbers. */
export function draftId(kind: 'number'): number
export function draftId(kind?: 'number'): Id {
  if (kind === undefined) return `draft-${createCallId()}`
  if (kind === 'number') return NUMBERS_BELOW - 1 - Math.floor(Math.random() * (2 ** 52 - 2))
  throw new LarderError('invalid-argument', "draftId takes nothing, or 'number'")
}

/** The id that the server has chosen for a draft id. Until it has, and for any other id, `id` itself. */
export function realId(id: string): string
/** The same, for ids that are numbers. */
export function realId(id: number): number
export function realId(id: Id): Id {
  return realPart(id) as Id
}

/** The draft id that `value` is. A number's may have become text, in a form or a URL. */
export function asDraft(value: unknown): Id | undefined {
  if (typeof value === 'number')
    return value < NUMBERS_BELOW && Number.isSafeInteger(value) ? value : undefined
  if (typeof value !== 'string') return undefined
  if (TEXT.test(value)) return value
  return NUMBER_AS_TEXT.test(value) ? asDraft(Number(value)) : undefined
}

export function draftsIn(value: unknown): Id[] {
  const found = new Set<Id>()
  replaceParts(value, (part) => {
    const draft = asDraft(part)
    if (draft !== undefined) found.add(draft)
    return part
  })
  return [...found]
}

/** Returns whether that is news. */
export function settleDraft(draft: Id, real: Id | undefined): boolean {
  if (reals.has(draft) && (real === undefined || reals.get(draft) === real)) return false
  reals.set(draft, real)
  return true
}

export function knownRealId(draft: Id): Id | undefined {
  return reals.get(draft)
}

export function hasRealId(draft: Id): boolean {
  return reals.get(draft) !== undefined
}

export function isLost(draft: Id): boolean {
  return reals.has(draft) && !hasRealId(draft)
}

function realPart(part: unknown): unknown {
  const draft = asDraft(part)
  const real = draft === undefined ? undefined : reals.get(draft)
  if (real === undefined) return part
  return draft === part ? real : String(real)
}

/** `value` with the real id for each draft id that has one. It is `value` itself if there are none. */
export function withRealIds(value: unknown): unknown {
  const replaced = reals.size ? replaceParts(value, realPart) : value
  if (replaced === value || !isObject(value)) return replaced
  if (!equalByStructure(copies.get(value), replaced)) copies.set(value, replaced)
  return copies.get(value)
}
