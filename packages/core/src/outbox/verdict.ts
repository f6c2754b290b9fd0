// What a failed attempt means: try for ever, wait for a login, or give up.
import { backOff, retryDelay } from '../loading/retry'
import { reportCall, type Subject } from '../mutations/subject'
import type { CallRow, StoredError } from '../mutations/row'
import { causesOf, retryAfter, statusOf, type HttpError } from '../pure/http-errors'
import { isObject } from '../pure/kind'
import { now } from '../pure/time'

/** Each engine's message for a `fetch` that reached no server, or lost it amid the answer. A bug is a `TypeError` too. */
const NO_NETWORK =
  /^(Failed to fetch|fetch failed|Load failed|Network request (failed|timed out)|network error|NetworkError when attempting|terminated$|The (Internet connection appears|network connection was lost)|Network connection lost|Content-Length header of network response|Error in (input|body) stream)/i
/** Those of axios, Node and undici. */
const NO_NETWORK_CODES =
  /^(ERR_NETWORK|ECONN(ABORTED|REFUSED|RESET)|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH|EPIPE|UND_ERR_(SOCKET|\w+_TIMEOUT))$/
const PASSING_STATUSES = [408, 429, 502, 503, 504]
const STRIKES_FORGIVEN = 4

/** The change to the call's row. After a 401 it has no pause, since the whole outbox has one. */
export function judge(subject: Subject, row: CallRow, error: unknown): Partial<CallRow> {
  const status = statusOf(error)
  const waits = { status: 'waiting', error: storableError(error), sender: undefined } as const
  if (status === 401) return waits

  const isPassing = status ? PASSING_STATUSES.includes(status) : isUnreachable(error)
  if (!isPassing && status && status < 500) return refusal(error)
  if (isPassing || globalThis.navigator?.onLine === false) {
    const asked = retryAfter(error)
    const pause = Math.max(backOff(row.attempts), asked ?? 0)
    return { ...waits, pause, notBefore: asked && now() + asked }
  }

  const strikes = row.strikes + 1
  const { retry = STRIKES_FORGIVEN } = subject.recipe
  const onError = (thrown: unknown): void => reportCall(subject, thrown)
  const pause = retryDelay({ retry, onError }, strikes, error)
  return pause === false ? { ...refusal(error), strikes } : { ...waits, strikes, pause }
}

export function refusal(error: unknown): Partial<CallRow> {
  return { status: 'failed', sender: undefined, error: storableError(error), outcome: { error } }
}

/** Whether the request got no answer at all. */
export function isUnreachable(error: unknown): boolean {
  return !statusOf(error) && causesOf(error).some(isNoNetwork)
}

function storableError(error: unknown): StoredError {
  const { name, message, code } = (
    isObject(error) ? error : { message: String(error) }
  ) as HttpError
  return {
    name: typeof name === 'string' ? name : 'Error',
    message: typeof message === 'string' ? message : '',
    status: statusOf(error),
    code: typeof code === 'string' ? code : undefined,
  }
}

export function restoreError(stored: StoredError): Error {
  return Object.assign(new Error(stored.message), stored)
}

function isNoNetwork({ name, message, code }: HttpError): boolean {
  // Some clients, such as Supabase's, keep an error only as its text.
  const [, kind = name, text = message] = /^(\w+Error): (.*)/.exec(String(message)) ?? []
  if ([name, kind].some((one) => one === 'TimeoutError' || one === 'NetworkError')) return true
  return (
    NO_NETWORK_CODES.test(String(code)) || (kind === 'TypeError' && NO_NETWORK.test(String(text)))
  )
}
