import { batch, signal } from '@preact/signals'
import type { VNode } from 'preact'
import { stepsForLayers } from '../../shared/codecs/tables/chains'
import type { Row } from '../../shared/inspect/protocol'
import { DATA_FORMATS } from '../../shared/inspect/tables/data-formats'
import { keyLabel } from '../ui/keys'
import { Menu, type MenuItem } from '../ui/menu'
import { toast } from '../ui/messages'
import { openPane } from '../ui/pane'
import { copyConverted, copyImage } from './copying'
import { isOutdated, replaceFromFile, whyNotEditable } from './editing/state'
import { focusOn } from './focus'
import { editSelected } from './navigation'
import { isMasking, revealed } from './secrets/state'
import { saveShown, shown, type Shown } from './shown'
import { isOverview, openLayer, pickedView, type View } from './state'

type Item = MenuItem<() => unknown>

export const isCopyAsOpen = signal(false)
export const isMoreOpen = signal(false)

const textViewOf = ({ views }: Shown): View | undefined => views.find((view) => view === 'json' || view === 'exact')

export function find(): void {
  if (isOverview.value) return focusOn('filter')
  batch(() => {
    const textView = shown.value && textViewOf(shown.value)
    if (!textView) return toast('There is no text here to search.')
    if (shown.value?.text === undefined) pickedView.value = textView
    focusOn('find')
  })
}

function formsOf(row: Row, { content, views }: Shown): Item[] {
  const isResult = openLayer.value === row.layers.length
  const structure = views.includes('json') ? row.structure : undefined
  const text = structure?.json ?? (typeof content === 'string' ? content : undefined)
  const from = structure ? 'json' : isResult ? row.dataFormat : undefined
  const documents =
    text === undefined || !from
      ? []
      : DATA_FORMATS.filter(({ id }) => structure ?? id !== from).map(({ id: to, label }) => ({
          label,
          value: () => copyConverted({ text, from, to }, label),
        }))
  return [
    ...(views.includes('preview') ? [{ label: 'Image', value: () => copyImage(content, row.mime) }] : []),
    ...documents,
    { label: 'Hex', value: () => copyConverted({ content, to: 'hex' }, 'hex') },
    { label: 'Base64', value: () => copyConverted({ content, to: 'base64' }, 'Base64') },
  ]
}

function othersOf(row: Row, shown: Shown): Item[] {
  // Those around what is shown, so that the Encoder makes the same form again.
  const layers = row.layers.slice(0, openLayer.value).map(({ step }) => step)
  const items = [
    stepsForLayers(layers).steps.length > 0 && {
      label: 'Open in Encoder',
      value: () => openPane('encoder', { kind: 'chain', input: shown.content, layers }),
    },
    isMasking(row) && { label: 'Show this value', value: () => (revealed.value = row.id) },
    textViewOf(shown) !== undefined && { label: 'Find', detail: keyLabel('Ctrl F'), value: find },
    { label: 'Save…', detail: keyLabel('Ctrl S'), value: saveShown },
    !whyNotEditable(row) && {
      label: 'Replace from a file…',
      detail: keyLabel('Ctrl O'),
      value: () => replaceFromFile(row),
    },
  ]
  return items.filter((item) => item !== false)
}

/** What can be done with the content besides copying it as it is. */
export function Actions({ row, shown }: { row: Row; shown: Shown }): VNode | null {
  if (isOutdated(row)) return null
  const run = (action: () => unknown): void => void action()
  return (
    <div class="inspector-actions">
      {!whyNotEditable(row) && (
        <button class="button" title="F2" onClick={editSelected}>
          {typeof row.content === 'string' ? 'Edit value' : 'Replace…'}
        </button>
      )}
      <Menu face="Copy as" label="Copy as" items={formsOf(row, shown)} isOpen={isCopyAsOpen} onPick={run} />
      <Menu face="More" label="More" items={othersOf(row, shown)} isOpen={isMoreOpen} onPick={run} />
    </div>
  )
}
