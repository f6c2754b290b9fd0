import { withBrowser } from '../lib/browser.js'
import { formatNumber } from '../lib/report.js'
import { growth, interleave, summarize, target } from '../lib/samples.js'
import { sizesOf } from './size.js'

const PEER = 'TanStack offline transactions'

/** Runs `work` of pages/outbox.jsx, each time on a new page with nothing stored. */
function compare(work, contenders, rounds, mostToWarmUp = Infinity) {
  return withBrowser(async (open) => {
    const sites = {}
    for (const [name, [file, count]] of Object.entries(contenders)) {
      sites[name] = { ...(await open(`outbox-${file}.jsx`)), count }
    }
    const samples = await interleave(sites, rounds, async (site) => {
      const { page, startAfresh } = site
      const count = site.isWarm ? site.count : Math.min(site.count, mostToWarmUp)
      site.isWarm = true
      await startAfresh()
      const time = await page.evaluate(([name, size]) => window[name](size), [work, count])
      await page.goto('about:blank')
      return time
    })
    return summarize(samples)
  })
}

export async function queued({ quick }) {
  const count = quick ? 2 : 100
  const contenders = {
    Floor: ['floor', count],
    Larder: ['larder', count],
    [PEER]: ['tanstack', count],
  }
  const figures = await compare('queued', contenders, quick ? 1 : 9)
  return [
    {
      title: 'One call, until it is stored',
      unit: 'ms',
      figures,
      targets: [target(figures, 'the floor', ['Floor'], 1.5)],
    },
  ]
}

function sizesFor({ quick, calls }, usual) {
  const few = Number(calls ?? usual)
  return quick ? [2, 4] : [few, 10 * few]
}

export async function drain(settings) {
  const [few, many] = sizesFor(settings, 1000)
  const [fewCalls, manyCalls] = [few, many].map((count) => `${formatNumber(count)} calls`)
  const contenders = {
    [fewCalls]: ['larder', few],
    [`${PEER}, ${formatNumber(few)}`]: ['tanstack', few],
    [`Floor, ${formatNumber(few)} strict transactions`]: ['floor', few],
  }
  const { [fewCalls]: small, ...others } = await compare(
    'drain',
    contenders,
    settings.quick ? 1 : 7,
    100,
  )
  const large = await compare('drain', { [manyCalls]: ['larder', many] }, 1, 100)
  const result = growth('Draining the outbox', { [fewCalls]: small, ...large, ...others }, 12)
  const [own, , peer, floor] = Object.values(result.figures).map(({ median }) => median)
  result.targets.push(
    { label: `the floor, with ${formatNumber(few)} calls`, ratio: own / floor, most: 2 },
    { label: `the peer, with ${formatNumber(few)} calls`, ratio: own / peer },
  )
  return [result]
}

/** How the work on calls of one of the shapes in pages/outbox-shapes.jsx grows with their number. */
function growthOfShape(shape, title, settings) {
  const [few, many] = sizesFor(settings, 200).map((count) => ({ count }))
  return withBrowser(async (open) => {
    const { page, startAfresh } = await open('outbox-shapes.jsx')
    const samples = await interleave({ few, many }, settings.quick ? 1 : 3, async (size) => {
      const count = size.isWarm ? size.count : few.count
      size.isWarm = true
      const times = {}
      for (const ending of ['Discarding', 'Draining']) {
        await startAfresh()
        const work = { shape, count, ending }
        Object.assign(times, await page.evaluate((given) => window.queueAndEnd(given), work))
      }
      return times
    })
    const [figures, targets] = [{}, []]
    for (const work of ['Queueing', 'Draining', 'Discarding']) {
      const times = summarize(samples, (sample) => sample[work])
      figures[`${work} ${formatNumber(few.count)}`] = times.few
      figures[`${work} ${formatNumber(many.count)}`] = times.many
      const label = `that of ${work.toLowerCase()} ${formatNumber(few.count)}`
      targets.push({ label, ratio: times.many.median / times.few.median, most: 12 })
    }
    return [{ title, unit: 'ms', figures, targets }]
  })
}

export const oneLane = (settings) => growthOfShape('oneLane', 'Calls in one lane', settings)
export const manyLanes = (settings) =>
  growthOfShape('manyLanes', 'Calls with a lane for each row', settings)
export const drafts = (settings) => growthOfShape('drafts', 'Creates with draft ids', settings)

export function typing({ quick }) {
  const LONGEST_WAIT = 250
  return withBrowser(async (open) => {
    const { page, slowCpu, startAfresh } = await open('outbox-typing.jsx')
    const [figures, targets] = [{}, []]
    for (const pace of [
      { perSecond: 4, keys: 200 },
      { perSecond: 20, keys: 300 },
    ]) {
      if (quick) pace.keys = 3
      await startAfresh()
      await page.evaluate(() => window.openEditor())
      await page.context().setOffline(true)
      await slowCpu(4)
      const { longest, text } = await page.evaluate((given) => window.type(given), pace)
      await slowCpu(1)
      const url = page.url()
      await page.goto('about:blank')
      await page.context().setOffline(false)
      await page.goto(url)
      const stored = await page.evaluate(() => window.lastStoredText())
      if (stored !== text) throw new Error(`"${text}" was typed, and "${stored}" was on disk.`)

      figures[`${pace.keys} keys, ${pace.perSecond} a second`] = { median: longest }
      const label = `${LONGEST_WAIT} ms, at ${pace.perSecond} keys a second`
      targets.push({ label, ratio: longest / LONGEST_WAIT, most: 1 })
    }
    const title = 'Longest wait from a key until it is stored, offline on a CPU slowed fourfold'
    return [{ title, unit: 'ms', figures, targets }]
  })
}

export function unsent({ quick }) {
  return withBrowser(async (open) => {
    const pages = {}
    for (const count of [0, quick ? 20 : 1000]) {
      const { page } = await open('outbox-larder.jsx')
      await page.evaluate((size) => window.prepare(size), count)
      pages[`${count ? formatNumber(count) : 'no'} unsent calls`] = { page, url: page.url() }
    }
    const samples = await interleave(pages, quick ? 1 : 21, async ({ page, url }) => {
      await page.bringToFront()
      await page.goto(url)
      const time = await page.evaluate(() => window.painted)
      await page.goto('about:blank')
      return time
    })
    return [growth('Reload to 20 rows, with an outbox', summarize(samples), 1.5)]
  })
}

export async function whole() {
  const figures = await sizesOf({
    Larder: 'larder-outbox',
    'TanStack Query, DB and offline transactions': 'tanstack-offline',
  })
  const [own, peer] = Object.values(figures).map(({ median }) => median)
  return [
    {
      title: 'Gzipped bundle with mutations and the outbox',
      unit: 'B',
      figures,
      targets: [{ label: 'the peer', ratio: own / peer, most: 27_000 / peer }],
    },
  ]
}
