import { useSignal, type Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { StructureField } from '../../shared/inspect/model/structure'
import type { Row } from '../../shared/inspect/protocol'
import { HexView } from '../ui/hex-view'
import { isShortcut } from '../ui/keys'
import { useVisibleRows } from '../ui/visible-rows'
import { counted } from '../ui/wording'
import { copyAndTell } from './copying'
import './fields.css'
import { useFocusTarget } from './focus'
import { stepOf } from './navigation'
import { isSecretName, MASK } from './secrets/patterns'
import { isMasking, shownOf } from './secrets/state'
import { Visible } from './visible'

const ROW_PIXELS = 24
const INDENT_PIXELS = 14
const DEEPEST_INDENT = 12
/** Ctrl+C and the JSON view give a longer value whole. */
const LONGEST_SHOWN = 1000

interface Line {
  field: StructureField
  depth: number
  /** The line is one of a number's other readings, below the number. */
  isReading?: boolean
}

const readingsOf = ({ otherReadings = [], start, end }: StructureField): StructureField[] =>
  otherReadings.map(({ name, value }) => ({ name: `as ${name}`, type: '', value, start, end }))

type Marks = Signal<Set<StructureField>>

function toggle(marks: Marks, field: StructureField): void {
  const next = new Set(marks.value)
  if (!next.delete(field)) next.add(field)
  marks.value = next
}

function linesOf(fields: StructureField[], folded: Marks, reread: Marks, depth = 0, lines: Line[] = []): Line[] {
  for (const field of fields) {
    lines.push({ field, depth })
    if (reread.value.has(field))
      for (const reading of readingsOf(field)) lines.push({ field: reading, depth: depth + 1, isReading: true })
    if (!folded.value.has(field)) linesOf(field.children ?? [], folded, reread, depth + 1, lines)
  }
  return lines
}

/** Binary content as a tree of fields, beside its bytes. Those of the selected field are marked. */
export function Fields({ row, bytes }: { row: Row; bytes: Uint8Array }): VNode {
  const { fields } = row.structure!
  const folded = useSignal(new Set<StructureField>())
  /** The fields whose other readings are shown. */
  const reread = useSignal(new Set<StructureField>())
  const picked = useSignal(0)
  const lines = useMemo(() => linesOf(fields, folded, reread), [fields, folded.value, reread.value])
  const current = Math.min(picked.value, lines.length - 1)
  const line = lines[current]
  const { box, drawn, onScroll } = useVisibleRows(lines, ROW_PIXELS, current)
  useFocusTarget('content', () => box.current?.focus())

  const isOpen = (field: StructureField): boolean | undefined =>
    field.children?.length ? !folded.value.has(field) : undefined

  function onKeyDown(event: KeyboardEvent): void {
    if (!line) return
    const { field, depth } = line
    const to = stepOf(event.key, current, lines.length)
    const opened = isOpen(field)
    if (isShortcut(event, 'c') && field.value !== undefined) void copyAndTell(field.value, 'Copied the field’s value')
    else if (event.ctrlKey || event.metaKey || event.altKey) return
    else if (to !== undefined) picked.value = to
    else if (event.key === 'Enter' || event.key === ' ') toggle(field.otherReadings?.length ? reread : folded, field)
    else if (opened !== undefined && event.key === (opened ? 'ArrowLeft' : 'ArrowRight')) toggle(folded, field)
    else if (event.key === 'ArrowRight') picked.value = current + 1
    else if (event.key !== 'ArrowLeft') return
    else if (depth > 0) picked.value = lines.findLastIndex((other, at) => at < current && other.depth < depth)
    event.preventDefault()
  }

  const valueOf = ({ name, value }: StructureField): string | undefined =>
    value && (isMasking(row) && isSecretName(name) ? MASK : shownOf(row, value.slice(0, LONGEST_SHOWN)))

  return (
    <div class="inspector-fields">
      <div class="well">
        <div
          ref={box}
          role="tree"
          tabIndex={0}
          aria-label="Fields"
          aria-activedescendant={line && `field-${current}`}
          onScroll={onScroll}
          onKeyDown={onKeyDown}
        >
          <div role="none" style={{ height: `${lines.length * ROW_PIXELS}px` }}>
            {drawn.map((index) => {
              const { field, depth, isReading } = lines[index]!
              const opened = isOpen(field)
              const value = valueOf(field)
              return (
                <div
                  key={index}
                  id={`field-${index}`}
                  role="treeitem"
                  aria-level={depth + 1}
                  aria-selected={index === current}
                  aria-expanded={opened}
                  title={value}
                  style={{
                    top: `${index * ROW_PIXELS}px`,
                    paddingLeft: `${Math.min(depth, DEEPEST_INDENT) * INDENT_PIXELS}px`,
                  }}
                  onClick={() => (picked.value = index)}
                >
                  <span class="field-fold" onClick={() => toggle(folded, field)} />
                  <span class={isReading ? 'quiet' : 'field-name'}>
                    <Visible text={field.name || field.type} />
                  </span>
                  <span class="field-value">
                    {value !== undefined && <Visible text={value} />}
                    {value === undefined && opened === false && (
                      <span class="quiet">{counted(field.children?.length ?? 0, 'field')}</span>
                    )}
                  </span>
                  {Boolean(field.otherReadings?.length) && (
                    <span class="field-readings" title="Enter" onClick={() => toggle(reread, field)}>
                      {reread.value.has(field) ? 'Fewer readings' : 'Other readings'}
                    </span>
                  )}
                  <span class="quiet">{field.name && field.type}</span>
                </div>
              )
            })}
          </div>
        </div>
      </div>
      {!isMasking(row) && <HexView bytes={bytes} marked={line?.field} />}
    </div>
  )
}
