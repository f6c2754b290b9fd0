// Release 0.2.0 and the current build share one outbox: one after the other, and side by side.
import { describe, expect, test } from 'vitest'
import { sleep } from './support/processes'
import { useEngine } from './support/remote'
import { deferred, numbered, said } from './support/trips'
import { sha256, startTripsApi } from './support/trips-api'

const keysOf = (calls) => calls.map(({ key }) => key)
const citiesOf = (calls) => calls.map(({ input }) => input.city)
const never = () => new Promise(() => {})

function drive(page) {
  const calls = () =>
    page.evaluate(() =>
      scope.calls().map(({ id, name, status, attempts, input, error }) => ({
        id,
        status,
        attempts,
        refusal: error?.code ?? error?.status,
        text: `${name} ${input.city ?? input.title ?? ''}`.trim(),
      })),
    )
  const listed = async () =>
    (await calls()).map(({ text, status }) => (status === 'failed' ? `${text} failed` : text))
  return {
    ...page,
    calls,
    lists: (texts) => expect.poll(listed).toEqual(texts),
    shows: (text) => expect.poll(() => page.evaluate(() => screens.at(-1))).toBe(text),
    addCity: (city, id = 't1') => page.evaluate((input) => queue(addCity(input)), { id, city }),
    rename: (title, id = 't1') => page.evaluate((input) => queue(rename(input)), { id, title }),
    act: (action, id) =>
      page.evaluate(
        (given) => {
          const call = scope.calls().find((one) => one.id === given.id)
          return call[given.action]()
        },
        { action, id },
      ),
    faults: () => page.evaluate(() => [...errors, ...uncaught]),
    drain: () => page.evaluate(() => outbox.drain()),
    close: () => page.leave(() => window.close()),
  }
}

