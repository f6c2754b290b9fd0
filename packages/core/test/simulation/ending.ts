// The faults stop, and the user sees to whatever is left. The checks listen for each stage.
import { focus, logIn, logOut } from './steps'
import { USERS } from './server'

/** Longer than any pause between two attempts. */
const QUIET = 45_000
const LONGEST_SETTLING = 1_200_000
const MOST_TIDYING_ROUNDS = 60

export async function end(world) {
  const { ledger, server } = world
  await world.clock.run(Math.max(world.busyUntil - world.clock.now, 0))
  await heal(world)
  world.emit('quiet')

  const first = server.cookie ?? USERS[0]
  const hasCalls = (user) => [...ledger.calls.values()].some((call) => call.user === user)
  for (const user of [first, ...USERS.filter((other) => other !== first && hasCalls(other))]) {
    if (world.app.session && !(await become(world, user))) return
    world.emit('callsSettled')
    if (!(await tidy(world))) return
    await lookAround(world)
  }
  world.emit('finished')
  await idle(world)
  if (!world.app.session) return
  await act(world, 'logs out', () => logOut(world, world.tabs[0], false))
  world.emit('quiet')
}

/** Does something, and lets time pass until nothing more comes of it. */
async function act(world, what, work) {
  const { clock, network, disks } = world
  world.log?.({ name: 'ENDING' }, what)
  world.emit('disturbed')
  work()
  await clock.endTask()
  const beganAt = clock.now
  const isBusy = () => network.underWay.size || disks.outbox.busy > 1 || disks.cache.busy > 1
  do await clock.run(QUIET)
  while (
    (isBusy() || clock.now - network.lastUsedAt < QUIET) &&
    clock.now - beganAt < LONGEST_SETTLING
  )
  if (clock.now - beganAt >= LONGEST_SETTLING) world.fail('wasted', 'requests never stop', what)
}

async function heal(world) {
  const { network, disks, ledger } = world
  world.isEnding = true
  await act(world, 'the faults stop', () => {
    network.faults = { load: [], commit: [] }
    world.setNetwork('online')
    for (const name of Object.keys(disks)) world.setDiskFault(name, undefined)
    // A tab of an older build may leave calls to one that is gone.
    for (const tab of world.tabs) if (tab.build !== world.build) tab.reload(false)
    if (world.app.focusesAtTheEnd) focus(world, world.tabs[0])
  })
  // What the last calls were to meet has had its chance.
  for (const call of ledger.calls.values()) call.faults = undefined
  // An idle tab cannot know of a write that nobody told it of, until it is woken.
  if (world.had.lostMessage)
    await act(world, 'tabs wake', () => Object.values(disks).forEach((disk) => disk.wake()))
  const met401 = [...ledger.calls.values()].some(({ attempts }) =>
    attempts.some(({ error }) => error?.status === 401),
  )
  if (met401 && !world.app.session) await act(world, 'resumes', world.tabs[0].outbox.resume)
}

async function become(world, user) {
  const { server, tabs } = world
  const agree = () =>
    tabs.every((tab) => tab.user === server.cookie && tab.stores.me.result().status === 'resolved')
  if (!agree())
    await act(world, 'returns to each tab', () => tabs.forEach((tab) => focus(world, tab)))
  if (agree() && server.cookie && server.cookie !== user)
    await act(world, 'logs out', () => logOut(world, tabs[0], false))
  world.emit('quiet')
  if (agree() && !server.cookie)
    await act(world, `logs in as ${user}`, () => logIn(world, tabs[0], user))
  if (agree()) return true
  const shown = tabs.map((tab) => `${tab.name}: ${tab.user ?? tab.stores.me.result().status}`)
  world.fail('stuck', "a tab never learns the cookie's user", `${server.cookie}; ${shown}`)
  return false
}

/** Discards the calls that cannot go on. Some users first retry them, or give up one that waits. */
async function tidy(world) {
  const { tabs, ledger } = world
  const isDeadEnd = ({ name, status }) =>
    status === 'failed' || !Object.values(world.build).some((options) => options.name === name)
  if (world.app.retriesAtTheEnd && tabs[0].calls.some(isDeadEnd)) {
    await act(world, 'retries failed calls', () => {
      for (const listed of tabs[0].calls.filter(isDeadEnd)) {
        world.emit('retrying', tabs[0], listed)
        listed.retry()
      }
    })
    world.emit('callsSettled')
  }
  const waiting = tabs[0].calls.findLast(({ status }) => status === 'waiting')
  if (world.app.givesUpAtTheEnd && waiting)
    await act(
      world,
      'discards a call that waits',
      () => ledger.discard(waiting) || world.emit('discardRefused', tabs[0]),
    )
  for (let round = 0; round < MOST_TIDYING_ROUNDS; round++) {
    const tab = tabs.find(({ calls }) => calls.some(isDeadEnd))
    if (!tab) break
    await act(world, 'discards failed calls', () =>
      tab.calls.filter(isDeadEnd).forEach(ledger.discard),
    )
    world.emit('callsSettled')
  }
  const isEmpty = tabs.every(({ calls }) => !calls.length)
  if (!isEmpty) world.emit('callsLeft')
  return isEmpty
}

/** Opens a page on everything, to see what memory and the disk hold. Then asks for it all anew. */
async function lookAround(world) {
  const { tabs, server } = world
  const tab = tabs.at(-1)
  world.emit('screenSettled')
  await act(world, 'opens every page', () => {
    const items = server.rowsOf(tab.user).slice(-4)
    for (const { id } of items) tab.mount({ kind: 'subscribe', store: 'items', key: id })
    tab.mount({ kind: 'subscribe', store: 'lists', key: 'all' })
    tab.await('drain', tab.outbox.drain())
  })
  world.emit('screenSettled')
  await act(world, 'invalidates every page', () => {
    for (const tab of tabs)
      for (const { store, key } of tab.readers) tab.stores[store].invalidate(key)
  })
  world.emit('screenReloaded')
}

async function idle(world) {
  world.emit('idleBegan')
  await world.clock.run(120_000)
  world.emit('idleEnded')
}
