import { useSignalEffect } from '@preact/signals'
import type { VNode } from 'preact'
import { bridge } from '../ui/bridge'
import { Examples } from '../ui/examples'
import { isShortcut, KeyHint } from '../ui/keys'
import { announce, toast } from '../ui/messages'
import { openPane, type Handoff, type Pane } from '../ui/pane'
import { Detail, isUndecoded } from './detail'
import { EXAMPLES } from './examples'
import { Help } from './help'
import { focusInput, InputBar, rest, toggleEditing } from './input-bar'
import './inspector.css'
import { navigate } from './navigation'
import { saveShown, shown } from './shown'
import * as state from './state'
import { Tree } from './tree'

function show(text: string): void {
  focusInput()
  state.setInput(text)
  rest()
}

function spokenSelection(): string | undefined {
  const row = state.selected.value
  if (!row) return state.clipboardMessage.value
  const facts = row.facts.map(({ name, value, remark }) => `${name} ${remark ?? value}`)
  const caption = isUndecoded(row) && row.facts.length + row.notes.length === 0 ? 'Nothing to decode' : row.caption
  const layer = row.layers[state.openLayer.value]
  const text = isUndecoded(row) ? undefined : shown.value?.text?.slice(0, 200)
  const parts = layer
    ? [`Before decoding ${layer.title}`]
    : [row.depth > 0 && row.label, caption, ...row.notes.map(({ text }) => text), ...facts]
  return [...parts, text].filter(Boolean).join('. ')
}

function Findings(): VNode | null {
  const row = state.selected.value
  if (row && shown.value) {
    return (
      <div class="inspector-findings" aria-busy={state.inspection.isSlow.value}>
        {state.rows.value.length > 1 && <Tree />}
        <Detail row={row} shown={shown.value} />
      </div>
    )
  }
  if (state.input.value.trim()) return state.inspection.isSlow.value ? <p class="examples">Inspecting…</p> : null
  return (
    <Examples
      lead="Paste anything encoded, or try one of these. Nothing leaves this computer."
      examples={EXAMPLES}
      onPick={({ text }) => show(text)}
    />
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
      {state.clipboardMessage.value && <p class="inspector-message warning">{state.clipboardMessage.value}</p>}
      {failure && (
        <p class="inspector-message error" role="alert">
          {failure}
        </p>
      )}
      <Findings />
    </div>
  )
}

function Footer(): VNode {
  const row = state.selected.value
  return (
    <>
      <KeyHint keys="Ctrl ↵">Copy and close</KeyHint>
      {state.rows.value.length > 1 && <KeyHint keys="↑ ↓">Values</KeyHint>}
      {row && row.layers.length > 0 && <KeyHint keys="← →">Layers</KeyHint>}
      {shown.value && typeof shown.value.content !== 'string' ? (
        <KeyHint keys="Ctrl S">Save</KeyHint>
      ) : (
        row && <KeyHint keys="Ctrl K">Read as</KeyHint>
      )}
    </>
  )
}

async function result(): Promise<string | undefined> {
  await state.settled()
  const row = state.selected.value
  if (!row) return undefined
  const copied = isUndecoded(row) ? undefined : shown.value?.copy?.text
  if (copied === undefined)
    toast(
      isUndecoded(row) ? 'Nothing was decoded, so nothing was copied.' : 'These bytes are no text: save them instead.',
    )
  return copied
}

async function copyDecodedDocument(): Promise<void> {
  await state.settled()
  const text = state.rows.value[0]?.decodedDocument
  if (text !== undefined) await bridge.writeClipboard(text)
  toast(text === undefined ? 'There is no document with values to decode.' : 'Copied with its values decoded')
}

function receive(handoff: Handoff): void {
  if (handoff.kind === 'text') show(handoff.text)
  else if (handoff.kind === 'clipboard') void state.paste(handoff.source).then(rest)
  else openPane('encoder', handoff)
}

const SHORTCUTS: Record<string, () => unknown> = {
  k: () => (state.isReadAsOpen.value = state.selected.value !== undefined && state.canReadAs.value),
  d: copyDecodedDocument,
  s: saveShown,
  e: toggleEditing,
}

function onKey(event: KeyboardEvent): boolean {
  const shortcut = Object.keys(SHORTCUTS).find((key) => isShortcut(event, key))
  if (shortcut) SHORTCUTS[shortcut]!()
  const usesArrowsItself = (event.target as Element).closest('.text-field, .hex-view, [popover]')
  const isPlainKey = !event.ctrlKey && !event.metaKey && !event.altKey && !event.shiftKey
  return shortcut !== undefined || (isPlainKey && !usesArrowsItself && navigate(event.key))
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
