// One tab watches a record for all: the one that has its lock. The others wait in line for that.
import { claim } from './lock'
import { isLeaving, isPrerendering, whileAway } from './page'
import { ifAllowed } from './platform'

const LOOK_AGAIN_AFTER = 250
const ASK_EVERY = 1500
const MOST_UNANSWERED = 2

type Run = (turn: AbortSignal, isTakeover: boolean) => void

export async function lead(name: string, signal: AbortSignal, run: Run): Promise<void> {
  // A page that begins to leave gives up its locks, and may yet stay or come back.
  for (let isFirst = true; !signal.aborted; isFirst = false) {
    if (isLeaving() || isPrerendering()) {
      await (whileAway() ?? new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_AFTER)))
    } else if (
      !(await takeTurn(name, signal, run, isFirst ? 'ifAvailable' : undefined)) &&
      !isFirst
    ) {
      // Where locks are refused, each tab watches for itself.
      if (!signal.aborted && !isLeaving()) return run(signal, false)
    }
  }
}

/** Resolves when the turn has ended, or to false if there was none. */
async function takeTurn(
  name: string,
  signal: AbortSignal,
  run: Run,
  manner?: 'ifAvailable' | 'steal',
): Promise<boolean> {
  const turn = new AbortController()
  const ended = new Promise((resolve) => turn.signal.addEventListener('abort', resolve))
  const { granted, release } = claim(name, manner, () => turn.abort())
  signal.addEventListener('abort', release)

  const channel = ifAllowed(() => new BroadcastChannel(name))
  let isGranted = false
  let unanswered = 0
  const tell = (): void => channel?.postMessage(isGranted)
  if (channel) {
    ;(channel as { unref?(): void }).unref?.()
    channel.onmessage = ({ data: isFromLeader }) => {
      if (isFromLeader) unanswered = 0
      else if (isGranted) tell()
    }
  }
  // A suspended tab keeps its locks, and may get no event to say so. But it answers nothing.
  const asking = setInterval(() => {
    if (!channel || globalThis.document?.visibilityState !== 'visible') unanswered = 0
    else if (++unanswered > MOST_UNANSWERED) release()
    else tell()
  }, ASK_EVERY)

  isGranted = await granted
  clearInterval(asking)
  if (isGranted) {
    tell()
    run(turn.signal, manner !== 'ifAvailable')
  }
  await ended
  channel?.close()
  signal.removeEventListener('abort', release)
  const isDeserted = !isGranted && unanswered > MOST_UNANSWERED
  return isDeserted ? takeTurn(name, signal, run, 'steal') : isGranted
}
