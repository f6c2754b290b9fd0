import { expect, test } from 'vitest'
import { openSite } from './support/storage'

test.each([
  ['maxEntries', { maxEntries: 2000 }],
  ['maxBytes', { maxEntries: 100_000, maxBytes: 2000 * 130 }],
  ['maxDatabaseEntries', { maxEntries: 100_000, maxDatabaseEntries: 2000 }],
])('%s holds while new keys are read without pause', { timeout: 120_000 }, async (_, limits) => {
  const { openTab } = await openSite()
  const page = await openTab()
  const most = await page.evaluate(async (given) => {
    const flooded = define({ name: 'flooded', load: () => 'x'.repeat(100) }, given)
    const count = (transaction) => settled(transaction.objectStore('records').count())
    let most = 0
    for (let from = 0; from < 16_000; from += 200) {
      await Promise.all(Array.from({ length: 200 }, (_, n) => flooded.get(from + n)))
      if (from % 1000 === 0) most = Math.max(most, await withDatabase('larder', count))
    }
    return most
  }, limits)
  expect(most).toBeLessThan(6000)
})
