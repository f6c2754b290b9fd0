// In bounded time every call has ended or is failed, and every reader shows a value or an error.
import { entriesOf, laneUnder } from '../ledger'
import { describeCall, describeResult } from '../tab'

/** Time for a check of the session and a claim, besides the network's own. */
const PROMPTLY = 2500

export function checkStuck(world) {
  const { ledger, network } = world
  const fail = (message, detail) => world.fail('stuck', message, detail)
  const isDefined = ({ name }) =>
    Object.values(world.build).some((options) => options.name === name)
  const lanesOf = (call) =>
    [call.options, world.build[call.mutation]].map((options) => laneUnder(options, call))

  function mayWaitFor(call, other) {
    if (lanesOf(call).some((lane) => lane && lanesOf(other).includes(lane))) return true
    const isPlain = ({ options }) => !options.outbox && !options.lane
    return (
      [call, other].some(isPlain) &&
      entriesOf(call).some((entry) => entriesOf(other).includes(entry))
    )
  }

  /** The calls that wait for no reason that the manual gives. */
  function unexplained(tab) {
    const callOf = (listed) => ledger.callsOf(listed)[0]
    // It may wait for one that only another tab lists.
    const unstored = world.tabs
      .flatMap((other) => (other === tab ? [] : other.calls))
      .filter((listed) => !callOf(listed).options.outbox)
    const failed = tab.calls.filter(({ status }) => status === 'failed')
    const aside = []
    const inLane = tab.calls.filter((listed) => listed.status === 'waiting' && !isDefined(listed))
    const needsOneOf = ({ input }, creates) =>
      creates.some((create) => {
        const { kind, thing } = callOf(create)
        return (
          kind === 'create' && thing.draft && [input?.id, input?.beforeId].includes(thing.draft)
        )
      })
    let left = [...tab.calls, ...unstored].filter(
      (listed) => !failed.includes(listed) && !inLane.includes(listed),
    )
    for (let before; left.length !== before;) {
      before = left.length
      left = left.filter((listed) => {
        if (listed.status !== 'waiting') return true
        if (needsOneOf(listed, [...failed, ...aside])) aside.push(listed)
        else if (
          needsOneOf(listed, inLane) ||
          inLane.some((other) => mayWaitFor(callOf(listed), callOf(other)))
        )
          inLane.push(listed)
        else return true
      })
    }
    return left
  }

  function describeKind(listed) {
    const [{ options, mutation, kind }] = ledger.callsOf(listed)
    if (!isDefined(listed)) return 'a call that no mutation defines'
    if (options.version !== world.build[mutation].version) return 'a call of an older version'
    if (kind === 'profile') return "a call that changes the session's store"
    return options.outbox ? 'a call with an outbox' : 'a call with no outbox'
  }

  const listOf = (tab) => `${tab.name}: ${tab.calls.map(describeCall).join(', ')}`
  let disturbances = 0
  let lastAttempt

  /** After `online` or focus, a call that only the network had stopped is tried at once. */
  function expectAttempt(tab) {
    const attempt = lastAttempt
    const before = disturbances
    if (!attempt || attempt.tab !== tab || !ledger.callsIn(attempt.input)[0].isQueued) return
    const isUneventful = () =>
      disturbances === before &&
      lastAttempt === attempt &&
      network.state === 'online' &&
      !world.had.brokenDisk &&
      !world.had.slowDisk
    function judge() {
      const isWaiting =
        tab.calls.some(({ id, status }) => id === attempt.key && status === 'waiting') &&
        tab.calls.every(({ error }) => error?.status !== 401)
      if (isUneventful() && isWaiting && attempt.error?.message === 'Failed to fetch')
        fail('a call sits out its pause after the network or the user is back', listOf(tab))
    }
    function awaitEnd() {
      if (!isUneventful() || network.faults.load.length) return
      if (network.underWay.size) tab.page.after(200, awaitEnd)
      else tab.page.after(PROMPTLY + 2 * (world.app.latency ?? 0), judge)
    }
    awaitEnd()
  }

  world.on({
    disturbed: () => disturbances++,
    attemptBegan: (attempt) => (lastAttempt = attempt),
    prompted: expectAttempt,

    callsSettled() {
      for (const tab of world.tabs) {
        const left = unexplained(tab)
        const first = left.find(({ status }) => status === 'sending') ?? left[0]
        if (first) fail(`${describeKind(first)} is ${first.status} for ever`, listOf(tab))
        if (
          tab.calls.some(
            (listed) => listed.status === 'waiting' && !isDefined(listed) && !listed.error,
          )
        )
          fail('a call that no mutation defines does not say so', listOf(tab))
      }
    },
    discardRefused: (tab) => fail('a call that only waits cannot be discarded', listOf(tab)),
    callsLeft() {
      if (world.failures.some(({ title }) => title.endsWith('for ever'))) return
      fail('calls cannot be discarded', world.tabs.map(listOf).join('; '))
    },
    screenSettled() {
      for (const { readers } of world.tabs) {
        for (const { label, result } of readers) {
          const hasOutcome = result.status === 'resolved' || 'error' in result
          if (!hasOutcome)
            fail('a reader shows neither a value nor an error', `${label}: ${result.status}`)
          if (result.revalidating)
            fail('a reader revalidates for ever', `${label}: ${describeResult(result)}`)
        }
      }
    },
    finished() {
      for (const tab of world.tabs)
        for (const { what, detail } of tab.awaited)
          fail(`the promise of ${what} never settles`, `${tab.name} ${detail}`)
    },
  })
}
