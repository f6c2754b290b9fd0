// Requests, transactions and runs of guesses stay within a bound that is linear in what the user did.
import { optionsOf } from '../features'

/** A load with its retries, one more for an invalidation that came meanwhile, and the same again. */
const LOADS_FOR_A_CAUSE = 9
/** A burst of calls that stalls for this long may reload what it has changed. */
const STALL = 3000
const GUESS_RUNS_FOR_A_CALL = 14

export function checkWasted(world) {
  const { ledger, clock, disks } = world
  const fail = (message, detail) => world.fail('wasted', message, detail)
  /** By tab and entry, the loads since anything happened that is a reason for one. */
  const loads = new Map()
  const counts = { disturbances: 0, attempts: 0, loads: 0, guessRuns: 0, allowedGuessRuns: 0 }
  let lastCauseAt = 0
  let idleSince

  function cause() {
    loads.clear()
    lastCauseAt = clock.now
  }

  /** The value under the guesses may have changed, so each may run again. */
  function allowRerun() {
    for (const { calls } of world.tabs) counts.allowedGuessRuns += 4 * calls.length
  }

  world.on({
    disturbed() {
      counts.disturbances++
      cause()
      allowRerun()
    },
    pushed: () => (cause(), allowRerun()),
    made() {
      counts.allowedGuessRuns += GUESS_RUNS_FOR_A_CALL * world.tabs.length
    },
    userChanged: (tab) => tab.page.after(100, allowRerun),
    guessRan: () => counts.guessRuns++,

    loadBegan({ tab, store, key }) {
      counts.loads++
      const entry = `${tab.name}, ${store} ${key ?? ''}`
      const count = (loads.get(entry) ?? 0) + 1
      loads.set(entry, count)
      // The session's store is asked again, after growing pauses, for as long as it fails.
      const period = store === 'me' ? 1000 : (optionsOf(world.app, store).polling ?? Infinity)
      const elapsed = clock.now - lastCauseAt
      if (count > LOADS_FOR_A_CAUSE + (3 * elapsed) / period)
        fail('an entry is loaded over and over', `${entry}: ${count} times in ${elapsed} ms`)
    },
    loadEnded: (_, { answer }) => answer && allowRerun(),

    attemptBegan({ input }) {
      counts.attempts++
      const [{ edit, attempts, madeAt }] = ledger.callsIn(input)
      if (attempts.length > 10 + 2 * counts.disturbances + (clock.now - madeAt) / 5000)
        fail('a call is sent over and over', `${edit}: ${attempts.length} times`)
    },
    attemptEnded({ tab, input }, { error }) {
      const [{ options, kind }] = ledger.callsIn(input)
      const isLast = tab.calls.filter(({ status }) => status !== 'failed').length <= 1
      if (error || isLast || clock.now - lastCauseAt >= STALL) cause()
      if (error || options.confirm || options.remove || kind === 'mutate') allowRerun()
    },

    finished() {
      const deeds = ledger.calls.size + counts.disturbances + counts.attempts + world.visits
      const { guessRuns, allowedGuessRuns } = counts
      if (guessRuns > allowedGuessRuns + 50)
        fail('guesses run too often', `${guessRuns} runs for ${ledger.calls.size} calls`)
      if (world.had.brokenDisk) return
      if (disks.outbox.writes > 4 * deeds)
        fail(
          'the outbox is written too often',
          `${disks.outbox.writes} writes for ${deeds} calls, attempts and steps`,
        )
    },
    idleBegan: () => (idleSince = counts.loads + counts.attempts),
    diskUsed(host, { name, kind }) {
      if (idleSince !== undefined)
        fail(`an idle tab keeps using the ${name} disk`, `${host.name}: ${kind}`)
    },
    idleEnded() {
      if (counts.loads + counts.attempts > idleSince) fail('an idle tab makes requests', '')
      idleSince = undefined
    },
  })
}
