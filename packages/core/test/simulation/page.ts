import { EPOCH } from './clock'
import { clone } from './clone'
import { createRandom } from './random'

const MOST_MICROTASKS_IN_A_MOMENT = 100_000
const MATH = Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, Math[name]]))

/** Collection would make a run depend on more than its seed. */
class StrongRef {
  constructor(readonly target) {}
  deref() {
    return this.target
  }
}

class VirtualDate extends Date {
  static clock
  static now = () => EPOCH + VirtualDate.clock.now
  constructor(...given) {
    super(...(given.length ? given : [VirtualDate.now()]))
  }
}

/** The globals of one tab. Nothing of it runs once the tab is no longer open. */
export function createPage(world, tab) {
  const { clock } = world
  const random = createRandom(world.seed, `page ${tab.name}`)

  const listeners = new Map()
  const spin = { at: -1, count: 0 }
  const hex = (digits) =>
    (2 ** 48 + random.below(2 ** 24) * 2 ** 24 + random.below(2 ** 24)).toString(16).slice(-digits)
  VirtualDate.clock = clock

  function guarded(work) {
    try {
      if (tab.isOpen) work()
    } catch (error) {
      world.fail('stuck', 'an error is thrown to nobody', `${tab.name}: ${error?.stack ?? error}`)
    }
  }

  const after = (delay, work) => clock.after(delay, () => guarded(work))
  const events = {
    addEventListener: (type, listener) =>
      void listeners.set(type, (listeners.get(type) ?? new Set()).add(listener)),
    removeEventListener: (type, listener) => void listeners.get(type)?.delete(listener),
  }

  function store(key, newValue) {
    const oldValue = world.localStorage.get(key) ?? null
    if (oldValue === newValue) return
    world.localStorage.set(key, newValue)
    for (const { page } of world.tabs.filter((other) => other !== tab))
      page.after(1 + random.below(5), () => page.dispatch('storage', { key, oldValue, newValue }))
  }

  const complain = (...parts) => world.log?.(tab, `console: ${parts.join(' ')}`)
  const globals = {
    ...events,
    document: { ...events, visibilityState: 'visible' },
    navigator: {
      get onLine() {
        return world.network.state !== 'offline'
      },
    },
    localStorage: {
      getItem: (key) => world.localStorage.get(key) ?? null,
      setItem: store,
      removeItem: (key) => store(key, null),
    },
    setTimeout: (work, delay) => after(delay, work),
    clearTimeout: clock.cancel,
    setInterval(work, delay) {
      const interval = {}
      const repeat = () => (interval.timer = after(delay || 1, () => (repeat(), work())))
      repeat()
      return interval
    },
    clearInterval: (interval) => clock.cancel(interval?.timer),
    queueMicrotask(work) {
      if (spin.at !== clock.now) Object.assign(spin, { at: clock.now, count: 0 })
      if (++spin.count < MOST_MICROTASKS_IN_A_MOMENT) Promise.resolve(work).then(guarded)
      else world.fail('stuck', 'microtasks run without end', tab.name)
    },
    Date: VirtualDate,
    performance: { now: () => clock.now - tab.openedAt },
    Math: Object.create(MATH, { random: { value: random.next } }),
    crypto: { randomUUID: () => [8, 4, 4, 4, 12].map(hex).join('-') },
    console: { error: complain, warn: complain },
    structuredClone: clone,
    WeakRef: StrongRef,
    // Core would catch the lack of it, but V8 parses the whole bundle again to word that error.
    process: { env: {} },
  }
  globals.globalThis = globals.window = globals.self = globals

  return {
    globals,
    after,
    dispatch(type, event = {}) {
      for (const listener of [...(listeners.get(type) ?? [])])
        guarded(() => listener({ type, ...event }))
    },
  }
}
