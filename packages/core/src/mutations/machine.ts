// The whole life of a call, with an outbox or without. `step` is pure, and `call.ts` runs its effects.
//
//   storing ──▶ waiting ──▶ claiming ──▶ claimed ──▶ sending ──▶ recording ──▶ succeeded ──▶ ended
//     │ ▲        │ ▲ ▲                                             │ │ ▲
//     ▼ │        ▼ │ └───────────────── paused ◀───────────────────┘ ▼ │ retry
//     merging ◀──┴─┘                                               failed ──▶ discarding ──▶ ended
//
// A change to a call is first a proposal, `next`, and counts once its journal has written it. If another
// tab has written first, that tab's row is heard instead, in any phase, and may say `elsewhere`.
// Without an outbox, a proposal counts at once.
import type { CallRow } from './row'

export type Phase =
  /** It is new, and no tab may send it before it is on disk. */
  | 'storing'
  /** Its input and its neighbour's are becoming one. */
  | 'merging'
  /** For its turn, a draft id, its user or its mutation. */
  | 'waiting'
  /** Between attempts. */
  | 'paused'
  /** This tab is putting on record that it makes the next attempt. */
  | 'claiming'
  /** That is on record. Whoever has just heard of the call before it can still discard it. */
  | 'claimed'
  | 'sending'
  /** An attempt's outcome, or the user's retry, is being put on record. */
  | 'recording'
  /** Another tab is sending it, or storing its success, or has reserved it. */
  | 'elsewhere'
  /** Until the user retries or discards it. */
  | 'failed'
  /** Until the cache's storage has its change. */
  | 'succeeded'
  | 'discarding'
  | 'ended'

export type Disk =
  /** It has no outbox. */
  | 'none'
  /** Its input cannot be stored. */
  | 'unstorable'
  /** Storage does not have it yet. */
  | 'missing'
  /** Storage has an earlier row, and it has gone on from memory. */
  | 'behind'
  | 'current'

export interface Life {
  readonly phase: Phase
  readonly disk: Disk
  /** Its `revision` is always the one that storage is known to have. */
  readonly row: CallRow
  readonly next?: CallRow | undefined
}

export type CallEvent =
  /** Nothing stands in the way of an attempt by this tab. */
  | { type: 'turn'; sender?: string }
  /** Its commit is about to run. */
  | { type: 'begun' }
  /** An attempt has ended, the call cannot be sent, or it has another place. */
  | { type: 'change'; change: Partial<CallRow> }
  /** It takes in the next call's input, or gives its own to the one before. */
  | { type: 'merge'; change?: Partial<CallRow> }
  | { type: 'discard' }
  /** The journal has dealt with the call as it was then. Unless it `isSaved`, memory has to do. */
  | { type: 'written'; life: Life; isSaved: boolean }
  /** A claim or a merge was not written, and may be proposed anew. */
  | { type: 'withdrawn' }
  /** Storage has another row than this tab thought. `isMine`: it names this tab as its sender. */
  | { type: 'heard'; row: CallRow; isMine: boolean }
  /** Its pause is over, or there is reason to end it. */
  | { type: 'woken' }
  /** The tab that had it does not answer. */
  | { type: 'deserted' }
  /** The cache's storage has its change. */
  | { type: 'stored' }
  /** It has left the outbox, gone into another call, or lost its user. */
  | { type: 'gone' }

export type Effect =
  /** Have the journal write it, and say how that went. */
  | 'write'
  /** Run the commit once. */
  | 'send'
  /** Wait for as long as the row says. */
  | 'pause'
  /** Find out whether the tab that has it is still there. */
  | 'watch'
  /** Settle its promises, with the result, the error, or word that it was discarded. */
  | 'resolve'
  | 'reject'
  | 'cancel'
  /** Tell `onError`. */
  | 'report'
  /** Take its rows out of storage, sooner or later. */
  | 'remove'

export type Step = [life: Life, ...effects: Effect[]]

