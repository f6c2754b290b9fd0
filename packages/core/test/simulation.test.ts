// A whole app under faults, drawn from a seed. simulation/README.md says how to run more, or one.
import { storageAdapter } from '@larder/core'
import { testAdapter, testOutboxStorage } from '@larder/core/conformance'
import { describe, expect, test } from 'vitest'
import { bundleCore, compileCore } from './simulation/core'
import { drawScript, runScript } from './simulation/run'
import { SABOTAGES } from './simulation/sabotage'
import { shrink } from './simulation/shrink'
import { createCacheDisk, createOutboxDisk } from './simulation/storage'
import {
  describeApp,
  describeGroup,
  describePairs,
  describeShrunk,
  survey,
} from './simulation/survey'

const { env } = process
const FIXED_SEEDS = 600
const print = (text) => process.stdout.write(`${text}\n`)
const startCore = compileCore(bundleCore())
const isWanted = (title) => new RegExp(env.SIMULATION_ONLY ?? '').test(title)

async function expectNoFailure(groups) {
  const titles = [...groups.keys()].filter(isWanted).sort()
  const shown = Number(env.SIMULATION_EXAMPLES ?? 1)
  for (const title of titles)
    print(`\n${await describeGroup(startCore, title, groups.get(title), { shown })}`)
  expect(titles).toEqual([])
}

if (env.SIMULATION_REPLAY) {
  test(`seed ${env.SIMULATION_REPLAY}`, { timeout: 0 }, async () => {
    let script = drawScript(Number(env.SIMULATION_REPLAY))
    const { failures } = await runScript(script, startCore)
    const failure = failures.find(({ title }) => isWanted(title))
    if (failure && !env.SIMULATION_WHOLE) {
      const shrunk = await shrink(script, failure.title, startCore)
      print(`${failure.title}\n${describeShrunk(shrunk)}\n`)
      script = shrunk.script
    } else print(describeApp(script))
    await runScript(script, startCore, print)
    expect(failures.map(({ title }) => title).filter(isWanted)).toEqual([])
  })
} else if (env.SIMULATION_SEEDS) {
  test(`${env.SIMULATION_SEEDS} seeds`, { timeout: 0 }, async () => {
    const began = performance.now()
    const { groups, pairs } = await survey(
      startCore,
      Number(env.SIMULATION_FROM ?? 1),
      Number(env.SIMULATION_SEEDS),
    )
    print(`${Math.round(performance.now() - began)} ms. ${describePairs(pairs)}`)
    await expectNoFailure(groups)
  })
} else {
  test(
    'the fixed seeds draw every pair of features, and pass every check',
    { timeout: 300_000 },
    async () => {
      const { groups, pairs } = await survey(startCore, 1, FIXED_SEEDS)
      print(describePairs(pairs, 3))
      expect(pairs.filter(({ seeds }) => !seeds)).toEqual([])
      await expectNoFailure(groups)
    },
  )

  test('a seed always runs the same way', async () => {
    for (let seed = 1; seed <= 5; seed++) {
      const traces = [[], []]
      for (const trace of traces)
        await runScript(drawScript(seed), startCore, (line) => trace.push(line))
      expect(traces[0].length).toBeGreaterThan(20)
      expect(traces[1]).toEqual(traces[0])
    }
  })

  test.each(SABOTAGES)('finds and shrinks a core that $does', async ({ title, alter }) => {
    const startAltered = (page) => {
      const core = startCore(page)
      return { ...core, ...alter(core) }
    }
    const fails = async (script, start) =>
      (await runScript(script, start)).failures.some((failure) => failure.title === title)

    let seed = 1
    while (seed <= FIXED_SEEDS && !(await fails(drawScript(seed), startAltered))) seed++
    const { script } = await shrink(drawScript(seed), title, startAltered)
    expect(await fails(script, startAltered)).toBe(true)
    expect(await fails(script, startCore)).toBe(false)
    expect(script.steps.length).toBeLessThanOrEqual(6)
  })

  describe("the simulation's disks conform", () => {
    const after = (delay, work) => setTimeout(work, delay)
    const host = { state: 'open', after }
    const cache = createCacheDisk({ after, latency: () => 0 })
    const outbox = createOutboxDisk({ after, latency: () => 0 })
    testAdapter({
      test,
      adapter: () => storageAdapter({ storage: cache.storageFor(host) }),
      storage: true,
    })
    testOutboxStorage({ test, storage: () => outbox.storageFor(host) })
  })
}
