// Tabs that want one key take turns, by a lock per key. Waiting for each lock would hold up a
// screenful of requests, though mostly nobody else wants them. So a batch takes one lock, the gate,
// under which it finds the keys that are free, starts their loads, and only then locks them.
import { ignore } from './basics'
import { claim, locksInUse, type Claim, type Release } from './lock'
import { isLeaving, isPrerendering } from './page'
import { ifAllowed } from './platform'

type Turn = Release & { uncontested?: boolean }

interface Wish {
  readonly name: string
  readonly signal: AbortSignal
  /** Lets the load go ahead. */
  grant(turn: Turn): void
  lock?: Claim
  /** It went ahead of its lock. */
  isLoading?: boolean
  isOver?: boolean
}

const WAIT_FOR_OTHER_TAB = 3000
/** The gate is held for a moment only, unless its tab is busy. */
const WAIT_FOR_GATE = 700
/** Asking for this many locks takes no time to speak of. */
const FEW = 8

/** @param isLively - whether another tab may have written since this one read */
export function createTurns(
  database: string,
  isLively: () => boolean,
): (path: string, signal: AbortSignal) => Promise<Turn> {
  const gateName = `larder:${database}:gate`
  const wishes: Wish[] = []
  let isBusy = false

  async function serveAll(): Promise<void> {
    while (wishes.length) await serve()
    isBusy = false
  }

  async function serve(): Promise<void> {
    const batch = wishes.splice(0)
    let gate = claim(gateName, 'ifAvailable')
    const forGate = startLimit(WAIT_FOR_GATE)
    const forTurns = startLimit(WAIT_FOR_OTHER_TAB)

    const [isFirst, inUse] = (await forGate.race(Promise.all([gate.granted, locksInUse()]))) ?? []
    if (isFirst === false && !isLeaving()) await forGate.race((gate = claim(gateName)).granted)
    if (isFirst && inUse && !isLively()) {
      for (const wish of batch) if (!inUse.has(wish.name)) letGo(wish, inUse)
      // A round trip, in which the loaders send their requests.
      if (batch.length > FEW) await forGate.race(locksInUse())
    }
    const turns = batch.map(async (wish) => finish(wish, await forTurns.race(lock(wish))))
    gate.release()
    forGate.cancel()
    void Promise.all(turns).then(forTurns.cancel)
  }

  return (path, signal) =>
    new Promise((grant) => {
      // No lock is granted to a page that is being prerendered.
      if (isPrerendering() || isLeaving() || !ifAllowed(() => navigator.locks)) return grant(ignore)
      wishes.push({ name: `larder:${database}:${path}`, signal, grant })
      if (isBusy) return
      isBusy = true
      queueMicrotask(() => void serveAll())
    })
}

function letGo(wish: Wish, inUse: Set<string | undefined>): void {
  // Another scope of this page may want it too.
  inUse.add(wish.name)
  wish.grant(Object.assign(() => end(wish), { uncontested: true }))
  wish.isLoading = true
}

async function lock(wish: Wish): Promise<boolean> {
  if (wish.isOver || wish.signal.aborted || isLeaving()) return false
  const { granted, release } = (wish.lock = claim(wish.name))
  if (wish.isLoading) return true
  wish.signal.addEventListener('abort', release)
  return granted.finally(() => wish.signal.removeEventListener('abort', release))
}

function finish(wish: Wish, isGranted: boolean | undefined): void {
  if (wish.isLoading) return
  if (!isGranted) end(wish)
  wish.grant(() => end(wish))
}

function end(wish: Wish): void {
  wish.isOver = true
  wish.lock?.release()
}

/** `race` gives `undefined` for an answer that has not come `ms` from now. */
function startLimit(ms: number): {
  race<T>(answer: Promise<T>): Promise<T | undefined>
  cancel(this: void): void
} {
  let timer: ReturnType<typeof setTimeout>
  const passed = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), ms)),
  )
  return { race: (answer) => Promise.race([answer, passed]), cancel: () => clearTimeout(timer) }
}
