import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Row } from '../../shared/inspect/protocol'
import { HexView } from '../ui/hex-view'
import { ImagePreview } from '../ui/image-preview'
import { openPane } from '../ui/pane'
import { Segmented } from '../ui/segmented'
import { TextField } from '../ui/text-field'
import { counted, fileSize } from '../ui/wording'
import { Facts } from './facts'
import { focusInput } from './input-bar'
import type { Shown } from './shown'
import { openLayer, pickedView, readAs, readings, rows, type View } from './state'
import { Toolbar } from './toolbar'
import { Visible } from './visible'

const VIEW_LABELS: Record<View, string> = {
  formatted: 'Formatted',
  exact: 'Exact',
  decoded: 'Values decoded',
  preview: 'Preview',
  hex: 'Hex',
}

interface Props {
  row: Row
  shown: Shown
}

function Content({ row, shown: { content, view, text, language } }: Props): VNode {
  const isDrawnFromText = view === 'preview' && typeof content === 'string'
  const bytes = useMemo(
    () => (isDrawnFromText ? new TextEncoder().encode(content) : content),
    [content, isDrawnFromText],
  )
  if (typeof bytes === 'string')
    return <TextField label="Decoded text" value={text ?? bytes} language={language} mark={row.fault} />
  return view === 'preview' ? <ImagePreview bytes={bytes} mime={row.mime} /> : <HexView bytes={bytes} />
}

function measuresOf({ row, shown }: Props): string {
  const layer = row.layers[openLayer.value]
  if (layer) {
    const { length } = shown.content
    return `Before decoding ${layer.title} · ${typeof shown.content === 'string' ? counted(length, 'character') : fileSize(length)}`
  }
  const dimensions = row.facts.find(({ name }) => name === 'Dimensions')?.value
  return shown.view === 'decoded'
    ? 'With its values decoded'
    : [dimensions, fileSize(row.size)].filter(Boolean).join(' · ')
}

function Sum({ row }: { row: Row }): VNode {
  return (
    <div class="inspector-sum">
      <p>{row.facts.find(({ name }) => name === 'Result')?.value}</p>
      <button
        class="button"
        onClick={() => openPane('calculator', { kind: 'text', text: (row.content as string).trim() })}
      >
        Open in the Calculator
      </button>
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
          Read as {offer.label}: {offer.detail}
        </button>
      )}
    </p>
  )
}

export const isUndecoded = (row: Row): boolean =>
  rows.value.length === 1 && row.layers.length === 0 && row.copy === undefined

export function Detail({ row, shown }: Props): VNode {
  return (
    <section class="inspector-detail" aria-label="Selected finding">
      <Toolbar row={row} shown={shown} />
      <Facts row={row} />
      {row.notes.map(({ text: note }) => (
        <p key={note} class="inspector-note warning">
          <Visible text={note} />
        </p>
      ))}
      {isUndecoded(row) && row.facts.length + row.notes.length === 0 && <NothingDecoded />}
      {row.sum !== undefined ? (
        <Sum row={row} />
      ) : (
        <div class="inspector-content">
          <div class="inspector-measures">
            <span class="quiet">{measuresOf({ row, shown })}</span>
            {shown.views.length > 1 && (
              <Segmented
                label="View"
                value={shown.view}
                choices={shown.views.map((value) => ({ value, label: VIEW_LABELS[value] }))}
                onChange={(view) => (pickedView.value = view)}
              />
            )}
          </div>
          <Content row={row} shown={shown} />
        </div>
      )}
    </section>
  )
}
