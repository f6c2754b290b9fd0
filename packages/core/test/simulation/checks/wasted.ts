// Requests, transactions and runs of guesses stay within a bound that is linear in what the user did.

/** A load with its retries, one more for an invalidation that came meanwhile, and the same again. */
const LOADS_FOR_A_CAUSE = 9
/** Of those, the ones that succeed. */
const ANSWERS_FOR_A_CAUSE = 4
/** A burst of calls that has taken this long may have stalled, and may then reload what it has changed. */
const STALL = 3000
const GUESS_RUNS_FOR_A_CALL = 12
const SPARE_GUESS_RUNS = 100

export function checkWasted(world) {
  const { ledger, clock, disks } = world
  const fail = (message, detail) => world.fail('wasted', message, detail)
  /** By tab and entry, the loads since anything happened that is a reason for one. */
  const loads = new Map()
  const answers = new Map()
  const counts = { disturbances: 0, attempts: 0, loads: 0, guessRuns: 0 }
  const listLengths = new Map()
  let guessRunsLeft = SPARE_GUESS_RUNS
  let lastCauseAt = 0
  let idleSince

  function cause() {
    loads.clear()
    answers.clear()
    lastCauseAt = clock.now
  }

  function tally(byEntry, { tab, store, key }, most, message) {
    const entry = `${tab.name}, ${store} ${key ?? ''}`
    const count = (byEntry.get(entry) ?? 0) + 1
    byEntry.set(entry, count)
    // The session's store is asked again before each attempt, and for as long as it fails.
    const period = store === 'me' ? 1000 : (world.app[`${store}.polling`] ?? Infinity)
    const elapsed = clock.now - lastCauseAt
    if (count > most + (3 * elapsed) / period)
      fail(message, `${entry}: ${count} times in ${elapsed} ms`)
  }

  const listedCalls = () => world.tabs.reduce((sum, { calls }) => sum + calls.length, 0)

  /** What is not used lapses, so that a quiet start does not pay for a wasteful drain. */
  function allowRuns(count) {
    guessRunsLeft =
      Math.min(guessRunsLeft, SPARE_GUESS_RUNS + GUESS_RUNS_FOR_A_CALL * listedCalls()) + count
  }

  /** The value under the guesses may have changed, so each may run again. */
  const allowRerun = () => allowRuns(4 * listedCalls())

  function checkGuessRuns() {
    if (guessRunsLeft < 0)
      fail('guesses run too often', `${counts.guessRuns} runs for ${ledger.calls.size} calls`)
  }

  world.on({
    disturbed() {
      counts.disturbances++
      cause()
      allowRerun()
    },
    pushed: () => (cause(), allowRerun()),
    retrying: allowRerun,
    made() {
      cause()
      allowRuns(GUESS_RUNS_FOR_A_CALL)
    },
    listed(tab, { length }) {
      allowRuns(GUESS_RUNS_FOR_A_CALL * Math.abs(length - (listLengths.get(tab) ?? 0)))
      listLengths.set(tab, length)
    },
    guessRan() {
      counts.guessRuns++
      guessRunsLeft--
    },

    loadBegan(load) {
      counts.loads++
      tally(loads, load, LOADS_FOR_A_CAUSE, 'an entry is loaded over and over')
    },
    loadEnded(load, { error }) {
      if (error) return
      tally(answers, load, ANSWERS_FOR_A_CAUSE, 'a value is reloaded over and over')
      allowRerun()
    },

    attemptBegan({ input }) {
      counts.attempts++
      const [{ edit, attempts, madeAt }] = ledger.callsIn(input)
      if (attempts.length > 10 + 2 * counts.disturbances + (clock.now - madeAt) / 5000)
        fail('a call is sent over and over', `${edit}: ${attempts.length} times`)
    },
    attemptEnded({ tab, input }, { error }) {
      const [{ options, kind, madeAt, isQueued }] = ledger.callsIn(input)
      const unfinished = tab.calls.filter(({ status }) => status !== 'failed')
      const isLast = unfinished.length <= 1
      // Its change then goes under guesses that were below its own.
      const hasOvertaken = !unfinished[0]?.input?.edits.includes(input.edits[0])
      // Other tabs cannot know that more is to come, unless an outbox tells them.
      const isNews = !isQueued && world.tabs.length > 1
      checkGuessRuns()
      if (error || isLast || isNews || clock.now - madeAt >= STALL) cause()
      if (error || hasOvertaken || options.confirm || options.remove || kind === 'mutate')
        allowRerun()
    },

    finished() {
      const deeds = ledger.calls.size + counts.disturbances + counts.attempts + world.visits
      checkGuessRuns()
      if (world.had.brokenDisk) return
      if (disks.outbox.writes > 4 * deeds)
        fail(
          'the outbox is written too often',
          `${disks.outbox.writes} writes for ${deeds} calls, attempts and steps`,
        )
    },
    idleBegan: () => (idleSince = counts.loads + counts.attempts),
    diskUsed(host, { name, kind }) {
      if (name === 'cache' && kind === 'read') allowRerun()
      if (idleSince !== undefined)
        fail(`an idle tab keeps using the ${name} disk`, `${host.name}: ${kind}`)
    },
    idleEnded() {
      if (counts.loads + counts.attempts > idleSince) fail('an idle tab makes requests', '')
      idleSince = undefined
    },
  })
}
