import { createClock } from './clock'
import { firstBuild } from './features'
import { createLedger } from './ledger'
import { createNetwork } from './network'
import { createRandom } from './random'
import { createServer } from './server'
import { createCacheDisk, createOutboxDisk } from './storage'

/** One browser and its server. Its parts `emit` what happens, and the checks listen. */
export function createWorld({ seed, app }, startCore, trace) {
  const listeners = {}
  const world = {
    seed,
    app,
    startCore,
    build: firstBuild(app),
    tabs: [],
    visits: 0,
    busyUntil: 0,
    isEnding: false,
    localStorage: new Map(),
    server: createServer(),
    clock: createClock(() => world.tabs.reduce((did, tab) => tab.render() || did, false)),
    /** The faults that there have been, since some promises hold only without them. */
    had: { brokenDisk: false, slowDisk: false, lostMessage: false },
    /** The features that have come into play. */
    used: new Set(),
    failures: [],

    on(added) {
      for (const [event, listener] of Object.entries(added))
        (listeners[event] ??= []).push(listener)
    },
    emit(event, subject?, detail?) {
      if (listeners[event]) for (const listener of listeners[event]) listener(subject, detail)
    },
    log:
      trace &&
      ((who, text) =>
        trace(
          `${String(world.clock.now).padStart(7)} ${(who?.name ?? 'server').padEnd(7)} ${text}`,
        )),

    /** @param message - the same for every failure of one kind, which is what they are grouped by */
    fail(check, message, detail) {
      const title = `${check}: ${message}`
      if (world.failures.some((failure) => failure.title === title)) return
      world.failures.push({ check, title, detail, at: world.clock.now })
      world.log?.({ name: 'FAILS' }, `${title} (${detail})`)
    },

    setNetwork(state) {
      const before = world.network.state
      if (state === before) return
      world.log?.({ name: 'network' }, state)
      world.network.setState(state)
      world.emit('disturbed')
      if (before === 'offline') for (const tab of world.tabs) world.emit('prompted', tab)
    },

    setDiskFault(name, fault) {
      const disk = world.disks[name]
      if (disk.fault === fault) return
      world.log?.({ name: 'disk' }, `${name}: ${fault ?? 'well'}`)
      if (fault) world.had[typeof fault === 'number' ? 'slowDisk' : 'brokenDisk'] = true
      if (typeof disk.fault === 'string') disk.recover()
      disk.fault = fault
      world.emit('disturbed')
    },
  }

  function diskOptions(name) {
    const random = createRandom(seed, name)
    return {
      after: world.clock.after,
      latency: () => random.below(3),
      onMessageLost: () => (world.had.lostMessage = true),

      onStep(host, kind, subject, outcome) {
        world.emit('diskUsed', host, { name, kind })
        world.log?.(host, `${name} disk: ${kind} ${describeStep(kind, subject, outcome)}`)
      },
    }
  }

  world.disks = {
    outbox: createOutboxDisk(diskOptions('outbox')),
    cache: createCacheDisk(diskOptions('cache')),
  }
  world.network = createNetwork(world)
  world.ledger = createLedger(world)
  return world
}

function describeStep(kind, subject, outcome) {
  const end =
    outcome instanceof Error ? ` FAILS: ${outcome.name}` : outcome === false ? ' REFUSED' : ''
  let text = String(subject)
  if (kind === 'write' && Array.isArray(subject))
    text = subject.map(([key, row]) => `${key} ${row ? JSON.stringify(row) : 'deleted'}`).join('; ')
  else if (kind === 'write')
    text = `${subject.type} ${subject.path} ${JSON.stringify(subject.record ?? subject.stamp)}`
  return text.replace(/([\da-f]{4})[\da-f]{4}-[\da-f-]{27}/g, '$1') + end
}
