import { runScript } from './run'

/** A script whose timers run without end is slow to try. */
const LONGEST_SHRINKING = 5000

/** The simplest script found that still has the failure with this title, and that failure. */
export async function shrink(script, title, startCore) {
  let best = { script, failure: undefined }
  const deadline = performance.now() + LONGEST_SHRINKING
  async function keeps(change) {
    if (performance.now() > deadline) return false
    const candidate = { ...best.script, ...change }
    const { failures } = await runScript(candidate, startCore)
    const failure = failures.find((failure) => failure.title === title)
    if (failure) best = { script: candidate, failure }
    return !!failure
  }

  async function dropSteps() {
    for (let size = Math.ceil(best.script.steps.length / 2); size >= 1; size >>= 1)
      for (let at = best.script.steps.length - size; at >= 0; at -= size)
        if (at < best.script.steps.length)
          await keeps({ steps: best.script.steps.toSpliced(at, size) })
  }

  async function dropOptions() {
    const without = (isDropped) => ({
      app: Object.fromEntries(Object.entries(best.script.app).filter(([name]) => !isDropped(name))),
    })
    const ownerOf = (name) => name.split('.')[0]
    for (const owner of new Set(Object.keys(best.script.app).map(ownerOf)))
      await keeps(without((name) => ownerOf(name) === owner))
    for (const option of Object.keys(best.script.app))
      await keeps(without((name) => name === option))
  }

  async function simplifySteps() {
    const simplest = {
      wait: [0, 100],
      tab: [0],
      item: [0],
      before: [0],
      page: [0],
      times: [1, 2, 3],
      attempts: [1],
      reader: ['subscribe'],
    }
    for (let at = 0; at < best.script.steps.length; at++) {
      for (const [name, values] of Object.entries(simplest)) {
        const { steps } = best.script
        for (const value of name in steps[at] ? values : []) {
          if (steps[at][name] === value) break
          if (await keeps({ steps: steps.with(at, { ...steps[at], [name]: value }) })) break
        }
      }
    }
  }

  await keeps({})
  for (let before = Infinity; sizeOf(best.script) < before;) {
    before = sizeOf(best.script)
    await dropSteps()
    await dropOptions()
    await simplifySteps()
  }
  return best
}

export const sizeOf = ({ steps, app }) => 3 * steps.length + Object.keys(app).length
