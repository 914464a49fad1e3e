import { keymap } from '@codemirror/view'
import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import type { Row } from '../../../shared/inspect/protocol'
import { CopyButton } from '../../ui/copy-button'
import { FieldHandle, TextField } from '../../ui/text-field'
import { Caption } from '../caption'
import { undoKeys } from '../editing/keys'
import { contentOf, isOutdated, setContent, whyNotEditable } from '../editing/state'
import { focusValues } from '../focus'
import { editInDetail, editSelected, navigate, showOverview } from '../navigation'
import { secrecyOf } from '../secrets/state'
import { copyOf } from '../shown'
import { isEditingInline, select } from '../state'
import { Visible } from '../visible'
import { previewOf } from './listed'

export const ROW_PIXELS = 34
const INDENT_PIXELS = 14
const DEEPEST_INDENT = 4

const field = new FieldHandle()

function finishEditing(): boolean {
  isEditingInline.value = false
  focusValues()
  return true
}

const editorKeys = [
  undoKeys,
  keymap.of([
    ...['Enter', 'Escape'].map((key) => ({ key, run: finishEditing })),
    ...['ArrowUp', 'ArrowDown'].map((key) => ({ key, run: () => finishEditing() && navigate(key) })),
  ]),
]

function InlineEditor({ row, text }: { row: Row; text: string }): VNode {
  useLayoutEffect(() => field.focus(), [])

  function write(typed: string): void {
    setContent(row, typed)
    if (typed.includes('\n')) editInDetail()
  }

  return (
    <TextField
      label={`New value of ${row.label}`}
      class={`well ${secrecyOf(row) ? 'masked' : ''}`}
      value={text}
      onChange={write}
      handle={field}
      extensions={editorKeys}
      keepsPlace
    />
  )
}

/** Their row says what they are already. */
const captionOfBytes = ({ facts, layers }: Row): string =>
  facts.find(({ trouble }) => trouble)?.trouble ?? layers.map(({ title }) => title).join(' → ')

interface Props {
  row: Row
  /** Among all rows. */
  index: number
  /** Among those that are listed. */
  rank: number
  indent: number
  isSelected: boolean
}

export function OverviewRow({ row, index, rank, indent, isSelected }: Props): VNode {
  const content = contentOf(row)
  const isEditing = isSelected && isEditingInline.value && typeof content === 'string'
  const label = row.depth === 0 ? row.title : row.label
  const verb = typeof content === 'string' ? 'Edit' : 'Replace'
  const copy = copyOf(row)
  const preview = previewOf(row)
  const isText = typeof content === 'string' && preview !== ''

  function onClick({ target }: MouseEvent): void {
    if ((target as Element).closest('.text-field')) return
    select(index)
    if (!(target as Element).closest('button')) showOverview(false)
  }

  return (
    <div
      id={`value-${index}`}
      role="row"
      aria-rowindex={rank + 1}
      aria-selected={isSelected}
      style={{ top: `${rank * ROW_PIXELS}px` }}
      onClickCapture={onClick}
    >
      <div
        role="rowheader"
        title={label}
        style={{ paddingLeft: `${Math.min(indent, DEEPEST_INDENT) * INDENT_PIXELS}px` }}
      >
        <Visible text={label} />
      </div>
      <div
        role="gridcell"
        class={isText && !isOutdated(row) && !row.isFurther ? 'overview-value' : 'overview-value quiet'}
      >
        {isEditing ? <InlineEditor row={row} text={content} /> : <Visible text={preview || 'empty'} />}
      </div>
      <div role="gridcell" class="overview-caption">
        <Caption row={row} text={typeof row.content === 'string' ? undefined : captionOfBytes(row)} />
      </div>
      <div role="gridcell" class="overview-actions">
        {!whyNotEditable(row) && (
          <button
            class="tab overview-edit"
            aria-label={`${verb} ${label}`}
            tabIndex={isSelected ? 0 : -1}
            onClick={editSelected}
          >
            {verb}
          </button>
        )}
        {copy && <CopyButton class="tab" name={`Copy ${label}`} text={() => copy.text} isTabStop={isSelected} />}
      </div>
    </div>
  )
}
