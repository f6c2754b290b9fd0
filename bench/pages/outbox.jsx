// What the outboxes in the benchmark share: the work and the clock.
export const inputFor = (n) => ({ id: `row ${n % 20}`, title: `Title ${n}` })

/** `create()` gives `add(input)`, which resolves once that is stored, and `drain(count)`, until which nothing is sent. */
export function contend(create) {
  /** The mean time of one, each made after the last is stored. */
  window.queued = async (count) => {
    const { add } = await create()
    await add(inputFor(0))
    await new Promise((resolve) => setTimeout(resolve, 100))
    const start = performance.now()
    for (let n = 1; n <= count; n++) await add(inputFor(n))
    return (performance.now() - start) / count
  }

  window.drain = async (count) => {
    const { add, drain } = await create()
    await Promise.all(Array.from({ length: count }, (_, n) => add(inputFor(n))))
    const start = performance.now()
    const sent = await drain(count)
    if (sent !== count) throw new Error(`${sent} of ${count} were sent.`)
    return performance.now() - start
  }
}
