import type { VNode } from 'preact'
import { isShortcut, KeyHint } from '../ui/keys'
import type { Pane } from '../ui/pane'
import { Actions, resultText } from './actions'
import './encoder.css'
import { paste, receive } from './files'
import { Help } from './help'
import { focusInput, Input } from './input'
import { Output } from './output'
import { SHORTCUTS } from './shortcuts'
import { attachment } from './state'
import { Status } from './status'
import { Toolbar } from './toolbar'

function View(): VNode {
  return (
    <div class="encoder">
      <Toolbar />
      <Input />
      <Status />
      <Output />
      <Actions />
    </div>
  )
}

function Footer(): VNode {
  return (
    <>
      <KeyHint keys="Ctrl ↵">Copy and close</KeyHint>
      <KeyHint keys="Ctrl K">Format</KeyHint>
      <KeyHint keys="Ctrl D">Direction</KeyHint>
      <KeyHint keys="Ctrl R">Swap</KeyHint>
    </>
  )
}

function onKey(event: KeyboardEvent): boolean {
  // With a file in its place, there is no field to take a paste.
  const pastes = attachment.value && isShortcut(event, 'V') && !(event.target instanceof HTMLInputElement)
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
  result: () => receiving.then(resultText),
  receive: (handoff) => void (receiving = receive(handoff)),
  onKey,
}
