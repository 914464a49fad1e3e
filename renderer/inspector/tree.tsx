import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { CopyButton } from '../ui/copy-button'
import { rows, select, selectedIndex } from './state'
import { Visible } from './visible'

const ROW_PIXELS = 48
const INDENT_PIXELS = 12
const DEEPEST_INDENT = 5
/** Enough for the tallest screen; of ten thousand rows only these are drawn. */
const ROWS_DRAWN = 64

export function Tree(): VNode {
  const box = useRef<HTMLDivElement>(null)
  const first = useSignal(0)
  const all = rows.value
  const current = selectedIndex.value
  const decodedDocument = all[0]?.decodedDocument

  useLayoutEffect(() => {
    const list = box.current!
    const top = current * ROW_PIXELS
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_PIXELS - list.clientHeight))
  }, [current, all])

  const near = Array.from({ length: ROWS_DRAWN }, (_, offset) => first.value + offset).filter(
    (index) => index < all.length,
  )
  const drawn = [...new Set([...near, current])].sort((a, b) => a - b)

  return (
    <div class="inspector-tree">
      <div
        ref={box}
        role="tree"
        tabIndex={0}
        aria-label="Findings"
        aria-activedescendant={`finding-${current}`}
        onScroll={({ currentTarget }) =>
          (first.value = Math.max(0, Math.floor(currentTarget.scrollTop / ROW_PIXELS) - 8))
        }
      >
        <div role="none" style={{ height: `${all.length * ROW_PIXELS}px` }}>
          {drawn.map((index) => {
            const { depth, label, title, caption } = all[index]!
            return (
              <div
                key={index}
                id={`finding-${index}`}
                role="treeitem"
                aria-level={depth + 1}
                aria-selected={index === current}
                style={{ top: `${index * ROW_PIXELS}px`, left: `${Math.min(depth, DEEPEST_INDENT) * INDENT_PIXELS}px` }}
                onClick={() => select(index)}
              >
                <span title={depth > 0 ? label : undefined}>
                  <Visible text={depth > 0 ? label : title} />
                </span>
                <span class="quiet">{caption}</span>
              </div>
            )
          })}
        </div>
      </div>
      {decodedDocument !== undefined && <CopyButton text={() => decodedDocument} label="Copy with values decoded" />}
    </div>
  )
}
