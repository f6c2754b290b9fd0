import { startTimer } from '@larder/core/toolkit'
import {
  useContext,
  useEffect,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from 'react'
import { ignore } from '../ignore'
import { ScopeContext } from '../scope'
import { useRenderAgain } from '../use-render-again'
import { CallList } from './call-list'
import { EntryList } from './entry-list'
import { inspectorOf, type Inspector } from './inspector'
import { roomForPanel, STYLES } from './styles'
import { Timeline } from './timeline'

/** The props of `Devtools`. */
export interface DevtoolsProps {
  /** Start with the panel open. Default: false. */
  initialOpen?: boolean | undefined
  /** For a Content Security Policy: goes on the panel's style element. Default: none. */
  nonce?: string | undefined
}

const VIEWS = ['Entries', 'Timeline', 'Calls'] as const

/** However fast entries change, the panel renders at most this often. */
const RENDER_EVERY = 150
const AGE_EVERY = 1000

export function Panel({ initialOpen = false, nonce }: DevtoolsProps): ReactElement | null {
  const scope = useContext(ScopeContext)
  const inspector = inspectorOf(scope)
  const [open, setOpen] = useState(initialOpen)
  const [view, setView] = useState<(typeof VIEWS)[number]>('Entries')
  useChanges(inspector, open)
  const isHydrated = useSyncExternalStore(
    () => ignore,
    () => true,
    () => false,
  )
  if (!isHydrated) return null

  return (
    <section className="ld" aria-label="Larder devtools" data-open={open}>
      <style nonce={nonce}>{STYLES + (open ? roomForPanel() : '')}</style>
      <div className={open ? 'ld-bar' : undefined}>
        {open &&
          VIEWS.map((name) => (
            <button key={name} aria-pressed={view === name} onClick={() => setView(name)}>
              {name}
            </button>
          ))}
        {/* One button for both, so that it keeps the focus. */}
        <button
          className={open ? 'ld-close' : 'ld-open'}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {open ? 'Close' : 'Larder devtools'}
        </button>
      </div>
      <EntryList
        key={inspector.userChanges()}
        inspector={inspector}
        isShown={open && view === 'Entries'}
      />
      {open && view === 'Timeline' && <Timeline spans={inspector.spans} />}
      {open && view === 'Calls' && <CallList />}
    </section>
  )
}

/** Renders while the panel is open. A closed one renders only to forget the last user. */
function useChanges(inspector: Inspector, open: boolean): void {
  const renderAgain = useRenderAgain()

  useInsertionEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined
    let userChanges = inspector.userChanges()
    const stop = inspector.subscribe(() => {
      if (timer || (!open && userChanges === inspector.userChanges())) return
      timer = startTimer(() => {
        timer = undefined
        userChanges = inspector.userChanges()
        renderAgain()
      }, RENDER_EVERY)
    })
    return () => {
      stop()
      clearTimeout(timer)
    }
  }, [inspector, open, renderAgain])

  useEffect(() => {
    const ticker = open ? setInterval(renderAgain, AGE_EVERY) : undefined
    return () => clearInterval(ticker)
  }, [open, renderAgain])
}
