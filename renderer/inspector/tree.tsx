import type { VNode } from 'preact'
import { CopyButton } from '../ui/copy-button'
import { useVisibleRows } from '../ui/visible-rows'
import { Caption } from './caption'
import { hasEdits } from './editing/history'
import { editOf } from './editing/state'
import { useFocusTarget } from './focus'
import { showOverview } from './navigation'
import { previewOf } from './overview/listed'
import { hasOverview, rows, select, selectedIndex } from './state'
import { Visible } from './visible'

const ROW_PIXELS = 48
const INDENT_PIXELS = 12
const DEEPEST_INDENT = 5

export function Tree(): VNode {
  const all = rows.value
  const current = selectedIndex.value
  const decodedDocument = all[0]?.decodedDocument
  const { box, drawn, onScroll } = useVisibleRows(all, ROW_PIXELS, current)
  useFocusTarget('tree', () => box.current?.focus())

  return (
    <div class="inspector-tree">
      {hasOverview.value && (
        <button class="link inspector-back" onClick={() => showOverview(true)}>
          All values
        </button>
      )}
      <div
        ref={box}
        role="tree"
        tabIndex={0}
        aria-label="Findings"
        aria-activedescendant={`finding-${current}`}
        onScroll={onScroll}
      >
        <div role="none" style={{ height: `${all.length * ROW_PIXELS}px` }}>
          {drawn.map((index) => {
            const row = all[index]!
            const { depth, label, title, token } = row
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
                  <Visible text={depth > 0 ? label : (token ?? title)} />
                </span>
                {row.isPlain && !editOf(row) ? (
                  <span class="quiet">
                    <Visible text={previewOf(row)} />
                  </span>
                ) : (
                  <Caption row={row} />
                )}
              </div>
            )
          })}
        </div>
      </div>
      {decodedDocument !== undefined && !hasEdits.value && (
        <CopyButton text={() => decodedDocument} label="Copy with values decoded" />
      )}
    </div>
  )
}
