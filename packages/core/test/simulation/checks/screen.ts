// When all is quiet, a reader shows the server's value or one that is marked as out of date, and an
// older value never replaces a newer. A change that nothing has told the app of is not held against it.
import { entriesOf } from '../ledger'
import { LISTS } from '../server'
import { describeResult, describeValue } from '../tab'

const isMarked = (result) => result.invalidated || result.revalidating || 'error' in result

export function checkScreen(world) {
  const { ledger, server, had } = world
  const fail = (message, { label, result }, more = '') =>
    world.fail('screen', message, `${label} shows ${describeResult(result)}${more}`)
  /** Titles that a tab had reason to write as the latest, up to the revision `until`. */
  const claims = []
  const invalidations = []
  /** By entry, the latest time from which any tab has had its whole value from the server. */
  const fetchedAt = new Map()
  /** By user, the revision at a login that began with nothing cached. */
  const cleanLogins = new Map()
  const emptied = new Set()

  const idOf = (key) => ledger.thingOf(key)?.id ?? key
  const entryOf = ({ store, key }) => `${store} ${idOf(key)}`
  const noteFetch = (entry, at) =>
    fetchedAt.set(entryOf(entry), Math.max(at, fetchedAt.get(entryOf(entry)) ?? 0))
  const holding = () =>
    world.tabs.flatMap(({ readers }) => readers).filter((reader) => reader.holds())

  /** What a value says of each thing: its title, or for one that a list lacks, `undefined`. */
  function titlesIn(value) {
    if (!value.rows) return new Map([[value.id, value.title]])
    const titles = new Map()
    for (const { user, id } of ledger.things)
      if (id && user === value.owner) titles.set(id, undefined)
    for (const { id, title } of value.rows) titles.set(id, title)
    return titles
  }

  const holdsAt = (revision, id, title, counts) =>
    server.lastHad(id, title) >= revision ||
    claims.some(
      (claim) =>
        claim.id === id && claim.title === title && claim.until >= revision && counts(claim),
    )

  /** Whether the call's success has to reach the reader's entry. */
  function reaches(call, { tab, store, key }, hasRow) {
    const { options, kind, thing } = call
    if (!call.applied || call.isDropped || call.user !== tab.user) return false
    // A guess that changes nothing need not invalidate, and neither of these can bring a row.
    if (kind === 'move' || (kind === 'rename' && !hasRow)) return false
    const isOwn = call.tab === tab && call.outcome === 'resolved'
    // Otherwise another tab's older load may come by way of the disk.
    const isAlone = world.visits === 1 || !world.app[`${store}.storage`]
    // To a tab that was opening meanwhile, it may be as a colleague's edit is.
    const isKnown = call.listedIn.has(tab) || (tab.openedAt > call.applied.at && !had.slowDisk)
    const isRecorded =
      isKnown && call.isQueued && !had.brokenDisk && call.attempts.some(({ answer }) => answer)
    if (!isRecorded && !(isOwn && isAlone && !had.brokenDisk)) return false
    if (world.build[call.mutation]?.name !== options.name) return false
    if (world.build[call.mutation]?.version !== options.version) return false
    if ((store === 'me') !== (kind === 'profile')) return false
    if (kind === 'mutate') return store === 'items'
    if (options.invalidates && world.app[`${store}.tags`]) return true
    const entry = { me: 'me', items: `items ${thing.name}`, lists: `lists ${key}` }[store]
    return entriesOf(call).includes(entry) || (store !== 'lists' && !!options.confirm)
  }

  /** A confirmed removal leaves the value to its readers, until a guess for that key reaches their tab. */
  function mayBeRemoved({ tab, store, key }) {
    if (store !== 'items') return false
    const calls = [...ledger.calls.values()].filter(
      (call) => call.applied && call.thing.id === idOf(key),
    )
    const removal = calls.findLast(({ options }) => options.remove)
    const lifts = (call) =>
      call.kind === 'restore' &&
      call.tab === tab &&
      !call.options.noGuess &&
      call.outcome === 'resolved' &&
      removal.tab === tab &&
      removal.outcome === 'resolved' &&
      removal.attempts.every(({ endedAt }) => endedAt < call.attempts[0].beganAt)
    return !!removal && !(server.titleOf(idOf(key)) && calls.some(lifts))
  }

  function checkSettled(reader) {
    const { tab, store, key, result } = reader
    if (result.status !== 'resolved' || !result.value || 'error' in result || mayBeRemoved(reader))
      return
    if (result.optimistic) return fail('a guess outlives its call', reader)
    if (result.invalidated)
      return fail('a held value stays invalidated, and is not reloaded', reader)
    const titles = titlesIn(result.value)
    const isAsNewAs = (revision, counts) =>
      [...titles].every(([id, title]) => holdsAt(revision, id, title, counts))

    for (const call of ledger.calls.values()) {
      const { id } = call.thing
      if (
        titles.has(id) &&
        reaches(call, reader, !!titles.get(id)) &&
        !holdsAt(call.applied.revision, id, titles.get(id), ({ isRepeat }) => !isRepeat)
      )
        fail('a value lacks a change that was confirmed', reader, `, without ${call.edit}`)
    }
    for (const made of invalidations) {
      const isSame = made.tab === tab && made.store === store && idOf(made.key) === idOf(key)
      if (isSame && !isAsNewAs(made.revision, (claim) => claim.tab !== tab))
        fail('a value from before an invalidation passes for fresh', reader)
      if (isSame && made.reader === reader && !(fetchedAt.get(entryOf(reader)) >= made.at))
        fail('an invalidation is dropped without a reload', reader)
    }
    if (!had.brokenDisk && !isAsNewAs(cleanLogins.get(tab.user) ?? 0, () => true))
      fail('a value from before a logout passes for fresh', reader)
  }

  function checkReloaded(reader) {
    const { tab, store, key, result } = reader
    const exists =
      store === 'me' ||
      LISTS.includes(key) ||
      server.rowsOf(tab.user).some(({ id }) => id === idOf(key))
    // The server may have made what the user has since discarded.
    const isLostDraft = key !== idOf(key) && ledger.thingOf(key).create.isDropped
    if (!exists || isLostDraft || mayBeRemoved(reader)) return
    const truth = describeValue(server.read(tab.user, store, idOf(key)))
    if (result.status !== 'resolved' || describeValue(result.value) !== truth || isMarked(result))
      fail("an invalidation does not bring the server's value", reader, `, and not ${truth}`)
  }

  world.on({
    loadEnded: (load, { error }) => error || noteFetch(load, load.beganAt),
    pushed: (entry) => noteFetch(entry, world.clock.now),
    attemptEnded({ tab }, { answer }) {
      if (answer) noteFetch({ store: 'items', key: answer.row.id }, world.clock.now)
      // No client can know what has happened since the server sent it.
      if (answer)
        claims.push({ ...answer.row, tab, until: server.revision, isRepeat: answer.isRepeat })
    },
    wrote({ tab, value }) {
      for (const [id, title] of titlesIn(value))
        claims.push({ id, title, tab, until: server.revision })
    },
    invalidated: (made) =>
      invalidations.push({ ...made, revision: server.revision, at: world.clock.now }),
    loggedOut: ({ user }) => !server.cookie && emptied.add(user),
    loggedIn: (user) => emptied.delete(user) && cleanLogins.set(user, server.revision),
    userChanged(tab) {
      for (const reader of tab.readers) reader.newest = undefined
    },

    shown(reader, result) {
      if (!reader.holds() || result.status !== 'resolved' || result.optimistic || !result.value)
        return
      if (isMarked(result)) return
      const newest = (reader.newest ??= new Map())
      for (const [id, title] of titlesIn(result.value)) {
        const since = server.firstHad(id, title)
        if (since === undefined)
          return fail('a value that the server never had passes for confirmed', reader)
        const before = newest.get(id) ?? 0
        if (!holdsAt(before, id, title, ({ isRepeat }) => !isRepeat))
          fail(
            claims.some((claim) => claim.isRepeat && claim.title === title)
              ? 'the stored answer to a repeat replaces a newer value'
              : 'an older value replaces a newer',
            reader,
          )
        newest.set(id, Math.max(before, since))
      }
    },

    flushed(call) {
      if (world.visits > 1 || had.brokenDisk || call.tab.user !== call.user) return
      for (const entry of entriesOf(call).filter((entry) => entry.startsWith('lists'))) {
        const partition = JSON.stringify(world.app.session ? call.user : null)
        const record = world.disks.cache.recordAt(`${partition}|"lists"|"${entry.split(' ')[1]}"|`)
        const row = record?.value.rows.find(({ id }) => id === call.thing.id)
        if (
          row &&
          !record.invalidated &&
          !holdsAt(call.applied.revision, row.id, row.title, () => true)
        )
          world.fail(
            'screen',
            'flush resolves before the disk has a confirmed change',
            `${entry} lacks ${call.edit}`,
          )
      }
    },
    screenSettled: () => holding().forEach(checkSettled),
    screenReloaded: () => holding().forEach(checkReloaded),
  })
}
