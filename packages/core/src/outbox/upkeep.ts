// What a mirror does now and then: mend what it or storage has missed, and keep the small rows small.
import { readingOf, report, type CallRecord } from '../mutations/call'
import { inOrder } from '../mutations/calls'
import type { CallRow } from '../mutations/row'
import { ignore } from '../pure/promises'
import { now } from '../pure/time'
import { dependents, unread } from './drafts'
import { after, inTurn, type KeptCall, type Mirror } from './journal'
import { isDrained } from './queue'
import { readAll } from './reader'
import {
  DRAFTS,
  RECEIPTS,
  withoutResult,
  type DraftRow,
  type Receipt,
  type RowChange,
} from './rows'
import { isSessionUnsaved, writeSession } from './users'
import { writeRows, writeSoon } from './writer'

const MEND_EVERY = 10_000
const PRUNE_AFTER = 500
const MOST_RECEIPTS = 1000
const RECEIPT_LIFE = 86_400_000
const MOST_DRAFTS = 1000
/** The answers in receipts take at most this share of `maxBytes`, and this many bytes. */
const SHARE_FOR_ANSWERS = 1 / 4
const MOST_FOR_ANSWERS = 2 ** 22

const told = /* @__PURE__ */ new WeakSet<CallRecord>()

/**
 * Something has happened, so there will be a round of upkeep. A tab with nothing to send then rests.
 *
 * @param anew - another tab is writing, and the round has to come after that
 */
export function keepUp(mirror: Mirror, anew = false): void {
  if (anew && !mirror.kept.size) mirror.timers.upkeep = void clearTimeout(mirror.timers.upkeep)
  after(mirror, 'upkeep', MEND_EVERY, () => {
    if (mirror.unpruned.receipts >= PRUNE_AFTER) prune(mirror)
    tellOfUnknownMutations(mirror)
    const isOwed = mirror.ended.size || unsaved(mirror).length || isSessionUnsaved(mirror)
    if (isOwed || !isDrained(mirror) || unread.has(mirror)) keepUp(mirror)
    if (!mirror.unfinishedSteps) void mend(mirror)
  })
}

/** A message is lost if its tab ends between a write and telling of it. */
export async function mend(mirror: Mirror): Promise<void> {
  await inTurn(mirror, () => readAll(mirror)).catch(ignore)
  if (isSessionUnsaved(mirror)) void writeSession(mirror, ({ session }) => session)
  for (const call of inOrder(unsaved(mirror))) mirror.write(call)
  writeSoon(mirror)
}

function unsaved({ kept }: Mirror): KeptCall[] {
  return [...kept.values()].filter(({ life }) => life.disk === 'missing' || life.disk === 'behind')
}

/** By now a page has had time to load its code. Whoever is held up hears of it too. */
function tellOfUnknownMutations({ kept, box }: Mirror): void {
  for (const call of kept.values()) {
    if (!call.place || box.recipes.has(call.life.row.name)) continue
    const heldUp = [...call.place.behind].flatMap((place) => (place.call?.guess ? place.call : []))
    for (const one of heldUp.length ? heldUp : [call]) {
      if (!told.has(one)) report(one, readingOf(call).error)
      told.add(one)
    }
  }
}

/** These calls have left their receipts. */
export function noteReceipts(mirror: Mirror, rows: CallRow[]): void {
  const { unpruned } = mirror
  unpruned.receipts += rows.length
  for (const row of rows) unpruned.bytes += bytesOfAnswer(mirror, row)
  if (unpruned.bytes > roomForAnswers(mirror) / 2) prune(mirror)
}

function prune(mirror: Mirror): void {
  mirror.unpruned = { receipts: 0, bytes: 0 }
  inTurn(mirror, async () => {
    const { storage } = mirror.box
    const [receipts, drafts] = await Promise.all([storage.list(RECEIPTS), storage.list(DRAFTS)])
    const changes: RowChange[] = []
    let bytes = 0
    newestFirst<Receipt>(receipts).forEach(([key, row], at) => {
      if (!row || at >= MOST_RECEIPTS || !(now() - row.at <= RECEIPT_LIFE))
        return changes.push([key, undefined])
      // The last stays whole, for the tab that made the call and is about to read it.
      const size = bytesOfAnswer(mirror, row)
      if (size && (bytes += size) > roomForAnswers(mirror) && at)
        changes.push([key, withoutResult(row)])
    })
    for (const [key, row] of newestFirst<DraftRow>(drafts).slice(MOST_DRAFTS))
      if (!row || !dependents.has(row.draft)) changes.push([key, undefined])
    // A receipt that a logout has removed meanwhile would come back, but with no result.
    if (changes.length) await writeRows(mirror, changes)
  }).catch(ignore)
}

function roomForAnswers({ box }: Mirror): number {
  return Math.min(box.maxBytes * SHARE_FOR_ANSWERS, MOST_FOR_ANSWERS)
}

function bytesOfAnswer({ box }: Mirror, { answer }: Pick<Receipt, 'answer'>): number {
  try {
    return answer?.result === undefined ? 0 : box.storage.sizeOf(answer.result)
  } catch {
    return 0
  }
}

function newestFirst<T extends { at: number }>(rows: [string, unknown][]): [string, T | null][] {
  const timeOf = (row: unknown): number => Number((row as T | null)?.at) || 0
  return rows.sort(([, a], [, b]) => timeOf(b) - timeOf(a)) as [string, T | null][]
}
