import type { VNode } from 'preact'
import type { Row } from '../../shared/inspect/protocol'
import { CopyButton } from '../ui/copy-button'
import { Menu, type MenuItem } from '../ui/menu'
import { hidesSecrets } from './secrets/state'
import { saveShown, type Shown } from './shown'
import { canReadAs, isReadAsOpen, openLayer, readAs, readings, selectLayer } from './state'

function titleOfResult({ layers, dataFormat, structure, title }: Row): string {
  const last = layers.at(-1)
  if (last?.step === 'jwt' && dataFormat === 'json') return 'Claims'
  // A structure that was chosen under "Read as" is a layer too, and is named there.
  return structure && last?.title === title ? 'Fields' : title
}

function Chain({ row }: { row: Row }): VNode {
  const titles = [...row.layers.map(({ title }) => title), titleOfResult(row)]
  return (
    <ol class="inspector-chain" aria-label="Layers">
      {titles.map((title, index) => (
        <li key={index}>
          <button class="chip" aria-current={index === openLayer.value} onClick={() => selectLayer(index)}>
            {title}
          </button>
        </li>
      ))}
    </ol>
  )
}

function ReadAs({ row }: { row: Row }): VNode {
  const { likely = [], all = [] } = readings.latest.value?.answer ?? {}
  // A format replaces the layer that is open; with the result open, it replaces the first.
  const keptLayers = openLayer.value < row.layers.length ? row.layers.slice(0, openLayer.value) : []
  const kept = keptLayers.map(({ step }) => step)
  const group = keptLayers.length > 0 ? `After ${keptLayers.at(-1)!.title}` : 'Any format'
  const items: MenuItem<string[] | 'automatic'>[] = [
    { value: 'automatic', label: 'Automatic' },
    { value: [], label: 'As it is', detail: 'peel nothing' },
    ...likely.map(({ steps, label, detail }) => ({
      value: steps,
      label,
      detail: hidesSecrets.value ? undefined : detail,
      group: 'Possible readings',
    })),
    ...all.map(({ steps, label }) => ({ value: [...kept, ...steps], label, group })),
  ]
  return (
    <Menu
      face="Read as"
      label="Read as"
      searchable
      items={items}
      isOpen={isReadAsOpen}
      disabled={!canReadAs.value}
      onPick={(steps) => readAs(steps === 'automatic' ? undefined : steps)}
    />
  )
}

export function Toolbar({ row, shown }: { row: Row; shown: Shown }): VNode {
  const isFile = typeof shown.content !== 'string' || shown.view === 'preview'
  const { copy } = shown
  return (
    <div class="inspector-toolbar">
      <Chain row={row} />
      <div>
        <ReadAs row={row} />
        {isFile && (
          <button class="button" onClick={saveShown}>
            Save…
          </button>
        )}
        {copy && <CopyButton text={() => copy.text} label={copy.form ? `Copy ${copy.form}` : 'Copy'} />}
      </div>
    </div>
  )
}
