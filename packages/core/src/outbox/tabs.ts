// What tabs say to each other (docs/stored-format.md). Storage has the last word, and messages only make
// a tab look sooner, but for two things that storage cannot tell: that a sender is still there, and that
// a tab whose storage has failed is about to make an attempt.
import { tell } from '../mutations/call'
import { changing } from '../mutations/calls'
import { ignore } from '../pure/promises'
import { elapsed, now, startTimer, type Timer } from '../pure/time'
import { after, inTurn, type KeptCall, type Mirror } from './journal'
import { readCalls } from './reader'
import { CALLS, revisionOf, type Session } from './rows'
import { keepUp, mend } from './upkeep'
import { forgetUser, setSession } from './users'

interface Message {
  /** These rows have changed. */
  keys?: string[]
  /** Some are about to, and this tab may end before it can say which. */
  isWriting?: true
  /** Is this call's sender there? */
  ask?: string
  /** It is. */
  answer?: string
  /** This session could not be stored. */
  session?: Session
  /** The user of this partition has logged out. */
  out?: string
  /** Merge nothing into this call. */
  seal?: string
  /** A merge gives this call that edition. */
  merge?: string
  edition?: number
}

export interface Tabs {
  post(message: Message): void
  willWrite(): void
  /** Finds out whether the tab that has the call is still there. */
  watch(this: void, call: KeptCall): void
  /** Stops merges into the call. Resolves to whether this tab has its last input. Call it in turn. */
  seal(call: KeptCall): Promise<boolean>
  close(): void
}

const OTHERS_GO_FIRST = 100
const FIRST_ASK = 250
const ASK_EVERY = 750
const MOST_SILENCES = 2
/** Far longer than a message takes to another tab and back. */
const OBJECTIONS_WITHIN = 500
/** Well within the time after which a tab that has heard anything reads all. */
const WARNING_LASTS = 2000

export function joinTabs(mirror: Mirror): Tabs {
  const { kept, box } = mirror
  const line = box.storage.listen({ heard, woke: () => void mend(mirror) })
  const heardOf = new Set<string>()
  /** By the sender's name. */
  const watches = new Map<unknown, { calls: Set<KeptCall>; silences: number; timer: Timer }>()
  let warnedAt = -Infinity

  function heard(given: unknown): void {
    const { keys, ask, answer, session, out, seal, merge, edition } = (given ?? {}) as Message
    const named = kept.get((ask ?? answer ?? seal ?? merge)!)
    if (!ask && !answer) keepUp(mirror, true)
    if (named && ask && isSeeingTo(named)) line.post({ answer: ask })
    const watch = named && answer && watches.get(named.life.row.sender)
    if (watch) watch.silences = 0
    if (named && seal) named.isSealed = true
    if (named && merge) named.announcedEdition = Number(edition)
    if (revisionOf(session)) setSession(mirror, session!)
    if (typeof out === 'string') forgetUser(mirror, out)
    if (!Array.isArray(keys)) return
    const isFirst = !heardOf.size
    for (const key of keys) heardOf.add(String(key))
    if (isFirst) inTurn(mirror, readHeard).catch(ignore)
  }

  function readHeard(): Promise<unknown> {
    const keys = [...heardOf].filter((key) => key.startsWith(CALLS))
    heardOf.clear()
    after(mirror, 'yield', OTHERS_GO_FIRST)
    return readCalls(
      mirror,
      keys.map((key) => key.slice(CALLS.length)),
    )
  }

  function isSeeingTo(call: KeptCall): boolean {
    if ((call.life.row.sender ?? mirror.sender) !== mirror.sender) return false
    return !!(
      mirror.claimed.has(call) ||
      call.success ||
      (call.place && mirror.calls.unstored.size)
    )
  }

  // A tab that is closed or frozen says nothing, so it is asked: a hidden tab's timers are slowed down,
  // and its answers are not. Counted in steps of a timer, so that a thread blocked here blames nobody.
  function ask(sender: unknown): void {
    const watch = watches.get(sender)!
    const isTheirs = ({ life }: KeptCall): boolean =>
      life.phase === 'elsewhere' && life.row.sender === sender
    const calls = [...watch.calls].filter(isTheirs)
    watch.calls = new Set(calls)
    if (calls.length && ++watch.silences <= MOST_SILENCES) {
      line.post({ ask: calls[0]!.life.row.id })
      return void (watch.timer = startTimer(() => ask(sender), ASK_EVERY))
    }
    watches.delete(sender)
    changing(mirror.calls, () => calls.forEach((call) => tell(call, { type: 'deserted' })))
  }

  return {
    post: (message) => line.post(message),
    willWrite() {
      if (elapsed(warnedAt) < WARNING_LASTS) return
      warnedAt = now()
      line.post({ isWriting: true })
    },
    watch(call) {
      const { sender } = call.life.row
      const watch = watches.get(sender) ?? {
        calls: new Set<KeptCall>(),
        timer: startTimer(() => ask(sender), FIRST_ASK),
      }
      watches.set(sender, Object.assign(watch, { silences: 0 }))
      watch.calls.add(call)
    },
    // Storage decides between a merge into a call and an attempt at it. A tab that cannot store its
    // attempt has only messages, so each side says what it is about to do, and the sender waits to hear.
    async seal(call) {
      const { id, name, attempts, edition } = call.life.row
      if (attempts || call.packed || !box.recipes.get(name)?.merge) return true
      line.post({ seal: id })
      await new Promise<void>((resolve) => startTimer(resolve, OBJECTIONS_WITHIN))
      return edition >= (call.announcedEdition ?? 0)
    },
    close() {
      for (const { timer } of watches.values()) clearTimeout(timer)
      line.close()
    },
  }
}
