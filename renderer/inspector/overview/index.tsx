import { batch } from '@preact/signals'
import type { VNode } from 'preact'
import { useMemo, useRef } from 'preact/hooks'
import { CopyButton } from '../../ui/copy-button'
import { useVisibleRows } from '../../ui/visible-rows'
import { counted } from '../../ui/wording'
import { hasEdits } from '../editing/history'
import { Facts } from '../facts'
import { useFocusTarget } from '../focus'
import { navigate, showOverview } from '../navigation'
import { filter, rows, select, selectedIndex } from '../state'
import { listable, listed, setFilter } from './listed'
import './overview.css'
import { OverviewRow, ROW_PIXELS } from './row'

/** These move the caret in a filter that has text. */
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End']
/** The labels' column fits the longest of this many. */
const LABELS_MEASURED = 200

function onFilterKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey, isComposing } = event
  if (ctrlKey || metaKey || altKey || shiftKey || isComposing || (filter.value && CARET_KEYS.includes(key))) return
  if (navigate(key)) event.preventDefault()
}

function openDocument(): void {
  batch(() => {
    select(0)
    showOverview(false)
  })
}

function List({ onTyping }: { onTyping: () => void }): VNode {
  const [all, indexes] = [rows.value, listed.value]
  const current = useMemo(() => indexes.indexOf(selectedIndex.value), [indexes, selectedIndex.value])
  const { box, drawn, onScroll } = useVisibleRows(indexes, ROW_PIXELS, current)
  const topDepth = listable.value[0] === 0 ? 0 : 1
  const labelWidth = useMemo(
    () => Math.max(...all.slice(0, LABELS_MEASURED).map(({ label, depth }) => label.length + 2 * depth)),
    [all],
  )

  function onKeyDown({ key, target, ctrlKey, metaKey }: KeyboardEvent): void {
    if (target === box.current && key.length === 1 && !ctrlKey && !metaKey) onTyping()
  }

  return (
    <div
      ref={box}
      id="overview-list"
      role="grid"
      tabIndex={0}
      aria-label="Values"
      aria-rowcount={indexes.length}
      aria-activedescendant={current < 0 ? undefined : `value-${selectedIndex.value}`}
      style={{ '--label-width': `${labelWidth * 0.9}ch` }}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ height: `${indexes.length * ROW_PIXELS}px` }}>
        {drawn.map((rank) => {
          const index = indexes[rank]!
          const row = all[index]!
          const indent = row.depth - topDepth
          return <OverviewRow key={row.id} {...{ row, index, rank, indent }} isSelected={rank === current} />
        })}
      </div>
    </div>
  )
}

/** Each label beside its decoded value. */
export function Overview(): VNode {
  const filterField = useRef<HTMLInputElement>(null)
  const focusFilter = (): void => filterField.current?.focus()
  useFocusTarget('filter', focusFilter)
  const root = rows.value[0]!
  const [count, total] = [listed.value.length, listable.value.length]
  const { decodedDocument } = root
  return (
    <section class="inspector-overview" aria-label="Overview">
      <div class="overview-bar">
        <button class="chip" title="Show the document itself" onClick={openDocument}>
          {root.token ?? root.title}
        </button>
        <span class="quiet" role="status">
          {count < total && `${count.toLocaleString('en')} of `}
          {counted(total, 'value')}
        </span>
        <input
          ref={filterField}
          class="input"
          role="combobox"
          aria-label="Filter the values"
          aria-haspopup="grid"
          aria-expanded={count > 0}
          aria-controls="overview-list"
          aria-activedescendant={
            listed.value.includes(selectedIndex.value) ? `value-${selectedIndex.value}` : undefined
          }
          placeholder="Type to filter"
          spellcheck={false}
          value={filter.value}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
          onKeyDown={onFilterKey}
        />
        {decodedDocument !== undefined && (
          <CopyButton text={() => decodedDocument} label="Copy with values decoded" disabled={hasEdits.value} />
        )}
      </div>
      <div class="overview-facts">
        <Facts row={root} />
      </div>
      {count > 0 ? <List onTyping={focusFilter} /> : <p class="examples">No label or value matches.</p>}
    </section>
  )
}
