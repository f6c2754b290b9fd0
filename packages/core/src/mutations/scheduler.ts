// Which calls wait for which. A call joins some lines and follows some, and its turn has come when no
// line that it follows has an earlier call. It waits on the nearest of those alone, so its cost does not
// grow with the number of calls or of lanes.
//
//   a call with              takes turns with
//   a lane                   the calls of that lane
//   an outbox and no lane    the other such calls of that outbox
//   neither                  those whose guesses name one of its entries, unless they have only a lane
import type { CallRecord } from './call'
import { drafts } from './journal'

/** Each line is in order, and is there only while it has a call. */
type Lines = Map<unknown, Place[]>
type LineName = [lines: Lines, key: unknown]

/** The calls of one kind, by what their guesses name. */
interface Guessers {
  /** By the entry, or by the table for `updateAll`. */
  readonly naming: Lines
  /** By the table, whatever they name of it. */
  readonly within: Lines
}

export interface Place {
  /** Missing once a call has left that others may be waiting through. */
  call: CallRecord | undefined
  readonly id: string
  readonly position: number
  /** Some tab may be sending it, which puts it before all that only wait. */
  readonly isClaimed: boolean
  /** What its lines were worked out from. */
  readonly guess: unknown
  readonly joins: LineName[]
  readonly follows: LineName[]
  ahead?: Place | undefined
  readonly behind: Set<Place>
}

export class Scheduler {
  readonly lanes: Lines = new Map()
  readonly plain: Guessers = { naming: new Map(), within: new Map() }
  readonly kept: Guessers = { naming: new Map(), within: new Map() }
  /** The places whose `ahead` has to be found again. */
  readonly unsure = new Set<Place>()
  /** The calls that wait for no other. */
  readonly first = new Set<CallRecord>()
}

/** Puts the call where it belongs in its lines, or takes it out. */
export function setPlace(call: CallRecord, isInLine: boolean): void {
  const { scheduler } = call.calls
  const { place, guess, life } = call
  const { id, position, status, lane } = life.row
  const isClaimed = status === 'sending'
  const isSame = place?.position === position && place.isClaimed === isClaimed
  if (isInLine && isSame && guess && place.guess === guess) return void scheduler.unsure.add(place)

  call.place = undefined
  scheduler.first.delete(call)
  // A call that names two entries has put those behind it after the earlier calls on both.
  if (place?.ahead && life.phase === 'ended' && life.disk === 'none' && !lane)
    place.call = undefined
  else if (place) leave(scheduler, place)
  if (!isInLine) return

  const lines = linesOf(call)
  const taken = (call.place = { call, id, position, isClaimed, guess, ...lines, behind: new Set() })
  for (const [all, key] of taken.joins) {
    const line = all.get(key) ?? []
    line.splice(countBefore(line, taken), 0, taken)
    all.set(key, line)
  }
  scheduler.unsure.add(taken)
}

/** Finds whom each unsure place waits for, and adds to `changed` the calls that may have their turn. */
export function review(scheduler: Scheduler, changed: Set<CallRecord>): void {
  for (const place of scheduler.unsure) {
    scheduler.unsure.delete(place)
    place.ahead?.behind.delete(place)
    const { call } = place
    const ahead = (place.ahead = nearestAhead(place))
    ahead?.behind.add(place)
    if (call) {
      changed.add(call)
      if (ahead) scheduler.first.delete(call)
      else scheduler.first.add(call)
    } else if (!ahead) leave(scheduler, place)
  }
}

/**
 * The last of the calls that this one has to wait for. It is looked up anew, since one that comes in
 * ahead does not tell those behind it.
 *
 * @param isPassed - whether a call is as good as gone
 */
export function nearestAhead(
  place: Place,
  isPassed?: (call: CallRecord | undefined) => boolean,
): Place | undefined {
  let nearest: Place | undefined
  for (const [all, key] of place.follows) {
    const line = all.get(key) ?? []
    let at = countBefore(line, place) - 1
    while (at >= 0 && isPassed?.(line[at]!.call)) at--
    if (at >= 0 && (!nearest || isBefore(nearest, line[at]!))) nearest = line[at]
  }
  return nearest
}

function linesOf(call: CallRecord): Pick<Place, 'joins' | 'follows'> {
  const { lanes, plain, kept } = call.calls.scheduler
  const { row, disk } = call.life
  const isKept = disk !== 'none'
  // A release may have changed its lane. It keeps the order of the old one, and has that of the new.
  const names = new Set([drafts?.lane(row.lane, row) ?? row.lane])
  if (call.reading?.lane !== undefined) names.add(call.reading.lane)
  const joins = [...names]
    .filter((name) => name || isKept)
    .map((name): LineName => [lanes, name || call.journal])
  const follows = [...joins]
  if (!isKept && row.lane) return { joins, follows }

  const own = isKept ? kept : plain
  for (const { table, entries } of call.guess?.layers ?? []) {
    joins.push([own.within, table])
    for (const subject of entries ?? [table]) joins.push([own.naming, subject])
    for (const other of isKept || call.isNested ? [plain] : [plain, kept]) {
      if (!entries) follows.push([other.within, table])
      else for (const subject of [table, ...entries]) follows.push([other.naming, subject])
    }
  }
  return { joins, follows }
}

function leave(scheduler: Scheduler, place: Place): void {
  for (const [all, key] of place.joins) {
    const line = all.get(key)!
    line.splice(countBefore(line, place), 1)
    if (!line.length) all.delete(key)
  }
  place.ahead?.behind.delete(place)
  scheduler.unsure.delete(place)
  for (const next of place.behind) scheduler.unsure.add(next)
}

function countBefore(line: Place[], place: Place): number {
  let [low, high] = [0, line.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (isBefore(line[middle]!, place)) low = middle + 1
    else high = middle
  }
  return low
}

function isBefore(one: Place, other: Place): boolean {
  if (one.isClaimed !== other.isClaimed) return one.isClaimed
  return one.position === other.position ? one.id < other.id : one.position < other.position
}
