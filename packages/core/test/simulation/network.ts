import { createRandom } from './random'
import { httpError } from './server'

/** A browser gives up on a silent connection in the end. */
const GIVES_UP_AFTER = 50_000

const noNetwork = () => new TypeError('Failed to fetch')

/**
 * `state` is 'online', 'offline', or 'unreachable', of which the browser knows nothing. `faults`
 * holds what will happen to the next loads and commits.
 */
export function createNetwork(world) {
  const { clock } = world
  const randoms = {
    load: createRandom(world.seed, 'loads'),
    commit: createRandom(world.seed, 'commits'),
  }
  const underWay = new Set()
  let outages = 0

  const network = {
    state: 'online',
    faults: { load: [], commit: [] },
    underWay,
    lastUsedAt: 0,

    setState(state) {
      const before = network.state
      network.state = state
      if (state !== 'online') outages++
      if ((before === 'offline') === (state === 'offline')) return
      for (const tab of world.tabs) tab.page.dispatch(state === 'offline' ? 'offline' : 'online')
    },

    /** `serve` is the server's work. `onEnd` gets `{ answer }` or `{ error }` as the tab does. */
    request(tab, { kind, label, signal, serve, onEnd, ownFaults = [] }) {
      const latency = () => Math.ceil((world.app.latency ?? 20) * (0.2 + randoms[kind].next()))
      const fault =
        network.state === 'online'
          ? (ownFaults.shift() ?? network.faults[kind].shift())
          : 'request lost'
      const outagesBefore = outages
      const request = { tab, kind }
      underWay.add(request)
      network.lastUsedAt = clock.now
      world.log?.(tab, `> ${label}${fault ? ` (${fault})` : ''}`)

      return new Promise((resolve, reject) => {
        function end(outcome) {
          if (!underWay.delete(request)) return
          signal?.removeEventListener('abort', abort)
          network.lastUsedAt = clock.now
          world.log?.(tab, `< ${label}: ${outcome.error ?? JSON.stringify(outcome.answer)}`)
          onEnd(outcome)
          if ('error' in outcome) reject(outcome.error)
          else resolve(outcome.answer)
        }
        const endAfter = (delay, outcome) =>
          tab.page.after(delay, () =>
            end(outages > outagesBefore ? { error: noNetwork() } : outcome),
          )

        function arrive() {
          let outcome
          try {
            outcome = { answer: serve() }
          } catch (error) {
            if (!error.status) throw error
            outcome = { error }
          }
          if (fault === 'answer lost') endAfter(latency(), { error: noNetwork() })
          else if (fault === 'answer hangs') endAfter(GIVES_UP_AFTER, { error: noNetwork() })
          else if (fault === '504 after the work') endAfter(latency(), { error: httpError(504) })
          else endAfter(latency() + (fault === 'answer late' ? 2500 : 0), outcome)
        }

        const abort = () => end({ error: signal.reason })
        signal?.addEventListener('abort', abort)
        const status = statusError(fault, label)
        if (status) endAfter(latency(), { error: status })
        else if (fault === 'request lost') endAfter(latency(), { error: noNetwork() })
        else if (fault === 'request hangs') endAfter(GIVES_UP_AFTER, { error: noNetwork() })
        // No client can tell which of two overlapping loads was served first, so they keep their order.
        else if (kind === 'load') arrive()
        else clock.after(latency() + (fault === 'request late' ? 2500 : 0), arrive)
      })
    },
  }
  return network
}

function statusError(fault, label) {
  if (fault === '429 with Retry-After') return httpError(429, { 'retry-after': '8' })
  // The session takes this for a logout, which is a step of its own.
  if (fault === 401 && label.startsWith('load me')) return httpError(500)
  return typeof fault === 'number' ? httpError(fault) : undefined
}
