import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { findProgram } from '../../scripts/lib/programs.js'
import { bundle } from './bundle.js'

/** Runs `work` with Chromium on a new profile on disk. */
export async function withBrowser(work) {
  const profile = mkdtempSync(join(tmpdir(), 'larder-bench-'))
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findProgram('chromium'),
  })
  const servers = []

  /** A tab with one of ./pages, on an origin of its own, and so with storage of its own. */
  async function open(file) {
    const script = await bundle(`pages/${file}`)
    const server = createServer(({ url }, response) => {
      if (url.startsWith('/api/')) return response.end('{}')
      const isScript = url === '/page.js'
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
      response.end(
        isScript
          ? script
          : '<!doctype html><div id="root"></div><script type="module" src="/page.js"></script>',
      )
    }).listen(0, '127.0.0.1')
    servers.push(server)
    await once(server, 'listening')
    const page = await context.newPage()
    const session = await context.newCDPSession(page)
    const origin = `http://127.0.0.1:${server.address().port}`
    await page.goto(origin)
    /** Loads the page again, with nothing stored. */
    async function startAfresh() {
      await page.bringToFront()
      await page.goto('about:blank')
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
      await page.goto(origin)
      await page.waitForTimeout(150)
    }
    async function heap() {
      await session.send('HeapProfiler.collectGarbage')
      return (await session.send('Runtime.getHeapUsage')).usedSize
    }
    const slowCpu = (rate) => session.send('Emulation.setCPUThrottlingRate', { rate })
    return { page, heap, slowCpu, startAfresh }
  }

  try {
    return await work(open)
  } finally {
    await context.close()
    for (const server of servers) server.close()
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  }
}
