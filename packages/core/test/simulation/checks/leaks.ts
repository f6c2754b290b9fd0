// No user sees another's data, no draft id reaches the server, and a logout leaves only unsent calls.
import { describeResult } from '../tab'

const UNSENT = ['waiting', 'sending', 'failed']

export function checkLeaks(world) {
  const { ledger, disks } = world
  const fail = (message, detail) => world.fail('leaks', message, detail)
  /** The logout that is in force, while nothing has happened that could keep it from its work. */
  let logout

  /** The outbox's rows, as text, apart from those of unsent calls (docs/stored-format.md). */
  function otherRows() {
    const { rows } = disks.outbox
    const isUnsent = (key) =>
      /^(call|input)\//.test(key) &&
      UNSENT.includes(rows.get(key.replace('input/', 'call/'))?.status)
    return [...rows]
      .filter(([key]) => !isUnsent(key))
      .map(([key, row]) => `${key} ${JSON.stringify(row)}`)
  }

  const isOnDisk = (draft) => [...disks.outbox.rows.values()].some((row) => row.draft === draft)

  world.on({
    loadBegan({ tab, store, key }) {
      // A disk that was broken may have kept no trace of it for a later page.
      const isKnown =
        !world.had.brokenDisk || ledger.thingOf(key)?.create?.tab === tab || isOnDisk(key)
      if (key?.startsWith('draft-') && isKnown)
        fail('a loader is given a draft id', `${store} ${key}`)
    },
    attemptBegan({ input, body, partition }) {
      if ([body.id, body.beforeId].some((id) => id?.startsWith('draft-')))
        fail('a commit is given a draft id', JSON.stringify(body))
      if (world.app.session && ledger.callsIn(input).some(({ user }) => user !== partition))
        fail('a call is sent as another user', `${input.edits} as ${partition}`)
    },
    shown({ tab, label }, result) {
      const { value } = result
      if (!tab.user || !value) return
      const isForeign = ({ owner, title }) =>
        (owner && owner !== tab.user) || (title?.includes('.') && !title.startsWith(tab.user))
      if (isForeign(value) || value.rows?.some(isForeign))
        fail(
          "a reader shows another user's data",
          `${label} shows ${tab.user} ${describeResult(result)}`,
        )
    },
    listed(tab, calls) {
      const foreign =
        tab.user && calls.flatMap(ledger.callsOf).find(({ user }) => user !== tab.user)
      if (foreign)
        fail("another user's call is listed", `${tab.name} shows ${tab.user} ${foreign.edit}`)
    },

    loggingOut(begun) {
      logout = begun
      logout.ended = [...ledger.calls.values()].filter(
        ({ user, outcome }) => user === begun.user && outcome === 'resolved',
      )
    },
    loggedOut(finished) {
      if (finished !== logout || world.had.brokenDisk) return
      logout.isDone = true
      const row = otherRows().find((text) =>
        logout.ended.some(({ edit }) => text.includes(`"${edit}"`)),
      )
      if (row) fail('a call that had succeeded is on disk when logOut resolves', row)
    },
    loggedIn: () => (logout = undefined),
    // It may have been about to remove an answer that came after the logout.
    closed: () => (logout = undefined),
    quiet() {
      if (!logout?.isDone || (world.had.brokenDisk && !world.isEnding)) return
      const { user } = logout
      const row = otherRows().find((text) => text.includes(`"${user}`))
      if (row) fail('a logout leaves more than unsent calls in the outbox', row)
      for (const [path, record] of disks.cache.records)
        if (`${path}${JSON.stringify(record)}`.includes(`"${user}`))
          fail('a logout leaves a record in the cache', path)
    },
  })
}
