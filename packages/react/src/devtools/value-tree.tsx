import { useState, type ReactElement } from 'react'
import { partsOf, preview, quote } from './text'

const PARTS_PER_PAGE = 50
const LONGEST_TEXT = 2000

interface ValueTreeProps {
  label: string
  /** A function, because React keeps props, and the value may lead back to a WeakMap's key. */
  getValue: () => unknown
  startOpen?: boolean
}

/** A value as a tree that renders only what has been opened. */
export function ValueTree({ label, getValue, startOpen = false }: ValueTreeProps): ReactElement {
  const [open, setOpen] = useState(startOpen)
  const [limit, setLimit] = useState(PARTS_PER_PAGE)
  const { text, labels } = summarize(getValue(), open ? limit + 1 : 1)
  const line = (
    <>
      <b>{label}:</b> {text}
    </>
  )
  if (!labels?.length) return <div className="ld-leaf">{line}</div>

  return (
    <details open={open}>
      <summary
        onClick={(event) => {
          event.preventDefault()
          setOpen(!open)
        }}
      >
        {line}
      </summary>
      {open &&
        labels
          .slice(0, limit)
          .map((part, index) => (
            <ValueTree
              key={`${index} ${part}`}
              label={part}
              getValue={() => partsOf(getValue(), index + 1)?.[index]?.[1]}
            />
          ))}
      {open && labels.length > limit && (
        <button onClick={() => setLimit(limit + PARTS_PER_PAGE)}>Show more</button>
      )}
    </details>
  )
}

function summarize(value: unknown, limit: number): { text: string; labels: string[] | undefined } {
  return {
    text: typeof value === 'string' ? quote(value, LONGEST_TEXT) : preview(value),
    labels: partsOf(value, limit)?.map(([label]) => label),
  }
}
