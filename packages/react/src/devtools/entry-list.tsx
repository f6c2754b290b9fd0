import { useState, type ReactElement } from 'react'
import { EntryDetails } from './entry-details'
import type { Inspector } from './inspector'
import { TableHead } from './table-head'
import { duration } from './text'

const ROWS_PER_PAGE = 100
const COLUMNS = ['Store', 'Key', 'Status', 'Source', 'Age', 'Holders']

interface EntryListProps {
  inspector: Inspector
  /** While it is not, it keeps its filter and its selection. */
  isShown: boolean
}

export function EntryList({ inspector, isShown }: EntryListProps): ReactElement | null {
  const [store, setStore] = useState('')
  const [filter, setFilter] = useState('')
  const [limit, setLimit] = useState(ROWS_PER_PAGE)
  const [selectedId, setSelectedId] = useState<number>()
  if (!isShown) return null
  const { stores, rows, matching } = inspector.list(store, filter, limit)
  const selected = rows.find((row) => row.id === selectedId)

  return (
    <>
      <div className="ld-bar">
        <select aria-label="Store" value={store} onChange={(event) => setStore(event.target.value)}>
          <option value="">All stores</option>
          {stores.map(({ name, count }, index) => (
            <option key={index} value={name}>
              {name} ({count})
            </option>
          ))}
        </select>
        <input
          type="search"
          aria-label="Filter entries"
          placeholder="Filter by key, status or tag"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <span>
          {rows.length} of {matching} entries
        </span>
      </div>
      <div className="ld-split">
        <div className="ld-scroll">
          <table>
            <TableHead columns={COLUMNS} />
            <tbody>
              {rows.map((row) => (
                <tr key={row.id} data-selected={row === selected}>
                  <td>{row.store}</td>
                  <td>
                    <button
                      className="ld-key"
                      aria-pressed={row === selected}
                      onClick={() => setSelectedId(row === selected ? undefined : row.id)}
                    >
                      {row.key}
                    </button>
                  </td>
                  <td data-status={row.status}>{row.status}</td>
                  <td>{row.source}</td>
                  <td>{row.age !== undefined && duration(row.age)}</td>
                  <td>{row.holders}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {matching > rows.length && (
            <button onClick={() => setLimit(limit + ROWS_PER_PAGE)}>Show more</button>
          )}
        </div>
        {selected && <EntryDetails key={selected.id} row={selected} inspector={inspector} />}
      </div>
    </>
  )
}
