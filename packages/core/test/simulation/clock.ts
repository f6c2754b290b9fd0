export const EPOCH = Date.UTC(2030, 0, 1)

/** A tick that is queued from a microtask runs only once no microtask is left. */
export const microtasks = () => new Promise((resolve) => process.nextTick(resolve))

const MOST_TASKS = 80_000

export class Runaway extends Error {}

/** Virtual time, in ms. `afterTask` runs as a browser would paint, and says if it has done work. */
export function createClock(afterTask) {
  /** The next to ring is the last. */
  const timers = []
  let tasks = 0

  async function endTask() {
    do await microtasks()
    while (afterTask())
  }

  const clock = {
    now: 0,
    endTask,
    after(delay, ring) {
      const timer = { due: clock.now + Math.max(Math.ceil(delay) || 0, 0), ring }
      let at = timers.length
      while (at && timers[at - 1].due <= timer.due) at--
      timers.splice(at, 0, timer)
      return timer
    },
    cancel(timer) {
      const at = timers.lastIndexOf(timer)
      if (at >= 0) timers.splice(at, 1)
    },
    /** Lets `duration` pass, or less if `isOver` comes true. */
    async run(duration, isOver?) {
      const end = clock.now + duration
      while (timers.at(-1)?.due <= end) {
        if (++tasks > MOST_TASKS) throw new Runaway('timers run without end')
        const { due, ring } = timers.pop()
        clock.now = due
        ring()
        await endTask()
        if (isOver?.()) return
      }
      clock.now = end
    },
  }
  return clock
}
