// The Web Locks that a page holds or waits for.

export type Release = () => void

const releases = new Set<Release>()

/** A lock that was asked for. */
export interface Claim {
  /** Whether it was granted. Settles at the latest when it is released, and never rejects. */
  readonly granted: Promise<boolean>
  /** Frees the lock, or ends the wait for it. */
  readonly release: Release
}

/** @param manner - in place of waiting for another holder: give up, or take it from that one */
export function claim(
  name: string,
  manner?: 'ifAvailable' | 'steal',
  onRelease?: () => void,
): Claim {
  const waiting = new AbortController()
  let answer: (isGranted: boolean) => void
  let free: Release | undefined
  const granted = new Promise<boolean>((resolve) => (answer = resolve))

  function release(): void {
    if (!releases.delete(release)) return
    answer(false)
    if (free) free()
    else waiting.abort()
    onRelease?.()
  }

  function hold(lock: Lock | null): Promise<void> | void {
    if (!lock || !releases.has(release)) return release()
    answer(true)
    return new Promise((resolve) => (free = resolve))
  }

  releases.add(release)
  try {
    const options = manner ? { [manner]: true } : { signal: waiting.signal }
    navigator.locks.request(name, options, hold).catch(release)
  } catch {
    release()
  }
  return { granted, release }
}

/** The names of the locks that anybody holds or waits for, unless the browser will not say. */
export async function locksInUse(): Promise<Set<string | undefined> | undefined> {
  try {
    const { held = [], pending = [] } = await navigator.locks.query()
    return new Set([...held, ...pending].map((lock) => lock.name))
  } catch {
    return undefined
  }
}

/** A page that has a lock is not kept in the back/forward cache. */
export function releaseAll(): void {
  releases.forEach((release) => release())
}
