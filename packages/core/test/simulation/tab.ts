import { defineApp } from './app'
import { createPage } from './page'
import { READERS } from './readers'
import { USERS } from './server'

/** Opens a visit of the build that is deployed. `routes` are mounted once its user is known. */
export function openTab(world, { at = world.tabs.length, routes = [] } = {}) {
  const tab = {
    name: `tab ${++world.visits}`,
    build: world.build,
    openedAt: world.clock.now,
    isOpen: true,
    readers: [],
    /** The user and the calls, as last rendered. */
    user: undefined,
    calls: [],
    /** What the app awaits and has not got yet. */
    awaited: new Set(),

    currentUser: () => (world.app.session ? tab.stores?.me.peek()?.id : USERS[0]),

    mount(route) {
      const { kind, store, key } = route
      const reader = { ...READERS[kind](tab, tab.stores[store], key), route, tab, store, key }
      reader.label = `${tab.name}, ${kind} ${store} ${key ?? ''}`
      tab.readers.push(reader)
      return reader
    },

    leave(reader) {
      tab.readers = tab.readers.filter((other) => other !== reader)
      reader.leave()
    },

    pages: () => tab.readers.filter(({ store }) => store !== 'me'),

    await(what, promise, detail = '') {
      const wait = { what, detail }
      const end = () => tab.awaited.delete(wait)
      tab.awaited.add(wait)
      promise.then(end, end)
      return promise
    },

    /** Returns whether it has mounted or unmounted anything. */
    render() {
      const user = tab.currentUser()
      const isNewUser = user !== tab.user
      if (isNewUser) showUser(user)
      const calls = tab.core.defaultScope.calls()
      if (calls !== tab.calls) {
        tab.calls = calls
        world.log?.(tab, `calls: ${calls.map(describeCall).join(', ') || 'none'}`)
        world.emit('listed', tab, calls)
      }
      for (const reader of tab.readers) {
        const result = reader.shown()
        if (result === reader.result && !isNewUser) continue
        reader.result = result
        world.log?.(tab, `shows ${reader.store} ${reader.key ?? ''}: ${describeResult(result)}`)
        world.emit('shown', reader, result)
      }
      return isNewUser
    },

    /** The writes of a page that is left still reach the disk. Those of one that crashes do not. */
    close(isCrash) {
      tab.isOpen = false
      tab.host.state = isCrash ? 'crashed' : 'left'
      world.tabs = world.tabs.filter((other) => other !== tab)
      for (const request of world.network.underWay)
        if (request.tab === tab) world.network.underWay.delete(request)
      world.emit('closed', tab)
    },

    reload(isCrash) {
      const at = world.tabs.indexOf(tab)
      const kept = [...routes, ...tab.pages().map(({ route }) => route)]
      tab.close(isCrash)
      // A draft that never reached the disk means nothing to the next visit.
      openTab(world, {
        at,
        routes: kept.filter(({ thing }) => !thing?.draft || thing.create.isQueued),
      })
    },
  }

  function showUser(user) {
    world.log?.(tab, `user: ${user ?? 'nobody'}`)
    tab.user = user
    world.emit('userChanged', tab)
    for (const reader of tab.pages())
      if (!world.app.keepsPagesAtLogout || !reader.holds()) tab.leave(reader)
    if (user) for (const route of routes.splice(0)) if (route.user === user) tab.mount(route)
  }

  tab.page = createPage(world, tab)
  tab.host = { name: tab.name, state: 'open', after: tab.page.after }
  tab.core = world.startCore(tab.page.globals)
  world.tabs = world.tabs.toSpliced(at, 0, tab)
  world.log?.(tab, 'opens')
  Object.assign(tab, defineApp(world, tab))
  if (world.app.session) tab.mount({ kind: 'subscribe', store: 'me' })
  return tab
}

export function describeCall({ id, name, input, status, attempts, error }) {
  const why = error ? ` (${error.code ?? error.message})` : ''
  return `${name} ${input?.edits} [${id.slice(0, 4)}] ${status}×${attempts}${why}`
}

export function describeResult(result) {
  const { status, value, error } = result
  if (status !== 'resolved') return `${status}${error ? ` (${error})` : ''}`
  const marks = ['invalidated', 'revalidating', 'optimistic', 'error'].filter(
    (mark) => result[mark],
  )
  return `${describeValue(value)} (${[result.source, ...marks].join(', ')})`
}

export function describeValue(value) {
  if (value?.rows) return `[${value.rows.map(describeValue).join(' ')}]`
  return value ? `${value.id.slice(0, 10)}=${value.title}` : String(value)
}
