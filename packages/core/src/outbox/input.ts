// An input's way into storage and back.
import { LarderError } from '../pure/errors'
import { isObject, kindOf } from '../pure/kind'

/** Structured clone keeps that each of `forms` is the very array that stands in `value`. */
export interface StoredInput {
  value: unknown
  /** The lists of entries that were a `FormData`. */
  forms: unknown[]
}

type Entries = [name: string, value: FormDataEntryValue][]

/** Not far past this, engines run out of stack as they clone it. */
const DEEPEST = 1000
const CONTAINERS = ['Object', 'Array', 'Map', 'Set', 'FormData']

/** A copy, so that what the app does to its object afterward changes nothing. It may throw. */
export function packInput(input: unknown): StoredInput {
  const forms: unknown[] = []
  const value = replaceParts(input, (part, depth) => {
    if (depth > DEEPEST)
      throw new LarderError('input-too-deep', `the input nests over ${DEEPEST} levels`)
    if (kindOf(part) !== 'FormData') return part
    const entries = [...(part as FormData)]
    forms.push(entries)
    return entries
  })
  return globalThis.structuredClone?.({ value, forms }) ?? { value, forms }
}

/** Gives nothing if the row is not an input. */
export function unpackInput(row: unknown): { value: unknown } | undefined {
  const { value, forms } = (row ?? {}) as Partial<StoredInput>
  if (!Array.isArray(forms)) return undefined
  const wereForms = new Set(forms)
  const unpack = (part: unknown): unknown => (wereForms.has(part) ? formOf(part as Entries) : part)
  return { value: forms.length ? replaceParts(value, unpack) : value }
}

export function holdsFiles(input: unknown): boolean {
  let isFound = false
  replaceParts(input, (part) => {
    isFound ||= kindOf(part) === 'File' || kindOf(part) === 'Blob'
    return part
  })
  return isFound
}

/**
 * `value` with what `replace` gives for each of its parts, the names of properties among them. What has
 * no replaced part is not copied. An object that is met again within itself is left as it is, and so is
 * one that lies too deep to be stored.
 */
export function replaceParts(
  value: unknown,
  replace: (part: unknown, depth: number) => unknown,
  depth = 0,
  seen?: Map<object, unknown>,
): unknown {
  const replaced = replace(value, depth)
  if (!isObject(value) || replaced !== value) return replaced
  const kind = kindOf(value)
  if (!CONTAINERS.includes(kind) || depth > DEEPEST) return value
  const copies = seen ?? new Map<object, unknown>()
  if (copies.has(value)) return copies.get(value)
  copies.set(value, value)

  // By its properties, an array with holes costs no more than it holds.
  const isPlain = kind === 'Object' || kind === 'Array'
  const pairs = isPlain ? Object.entries(value) : [...(value as Map<unknown, unknown>).entries()]
  let isChanged = false
  for (const pair of pairs) {
    for (const side of kind === 'Array' ? [1] : [0, 1]) {
      const part = replaceParts(pair[side], replace, depth + 1, copies)
      isChanged ||= !Object.is(part, pair[side])
      pair[side] = part
    }
  }
  if (isChanged) copies.set(value, rebuild(value, kind, pairs))
  return copies.get(value)
}

function rebuild(value: object, kind: string, pairs: [unknown, unknown][]): unknown {
  if (kind === 'Set') return new Set(pairs.map(([member]) => member))
  if (kind === 'Map') return new Map(pairs)
  if (kind === 'FormData') return formOf(pairs as Entries)
  const properties = Object.fromEntries(pairs as Entries)
  return kind === 'Array' ? Object.assign(Array((value as []).length), properties) : properties
}

function formOf(entries: Entries): FormData {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}
