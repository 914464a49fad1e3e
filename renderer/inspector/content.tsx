import type { VNode } from 'preact'
import { useMemo, useRef } from 'preact/hooks'
import type { Row } from '../../shared/inspect/protocol'
import { HexView } from '../ui/hex-view'
import { ImagePreview } from '../ui/image-preview'
import { FieldHandle, TextField } from '../ui/text-field'
import { undoKeys } from './editing/keys'
import { isChanged, isOutdated } from './editing/state'
import { Facts } from './facts'
import { Fields } from './fields'
import { focusOn, useFocusTarget } from './focus'
import { jsonDates } from './json-dates'
import { fitsInline } from './navigation'
import { LONGEST_SEARCHED } from './secrets/rows'
import { isMasking, maskedSecrets, revealed, secrecyOf } from './secrets/state'
import type { Shown } from './shown'
import { inspectedCount, openLayer, pickedView } from './state'

interface Props {
  row: Row
  shown: Shown
}

const field = new FieldHandle()

async function openFind(): Promise<void> {
  const find = await import('../ui/text-field/find')
  if (field.view) find.openFind(field.view)
}

function Text({ row, shown: { text = '', write, language } }: Props): VNode {
  const masks = isMasking(row)
  const decorations = useMemo(
    () => [language === 'json' ? jsonDates : [], masks ? maskedSecrets : []],
    [language, masks],
  )
  // A short value is mostly replaced, and a document changed in one place.
  useFocusTarget('content', () => (fitsInline(text) && !language ? field.focus() : field.view?.focus()))
  useFocusTarget('find', () => void openFind())
  return (
    <TextField
      label="Decoded text"
      value={text}
      onChange={write}
      language={language}
      mark={isChanged(row) ? undefined : row.fault}
      handle={field}
      extensions={undoKeys}
      decorations={decorations}
      keepsPlace
    />
  )
}

function Hidden({ row }: { row: Row }): VNode {
  const button = useRef<HTMLButtonElement>(null)
  useFocusTarget('content', () => button.current?.focus())
  useFocusTarget('find', () => button.current?.focus())

  function reveal(): void {
    revealed.value = row.id
    focusOn('content')
  }

  return (
    <div class="well inspector-withheld">
      <p>Hidden, since it may hold a secret. Copy still works.</p>
      <button ref={button} class="button" onClick={reveal}>
        Show this value
      </button>
    </div>
  )
}

function Bytes({ row, shown: { content, view } }: Props): VNode {
  const bytes = useMemo(() => (typeof content === 'string' ? new TextEncoder().encode(content) : content), [content])
  useFocusTarget('content', () => document.querySelector<HTMLElement>('.inspector .hex-view')?.focus())
  return view === 'preview' ? <ImagePreview bytes={bytes} mime={row.mime} /> : <HexView bytes={bytes} />
}

/** Where the facts say more than the bytes, they get the room. Going further in leads to the fields. */
function FactsView({ row }: { row: Row }): VNode {
  useFocusTarget('content', () => {
    pickedView.value = 'fields'
    focusOn('content')
  })
  return (
    <div class="well inspector-facts-view" role="region" aria-label="Facts" tabIndex={0}>
      <Facts row={row} />
    </div>
  )
}

/** The selected value, in the view that is chosen. */
export function Content({ row, shown }: Props): VNode {
  const secrecy = secrecyOf(row)
  const isSource = openLayer.value < row.layers.length || shown.view === 'hex'
  const key = `${inspectedCount.value} ${row.id} ${openLayer.value} ${shown.view}`
  if (isOutdated(row)) {
    return (
      <div class="well inspector-withheld">
        <p>The text around this value was edited. “Use as input” inspects the result anew.</p>
      </div>
    )
  }
  const isUnsearched = isMasking(row) && (shown.text?.length ?? 0) > LONGEST_SEARCHED
  if (shown.view === 'facts') return <FactsView row={row} />
  if (secrecy === 'whole' || (secrecy && isSource) || isUnsearched) return <Hidden row={row} />
  if (shown.view === 'fields') return <Fields key={key} row={row} bytes={shown.content as Uint8Array} />
  return shown.text === undefined ? <Bytes row={row} shown={shown} /> : <Text key={key} row={row} shown={shown} />
}
