// A walk over plain data, which costs no more than the data holds.
import { isObject, kindOf } from './kind'

type Entries = [name: string, value: FormDataEntryValue][]

/** Not far past this, engines run out of stack as they clone it. */
export const DEEPEST = 1000
const CONTAINERS = ['Object', 'Array', 'Map', 'Set', 'FormData']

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
  if (kind === 'FormData') return formOf(pairs)
  const properties = Object.fromEntries(pairs as Entries)
  return kind === 'Array' ? Object.assign(Array((value as []).length), properties) : properties
}

export function formOf(entries: unknown): FormData {
  const form = new FormData()
  for (const [name, value] of entries as Entries) form.append(name, value)
  return form
}