describe.each(['Chromium', 'Firefox'])('in %s', (engine) => {
  const openSite = useEngine(engine)

  async function openApp() {
    const [site, api] = [await openSite(), await startTripsApi()]
    async function openTab(build, options = {}) {
      const page = await site.openTab(`outbox-${build}`)
      await page.evaluate((given) => start(given), { origin: api.url, ...options })
      return drive(page)
    }
    async function reconnect(...tabs) {
      api.offline = false
      for (const tab of tabs) await tab.evaluate(() => void dispatchEvent(new Event('online')))
    }
    return { api, openTab, reconnect }
  }

  describe.each([
    ['0.2.0', 'current'],
    ['current', '0.2.0'],
  ])('from %s to %s', (from, to) => {
    /** A tab of each build that has seen the trips. */
    async function openBoth(options?) {
      const app = await openApp()
      const tabs = [await app.openTab(from, options), await app.openTab(to, options)]
      for (const tab of tabs) {
        await tab.shows('Rome')
        await tab.evaluate(() => data.flush())
      }
      return { ...app, tabs, one: tabs[0], other: tabs[1] }
    }

    test('a later visit lists calls of every kind, and sends them in order under their keys', async () => {
      const { api, openTab, reconnect } = await openApp()
      const before = await openTab(from)
      await before.shows('Rome')
      await before.evaluate(() => data.flush())
      api.fate = ({ input }) => (input.city === 'Refused' ? 422 : 503)
      const failed = await before.addCity('Refused')
      await before.lists(['addCity Refused failed'])
      const attempted = await before.addCity('Attempted')
      await expect.poll(() => keysOf(api.arrived)).toContain(attempted)
      api.offline = true
      const merged = await before.rename('R')
      await before.rename('Roma')
      const draft = await before.evaluate(() => lib.draftId())
      const ids = [
        attempted,
        merged,
        await before.evaluate((id) => queue(create({ id, title: 'New' })), draft),
        await before.rename('Japan', draft),
        await before.addCity('Kyoto', draft),
        await before.evaluate((id) => {
          const form = new FormData()
          form.set('id', id)
          form.set('photo', new File(['pixels'], 'kyoto.jpg', { type: 'image/jpeg' }))
          return queue(attach(form))
        }, draft),
        await before.addCity('Waiting'),
      ]
      await before.close()

      const after = await openTab(to)
      await after.lists([
        'addCity Refused failed',
        'addCity Attempted',
        'rename Roma',
        'create New',
        'rename Japan',
        'addCity Kyoto',
        'attach',
        'addCity Waiting',
      ])
      const calls = await after.calls()
      expect(calls.map(({ id }) => id)).toEqual([failed, ...ids])
      expect(calls.map(({ attempts }) => attempts > 0)).toEqual([
        true,
        true,
        ...Array(6).fill(false),
      ])
      expect(calls[0].refusal).toBe(422)
      await after.shows('Roma Attempted Waiting, Japan Kyoto')

      api.fate = () => undefined
      await reconnect(after)
      await after.drain()
      expect(said(api.applied)).toEqual([
        'addCity t1 Attempted',
        'rename t1 Roma',
        'create New',
        'rename t2 Japan',
        'addCity t2 Kyoto',
        `attach t2 kyoto.jpg image/jpeg ${sha256('pixels')}`,
        'addCity t1 Waiting',
      ])
      expect(keysOf(api.applied)).toEqual(ids)
      await after.act('retry', failed)
      await after.lists([])
      expect([keysOf(api.applied), await after.faults()]).toEqual([[...ids, failed], []])
    })

    test('a later visit repeats the call that was being sent when the page closed', async () => {
      const { api, openTab } = await openApp()
      api.fate = () => api.arrived.length === 1 && never()
      const before = await openTab(from)
      const ids = [await before.addCity('c1'), await before.addCity('c2')]
      await expect.poll(() => api.arrived.length).toBe(1)
      await before.close()
      const after = await openTab(to)
      await after.drain()
      expect(keysOf(api.arrived)).toEqual([ids[0], ...ids])
      await after.shows('Rome c1 c2')
      expect(await after.faults()).toEqual([])
    })

    test('a later visit knows the real id of a draft that was created before it', async () => {
      const { api, openTab } = await openApp()
      api.fate = ({ name }) => name === 'addCity' && 503
      const before = await openTab(from)
      const draft = await before.evaluate(() => lib.draftId())
      await before.evaluate((id) => {
        const created = create({ id, title: 'Japan' })
        return Promise.all([created, addCity({ id, city: 'Kyoto' }).queued])
      }, draft)
      await before.close()
      api.fate = () => undefined
      const after = await openTab(to)
      await after.drain()
      await after.addCity('Nara', draft)
      await after.drain()
      expect(said(api.applied)).toEqual(['create Japan', 'addCity t2 Kyoto', 'addCity t2 Nara'])
    })

    test('two tabs list the same calls, send each once, and settle their own promises', async () => {
      const { api, tabs, other } = await openBoth()
      const answer = deferred()
      api.fate = () => answer.promise
      const ids = []
      for (const [index, city] of numbered(5).entries())
        ids.push(await tabs[index % 2].addCity(city))
      ids.push(await other.evaluate(() => queue((window.last = addCity({ id: 't1', city: 'c6' })))))
      for (const tab of tabs) {
        await expect
          .poll(async () => (await tab.calls()).map(({ id, status }) => [id, status]))
          .toEqual(ids.map((id, index) => [id, index ? 'waiting' : 'sending']))
        await tab.shows('Rome c1 c2 c3 c4 c5 c6')
      }
      answer.resolve()
      expect(await other.evaluate(() => last)).toBe(6)
      for (const tab of tabs) {
        await tab.lists([])
        await tab.shows('Rome c1 c2 c3 c4 c5 c6')
        expect(await tab.faults()).toEqual([])
      }
      expect(keysOf(api.arrived)).toEqual(ids)
    })

    test('a success counts once in both tabs and on disk', async () => {
      const { api, openTab } = await openApp()
      const answer = deferred()
      api.fate = () => answer.promise
      // No load can put right what was counted wrongly.
      const options = { shows: 'count', loads: false }
      const one = await openTab(from, options)
      await one.evaluate(() => (data.set('count', 0), data.flush()))
      const tabs = [one, await openTab(to, options)]
      for (const tab of [...tabs, ...tabs]) await tab.evaluate(() => queue(addOne({})))
      for (const tab of tabs) await tab.shows('4')
      const screens = () => Promise.all(tabs.map((tab) => tab.evaluate(() => window.screens)))
      const seen = await screens()
      answer.resolve()
      for (const tab of tabs) await tab.drain()
      await expect.poll(() => one.evaluate(async () => (await onDisk()).count)).toBe(4)
      expect([await screens(), api.arrived.length, api.count]).toEqual([seen, 4, 4])
    })

    test('each tab sees what the other merges, and the last text is sent', async () => {
      const { api, tabs, one, other } = await openBoth()
      const answer = deferred()
      api.fate = () => answer.promise
      await other.addCity('Ostia')
      await one.lists(['addCity Ostia'])
      const id = await one.rename('R')
      for (const [title, tab] of [
        ['Ro', one],
        ['Rom', other],
        ['Roma', one],
        ['Roma!', other],
      ]) {
        await tab.rename(title)
        for (const each of tabs) {
          await each.lists(['addCity Ostia', `rename ${title}`])
          await each.shows(`${title} Ostia`)
        }
      }
      answer.resolve()
      for (const tab of tabs) await tab.drain()
      expect(said(api.arrived)).toEqual(['addCity t1 Ostia', 'rename t1 Roma!'])
      expect([api.arrived[1].key, await one.faults(), await other.faults()]).toEqual([id, [], []])
    })

    test("a tab discards the other's waiting call, and not the one that is being sent", async () => {
      const { api, tabs, one, other } = await openBoth()
      const answer = deferred()
      api.fate = () => answer.promise
      const sending = await one.addCity('c1')
      const waiting = await one.evaluate(() => {
        const call = addCity({ id: 't1', city: 'c2' })
        window.outcome = call.catch(({ name }) => name)
        return queue(call)
      })
      await one.addCity('c3')
      await expect
        .poll(async () => (await other.calls()).map(({ status }) => status))
        .toEqual(['sending', 'waiting', 'waiting'])
      expect(await other.act('discard', sending)).toBe(false)
      expect(await other.act('discard', waiting)).toBe(true)
      expect(await one.evaluate(() => outcome)).toBe('AbortError')
      for (const tab of tabs) await tab.shows('Rome c1 c3')
      answer.resolve()
      for (const tab of tabs) await tab.lists([])
      expect(citiesOf(api.arrived)).toEqual(['c1', 'c3'])
    })

    test("a tab retries one of the other's failed calls, and discards another", async () => {
      const { api, tabs, one, other } = await openBoth()
      api.fate = () => 422
      const ids = [await one.addCity('c1'), await one.addCity('c2')]
      for (const tab of tabs) await tab.lists(['addCity c1 failed', 'addCity c2 failed'])
      expect((await other.calls()).map(({ refusal }) => refusal)).toEqual([422, 422])
      api.fate = () => undefined
      await other.act('discard', ids[0])
      await other.act('retry', ids[1])
      for (const tab of tabs) {
        await tab.lists([])
        await tab.shows('Rome c2')
      }
      expect(keysOf(api.arrived)).toEqual([...ids, ids[1]])
    })

    test('a tab takes over when the sender closes', async () => {
      const { api, openTab } = await openApp()
      api.fate = () => api.arrived.length === 1 && never()
      const sender = await openTab(from)
      const ids = [await sender.addCity('c1')]
      await expect.poll(() => api.arrived.length).toBe(1)
      const other = await openTab(to)
      ids.push(await other.addCity('c2'))
      await other.lists(['addCity c1', 'addCity c2'])
      // Longer than a takeover needs, so that one from a living sender would show.
      await sleep(3000)
      expect(api.arrived).toHaveLength(1)
      await sender.close()
      await other.drain()
      expect([keysOf(api.arrived), await other.faults()]).toEqual([[ids[0], ...ids], []])
    })

    test("a call that names the other tab's draft waits through a refusal, and gets the real id", async () => {
      const { api, tabs, one, other } = await openBoth()
      const answer = deferred()
      api.fate = () => answer.promise
      const draft = await one.evaluate(() => lib.draftId())
      const id = await one.evaluate((id) => queue(create({ id, title: 'Japan' })), draft)
      await other.shows('Rome, Japan')
      await other.addCity('Kyoto', draft)
      await one.shows('Rome, Japan Kyoto')
      answer.resolve(422)
      for (const tab of tabs) {
        await tab.lists(['create Japan failed', 'addCity Kyoto'])
        await tab.shows('Rome')
      }
      api.fate = () => undefined
      await other.act('retry', id)
      for (const tab of tabs) {
        await tab.lists([])
        await tab.shows('Rome, Japan Kyoto')
        expect(await tab.evaluate((id) => lib.realId(id), draft)).toBe('t2')
      }
      expect(said(api.arrived)).toEqual(['create Japan', 'create Japan', 'addCity t2 Kyoto'])
    })

    test("a logout stops the other tab's calls until their user is back", async () => {
      const { api, tabs, one, other, reconnect } = await openBoth({ user: 'alice' })
      // In the tabs, so that no request is on its way at the logout.
      const cutOff = (isCutOff) =>
        Promise.all(tabs.map((tab) => tab.evaluate((is) => (window.isCutOff = is), isCutOff)))
      await cutOff(true)
      const ids = [await other.addCity('a1'), await other.addCity('a2')]
      await one.lists(['addCity a1', 'addCity a2'])
      await one.evaluate(() => scope.clear())
      for (const tab of tabs) await tab.lists([])
      await one.evaluate(() => logIn('bob'))
      await cutOff(false)
      await reconnect(...tabs)
      await other.evaluate(() => outbox.resume())
      const own = await one.addCity('b1')
      await one.drain()
      await sleep(300)
      const sent = () => api.arrived.map(({ user, input }) => `${user} ${input.city}`)
      expect(sent()).toEqual(['bob b1'])
      await one.evaluate(() => logIn('alice'))
      await expect.poll(sent).toEqual(['bob b1', 'alice a1', 'alice a2'])
      expect(keysOf(api.arrived)).toEqual([own, ...ids])
    })

    test("a logout that discards unsent calls drops the other tab's too", async () => {
      const { api, tabs, one, other, reconnect } = await openBoth({ user: 'alice' })
      for (const tab of tabs) await tab.evaluate(() => (window.isCutOff = true))
      await other.addCity('a1')
      await other.addCity('a2')
      await one.lists(['addCity a1', 'addCity a2'])
      await one.evaluate(() => scope.clear({ discardUnsent: true }))
      await other.lists([])
      for (const tab of tabs) await tab.evaluate(() => ((window.isCutOff = false), logIn('alice')))
      await reconnect(...tabs)
      await other.addCity('a3')
      await other.drain()
      expect(citiesOf(api.arrived)).toEqual(['a3'])
    })
  })
})
