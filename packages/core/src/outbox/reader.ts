// Takes what storage holds into the mirror. Each of these runs in turn, and may reject.
import { isHeld } from '../cache/entry'
import { begin, dropCall, report, tell } from '../mutations/call'
import { changing, inOrder } from '../mutations/calls'
import { followRow } from '../mutations/machine'
import { plannedEntries } from '../mutations/plan'
import { newRow, type CallRow } from '../mutations/row'
import { abortError, LarderError } from '../pure/errors'
import { witnessStamp } from '../pure/stamps'
import { now } from '../pure/time'
import { outdate } from '../writing/write'
import { asDraft, hasRealId, noteRead, settle } from './drafts'
import type { KeptCall, Mirror } from './journal'
import {
  CALLS,
  DRAFTS,
  INPUTS,
  isCallRow,
  RECEIPTS,
  revisionOf,
  SESSION,
  unpackInput,
  unpackRow,
  type DraftRow,
  type Receipt,
} from './rows'
import { takeSession } from './users'

/** What has been read, by its key. */
type Found = Map<string, unknown>

/** Reads all that may have changed unheard. */
export async function readAll(mirror: Mirror, withDrafts = true): Promise<void> {
  const { storage } = mirror.box
  const known = [...mirror.kept.keys()]
  const [calls, inputs, drafts, [session]] = await Promise.all([
    storage.list(CALLS),
    // A page that has just come needs them all, and one request is far quicker than a thousand.
    mirror.isRead ? [] : storage.list(INPUTS),
    withDrafts ? storage.list(DRAFTS) : [],
    storage.read([SESSION]),
  ])
  const rows = new Map<string, unknown>(known.map((id) => [id, undefined]))
  for (const [key, row] of calls) rows.set(key.slice(CALLS.length), row)
  // After a merge, an input that was listed beside its row may be the older of the two.
  const unmerged = inputs.filter(
    ([key]) => (rows.get(key.slice(INPUTS.length)) as CallRow | null)?.edition === 0,
  )
  await take(mirror, rows, new Map([...unmerged, ...drafts, [SESSION, session]]))
  for (const id of rows.keys()) if (mirror.kept.has(id)) mirror.kept.get(id)!.isPlaced = true
  if (withDrafts) noteRead(mirror)
}

/** Reads these calls, and the session. Returns whether any of the calls had changed. */
export async function readCalls(mirror: Mirror, ids: string[]): Promise<boolean> {
  const keys = [SESSION, ...ids.map((id) => CALLS + id)]
  const [session, ...rows] = await mirror.box.storage.read(keys)
  return take(mirror, new Map(ids.map((id, at) => [id, rows[at]])), new Map([[SESSION, session]]))
}

/**
 * A record may hold the change of a call that this tab still takes to be unfinished. Its sender has
 * recorded the success before it wrote the record, so a read that follows the record's finds it.
 */
export async function catchUp(mirror: Mirror): Promise<void> {
  const unread = (): string[] =>
    [...mirror.calls.scheduler.first]
      .filter((call) => call.journal === mirror && !mirror.claimed.has(call as KeptCall))
      .map(({ life }) => life.row.id)
  for (let ids = unread(); ids.length && (await readCalls(mirror, ids)); ids = unread());
}

async function take(mirror: Mirror, rows: Map<string, unknown>, found: Found): Promise<boolean> {
  const news = [...rows].filter(([id, row]) => isNews(mirror, id, row))
  const keys = news.flatMap(([id, row]) => keysFor(mirror.kept.get(id)?.life.row, id, row))
  // The draft ids that these need may have been settled by a call that this tab never saw.
  const needs = [...rows].flatMap(([id, row]) => (isCallRow(row, id) ? row.needs : []))
  await readInto(found, mirror, [
    ...keys,
    ...needs.filter((need) => !hasRealId(need)).map((need) => DRAFTS + need),
  ])
  if (await noteEnded(mirror, rows, keys, found)) return take(mirror, rows, found)

  changing(mirror.calls, ({ stale }) => {
    takeSession(mirror, found.get(SESSION))
    for (const [id, row] of news) {
      if (row !== undefined) takeRow(mirror, id, row, found)
      else takeReceipt(mirror.kept.get(id), found.get(RECEIPTS + id) as Receipt | undefined)
    }
    for (const [key, row] of found) {
      const { draft, real } = ((key.startsWith(DRAFTS) && row) || {}) as Partial<DraftRow>
      const id = asDraft(draft)
      if (id !== undefined && !hasRealId(id)) settle(mirror.calls, id, real)
    }
    // Storage lists them by their random ids.
    const changed = inOrder(stale)
    stale.clear()
    for (const call of changed) stale.add(call)
  })
  return news.length > 0
}

