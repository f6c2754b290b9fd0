// What the user has done and what became of it, kept apart from core for the checks to go by.
import { EFFECTS, kindOf, laneOf } from './app'
import { USERS } from './server'

export function createLedger(world) {
  const { server, clock } = world
  /** By edit, which is a call's name in its input. */
  const calls = new Map()
  /** A thing has a `name` for good, a `draft` id if it began with one, and an `id` once that is known. */
  const things = USERS.flatMap((user) =>
    server.rowsOf(user).map(({ id }) => ({ user, name: id, id })),
  )
  const callsIn = (input) => input?.edits?.map((edit) => calls.get(edit)) ?? []

  /** The calls that one of `scope.calls()` stands for. */
  const callsOf = ({ id, input }) =>
    input?.edits ? callsIn(input) : [...calls.values()].filter((call) => call.id === id)

  const isListed = (tab, call) => tab.calls.some(({ input }) => input?.edits?.includes(call.edit))

  /** The id by which the tab's user can have come across the thing, if there is one. */
  function idIn(tab, thing) {
    if (!thing.create) return thing.id
    if (isListed(tab, thing.create)) return thing.draft ?? thing.id
    if (!thing.create.applied) return undefined
    const knowsDraft = thing.draft && tab.core.realId(thing.draft) !== thing.draft
    return knowsDraft && thing.create.tab === tab ? thing.draft : thing.id
  }

  /** Counts back from the newest thing that the tab knows. */
  function pick(tab, index) {
    const known = things.filter((thing) => thing.user === tab.user && idIn(tab, thing))
    const thing = known.at(-1 - (index % known.length))
    return { thing, id: idIn(tab, thing) }
  }

  function add(tab, mutation, thing, needs = []) {
    const options = tab.build[mutation] ?? {}
    const call = {
      edit: `${tab.user}.${calls.size + 1}`,
      order: calls.size,
      madeAt: clock.now,
      user: tab.user,
      kind: kindOf(mutation),
      tab,
      mutation,
      options,
      thing,
      needs,
      attempts: [],
      listedIn: new Set([tab]),
    }
    calls.set(call.edit, call)
    return call
  }

  world.on({
    attemptBegan: (attempt) =>
      callsIn(attempt.input).forEach((call) => call.attempts.push(attempt)),
    attemptEnded(attempt, outcome) {
      Object.assign(attempt, outcome, { endedAt: clock.now })
    },
    applied(attempt, { row, revision }) {
      for (const call of callsIn(attempt.input)) {
        call.applied ??= { revision, attempt, at: clock.now }
        if (call.kind === 'create') call.thing.id = row.id
      }
    },
    listed(tab, listed) {
      for (const one of listed) {
        for (const call of callsOf(one)) {
          call.listedIn.add(tab)
          if (one.status === 'failed') call.hasFailed = true
        }
      }
    },
    closed(tab) {
      for (const call of calls.values())
        if (call.tab === tab && !call.isQueued && !call.outcome) call.isAbandoned = true
    },
  })

  return {
    calls,
    things,
    callsIn,
    callsOf,
    idIn,
    pick,
    add,
    thingOf: (id) => id && things.find((thing) => thing.id === id || thing.draft === id),

    follow(call, promise) {
      call.id = promise.id
      promise.queued?.then(
        () => {
          if (!call.options.outbox) return
          Object.assign(call, { isQueued: true, queuedAt: clock.now })
          world.emit('queued', call)
        },
        () => {},
      )
      call.tab.await('a call', promise, call.edit).then(
        () => {
          call.outcome = 'resolved'
          world.emit('resolved', call)
        },
        (error) => {
          Object.assign(call, { outcome: 'rejected', hasFailed: true })
          world.log?.(call.tab, `${call.edit} rejects: ${error}`)
          world.emit('rejected', call, error)
        },
      )
    },

    /** Returns what `discard` does. */
    discard(listed) {
      const isGone = listed.discard()
      if (isGone) for (const call of callsOf(listed)) call.isDropped = true
      return isGone
    },
  }
}

/** The lane of a call under these options. Outbox calls that name none share one. */
export const laneUnder = (options, call) =>
  laneOf(options, call.thing.name) ?? (options.outbox ? 'shared' : undefined)

/** The entries that a call's guess names. */
export function entriesOf({ kind, options, thing }) {
  const { item, rows } = EFFECTS[kind] ?? {}
  if (options.noGuess) return []
  return [
    ...(item ? [kind === 'profile' ? 'me' : `items ${thing.name}`] : []),
    ...(rows ? ['lists all'] : []),
    ...(rows && options.updateAll ? ['lists copy'] : []),
  ]
}
