import type { Result } from '@larder/core'
import type { Call } from '@larder/core'

const LONGEST_PREVIEW = 80
const MOST_PARTS = 6

/** One line for any value, at a cost that does not grow with its size. */
export function preview(value: unknown): string {
  const text = describe(value, 2)
  return text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text
}

/** The parts that a value opens into, or `undefined` for one that is shown whole. */
export function partsOf(
  value: unknown,
  limit: number,
): [label: string, part: unknown][] | undefined {
  if (!isObject(value) || describeWhole(value)) return undefined
  const parts: [string, unknown][] = []
  if (value instanceof Map) {
    for (const [key, part] of value) if (parts.push([describe(key, 0), part]) >= limit) break
  } else if (Array.isArray(value) || value instanceof Set) {
    for (const part of value) if (parts.push([String(parts.length), part]) >= limit) break
  } else {
    for (const name of Object.keys(value).slice(0, limit)) {
      // A getter is the app's code, and looking must not run it.
      const property = Object.getOwnPropertyDescriptor(value, name)!
      parts.push([name, property.get ?? property.value])
    }
  }
  return parts
}

export function statusOf(result: Result<unknown>, stale: boolean): string {
  if (result.status !== 'resolved') return result.status
  if (result.optimistic) return 'optimistic'
  if (result.revalidating) return 'revalidating'
  if ('error' in result) return 'failed'
  if (result.invalidated) return 'invalidated'
  return stale ? 'stale' : 'fresh'
}

/** Short enough to tell calls apart by eye. */
export function labelOf({ name = 'unnamed', id }: Call): string {
  return `${name} ${id.slice(0, 6)}`
}

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.max(0, Math.round(ms))} ms`
  if (ms < 120_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 1 : 0)} s`
  return ms < 7_200_000 ? `${Math.round(ms / 60_000)} min` : `${Math.round(ms / 3_600_000)} h`
}

export function quote(text: string, longest: number): string {
  const rest = text.length - longest
  return JSON.stringify(text.slice(0, longest)) + (rest > 0 ? `… and ${rest} more characters` : '')
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return quote(value, LONGEST_PREVIEW)
  if (typeof value === 'function') return `ƒ ${value.name}`
  if (typeof value === 'bigint') return `${value}n`
  if (!isObject(value)) return String(value)
  const whole = describeWhole(value)
  if (whole) return whole

  const isList = Array.isArray(value) || value instanceof Set
  const parts = partsOf(value, MOST_PARTS + 1)!.map(([label, part], index) =>
    depth && index < MOST_PARTS ? (isList ? '' : `${label}: `) + describe(part, depth - 1) : '…',
  )
  const inner = depth ? parts.join(', ') : (parts[0] ?? '')
  const type = (value.constructor as { name?: string } | undefined)?.name
  const name = !type || type === 'Object' || type === 'Array' ? '' : `${type} `
  return isList ? `${name}[${inner}]` : `${name}{${inner}}`
}

function describeWhole(value: object): string | undefined {
  if (value instanceof Date) return `Date ${value.toJSON() ?? 'invalid'}`
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (value instanceof URL || value instanceof URLSearchParams) return value.toString()
  if (value instanceof Blob) return `Blob (${value.size} bytes)`
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    return `${value.constructor.name} (${value.byteLength} bytes)`
  }
  return undefined
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
