import { isObject } from './basics'

type Fields = Record<string, unknown>

/** As far as deadlines go, a record counts once more for each of this many bytes. */
export const BYTES_PER_RECORD = 2000

const BYTES_PER_PART = 8
const BYTES_PER_PIXEL = 4
/** Shorter text is not searched for characters that take two bytes. */
const SHORT_TEXT = 16
/** Nor is any text past this size: one long string may stand in very many places. */
const HUGE = 1e9
const SHORT_ARRAY = 8

/** Roughly the bytes that a value takes on disk. */
export function estimateSize(value: unknown): number {
  const seen = new Set<object>()
  const unopened: object[] = []
  let size = 0

  function add(part: unknown): void {
    size += BYTES_PER_PART
    if (typeof part === 'string') size += part.length * (size > HUGE || isWide(part) ? 2 : 1)
    else if (typeof part === 'bigint') size += part.toString(16).length / 2
    else if (isObject(part) && seen.size < seen.add(part).size) unopened.push(part)
  }

  function addFields(object: object): void {
    for (const name of Object.keys(object)) {
      size += name.length
      add((object as Fields)[name])
    }
  }

  function addMembers(array: unknown[]): void {
    // Listing a long array's names, to find those that are not indexes, would be slow.
    if (array.length < SHORT_ARRAY || isSparse(array)) addFields(array)
    else for (const member of array) add(member)
  }

  add(value)
  for (let part; (part = unopened.pop());) {
    if (Array.isArray(part)) addMembers(part)
    else if (Object.getPrototypeOf(part) === Object.prototype) addFields(part)
    else {
      const contents = contentsOf(part)
      if (typeof contents === 'number') size += contents
      else if (contents) for (const member of contents) add(member)
      else addFields(part)
    }
  }
  return Math.ceil(size)
}

/** The bytes or the parts of an object whose data is not in its fields. */
function contentsOf(object: object): number | Iterable<unknown> | undefined {
  // A view is cloned with its whole buffer.
  if (ArrayBuffer.isView(object)) return [object.buffer]
  const fields = object as Fields
  // By its tag, since it may come from another frame.
  switch (Object.prototype.toString.call(object).slice('[object '.length, -1)) {
    case 'ArrayBuffer':
      return fields.byteLength as number
    case 'Blob':
    case 'File':
      return fields.size as number
    case 'ImageBitmap':
      return (fields.width as number) * (fields.height as number) * BYTES_PER_PIXEL
    case 'ImageData':
      return [fields.data]
    case 'Map':
      return [
        ...(object as Map<unknown, unknown>).keys(),
        ...(object as Map<unknown, unknown>).values(),
      ]
    case 'Set':
    case 'FileList':
      return object as Iterable<unknown>
    case 'String':
    case 'BigInt':
      return [object.valueOf()]
    case 'RegExp':
      return [fields.source]
    case 'Error':
    case 'DOMException':
      return [fields.message, fields.stack, fields.cause]
    default:
      return undefined
  }
}

function isWide(text: string): boolean {
  return text.length < SHORT_TEXT ? text.charCodeAt(0) > 0xff : /[\u0100-\uffff]/.test(text)
}

/** Such an array's length says nothing of its size. */
function isSparse(array: unknown[]): boolean {
  let index = 0
  while (index in array) index++
  return index < array.length
}