function isNews({ kept, ended }: Mirror, id: string, row: unknown): boolean {
  const life = kept.get(id)?.life
  if (!life) return row !== undefined && !ended.has(id)
  if (row !== undefined) return revisionOf(row) !== life.row.revision
  return life.disk === 'current' || life.disk === 'behind'
}

/** What has to be read along with a row that has changed or gone. */
function keysFor(known: CallRow | undefined, id: string, row: unknown): string[] {
  if (row !== undefined)
    return isCallRow(row, id) && known?.edition !== row.edition ? [INPUTS + id] : []
  return known?.draft === undefined ? [RECEIPTS + id] : [RECEIPTS + id, DRAFTS + known.draft]
}

async function readInto(found: Found, { box }: Mirror, keys: string[]): Promise<void> {
  const unread = [...new Set(keys)].filter((key) => !found.has(key))
  const rows = unread.length ? await box.storage.read(unread) : []
  unread.forEach((key, at) => found.set(key, rows[at]))
}

/** An input is missing too if its call has ended since the row was read. Returns whether any has. */
async function noteEnded(
  { box }: Mirror,
  rows: Map<string, unknown>,
  keys: string[],
  found: Found,
): Promise<boolean> {
  const ids = keys
    .filter((key) => key.startsWith(INPUTS) && found.get(key) === undefined)
    .map((key) => key.slice(INPUTS.length))
  const again = ids.length ? await box.storage.read(ids.map((id) => CALLS + id)) : []
  const ended = ids.filter((_, at) => again[at] === undefined)
  for (const id of ended) rows.set(id, undefined)
  return ended.length > 0
}

function takeRow(mirror: Mirror, id: string, stored: unknown, found: Found): void {
  const { calls, kept, isRead } = mirror
  const known = kept.get(id)
  const row = isCallRow(stored, id) ? unpackRow(stored, known?.life.row) : damaged(id, stored)
  const call: KeptCall = known ?? ({ calls, journal: mirror, outcomes: [] } as never)
  witnessStamp(row.position)
  if (isRead) mirror.scope.session?.callHeard(call)
  if (known?.life.row.edition !== row.edition && found.has(INPUTS + id)) {
    call.input = unpackInput(found.get(INPUTS + id))
    call.reading = undefined
  }
  call.packed = undefined

  if (known) {
    if (row.status === 'failed' && known.outcomes.length) report(known, row.outcome?.error)
    return void tell(known, { type: 'heard', row, isMine: row.sender === mirror.sender })
  }
  // A page that has just come waits only where the server has asked, and no longer if the clock was set back.
  const left = Math.min(row.pause ?? 0, (row.notBefore ?? 0) - now())
  Object.assign(call, { emptied: mirror.scope.emptied, isSealed: !isRead })
  kept.set(id, call)
  begin(call, followRow({ ...row, pause: left > 0 ? left : undefined }, 'current', false))
}

function damaged(id: string, stored: unknown): CallRow {
  const error = new LarderError('unreadable-call', 'a stored call is damaged')
  const revision = revisionOf(stored)
  return newRow({ id, name: '', position: 0, revision, status: 'failed', outcome: { error } })
}

function takeReceipt(call: KeptCall | undefined, receipt: Receipt | undefined): void {
  if (!call) return
  const { row } = call.life
  if (receipt?.answer && !row.answer) {
    const done = unpackRow({ ...row, status: 'done', answer: receipt.answer })
    tell(call, { type: 'heard', row: done, isMine: false })
  }
  const error = abortError(
    receipt ? 'The call was discarded.' : 'The call has left the outbox, and it is not known how.',
  )
  if (!receipt && !row.answer) {
    // It was so long ago that nobody knows, so whatever it touched is loaded again.
    const entries =
      call.guess?.layers.flatMap(({ table, plan }) => plannedEntries(table, plan)) ?? []
    entries.forEach(outdate)
    call.calls.bursts.reloadAfterDrain(entries.filter(isHeld))
    if (call.journal.isOwn(call)) report(call, error)
  }
  dropCall(call, error)
}
