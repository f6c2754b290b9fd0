// Drives pages that run pages/remote.js, in any of the engines.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { ENGINES } from './engines'
import { sleep, temporaryFolder } from './processes'
import { bundle } from './site'

const at = (path) => join(import.meta.dirname, '..', path)
const remote = readFileSync(at('pages/remote.js'), 'utf8')
const SCRIPTS = {
  current: () => bundle(at('pages/storage.tsx')),
  development: () => bundle(at('pages/storage.tsx'), 'development'),
  released: async () =>
    readFileSync(at('fixtures/larder-0.1.0.js.txt'), 'utf8') +
    (await bundle(at('pages/storage-tools.ts'))),
  'outbox-0.2.0': async () =>
    readFileSync(at('fixtures/larder-0.2.0.js.txt'), 'utf8') +
    (await bundle(at('pages/outbox-upgrade.ts'))),
  'outbox-current': async () =>
    (await bundle(at('pages/outbox-current.ts'))) + (await bundle(at('pages/outbox-upgrade.ts'))),
  keyValue: () => bundle(at('pages/key-value.ts')),
  blank: () => '',
}

/** An origin of its own, and so storage of its own, with an API whose nth answer is `<key> #n`. */
async function serve() {
  const api = { requests: [], delay: 0 }
  const tabs = new Map()
  const calls = []

  function tabNamed(name) {
    if (tabs.has(name)) return tabs.get(name)
    const tab = { commands: [], poll: undefined }
    tab.deliver = () => {
      if (!tab.poll || !tab.commands.length) return
      tab.poll.end(JSON.stringify(tab.commands.shift()))
      tab.poll = undefined
    }
    return tabs.set(name, tab).get(name)
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://site')
    if (pathname === '/remote/next') {
      const tab = tabNamed(searchParams.get('tab'))
      tab.poll = response
      tab.deliver()
    } else if (pathname === '/remote/done') {
      const { id, value, error } = JSON.parse(await text(request))
      if (error) calls[id].reject(new Error(error))
      else calls[id].resolve(value)
      response.end()
    } else if (pathname.startsWith('/api/')) {
      const key = decodeURIComponent(pathname.slice('/api/'.length))
      const number = api.requests.push(key)
      await sleep(api.delay)
      response.end(JSON.stringify(`${key} #${number}`))
    } else if (pathname === '/clear-site-data') {
      response.setHeader('clear-site-data', '"storage"').end()
    } else if (pathname === '/page.js') {
      response.setHeader('content-type', 'text/javascript; charset=utf-8')
      response.end(await SCRIPTS[searchParams.get('script')]())
    } else {
      response.setHeader('content-type', 'text/html; charset=utf-8')
      response.end(
        `<!doctype html><div id="root"></div><script>${remote}</script>` +
          `<script src="/page.js?script=${searchParams.get('script') ?? 'blank'}"></script>`,
      )
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  /** The page at `address`, whenever the browser is on it. */
  function page(name, script = 'current') {
    const send = (work, input, leaves) =>
      new Promise((resolve, reject) => {
        const id = calls.push({ resolve, reject }) - 1
        tabNamed(name).commands.push({ id, source: String(work), input, leaves })
        tabNamed(name).deliver()
      })
    return {
      address: `http://127.0.0.1:${server.address().port}/?tab=${name}&script=${script}`,
      evaluate: (work, input?) => send(work, input, false),
      /** Runs `work`, which navigates. What is evaluated next waits for the page to be shown. */
      leave: (work, input?) => send(work, input, true),
    }
  }
  return { api, page, close: () => server.close().closeAllConnections() }
}

/** One browser for the tests of a `describe`. Each test calls the result for a site of its own. */
export function useEngine(engine, { blocksStorage = false } = {}) {
  const cleanups = []
  let opener
  beforeAll(async () => {
    const home = await serve()
    opener = home.page('opener', 'blank')
    // On another site, so that the tabs which it opens do not share its process.
    const address = opener.address.replace('127.0.0.1', 'localhost')
    const profile = temporaryFolder((remove) => cleanups.push(home.close, remove))
    cleanups.unshift(await ENGINES[engine](address, profile, blocksStorage))
    await opener.evaluate(() => {})
  }, 40_000)
  afterAll(async () => {
    for (const cleanup of cleanups) await cleanup()
  })

  return async function openSite() {
    const site = await serve()
    const pages = []
    function page(script?) {
      pages.push(site.page(String(pages.length), script))
      return pages.at(-1)
    }
    onTestFinished(async () => {
      const closing = pages.map((one) =>
        one.leave(() => (window.close(), location.replace('about:blank'))),
      )
      // A page that was left does not answer.
      await Promise.race([Promise.all(closing), sleep(200)])
      site.close()
    })
    async function openTab(script?) {
      const tab = page(script)
      await opener.evaluate((address) => void open(address, '_blank', 'noopener'), tab.address)
      await tab.evaluate(() => {})
      return tab
    }
    return { api: site.api, page, openTab }
  }
}
