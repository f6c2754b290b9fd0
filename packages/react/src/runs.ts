import { ignore } from './ignore'

/** How this component's own mutations of the key stand. */
export interface MutateState {
  /** At least one has not finished. */
  readonly pending: boolean
  /** Why one failed, until the next is run or that failure has been made good. */
  readonly error: unknown
}

/**
 * One component's mutations, by what they are for. This is not React state, which would be held back
 * until the end of the form action or transition that it was set in.
 */
export interface Runs {
  /** @param onMadeGood - without it, the success of any later run makes a failure good */
  track<T>(subject: object, run: Promise<T>, onMadeGood?: OnMadeGood): Promise<T>
  /** The runs so far were another user's. */
  forget(subject: object): void
  stateOf(subject: object): MutateState
  subscribe(this: void, onChange: () => void): () => void
}

/** Calls `listener` when the failure of this run is history, until the returned function is called. */
type OnMadeGood = (run: Promise<unknown>, listener: () => void) => () => void

const AT_REST: MutateState = { pending: false, error: undefined }

export function createRuns(): Runs {
  const subjects = new WeakMap<object, { unfinished: number; state: MutateState }>()
  let users = 0
  let listener: (() => void) | undefined
  /** Begins to watch the last failure, and returns what ends that. */
  let watch: (() => () => void) | undefined
  let unwatch: (() => void) | undefined

  const stateOf = (subject: object): MutateState => subjects.get(subject)?.state ?? AT_REST

  function count(subject: object, step: number, error: unknown): void {
    const unfinished = (subjects.get(subject)?.unfinished ?? 0) + step
    subjects.set(subject, { unfinished, state: { pending: unfinished > 0, error } })
    listener?.()
  }

  /** Only while the component is there, or the scope would keep it for good. */
  function setWatch(next: typeof watch): void {
    unwatch?.()
    watch = next
    unwatch = listener && watch?.()
  }

  return {
    stateOf,
    forget(subject) {
      users++
      if (subjects.delete(subject)) queueMicrotask(() => listener?.())
    },
    track(subject, run, onMadeGood) {
      const user = users
      count(subject, 1, undefined)
      setWatch(undefined)
      const finished = run.then(
        (result) => {
          if (user === users) count(subject, -1, onMadeGood && stateOf(subject).error)
          return result
        },
        (error: unknown) => {
          if (user !== users) throw error
          count(subject, -1, error)
          const forget = (): void => {
            if (stateOf(subject).error === error) count(subject, 0, undefined)
          }
          setWatch(onMadeGood && (() => onMadeGood(run, forget)))
          throw error
        },
      )
      finished.catch(ignore)
      return finished
    },
    subscribe(onChange) {
      listener = onChange
      setWatch(watch)
      return () => {
        listener = undefined
        setWatch(watch)
      }
    },
  }
}
