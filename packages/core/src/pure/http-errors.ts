// What an error says of the server's answer, in the shapes of fetch, axios, ky and ofetch.
import { isAtLeast } from './errors'
import { isObject } from './kind'
import { now } from './time'

export interface HttpError {
  name?: unknown
  message?: unknown
  code?: unknown
  status?: unknown
  statusCode?: unknown
  headers?: unknown
  response?: { status?: unknown; headers?: unknown }
  cause?: unknown
}

const DEEPEST_CAUSE = 5
/** Each engine's message for a `fetch` that reached no server, or lost it amid the answer. A bug is a `TypeError` too. */
const NO_NETWORK =
  /^(Failed to fetch|fetch failed|Load failed|Network request (failed|timed out)|network error|NetworkError when attempting|terminated$|The (Internet connection appears|network connection was lost)|Network connection lost|Content-Length header of network response|Error in (input|body) stream)/i
/** Those of axios, Node and undici. */
const NO_NETWORK_CODES =
  /^(ERR_NETWORK|ECONN(ABORTED|REFUSED|RESET)|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH|EPIPE|UND_ERR_(SOCKET|\w+_TIMEOUT))$/

/** The error, its `cause`, and so on. */
export function causesOf(error: unknown): HttpError[] {
  const causes: HttpError[] = []
  for (let at = error; isObject(at) && causes.length < DEEPEST_CAUSE; at = (at as HttpError).cause)
    causes.push(at)
  return causes
}

/** A status from 400 to 599. */
export function statusOf(error: unknown): number | undefined {
  return causesOf(error)
    .flatMap(({ status, statusCode, response }) => [status, statusCode, response?.status])
    .find((status): status is number => isAtLeast(status, 400) && status < 600)
}

/** Whether the request got no answer at all. */
export function isUnreachable(error: unknown): boolean {
  return !statusOf(error) && causesOf(error).some(isNoNetwork)
}

function isNoNetwork({ name, message, code }: HttpError): boolean {
  // Some clients, such as Supabase's, keep an error only as its text.
  const [, kind = name, text = message] = /^(\w+Error): (.*)/.exec(String(message)) ?? []
  if ([name, kind].some((one) => one === 'TimeoutError' || one === 'NetworkError')) return true
  return (
    NO_NETWORK_CODES.test(String(code)) || (kind === 'TypeError' && NO_NETWORK.test(String(text)))
  )
}

/** In ms. The header has seconds, or a date. */
export function retryAfter(error: unknown): number | undefined {
  for (const cause of causesOf(error)) {
    const text = headerIn(cause.headers) ?? headerIn(cause.response?.headers)
    if (!text) continue
    const delay = Number.isNaN(Number(text)) ? Date.parse(text) - now() : Number(text) * 1000
    if (delay > 0 && delay < Infinity) return delay
  }
  return undefined
}

function headerIn(headers: unknown): string | null | undefined {
  if (!isObject(headers)) return undefined
  return typeof (headers as Headers).get === 'function'
    ? (headers as Headers).get('retry-after')
    : (headers as Record<string, string>)['retry-after']
}
