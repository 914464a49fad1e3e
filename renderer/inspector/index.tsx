import { useSignalEffect } from '@preact/signals'
import type { VNode } from 'preact'
import { Examples } from '../ui/examples'
import { KeyHint } from '../ui/keys'
import { announce, toast } from '../ui/messages'
import { openPane, type Handoff, type Pane } from '../ui/pane'
import { Detail, isUndecoded } from './detail'
import { canRedo, canUndo, hasEdits } from './editing/history'
import { EditResult, takeEditedInput } from './editing/result'
import { whyNotEditable } from './editing/state'
import { EXAMPLES } from './examples'
import { valueOfFact } from './facts'
import { focusValues } from './focus'
import { Help } from './help'
import { focusInput, InputBar, rest, showText } from './input-bar'
import './inspector.css'
import { onKey } from './keys'
import { Overview } from './overview'
import { listed } from './overview/listed'
import { secrecyOf, shownOf } from './secrets/state'
import { shown } from './shown'
import * as state from './state'
import { Tree } from './tree'

function spokenSelection(): string | undefined {
  const row = state.selected.value
  if (!row) return state.clipboardMessage.value
  if (hasEdits.value) return undefined
  const facts = row.facts.map((fact) => `${fact.name} ${fact.remark ?? valueOfFact(row, fact)}`)
  const caption = isUndecoded(row) && row.facts.length + row.notes.length === 0 ? 'Nothing to decode' : row.caption
  const layer = row.layers[state.openLayer.value]
  const text = isUndecoded(row) || secrecyOf(row) ? undefined : shown.value?.text?.slice(0, 200)
  const parts = layer
    ? [`Before decoding ${layer.title}`]
    : [row.depth > 0 && row.label, caption, ...row.notes.map(({ text }) => text), ...facts]
  return [...parts, text && shownOf(row, text)].filter(Boolean).join('. ')
}

function Findings(): VNode | null {
  const row = state.selected.value
  if (row && shown.value) {
    return (
      <div class="inspector-findings" aria-busy={state.inspection.isSlow.value}>
        {!state.isOverview.value && state.rows.value.length > 1 && <Tree />}
        {state.isOverview.value ? <Overview /> : <Detail row={row} shown={shown.value} />}
      </div>
    )
  }
  if (state.input.value.trim()) return state.inspection.isSlow.value ? <p class="examples">Inspecting…</p> : null
  return (
    <Examples
      lead="Paste anything encoded, or try one of these. Nothing leaves this computer."
      examples={EXAMPLES}
      onPick={({ text }) => showText(text)}
    />
  )
}

function SetAside(): VNode {
  function dismiss(): void {
    state.setAside.value = undefined
    focusValues()
  }
  return (
    <p class="inspector-set-aside">
      Your edits to the last input were not copied.
      <button class="link" onClick={() => void state.bringBackEdits().then(focusValues)}>
        Bring them back
      </button>
      <button class="link" onClick={dismiss}>
        Forget them
      </button>
    </p>
  )
}

function View(): VNode {
  useSignalEffect(() => {
    const spoken = spokenSelection()
    if (spoken) announce(spoken)
  })
  const failure = state.inspection.failure.value ?? state.forcedInspection.failure.value
  return (
    <div class="inspector">
      <InputBar />
      {state.setAside.value && !hasEdits.value && <SetAside />}
      {state.clipboardMessage.value && <p class="inspector-message warning">{state.clipboardMessage.value}</p>}
      {failure && (
        <p class="inspector-message error" role="alert">
          {failure}
        </p>
      )}
      <Findings />
      {(hasEdits.value || canUndo.value || canRedo.value) && <EditResult />}
    </div>
  )
}

function Footer(): VNode {
  const row = state.selected.value
  const isOverview = state.isOverview.value
  const isText = typeof shown.value?.content === 'string'
  return (
    <>
      <KeyHint keys="Ctrl ↵">{hasEdits.value ? 'Copy the edited input' : 'Copy and close'}</KeyHint>
      {state.rows.value.length > 1 && <KeyHint keys="↑ ↓">Values</KeyHint>}
      {isOverview && <KeyHint keys="↵">{state.isEditingInline.value ? 'Done' : 'Open'}</KeyHint>}
      {!isOverview && shown.value?.views.includes('fields') && <KeyHint keys="↵">Fields</KeyHint>}
      {row && !isOverview && !hasEdits.value && row.layers.length > 0 && <KeyHint keys="← →">Layers</KeyHint>}
      {row && isText && !whyNotEditable(row) && <KeyHint keys="F2">Edit</KeyHint>}
      {hasEdits.value && <KeyHint keys="Ctrl Z">Undo</KeyHint>}
      {!isOverview && state.opensOnOverview.value && <KeyHint keys="Esc">Back</KeyHint>}
      {row && !isText && <KeyHint keys="Ctrl S">Save</KeyHint>}
      {row && isText && state.canReadAs.value && <KeyHint keys="Ctrl K">Read as</KeyHint>}
    </>
  )
}

function whyNothingToCopy(): string | undefined {
  if (isUndecoded(state.selected.value!)) return 'Nothing was decoded, so nothing was copied.'
  if (state.isOverview.value && listed.value.length === 0) return 'No value matches, so nothing was copied.'
  return shown.value?.copy ? undefined : 'These bytes are no text: save them instead.'
}

async function result(): Promise<string | undefined> {
  await state.settled()
  if (hasEdits.value) return takeEditedInput()
  if (!state.selected.value) return undefined
  const refusal = whyNothingToCopy()
  if (refusal) toast(refusal)
  return refusal ? undefined : shown.value?.copy?.text
}

function receive(handoff: Handoff): void {
  if (handoff.kind === 'text') showText(handoff.text)
  else if (handoff.kind === 'clipboard') void state.paste(handoff.source).then(rest)
  else openPane('encoder', handoff)
}

export const pane: Pane = {
  title: 'Inspector',
  View,
  Footer,
  Help,
  focus: focusInput,
  result,
  receive,
  onKey,
}
