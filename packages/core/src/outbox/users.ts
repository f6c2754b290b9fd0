// Whose calls may be sent. Tabs share one cookie, so the outbox has a row that says whose it is.
import { partitionOf } from '../cache/scope'
import { dropCall, refresh, report } from '../mutations/call'
import { changing } from '../mutations/calls'
import type { CallRow } from '../mutations/row'
import { LarderError } from '../pure/errors'
import { ignore } from '../pure/promises'
import { nextStamp, stampTime } from '../pure/stamps'
import { inTurn, type KeptCall, type Mirror } from './journal'
import { readAll, readCalls } from './reader'
import {
  RECEIPTS,
  removalOf,
  revisionOf,
  SESSION,
  withoutResult,
  type Expected,
  type Receipt,
  type RowChange,
  type Session,
} from './rows'
import { writeRows } from './writer'

type Decision = Omit<Session, 'revision'> | undefined

/** Whether the browser's cookie is, as far as any tab or the scope's session knows, that of the call's user. */
export function maySend({ scope, session, firstSession, isRead }: Mirror, call: KeptCall): boolean {
  const { phase, row } = call.life
  const partition = partitionOf(scope)
  // A page that has no user yet is not stopped by who was logged in before it came, and before the call.
  const isVisitor =
    partition === undefined &&
    session.partition === firstSession?.partition &&
    row.position > (session.since ?? 0)
  if (!isRead || session.isPaused || (partition !== session.partition && !isVisitor)) return false
  const isNew = call.outcomes.length > 0 && row.attempts === Number(phase === 'claimed')
  return scope.session?.maySend(call, isNew) !== false
}

/** What `maySend` says may have changed. */
export function offerAgain({ calls }: Mirror): void {
  changing(calls, () => calls.scheduler.first.forEach(refresh))
}

export function takeSession(mirror: Mirror, stored: unknown): void {
  const revision = revisionOf(stored)
  mirror.firstSession ??= { ...(stored as Session | undefined) }
  // Otherwise what this tab could not store would be forgotten.
  if (revision === mirror.storedSession) return
  // No tab removes it, so the browser has cleared storage, which says nothing of who the user is.
  const isOlder =
    stored === undefined || (isSessionUnsaved(mirror) && revision < mirror.session.revision)
  mirror.storedSession = revision
  if (!isOlder) setSession(mirror, { ...(stored as Session | null), revision })
}

export function isSessionUnsaved({ session, storedSession }: Mirror): boolean {
  return session.revision !== storedSession
}

export function setSession(mirror: Mirror, session: Session): void {
  mirror.session = session
  if (session.partition !== undefined) mirror.loggedOut.delete(session.partition)
  offerAgain(mirror)
}

/** Says whose cookie the browser has, here and in every tab. */
export function writeSession(mirror: Mirror, decide: (mirror: Mirror) => Decision): Promise<void> {
  return inTurn(mirror, async () => {
    // Again if another tab writes it meanwhile, or a 401 would undo the login that it has crossed.
    for (let tries = 0, isWritten = false; !isWritten; tries++) {
      const before = mirror.storedSession
      await readCalls(mirror, []).catch(ignore)
      const decided = decide(mirror)
      if (!decided) return
      // A row that stays unreadable is written over.
      const expected: Expected[] =
        tries && mirror.storedSession === before ? [] : [[SESSION, mirror.storedSession]]
      const revision = nextStamp()
      const since = decided.partition === mirror.session.partition ? mirror.session.since : revision
      const session = { ...decided, since, revision }
      try {
        isWritten = await writeRows(mirror, [[SESSION, session]], expected)
        if (isWritten) mirror.storedSession = revision
      } catch {
        // It holds for the tabs that are open. The calls report a storage that fails.
        mirror.tabs.post({ session })
        isWritten = true
      }
      if (isWritten) setSession(mirror, session)
    }
  })
}

/** A user whom the app named before the outbox was opened counts, unless another tab has named one since. */
export function sessionOnArrival({ scope, session }: Mirror, namedAt: number): Decision {
  const partition = partitionOf(scope)
  const isOutdated = session.revision > namedAt && session.revision <= stampTime()
  if (partition !== undefined && partition !== session.partition && !isOutdated)
    return { partition }
  // Each visit finds out for itself whether the session has expired.
  return session.isPaused ? { partition: session.partition } : undefined
}

/** The app has said who the user is, so their calls may go, and nobody else's in any tab. */
export function confirmUser(mirror: Mirror): void {
  // Whoever that is by the time of the write, so that no logout is undone.
  void writeSession(mirror, ({ scope }) => ({ partition: partitionOf(scope) }))
  mirror.pauses.hurry(true)
}

export function resumeSending(mirror: Mirror): void {
  mirror.scope.session?.resumed()
  void writeSession(mirror, ({ session }) =>
    session.isPaused ? { ...session, isPaused: false } : undefined,
  )
  mirror.pauses.hurry(true)
}

/** A user has logged out, in whichever tab. */
export function forgetUser(mirror: Mirror, partition: string): void {
  mirror.loggedOut.add(partition)
  changing(mirror.calls, () => mirror.kept.forEach(refresh))
}

/** Whether the call's user has logged out. Their cache has gone, so a success has no more to do. */
export function isForgotten({ loggedOut, scope }: Mirror, { partition }: CallRow): boolean {
  return loggedOut.has(partition) && partition !== partitionOf(scope)
}

/** Call it while the scope still has the user who leaves. Rejects if what has to go could not be removed. */
export function logOutOf(mirror: Mirror, discardUnsent: boolean): Promise<void> {
  const { partition } = mirror.scope
  const known = new Set(mirror.kept.values())
  const loggedOutAt = nextStamp()
  // With no partition, the next user could not be told from this one.
  const dropsCalls = discardUnsent || partition === undefined

  function dropCalls(): void {
    if (partition !== undefined) forgetUser(mirror, partition)
    changing(mirror.calls, () => {
      for (const call of dropsCalls ? mirror.kept.values() : []) {
        const { row } = call.life
        const isEarlier = known.has(call) || call.isSealed || row.position < loggedOutAt
        if (row.partition !== partition || !isEarlier) continue
        const error = new LarderError('discarded-call', 'an unsent call was dropped by a logout')
        if (!discardUnsent && !row.answer) report(call, error)
        takeOut(call, error)
      }
    })
  }

  void writeSession(mirror, () => ({}))
  const cleared = inTurn(mirror, async () => {
    const failure = await readAll(mirror).then(ignore, (error: unknown) => ({ error }))
    dropCalls()
    // A storage that has never answered holds nothing of this visit.
    if (failure && mirror.firstSession === undefined) return
    if (failure) throw failure.error

    // A receipt holds the server's answer, which is the user's data.
    const receipts = (await mirror.box.storage.list(RECEIPTS))
      .filter(([, row]) => (row as Receipt | null)?.partition === partition)
      .map(([key]): RowChange => [key, undefined])
    const ended = [...mirror.ended.values()].filter((row) => row.partition === partition)
    const removals = ended.flatMap((row) =>
      removalOf({ ...withoutResult(row), partition: undefined }),
    )
    await writeRows(mirror, [...receipts, ...removals])
    for (const { id } of ended) mirror.ended.delete(id)
  })
  if (partition !== undefined) mirror.tabs.post({ out: partition })
  dropCalls()
  return cleared
}

export function takeOut(call: KeptCall, error?: Error): void {
  call.journal.remove!(call)
  dropCall(call, error)
}
