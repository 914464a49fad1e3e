import type { VNode } from 'preact'
import { isLoneDate } from '../../shared/calc/tables/dates'
import type { Row } from '../../shared/inspect/protocol'
import { openPane } from '../ui/pane'
import { Segmented } from '../ui/segmented'
import { counted, fileSize } from '../ui/wording'
import { Actions } from './actions'
import { Content } from './content'
import { isChanged } from './editing/state'
import { Facts } from './facts'
import { focusInput } from './input-bar'
import { hidesSecrets, secrecyOf } from './secrets/state'
import type { Shown } from './shown'
import { openLayer, pickedView, readAs, readings, rows, type View } from './state'
import { Toolbar } from './toolbar'

const VIEW_LABELS: Record<View, string> = {
  formatted: 'Formatted',
  exact: 'Exact',
  decoded: 'Values decoded',
  preview: 'Preview',
  hex: 'Hex',
  facts: 'Facts',
  fields: 'Fields',
  json: 'JSON',
}

interface Props {
  row: Row
  shown: Shown
}

function measuresOf({ row, shown: { content, isCrlf } }: Props): string {
  const layer = row.layers[openLayer.value]
  const length = typeof content === 'string' ? counted(content.length, 'character') : fileSize(content.length)
  const dimensions = row.facts.find(({ role }) => role === 'dimensions')?.value
  const size = secrecyOf(row) !== 'whole' && (layer || isChanged(row) ? length : fileSize(row.size))
  const parts = layer
    ? [`Before decoding ${layer.title}`, isChanged(row) ? 'as it was copied' : size]
    : [!isChanged(row) && dimensions, size, isCrlf && 'CRLF']
  return parts.filter(Boolean).join(' · ')
}

function ToCalculator({ text }: { text: string }): VNode {
  return (
    <button class="button" onClick={() => openPane('calculator', { kind: 'text', text: text.trim() })}>
      Open in the Calculator
    </button>
  )
}

function Sum({ row }: { row: Row }): VNode {
  return (
    <div class="inspector-sum">
      <p>{row.facts[0]?.value}</p>
      <ToCalculator text={row.content as string} />
    </div>
  )
}

/** The text stayed as it was: says so, and offers what it might still be. */
function NothingDecoded(): VNode {
  const offer = readings.latest.value?.answer.likely[0]
  return (
    <p class="inspector-nothing">
      {offer ? 'No reading is sure enough to choose.' : 'Nothing to decode: this reads as ordinary text.'}
      {offer && (
        <button
          class="link"
          onClick={() => {
            focusInput()
            readAs(offer.steps)
          }}
        >
          Read as {offer.label}
          {!hidesSecrets.value && `: ${offer.detail}`}
        </button>
      )}
    </p>
  )
}

export const isUndecoded = (row: Row): boolean =>
  rows.value.length === 1 && row.layers.length === 0 && row.copy === undefined

export function Detail({ row, shown }: Props): VNode {
  const date = row.sum === undefined && isLoneDate(shown.text ?? '') ? shown.text : undefined
  return (
    <section class="inspector-detail" aria-label="Selected finding">
      <Toolbar row={row} shown={shown} />
      {!shown.views.includes('facts') && <Facts row={row} />}
      {date !== undefined && (
        <p>
          <ToCalculator text={date} />
        </p>
      )}
      {date === undefined && isUndecoded(row) && row.facts.length + row.notes.length === 0 && <NothingDecoded />}
      {row.sum !== undefined ? (
        <Sum row={row} />
      ) : (
        <div class="inspector-content">
          <div class="inspector-measures">
            {shown.views.length > 1 && (
              <Segmented
                label="View"
                value={shown.view}
                choices={shown.views.map((value) => ({ value, label: VIEW_LABELS[value] }))}
                onChange={(view) => (pickedView.value = view)}
              />
            )}
            <span class="quiet">{measuresOf({ row, shown })}</span>
            <Actions row={row} shown={shown} />
          </div>
          <Content row={row} shown={shown} />
        </div>
      )}
    </section>
  )
}
