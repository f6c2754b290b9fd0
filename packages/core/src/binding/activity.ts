import { isCommitting, type Entry } from '../cache/entry'
import { observe, uses } from '../cache/scope'
import { contain, entriesOf } from '../cache/table'
import { stateOf } from '../face/create-scope'
import { callsIn } from '../mutations/calls'
import { isResolved } from '../pure/result'
import type { Scope } from '../types/scope'
import { commitWatchers } from '../writing/mutate'

interface Counts {
  readonly loading: number
  readonly saving: number
}

/** How many loads and changes a scope has under way. Nothing is counted unless somebody watches. */
export interface ActivityWatch {
  /** For one listener, who is told in a microtask, and so never during a render. */
  subscribe(this: void, onChange: () => void): () => void
  /** The same object until the listener is told of another. */
  snapshot(this: void): Counts
}

export function watchActivity(scope: Scope): ActivityWatch {
  const state = stateOf(scope)
  const calls = callsIn(state)
  const loading = new Set<Entry>()
  const committing = new Set<Entry>()
  let counts: Counts | undefined

  function look(entry: Entry): void {
    if (isLoading(entry)) loading.add(entry)
    else loading.delete(entry)
    if (isCommitting(entry)) committing.add(entry)
    else committing.delete(entry)
  }

  function lookAtAll(): void {
    loading.clear()
    committing.clear()
    for (const table of state.tables.values()) contain(table, () => entriesOf(table).forEach(look))
  }

  function count(): Counts {
    let saving = 0
    for (const { view } of calls.all) if (view && view.status !== 'failed') saving++
    for (const { layers } of committing) saving += layers?.queue.length ?? 0
    const isSame = counts?.loading === loading.size && counts.saving === saving
    return isSame ? counts! : { loading: loading.size, saving }
  }

  return {
    snapshot() {
      if (counts) return counts
      lookAtAll()
      return (counts = count())
    },
    subscribe(onChange) {
      let isDue = false
      let isWatching = true

      function countSoon(): void {
        if (isDue) return
        isDue = true
        queueMicrotask(() => {
          isDue = false
          if (!isWatching) return
          counts = count()
          onChange()
        })
      }
      function onEntry(entry: Entry): void {
        if (!uses(state, entry.table)) return
        look(entry)
        countSoon()
      }
      // A logout stops loads and commits whose results stay as they are.
      function lookAgain(): void {
        lookAtAll()
        countSoon()
      }
      function onDispose(): void {
        loading.clear()
        committing.clear()
        countSoon()
      }

      const onEmptied = (state.onEmptied ??= new Set())
      const stopObserving = observe(state, ({ entry }) => onEntry(entry))
      commitWatchers.add(onEntry)
      calls.watchers.add(countSoon)
      onEmptied.add(lookAgain)
      state.onDispose.add(onDispose)
      lookAtAll()
      counts = count()

      return () => {
        isWatching = false
        stopObserving()
        commitWatchers.delete(onEntry)
        calls.watchers.delete(countSoon)
        onEmptied.delete(lookAgain)
        state.onDispose.delete(onDispose)
      }
    },
  }
}

function isLoading({ result, load }: Entry): boolean {
  return isResolved(result) ? result.revalidating : !!load
}