/** An event that means nothing in the call's phase gives the same `life`. */
export function step(life: Life, event: CallEvent): Step {
  const { phase, row } = life
  const enter = (to: Phase, next?: Partial<CallRow>): Life => ({
    ...life,
    phase: to,
    next: next && { ...row, ...next },
  })
  const isIn = (...phases: Phase[]): boolean => phases.includes(phase)
  if (phase === 'ended') return [life]

  switch (event.type) {
    case 'turn': {
      const attempt = { attempts: row.attempts + 1, pause: undefined, notBefore: undefined }
      const claim = { status: 'sending', sender: event.sender, ...attempt } as const
      return isIn('waiting') ? [enter('claiming', claim), 'write'] : [life]
    }
    case 'begun':
      return isIn('claimed') ? [enter('sending')] : [life]
    case 'change':
      if (isIn('storing')) return [{ ...life, row: { ...row, ...event.change } }]
      if (!isIn('waiting', 'paused', 'claimed', 'sending', 'failed')) return [life]
      return [enter('recording', event.change), 'write']
    case 'merge':
      if (!isIn('storing', 'waiting', 'merging')) return [life]
      return [enter('merging', event.change), 'write']
    case 'discard': {
      const isReserved = isIn('elsewhere') && row.status === 'waiting'
      if (!isReserved && !isIn('storing', 'waiting', 'paused', 'claimed', 'failed')) return [life]
      return [enter('discarding'), 'write']
    }
    case 'written':
      return written(life, event.life, event.isSaved)
    case 'withdrawn':
      if (isIn('merging') && life.disk === 'missing') return [enter('storing'), 'write']
      return isIn('merging', 'claiming') ? [enter('waiting')] : [life]
    case 'heard':
      return heard(life, event.row, event.isMine)
    case 'woken':
      return isIn('paused') ? [enter('waiting')] : [life]
    case 'deserted':
      return isIn('elsewhere') ? [enter(row.answer ? 'succeeded' : 'waiting')] : [life]
    case 'stored':
      return isIn('succeeded') ? [enter('ended'), 'remove'] : [life]
    case 'gone':
      return [enter('ended')]
  }
}

function written(life: Life, before: Life, isSaved: boolean): Step {
  const unsaved = life.disk === 'current' ? 'behind' : life.disk
  const disk = isSaved ? 'current' : unsaved
  const revision = life.row.revision + Number(isSaved)
  const { phase, next } = life
  if (phase !== before.phase || next !== before.next || !(next || isFirstOrLast(phase))) {
    // It has moved on during the write, or storage was only catching up with it.
    const isBehind = isSaved && life.row !== before.row
    return [{ ...life, disk: isBehind ? 'behind' : disk, row: { ...life.row, revision } }]
  }

  const row = { ...(next ?? life.row), revision }
  if (phase === 'claiming') return [{ phase: 'claimed', disk, row }, 'send']
  if (phase === 'discarding') {
    const ended: Life = { phase: 'ended', disk, row }
    return isSaved ? [ended, 'cancel'] : [ended, 'cancel', 'remove']
  }
  const after = followRow(row, disk, true)
  return row.status === 'failed' ? [...after, 'report'] : after
}

function isFirstOrLast(phase: Phase): boolean {
  return phase === 'storing' || phase === 'discarding'
}

function heard(life: Life, row: CallRow, isMine: boolean): Step {
  const known = life.row
  const isSameInput = row.edition === known.edition
  // What went on from memory knows better than a write that was given up on, and landed after all.
  const isAhead = life.disk !== 'current' && (isMine || row.attempts < known.attempts)
  if ((isAhead && isSameInput) || (known.answer && !row.answer))
    return [{ ...life, disk: 'behind', row: { ...known, revision: row.revision } }]

  // The user meant this input, and no other that has been merged into it since.
  const isUnsent = row.status === 'waiting' || row.status === 'failed'
  if (life.phase === 'discarding' && isSameInput && isUnsent) return [{ ...life, row }, 'write']
  return followRow(row, 'current', isMine)
}

/** Whether its journal has anything to write. */
export function isUnwritten({ phase, disk, next }: Life): boolean {
  const isBehind = disk === 'missing' || disk === 'behind'
  return phase !== 'ended' && (isBehind || !!next || isFirstOrLast(phase))
}

/** The phase that a row stands for. */
export function followRow(row: CallRow, disk: Disk, isMine: boolean): Step {
  const enter = (phase: Phase): Life => ({ phase, disk, row })
  // Only an outbox keeps a call that has failed.
  if (row.status === 'failed') return [enter(disk === 'none' ? 'ended' : 'failed'), 'reject']
  if (row.status === 'done')
    return isMine ? [enter('succeeded'), 'resolve'] : [enter('elsewhere'), 'resolve', 'watch']
  if (!isMine && (row.sender || row.status === 'sending')) return [enter('elsewhere'), 'watch']
  return row.pause === undefined ? [enter('waiting')] : [enter('paused'), 'pause']
}
