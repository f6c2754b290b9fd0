// Runs many seeds, and reports on them.
import { OPTIONS } from './features'
import { READERS } from './readers'
import { describeStep, drawScript, runScript } from './run'
import { shrink, sizeOf } from './shrink'
import { STEPS } from './steps'

export const FEATURES = [
  ...OPTIONS,
  ...Object.keys(STEPS),
  ...Object.keys(READERS).map((kind) => `${kind} reader`),
]

/** Goes on after failures. Gives the seeds of each kind of failure, and how often each pair met. */
export async function survey(startCore, from, count) {
  const groups = new Map()
  const met = FEATURES.map(() => FEATURES.map(() => 0))
  for (let seed = from; seed < from + count; seed++) {
    const { failures, used } = await runScript(drawScript(seed), startCore)
    for (const { title } of failures) {
      if (!groups.has(title)) groups.set(title, [])
      groups.get(title).push(seed)
    }
    const present = FEATURES.flatMap((feature, at) => (used.has(feature) ? [at] : []))
    for (const one of present) for (const other of present) met[one][other]++
  }
  const pairs = FEATURES.flatMap((one, at) =>
    FEATURES.slice(0, at).map((other, otherAt) => ({
      pair: `${other} + ${one}`,
      seeds: met[at][otherAt],
    })),
  )
  return { groups, pairs: pairs.sort((one, other) => one.seeds - other.seeds) }
}

export function describePairs(pairs, rarest = 8) {
  const covered = pairs.filter(({ seeds }) => seeds).length
  const lines = pairs.slice(0, rarest).map(({ pair, seeds }) => `  ${pair}: ${seeds}`)
  return [
    `${covered} of ${pairs.length} pairs of features were drawn together. The rarest:`,
    ...lines,
  ].join('\n')
}

/** Shrinks the first few seeds of a kind of failure, and shows the `shown` shortest. */
export async function describeGroup(startCore, title, seeds, { tried = 2, shown = 1 } = {}) {
  const shrunk = []
  for (const seed of seeds.slice(0, Math.max(tried, shown)))
    shrunk.push(await shrink(drawScript(seed), title, startCore))
  shrunk.sort((one, other) => sizeOf(one.script) - sizeOf(other.script))
  const heading = `${title}\n  ${seeds.length} seeds: ${seeds.slice(0, 12).join(', ')}`
  return [heading, ...shrunk.slice(0, shown).map(describeShrunk)].join('\n')
}

export function describeApp({ seed, app }) {
  const options = Object.entries(app).map(([name, value]) =>
    value === true ? name : `${name}: ${value}`,
  )
  return `seed ${seed}, app { ${options.join(', ')} }`
}

export function describeShrunk({ script, failure }) {
  return [
    `  ${describeApp(script)}`,
    ...script.steps.map((step, at) => `    ${at + 1}. ${describeStep(step)}`),
    `    At ${failure.at} ms: ${failure.detail}`,
  ].join('\n')
}
