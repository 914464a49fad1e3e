import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useId, useLayoutEffect } from 'preact/hooks'
import { Popover, type PopoverProps } from './popover'

export interface MenuItem<Value> {
  value: Value
  label: string
  /** Quieter text after the label. The search reads it too. */
  detail?: string
  /** A heading above each run of items that share it. */
  group?: string
}

interface ListProps<Value> {
  label: string
  items: readonly MenuItem<Value>[]
  /** The item that is ticked, if the menu is a choice. */
  value?: Value
  searchable?: boolean
  onPick: (value: Value) => void
}

const simplified = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '')

/** Labels that are the query come first, then those that start with it, then the rest. */
function search<Value>(items: readonly MenuItem<Value>[], query: string): readonly MenuItem<Value>[] {
  const wanted = simplified(query)
  if (!wanted) return items
  const rank = ({ label, detail = '', value }: MenuItem<Value>): number => {
    const names = [label, typeof value === 'string' ? value : ''].map(simplified)
    const tests = [names.includes(wanted), names.some((name) => name.startsWith(wanted))]
    return [...tests, [...names, simplified(detail)].some((text) => text.includes(wanted))].indexOf(true)
  }
  return items.filter((item) => rank(item) >= 0).sort((a, b) => rank(a) - rank(b))
}

function List<Value>({ label, items, value, searchable, onPick }: ListProps<Value>): VNode {
  const id = useId()
  const query = useSignal('')
  const active = useSignal(
    Math.max(
      0,
      items.findIndex((item) => item.value === value),
    ),
  )
  const shown = search(items, query.value)
  const activeId = shown[active.value] && `${id}-${active.value}`

  useLayoutEffect(() => {
    // After the panel has opened and taken its size.
    queueMicrotask(() => document.getElementById(activeId ?? '')?.scrollIntoView({ block: 'nearest' }))
  }, [activeId])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return
    const moves: Record<string, number> = { ArrowDown: active.value + 1, ArrowUp: active.value - 1 }
    const target = (searchable ? moves : { ...moves, Home: 0, End: -1 })[event.key]
    const item = shown[active.value]
    if (target !== undefined) active.value = (target + shown.length) % shown.length || 0
    else if (item && (event.key === 'Enter' || (event.key === ' ' && !searchable))) onPick(item.value)
    else return
    event.preventDefault()
  }

  return (
    <>
      {searchable && (
        <input
          class="menu-search"
          role="combobox"
          placeholder="Search"
          aria-label={`Search: ${label}`}
          aria-expanded
          aria-controls={id}
          aria-activedescendant={activeId}
          onKeyDown={onKeyDown}
          onInput={(event) => {
            query.value = event.currentTarget.value
            active.value = 0
          }}
        />
      )}
      <div
        id={id}
        class="menu-list"
        role="listbox"
        tabIndex={0}
        aria-label={label}
        aria-activedescendant={activeId}
        onKeyDown={onKeyDown}
      >
        {shown.map((item, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            class={index === active.value ? 'menu-item active' : 'menu-item'}
            aria-selected={item.value === value}
            data-group={!query.value && item.group !== shown[index - 1]?.group ? item.group : undefined}
            onMouseMove={() => (active.value = index)}
            onClick={() => onPick(item.value)}
          >
            <span>{item.label}</span>
            {item.detail && <span class="quiet">{item.detail}</span>}
          </div>
        ))}
      </div>
      {shown.length === 0 && (
        <p class="menu-item quiet" role="status">
          Nothing matches.
        </p>
      )}
    </>
  )
}

type Props<Value> = ListProps<Value> & Pick<PopoverProps, 'face' | 'disabled' | 'isOpen'>

/** A button that opens a list of choices or actions. */
export function Menu<Value>({ face, disabled, isOpen, onPick, ...list }: Props<Value>): VNode {
  return (
    <Popover face={face} label={list.label} namesValue={face !== list.label} disabled={disabled} isOpen={isOpen}>
      {(close) => (
        <List
          {...list}
          onPick={(value) => {
            close()
            onPick(value)
          }}
        />
      )}
    </Popover>
  )
}
