// The one writer of calls. Each transaction takes all that is ready: in a drain, the success of one call,
// the claim of the next, and the removal of those before. It is made only if no other tab has changed any
// of those calls first. New calls alone are put blind.
import { report, tell } from '../mutations/call'
import { changing } from '../mutations/calls'
import { isUnwritten } from '../mutations/machine'
import type { CallRow } from '../mutations/row'
import { nearestAhead } from '../mutations/scheduler'
import { ignore } from '../pure/promises'
import { startTimer } from '../pure/time'
import { claimCalls } from './claims'
import { creatorsFor, dependents } from './drafts'
import { after, inTurn, type KeptCall, type Mirror } from './journal'
import { mergeNewCalls, type Merges } from './merges'
import { readCalls } from './reader'
import {
  CALLS,
  draftOf,
  INPUTS,
  packRow,
  RECEIPTS,
  removalOf,
  SESSION,
  withoutResult,
  type Expected,
  type RowChange,
} from './rows'
import { noteReceipts } from './upkeep'
import { isForgotten } from './users'

type Failure = { error: unknown } | undefined

const TRY_AGAIN_AFTER = 1000

export function writeSoon(mirror: Mirror): void {
  if (mirror.isWriteDue) return
  mirror.isWriteDue = true
  void inTurn(mirror, async () => {
    mirror.isWriteDue = false
    await claimCalls(mirror)
    const merges = mergeNewCalls(mirror)
    const calls = [...mirror.unwritten].filter(({ life }) => isUnwritten(life))
    const ended = [...mirror.ended.values()]
    mirror.unwritten.clear()
    if (!calls.length && !ended.length) return
    await write(mirror, calls, ended, merges).catch(async (error: unknown) => {
      merges.undo()
      // One row that the disk does not take must not take the others along.
      // Removals that fail even so go with the next write.
      if (ended.length)
        await write(mirror, [], ended).catch(() => deleteOnly(mirror, ended).catch(ignore))
      for (const call of calls)
        await writeAlone(mirror, call, calls.length + ended.length > 1 ? undefined : { error })
    })
  })
}

/** Writes, and tells the other tabs. Call it in turn. It may reject. */
export async function writeRows(
  { box, tabs }: Mirror,
  rows: RowChange[],
  expected: Expected[] = [],
): Promise<boolean> {
  const keys = rows.map(([key]) => key).filter((key) => key.startsWith(CALLS) || key === SESSION)
  if (keys.length) tabs.willWrite()
  const isWritten = await box.storage.write(rows, expected)
  if (isWritten && keys.length) tabs.post({ keys })
  return isWritten
}

/** Rejects, with nothing changed, if storage fails. */
async function write(
  mirror: Mirror,
  calls: KeptCall[],
  ended: CallRow[] = [],
  merges?: Merges,
): Promise<void> {
  const lives = calls.map(({ life }) => life)
  const rows = [
    ...calls.flatMap((call) => rowsFor(mirror, call, merges)),
    ...ended.flatMap((row) => removalFor(mirror, row)),
  ]
  const expected = lives
    .filter(({ phase, disk }) => phase !== 'storing' && disk !== 'unstorable')
    .map(({ row }): Expected => [CALLS + row.id, row.revision])
  // No claim is made for a user who has left, and nothing that the server has told them is kept.
  const isForUser = lives.some(({ next }) => next?.status === 'sending' || next?.answer)
  if (isForUser || ended.some(({ answer }) => answer))
    expected.push([SESSION, mirror.storedSession])

  if (rows.length + expected.length && !(await writeRows(mirror, rows, expected))) {
    merges?.undo()
    return giveWay(mirror, calls)
  }
  for (const { id } of ended) mirror.ended.delete(id)
  const discarded = lives.filter(({ phase }) => phase === 'discarding').map(({ row }) => row)
  noteReceipts(mirror, [...ended, ...discarded])
  changing(mirror.calls, () => {
    merges?.finish()
    calls.forEach((call, at) => {
      const life = lives[at]!
      const isSaved = life.disk !== 'unstorable'
      if (isSaved) call.packed = undefined
      if (call.life.phase !== 'discarding') call.queued = void call.queued?.resolve(undefined)
      tell(call, { type: 'written', life, isSaved })
    })
  })
}

