import { signal } from '@preact/signals'
import { KeyHint } from '../ui/keys'
import type { Pane } from '../ui/pane'
import { FieldHandle, TextField } from '../ui/text-field'

const text = signal('')
const field = new FieldHandle()

export const pane: Pane = {
  title: 'Calculator',
  View: () => (
    <TextField label="Expression" value={text.value} onChange={(typed) => (text.value = typed)} handle={field} />
  ),
  Footer: () => <KeyHint keys="Ctrl ↵">Copy and close</KeyHint>,
  Help: () => null,
  focus: () => field.focus(),
  result: () => Promise.resolve(text.value),
  receive: (handoff) => {
    if (handoff.kind === 'text') text.value = handoff.text
  },
}
