// An app for support/trips-api.ts, on whichever Larder the page has as `lib`.
import './storage-tools'

function start({ origin, user, shows = 'trips', loads = true }) {
  const { createMutation, createStore, defaultScope, indexedDbAdapter, indexedDbOutbox } = lib

  async function request(path, init = {}) {
    if (window.isCutOff) throw new TypeError('Failed to fetch')
    const response = await fetch(`${origin}/${path}`, { credentials: 'include', ...init })
    if (!response.ok) throw Object.assign(new Error('refused'), { status: response.status })
    return response.json()
  }

  function logIn(name) {
    document.cookie = `user=${name}`
    defaultScope.setPartition(name)
  }

  if (user) logIn(user)
  const outbox = indexedDbOutbox()
  const data = createStore({
    name: 'data',
    load: (key) => (loads ? request(key) : new Promise(() => {})),
    staleAfter: Infinity,
    retry: 0,
    adapter: indexedDbAdapter(),
    onError() {},
  })
  const define = (name, options = {}) =>
    createMutation({
      name,
      commit(input, { idempotencyKey, signal }) {
        const isForm = input instanceof FormData
        const type = !isForm && { 'content-type': 'application/json' }
        const headers = { 'idempotency-key': idempotencyKey, ...type }
        const body = isForm ? input : JSON.stringify(input)
        return request(name, { method: 'POST', body, headers, signal })
      },
      outbox,
      onError: (error) => errors.push(error.code ?? error.status ?? error.name),
      ...options,
    }).run
  const edit = (cache, id, change) =>
    cache
      .store(data)
      .update('trips', (trips) => trips.map((trip) => (trip.id === id ? change(trip) : trip)))

  /** Each different text that was shown. */
  const screens = []
  function show() {
    const value = data.peek(shows)
    const text = Array.isArray(value)
      ? value.map(({ title, cities }) => [title, ...cities].join(' ')).join(', ')
      : String(value)
    if (value !== undefined && text !== screens.at(-1)) screens.push(text)
  }

  Object.assign(window, {
    outbox,
    data,
    screens,
    logIn,
    scope: defaultScope,
    create: define('create', {
      optimistic(cache, { id, title }) {
        const trip = { id, title, cities: [] }
        cache.store(data).update('trips', (trips) => [...trips.filter((t) => t.id !== id), trip])
      },
      creates: { draft: ({ id }) => id, real: ({ id }) => id },
    }),
    rename: define('rename', {
      optimistic: (cache, { id, title }) => edit(cache, id, (trip) => ({ ...trip, title })),
      merge: (earlier, later) => (earlier.id === later.id ? later : undefined),
    }),
    addCity: define('addCity', {
      optimistic: (cache, { id, city }) =>
        edit(cache, id, (trip) => ({ ...trip, cities: [...new Set([...trip.cities, city])] })),
    }),
    attach: define('attach'),
    // Not safe to apply twice, so that a success which counts twice shows.
    addOne: define('addOne', {
      optimistic: (cache) => cache.store(data).update('count', (count) => count + 1),
    }),
  })
  data.subscribe(shows, show)
  data.preload(shows)
}

Object.assign(window, {
  start,
  /** Resolves to the call's id once it is stored. */
  queue: (call) => call.queued.then(() => call.id),
})
