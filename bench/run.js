// node --expose-gc bench/run.js [--quick] [--save] [--calls n] [measure | overview | details | all ...]
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { fail, pnpm, readManifest, root } from '../scripts/lib/run.js'
import { benchFolder } from './lib/bundle.js'
import { drawChart } from './lib/chart.js'
import { toMarkdown } from './lib/report.js'

// Each measure, and the file that holds it.
const OVERVIEW = {
  reload: 'reload',
  mount: 'mount',
  read: 'read',
  size: 'size',
  growth: 'reload',
  scale: 'scale',
}
const DETAILS = {
  cold: 'storage',
  feed: 'storage',
  large: 'storage',
  bulk: 'storage',
  many: 'many',
  requests: 'requests',
  change: 'writes',
  tags: 'writes',
  calls: 'writes',
  queued: 'outbox',
  unsent: 'outbox',
  drain: 'outbox',
  oneLane: 'outbox',
  manyLanes: 'outbox',
  drafts: 'outbox',
  typing: 'outbox',
  whole: 'outbox',
}
const MEASURES = { ...OVERVIEW, ...DETAILS }
const GROUPS = { overview: OVERVIEW, details: DETAILS, all: MEASURES }
const CHARTED = ['reload', 'mount', 'read', 'size']
const VERSIONED = ['react', '@tanstack/react-query', 'swr', 'suspend-react', 'react-suspense-fetch']

const { values: settings, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    save: { type: 'boolean' },
    // The smaller of an outbox's two sizes, for a build that is too slow for the usual ones.
    calls: { type: 'string' },
  },
})
const names = (positionals.length ? positionals : [settings.save ? 'all' : 'overview']).flatMap(
  (name) => (GROUPS[name] ? Object.keys(GROUPS[name]) : name),
)
const unknown = names.find((name) => !MEASURES[name])
if (unknown)
  fail(`There is no measure "${unknown}". There are: ${Object.keys(MEASURES).join(', ')}.`)
if (settings.calls && !/^[1-9]\d*$/.test(settings.calls)) fail('--calls needs a whole number.')
if (settings.save && (settings.quick || settings.calls)) fail('--save needs a run at full size.')
if (settings.quick) console.log('A quick run at tiny sizes. Its figures mean nothing.\n')

// Set before the libraries are imported, since they read it as they load.
process.env.NODE_ENV = 'production'
const [results, charted] = [[], []]
for (const name of names) {
  const measure = (await import(`./measures/${MEASURES[name]}.js`))[name]
  for (const result of await measure(settings)) {
    results.push(result)
    if (CHARTED.includes(name)) charted.push(result)
    console.log(toMarkdown(result, true))
  }
}
if (settings.save) save()

function save() {
  const versions = VERSIONED.map(
    (name) => `${name} ${readManifest(join(benchFolder, 'node_modules', name)).version}`,
  )
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0].model} with Node ${process.versions.node}: ${versions.join(', ')}.\n`
  const page = join(root, 'docs/performance.md')
  const text = readFileSync(page, 'utf8')
  const [old] = /<!-- figures -->[^]*(?=<!-- \/figures -->)/.exec(text)
  // A measure that was not run keeps its figures.
  const sections = [
    ...old.split(/^(?=### )/m).slice(1),
    ...results.map((result) => toMarkdown(result)),
  ]
  const byTitle = new Map(sections.map((section) => [section.split('\n')[0], section]))
  const figures = ['<!-- figures -->\n', machine, ...byTitle.values(), ''].join('\n')
  writeFileSync(
    page,
    text.replace(old, () => figures),
  )
  if (CHARTED.every((name) => names.includes(name))) {
    writeFileSync(join(root, 'docs/performance.svg'), drawChart(charted))
  }
  pnpm(['exec', 'prettier', '--write', page])
}
