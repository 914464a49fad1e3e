import type { VNode } from 'preact'
import { isShortcut, KeyHint } from '../ui/keys'
import type { Pane } from '../ui/pane'
import { Actions, finalText } from './actions'
import { CompareRow, KeyRow } from './digests'
import './encoder.css'
import { paste, receive } from './files'
import { Help } from './help'
import { focusInput, Input } from './input'
import { Output } from './output'
import { SHORTCUTS } from './shortcuts'
import { attachment } from './state'
import { Status } from './status'
import { StepList } from './step-list'
import { Toolbar } from './toolbar'

function View(): VNode {
  return (
    <div class="encoder">
      <Toolbar />
      <StepList />
      <KeyRow />
      <Input />
      <Status />
      <Output />
      <CompareRow />
      <Actions />
    </div>
  )
}

function Footer(): VNode {
  return (
    <>
      <KeyHint keys="Ctrl ↵">Copy and close</KeyHint>
      <KeyHint keys="Ctrl K">Format</KeyHint>
      <KeyHint keys="Ctrl N">Add step</KeyHint>
      <KeyHint keys="Ctrl D">Direction</KeyHint>
      <KeyHint keys="Ctrl R">Swap</KeyHint>
    </>
  )
}

function onKey(event: KeyboardEvent): boolean {
  const isField = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement
  // With a file in its place, there is no field to take a paste.
  const pastes = attachment.value && isShortcut(event, 'V') && !isField
  const run = pastes ? paste : SHORTCUTS.find(({ key }) => isShortcut(event, key))?.run
  run?.()
  return Boolean(run)
}

let receiving: Promise<void> = Promise.resolve()

export const pane: Pane = {
  title: 'Encoder',
  View,
  Footer,
  Help,
  focus: focusInput,
  result: () => receiving.then(finalText),
  receive: (handoff) => void (receiving = receive(handoff)),
  onKey,
}
