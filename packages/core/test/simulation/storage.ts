// The two disks of one browser. A `host` is the tab that uses one: its `after(ms, work)`, which does
// nothing once the tab is gone, and its `state`, which is 'open', 'left' or 'crashed'.
import { clone } from './clone'

/** `fault` is 'failing', 'full', the ms that each step takes, or nothing. */
function createDevice({ after, latency, onStep = undefined, onMessageLost = undefined }) {
  const device = { fault: undefined, steps: 0, writes: 0, busy: 0 }

  /** A host's steps keep their order. One may be made, and its host be gone before it hears. */
  device.queueFor = (host) => {
    const queue = []
    const begin = () => after(typeof device.fault === 'number' ? device.fault : latency(), perform)

    function perform() {
      if (host.state === 'crashed') return void (device.busy -= queue.splice(0).length)
      const { kind, subject, needsRoom, work, resolve, reject } = queue.shift()
      device.busy--
      device.steps++
      if (kind === 'write') device.writes++
      try {
        if (device.fault === 'failing') throw new DOMException('Disk error', 'UnknownError')
        if (device.fault === 'full' && needsRoom)
          throw new DOMException('The disk is full', 'QuotaExceededError')
        const outcome = work()
        onStep?.(host, kind, subject, outcome)
        const delay = latency()
        // A write is told of by the tab that made it, once that has heard that it is made.
        if (kind === 'write') after(delay, () => host.state === 'open' || onMessageLost?.())
        host.after(delay, () => resolve(outcome))
      } catch (error) {
        onStep?.(host, kind, subject, error)
        host.after(latency(), () => reject(error))
      }
      if (queue.length) begin()
    }

    return (kind, subject, work, needsRoom = false) =>
      new Promise((resolve, reject) => {
        device.busy++
        if (queue.push({ kind, subject, needsRoom, work, resolve, reject }) === 1) begin()
      })
  }

  /** Messages keep their order, and those under way are lost when their sender crashes. */
  device.send = (from, to, deliver) =>
    to.after(2, () => (from.state === 'crashed' ? onMessageLost?.() : deliver()))

  return device
}

export function createOutboxDisk(options) {
  const device = createDevice(options)
  const rows = new Map()
  const lines = new Set()

  function storageFor(host) {
    const step = device.queueFor(host)
    return {
      read: (keys) => step('read', keys, () => keys.map((key) => clone(rows.get(key)))),
      list: (prefix) =>
        step('list', prefix, () =>
          [...rows.keys()]
            .filter((key) => key.startsWith(prefix))
            .sort()
            .map((key) => [key, clone(rows.get(key))]),
        ),
      async write(given, expected) {
        const changes = given.map(([key, row]) => [key, clone(row)])
        function work() {
          if (expected.some(([key, revision]) => (rows.get(key)?.revision ?? 0) !== revision))
            return false
          for (const [key, row] of changes) {
            if (row === undefined) rows.delete(key)
            else rows.set(key, row)
          }
          return true
        }
        const needsRoom = changes.some(([, row]) => row !== undefined)
        return step('write', changes, work, needsRoom)
      },
      sizeOf: (value) => JSON.stringify(value ?? '').length,
      listen(listener) {
        const line = { host, listener }
        lines.add(line)
        return {
          post(message) {
            const copy = clone(message)
            for (const other of lines) {
              if (other === line || other.host.state !== 'open') continue
              device.send(host, other.host, () => lines.has(other) && other.listener.heard(copy))
            }
          },
          close: () => void lines.delete(line),
        }
      },
    }
  }

  function wake() {
    for (const { host, listener } of lines) host.after(0, () => listener.woke())
  }

  return Object.assign(device, { rows, storageFor, wake, recover() {} })
}

export function createCacheDisk(options) {
  const device = createDevice(options)
  const records = new Map()
  const marks = new Map()
  const lines = new Set()
  const under = (path) => [...records.keys()].filter((key) => key.startsWith(path))

  /** The latest mark on the path's partition, store or record. */
  function markOn(type, path) {
    let latest = 0
    for (let end = path.indexOf('|'); end >= 0; end = path.indexOf('|', end + 1))
      latest = Math.max(latest, marks.get(type + path.slice(0, end + 1)) ?? 0)
    return latest
  }

  /** Returns whether it has made the change. */
  function apply({ type, path, stamp, since, late }, record) {
    if (markOn('delete', path.slice(0, path.indexOf('|') + 1)) > since) return false
    if (type === 'set') {
      const isOvertaken = markOn('delete', path) > stamp || records.get(path)?.stamp > stamp
      if (!isOvertaken) records.set(path, record)
      return !isOvertaken
    }
    marks.set(type + path, Math.max(stamp, marks.get(type + path) ?? 0))
    for (const key of type === 'delete' ? under(path) : [])
      if (!late || records.get(key).stamp <= stamp) records.delete(key)
    return true
  }

  function recordAt(path) {
    const record = clone(records.get(path))
    if (record?.stamp && markOn('invalidate', path) >= record.stamp) record.invalidated = true
    return record
  }

  function storageFor(host) {
    const step = device.queueFor(host)
    const line = { host, listener: undefined }

    function announce(change) {
      const { type, path, stamp } = change
      line.listener?.changed(change)
      for (const other of lines) {
        if (other === line || other.host.state !== 'open') continue
        device.send(host, other.host, () => other.listener.changed({ type, path, stamp }))
      }
    }

    return {
      read: (path) => step('read', path, () => recordAt(path)),
      list: (path) => step('list', path, () => under(path)),
      async write(change) {
        const record = clone(change.record)
        try {
          if (!(await step('write', change, () => apply(change, record), change.type === 'set')))
            return
        } catch (error) {
          // Other tabs must still stop showing what is invalidated or deleted.
          if (change.type !== 'set') announce(change)
          throw error
        }
        announce(change)
      },
      listen(listener) {
        line.listener = listener
        lines.add(line)
      },
    }
  }

  function tellAll(tell) {
    for (const { host, listener } of lines) host.after(0, () => tell(listener))
  }

  return Object.assign(device, {
    records,
    recordAt,
    storageFor,
    wake: () => tellAll((listener) => listener.changed({ type: 'set', path: '', stamp: 0 })),
    recover: () => tellAll((listener) => listener.recovered()),
  })
}
