import type { OutboxListener, OutboxStorage } from '@larder/core'
import { ignore } from '../basics'
import { lingerOnLeaving } from '../linger'
import { watchPage } from '../page'
import { ifAllowed, uptime } from '../platform'
import type { OutboxConnection } from './connection'

const KEYS_EVERY = 20

/** What posts the keys that have been gathered. */
const owed = /* @__PURE__ */ new Set<() => void>()

/** Each listener has a channel of its own, so that those of one tab hear each other too. */
export function createLines(
  database: string,
  { abortAll, isOpening }: OutboxConnection,
): { join: OutboxStorage['listen'] } {
  const channels = new Map<OutboxListener, BroadcastChannel | undefined>()
  let isWatching = false

  function connect(listener: OutboxListener): void {
    const channel = ifAllowed(() => new BroadcastChannel(`larder-outbox:${database}`))
    channels.set(listener, channel)
    if (!channel) return
    ;(channel as { unref?(): void }).unref?.()
    channel.onmessage = ({ data }: MessageEvent<unknown>) => data !== null && listener.heard(data)
    // Says that it has joined.
    channel.postMessage(null)
  }

  function hidden(isKept: boolean): void {
    for (const postNow of owed) postNow()
    lingerOnLeaving()
    if (!isKept) return
    abortAll()
    // Its open would hold up every other, so it stays on the channel, and is dropped when another joins.
    if (isOpening()) return
    // A message would have the browser drop this page from the back/forward cache.
    for (const [listener, channel] of channels) {
      channel?.close()
      channels.set(listener, undefined)
    }
  }

  function woke(): void {
    for (const [listener, channel] of channels) {
      if (!channel) connect(listener)
      listener.woke()
    }
  }

  return {
    join(listener) {
      if (!isWatching) watchPage({ leaving: ignore, hidden, woke })
      isWatching = true
      connect(listener)
      return {
        post: gatherKeys((message) =>
          ifAllowed(() => channels.get(listener)?.postMessage(message)),
        ),
        close() {
          for (const postNow of owed) postNow()
          channels.get(listener)?.close()
          channels.delete(listener)
        },
      }
    },
  }
}

type Post = (message: unknown) => void

/** A message costs a third of a transaction, so in a drain one names the rows of several. */
function gatherKeys(post: Post): Post {
  const gathered = new Set<unknown>()
  let postedAt = -Infinity

  function postGathered(): void {
    if (!owed.delete(postGathered)) return
    post({ keys: [...gathered] })
    gathered.clear()
    postedAt = uptime()
  }

  return (message) => {
    const { keys } = (message ?? {}) as { keys?: unknown }
    if (!Array.isArray(keys)) {
      postGathered()
      return post(message)
    }
    if (!owed.has(postGathered)) setTimeout(postGathered, KEYS_EVERY)
    owed.add(postGathered)
    for (const key of keys) gathered.add(key)
    if (uptime() - postedAt >= KEYS_EVERY) postGathered()
  }
}