function rowsFor(mirror: Mirror, call: KeptCall, merges?: Merges): RowChange[] {
  const { phase, disk, row, next = row } = call.life
  if (disk === 'unstorable' || (phase === 'merging' && !call.life.next)) return []
  if (phase === 'discarding' || (next.answer && isForgotten(mirror, row)))
    return removalFor(mirror, next)

  const stored = packRow(isAway(mirror, row) ? withoutResult(next) : next, row.revision + 1)
  // Another tab would send it ahead of a call that only this one knows of.
  const [unstored] = mirror.calls.unstored
  if (next.status === 'waiting' && unstored && unstored.life.row.position < next.position)
    stored.sender = mirror.sender
  const input = merges?.inputs.get(call) ?? call.packed
  // A create that is only in memory counts as lost until it is stored, since it ends with this page.
  const unsafe = creatorsFor(call).filter(
    ({ life }) => life.phase !== 'storing' && !life.row.revision,
  )
  const drafts = next.answer ? [next] : unsafe.map(({ life }) => life.row)
  const rows: RowChange[] = [[CALLS + row.id, stored], ...drafts.flatMap(draftOf)]
  return input ? [...rows, [INPUTS + row.id, input]] : rows
}

/** Nothing that the server has told a user is written once the cookie is another's. */
function isAway(mirror: Mirror, row: CallRow): boolean {
  const isOthers = row.partition !== undefined && row.partition !== mirror.session.partition
  return isOthers || isForgotten(mirror, row)
}

function removalFor(mirror: Mirror, row: CallRow): RowChange[] {
  return removalOf(isAway(mirror, row) ? { ...withoutResult(row), partition: undefined } : row)
}

/** Another tab was first, so what storage holds counts. What that leaves as it was is written again. */
async function giveWay(mirror: Mirror, calls: KeptCall[]): Promise<void> {
  const { storedSession } = mirror
  const ids = calls.map(({ life }) => life.row.id)
  const hasNews = await readCalls(mirror, ids).catch(ignore)
  const isExplained = hasNews || mirror.storedSession !== storedSession
  if (!isExplained) after(mirror, 'claims', TRY_AGAIN_AFTER)
  for (const call of calls) {
    const { phase } = call.life
    if (phase === 'claiming') tell(call, { type: 'withdrawn' })
    else if (phase === 'storing' || isExplained) mirror.write(call)
    else startTimer(() => mirror.write(call), TRY_AGAIN_AFTER)
  }
  if (isExplained) writeSoon(mirror)
}

/** Where storage fails, the call goes on from memory. */
async function writeAlone(mirror: Mirror, call: KeptCall, failure?: Failure): Promise<unknown> {
  const isClaim = call.life.phase === 'claiming'
  // It may have been claimed on the strength of another's success.
  if (isClaim && (!call.place || nearestAhead(call.place))) return tell(call, { type: 'withdrawn' })
  if (!isUnwritten(call.life)) return
  const { life } = call
  failure ??= await write(mirror, [call]).then(undefined, (error: unknown) => ({ error }))
  if (!failure) return
  if (isClaim && !(await mirror.tabs.seal(call))) return giveWay(mirror, [call])
  const { error } = failure
  changing(call.calls, () => {
    if (call.queued || (life.disk === 'current' && life.next)) report(call, error)
    call.queued = void call.queued?.reject(error)
    tell(call, { type: 'written', life, isSaved: false })
  })
}

/**
 * A full disk takes no receipt, and does take a deletion. That makes room for real ids. A create that other
 * calls need stays until its real id is stored, and after a crash would be sent again to learn it.
 */
async function deleteOnly(mirror: Mirror, ended: CallRow[]): Promise<void> {
  const unneeded = ended.filter(({ draft }) => !dependents.has(draft!)).flatMap(removalOf)
  const creates = ended.filter(({ draft }) => draft !== undefined).flatMap(removalOf)
  const deletions = unneeded.filter(([, row]) => !row)
  for (const rows of [deletions, creates.filter(([key]) => !key.startsWith(RECEIPTS))])
    if (rows.length) await writeRows(mirror, rows)
  for (const { id } of ended) mirror.ended.delete(id)
}
