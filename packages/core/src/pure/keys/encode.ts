import { LarderError, type LarderErrorCode } from '../errors'
import { kindOf } from '../kind'

const MAX_DEPTH = 64
const MAX_LENGTH = 2 ** 20
const WORTH_REMEMBERING = 200

interface Encoding {
  store: string | undefined
  portable: boolean | undefined
  ancestors: unknown[]
  /** The work so far, which stops a huge key before it is built. Each part counts at least one. */
  length: number
  /** Long parts that are done. A key that holds one part twice can double at every level. */
  done?: Map<unknown, { text: string; depth: number }>
}

/**
 * The one spelling of a key: JSON with sorted properties, in which every array starts with a type
 * tag. Stored records are found by it, so it can never change (docs/stored-format.md).
 *
 * @param portable - for text that leaves this page: refuse parts that compare by identity, and hold
 * a key that is one string to the limit too
 */
export function encodeKey(key: unknown, store?: string, portable?: boolean): string {
  const encoding: Encoding = { store, portable, ancestors: [], length: 0 }
  const text = encodePart(key, encoding)
  if (portable || typeof key === 'object') checkLength(text.length, encoding)
  return text
}

function encodePart(part: unknown, encoding: Encoding): string {
  const { ancestors } = encoding
  const kind = kindOf(part)
  if (ancestors.length || encoding.portable) {
    checkLength((encoding.length += typeof part === 'string' ? part.length + 1 : 1), encoding)
  }
  if (!kind) return encodeLeaf(part, encoding)

  const done = encoding.done?.get(part)
  if (done && done.depth >= ancestors.length) {
    checkLength((encoding.length += done.text.length - 1), encoding)
    return done.text
  }

  if (ancestors.includes(part)) refuse('cyclic-key', 'has a cycle', encoding)
  if (ancestors.push(part) > MAX_DEPTH) refuse('key-too-deep', 'nests over 64 levels', encoding)
  const text = encodeContent(part as object, kind, encoding)
  ancestors.pop()
  if (ancestors.length && text.length > WORTH_REMEMBERING) {
    ;(encoding.done ??= new Map()).set(part, { text, depth: ancestors.length })
  }
  return text
}

function encodeLeaf(part: unknown, encoding: Encoding): string {
  const type = typeof part
  if (type === 'string') return JSON.stringify(part)
  if (type === 'boolean' || part === null || Number.isFinite(part)) return String(part)
  if (type === 'number' || type === 'bigint') return `["${type}","${String(part)}"]`
  if (type === 'undefined') return '["undefined"]'
  if (encoding.portable) {
    refuse('unstorable-key', 'holds a function, symbol or class instance', encoding)
  }
  return `["identity",${identityOf(part as object)}]`
}

function encodeContent(part: object, kind: string, encoding: Encoding): string {
  const encodeAll = (members: unknown): string[] =>
    Array.from(members as Iterable<unknown>, (member) => encodePart(member, encoding))
  const tagged = (members: string[]): string => `[${[`"${kind}"`, ...members].join()}]`

  switch (kind) {
    case 'Object': {
      const object = part as Record<PropertyKey, unknown>
      let text = ''
      for (const name of Object.keys(object).sort()) {
        if (object[name] === undefined) encoding.length++
        else
          text += `${text && ','}${encodePart(name, encoding)}:${encodePart(object[name], encoding)}`
      }
      const symbols = Object.getOwnPropertySymbols(object)
      if (symbols.length) text += encodeAll(symbols.map((name) => [name, object[name]])).sort()
      return `{${text}}`
    }
    case 'Array':
      checkLength(2 * (part as unknown[]).length, encoding)
      return tagged(encodeAll(part))
    case 'Map':
    case 'Set':
      return tagged(encodeAll(part).sort())
    case 'Date':
      return tagged(encodeAll([Number(part)]))
    case 'URL':
    case 'URLSearchParams':
      return tagged(encodeAll([String(part)]))
    default:
      return encodeLeaf(part, encoding)
  }
}

const objectIds = new WeakMap<object, number>()
// Not every engine lets a WeakMap hold a symbol.
const symbolIds = new Map<object, number>()
let lastId = 0

function identityOf(part: object): number | undefined {
  const ids = typeof part === 'symbol' ? symbolIds : objectIds
  if (!ids.has(part)) ids.set(part, ++lastId)
  return ids.get(part)
}

function checkLength(length: number, encoding: Encoding): void {
  if (length > MAX_LENGTH) refuse('key-too-large', 'is over 1 MB', encoding)
}

function refuse(code: LarderErrorCode, problem: string, { store }: Encoding): never {
  throw new LarderError(code, `the key ${problem}`, store)
}
