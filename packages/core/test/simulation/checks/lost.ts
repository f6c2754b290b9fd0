// A queued call reaches the server once, in order and under one key, or is listed as failed.
import { entriesOf, laneUnder } from '../ledger'

const PASSING_STATUSES = [401, 408, 429, 502, 503, 504]
/** Time for other tabs to hear of a call. */
const HEARD_WITHIN = 50
/** A call joins the next write. This leaves room for one under way, and for lost races. */
const MOST_WRITES_BEFORE_QUEUED = 8

export function checkLost(world) {
  const { ledger, clock, had } = world
  const fail = (message, detail) => world.fail('lost', message, detail)
  const all = () => [...ledger.calls.values()]
  const writes = new Map()
  let discardingUser

  const isDisturbed = () => had.brokenDisk || had.slowDisk || had.lostMessage

  /** It has left its lane at some time, so it may come after later calls. */
  const hasLeftLane = (call) =>
    call.hasFailed ||
    call.isDropped ||
    call.isAbandoned ||
    (!call.options.outbox && call.outcome !== 'resolved') ||
    call.needs.some(({ draft, create }) => draft && create !== call && hasLeftLane(create))

  /** Why `earlier` has to reach the server before `later`, if it has to. */
  function bond(earlier, later) {
    if (earlier.user !== later.user || [earlier.kind, later.kind].includes('mutate'))
      return undefined
    const isSameTab = earlier.tab === later.tab
    if (!isSameTab && !later.knew.has(earlier)) return undefined
    // Another tab cannot wait for a call that is only in memory.
    if (had.brokenDisk && world.visits > 1) return undefined

    const lane = laneUnder(later.options, later)
    if (lane && lane === laneUnder(earlier.options, earlier))
      return earlier.options.outbox === later.options.outbox
        ? 'calls of one lane arrive out of order'
        : 'calls of one lane, with and without an outbox, arrive out of order'
    const now = later.tab.build[earlier.mutation]
    const isOneBuild = later.isOnOneBuild && later.tab.build === world.build
    if (lane && isOneBuild && now.name === earlier.options.name && lane === laneUnder(now, earlier))
      return 'a call overtakes one whose lane a deploy has changed'

    const isPlain = ({ options }) => !options.outbox && !options.lane
    const takesTurns = ({ options }) => options.outbox || !options.lane
    const isPair =
      (isPlain(earlier) && takesTurns(later)) || (isPlain(later) && takesTurns(earlier))
    if (isSameTab && isPair && entriesOf(earlier).some((entry) => entriesOf(later).includes(entry)))
      return 'calls on one entry arrive out of order'
  }

  function checkOrder(call) {
    for (const other of ledger.calls.values()) {
      if (!other.applied || other.applied.attempt === call.applied.attempt) continue
      // `other` has arrived first.
      const message = other.order > call.order && !hasLeftLane(call) && bond(call, other)
      if (message) fail(message, `${other.edit} before ${call.edit}`)
      if (
        other.behind?.has(call) &&
        other.applied.attempt.beganAt >= other.retriedAt &&
        !hasLeftLane(call) &&
        !isDisturbed()
      )
        fail('a retried call does not go to the end', `${other.edit} before ${call.edit}`)
    }
  }

  world.on({
    made(call) {
      const isHeardOf = (other) => !isDisturbed() && other.queuedAt + HEARD_WITHIN <= clock.now
      const listed = new Set(call.tab.calls.flatMap(ledger.callsOf))
      call.knew = new Set(all().filter((other) => listed.has(other) || isHeardOf(other)))
      call.isOnOneBuild = world.tabs.every(({ build }) => build === call.tab.build)
      call.writesBefore = writes.get(call.tab.host) ?? 0
      // Its tab has yet to hear of the logout.
      if (call.user === discardingUser) call.isDropped = true
    },
    retrying(tab, listed) {
      if (listed.status !== 'failed' || world.tabs.length > 1) return
      for (const call of ledger.callsOf(listed).filter(({ behind }) => !behind)) {
        const isAhead = (other) =>
          other.options.outbox && laneUnder(other.options, other) === laneUnder(call.options, call)
        const waiting = tab.calls
          .filter(({ status }) => status !== 'failed')
          .flatMap(ledger.callsOf)
        Object.assign(call, { retriedAt: clock.now, behind: new Set(waiting.filter(isAhead)) })
      }
    },
    loggingOut({ user, discardUnsent }) {
      if (!discardUnsent) return
      discardingUser = user
      for (const call of all()) if (call.user === user) call.isDropped = true
    },
    loggedIn: () => (discardingUser = undefined),

    diskUsed(host, { name, kind }) {
      if (name === 'outbox' && kind === 'write') writes.set(host, (writes.get(host) ?? 0) + 1)
    },
    queued(call) {
      const count = writes.get(call.tab.host) - call.writesBefore
      if (count > MOST_WRITES_BEFORE_QUEUED && !had.brokenDisk)
        fail('calls pile up before the disk', `${call.edit} waited for ${count} writes`)
    },

    attemptBegan({ input, key }) {
      for (const call of ledger.callsIn(input))
        if (call.isQueued && call.attempts[0].key !== key)
          fail('a call is sent under two keys', call.edit)
    },
    applied({ input }) {
      for (const call of ledger.callsIn(input)) checkOrder(call)
    },
    resolved(call) {
      if (!call.applied) fail('a call resolves that the server never got', call.edit)
    },
    rejected(call, error) {
      if (error?.code !== 'outbox-full') return
      const mayCount = (other) =>
        other !== call &&
        other.user === call.user &&
        other.options.outbox &&
        (isDisturbed() ||
          !other.applied ||
          other.attempts.every(({ answer, endedAt }) => !answer || endedAt > call.madeAt - 5000))
      if (all().filter(mayCount).length < world.app.maxCalls)
        fail('a call is refused though its user has room in the outbox', call.edit)
    },
    listed(tab, calls) {
      for (const { status, error, input } of calls) {
        const passes =
          PASSING_STATUSES.includes(error?.status) || error?.message === 'Failed to fetch'
        if (status === 'failed' && passes)
          fail('a call is given up for a passing fault', `${input?.edits}: ${error}`)
      }
    },

    callsSettled() {
      if (had.brokenDisk) return
      const lists = world.tabs.map(({ calls }) =>
        calls
          .filter((listed) => ledger.callsOf(listed).some(({ isQueued }) => isQueued))
          .map(({ id }) => id)
          .sort()
          .join(),
      )
      if (new Set(lists).size > 1) fail('tabs list different calls', lists.join(' | '))
    },
    finished() {
      // Those that were listed as failed have been discarded by now.
      for (const call of all())
        if (call.isQueued && !call.applied && !call.isDropped)
          fail('a queued call neither arrives nor is listed as failed', call.edit)
    },
  })
}
