// The truth. Each user has a profile and a list of items, and every title is written only once, so
// a title on screen tells which moment of the server it is from.

export const USERS = ['ann', 'bob']
export const LISTS = ['all', 'copy']

export const httpError = (status, headers = {}) =>
  Object.assign(new Error(`HTTP ${status}`), { status, headers })

/** The rows with `row` before the one that has `beforeId`, or else last. */
export function placed(rows, row, beforeId?) {
  const others = rows.filter(({ id }) => id !== row.id)
  const at = others.findIndex(({ id }) => id === beforeId)
  return others.toSpliced(at < 0 ? others.length : at, 0, row)
}

export function createServer() {
  const lists = new Map(USERS.map((user) => [user, []]))
  /** By id, each title that a thing has had and from which revision. `undefined` is its absence. */
  const histories = new Map()
  const answers = new Map()
  let lastId = 0

  const titleOf = (id) => histories.get(id)?.at(-1).title
  const historyOf = (id) => histories.get(id) ?? [{ title: undefined, from: 0 }]

  function record(owner, id, title) {
    histories.set(id, [...historyOf(id), { title, from: ++server.revision }])
    for (const watcher of server.watchers) watcher(owner, id)
    return { id, owner, title }
  }

  function put(owner, id, title) {
    const rows = lists.get(owner)
    const row = { id, owner, title }
    const isThere = rows.some((other) => other.id === id)
    lists.set(owner, isThere ? rows.map((old) => (old.id === id ? row : old)) : [...rows, row])
    return record(owner, id, title)
  }

  function find(owner, id) {
    const row = lists.get(owner).find((row) => row.id === id)
    if (!row) throw httpError(404)
    return row
  }

  const CHANGES = {
    rename: (owner, { id, title }) => put(owner, find(owner, id).id, title),
    create: (owner, { id = `i${++lastId}`, title }) => put(owner, id, title),
    restore: (owner, { id, title }) => put(owner, id, title),
    profile: (owner, { title }) => record(owner, owner, title),
    delete(owner, { id }) {
      lists.set(owner, lists.get(owner).toSpliced(lists.get(owner).indexOf(find(owner, id)), 1))
      return record(owner, id, undefined)
    },
    move(owner, { id, beforeId }) {
      lists.set(owner, placed(lists.get(owner), find(owner, id), beforeId))
      return record(owner, id, titleOf(id))
    },
  }

  const server = {
    revision: 0,
    cookie: USERS[0],
    watchers: new Set(),
    titleOf,
    rowsOf: (owner) => lists.get(owner),
    lastTitleOf: (id) => historyOf(id).findLast(({ title }) => title)?.title,
    /** The first revision at which the thing had this title, if it ever had. */
    firstHad: (id, title) => historyOf(id).find((state) => state.title === title)?.from,
    /** The last such revision: `Infinity` if it still has it, and -1 if it never had. */
    lastHad(id, title) {
      const history = historyOf(id)
      const at = history.findLastIndex((state) => state.title === title)
      return at < 0 ? -1 : (history[at + 1]?.from ?? Infinity) - 1
    },

    read(owner, store, key) {
      if (store === 'me') return owner ? { id: owner, owner, title: titleOf(owner) } : null
      if (!owner) throw httpError(401)
      if (store === 'items') return { ...find(owner, key) }
      if (!LISTS.includes(key)) throw httpError(404)
      return { owner, rows: lists.get(owner).map((row) => ({ ...row })) }
    },

    /** Makes a change once for each key, and gives a repeat the stored answer. */
    change(owner, kind, body, key?) {
      const stored = answers.get(`${owner} ${key}`)
      if (stored) return { ...stored, isRepeat: true }
      const answer = { row: CHANGES[kind](owner, body), revision: server.revision }
      if (key) answers.set(`${owner} ${key}`, answer)
      return answer
    },
  }

  for (const user of USERS) {
    server.change(user, 'profile', { title: `${user}.name` })
    for (const letter of 'ab') server.change(user, 'create', { title: `${user}.${letter}` })
  }
  return server
}
