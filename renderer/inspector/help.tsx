import type { VNode } from 'preact'
import { KeyTable } from '../ui/keys'

const READING_KEYS = [
  ['↑ ↓', 'Go through the values that were found'],
  ['↵', 'Go into the value, then into its text or fields'],
  ['Esc', 'Go back out'],
  ['← →', 'Open each layer of the selected value'],
  ['Ctrl B', 'Switch between all values and one'],
  ['Ctrl F', 'Filter the values, or search the text'],
  ['Ctrl K', 'Read as: runners-up, or any format'],
  ['Ctrl G', 'Give a key, to check a signature or sign again'],
  ['Ctrl L', 'Hide secrets, for screen sharing'],
  ['Ctrl E', 'Edit the input'],
] as const

const EDITING_KEYS = [
  ['F2', 'Edit the selected value'],
  ['Ctrl O', 'Replace it from a file'],
  ['Ctrl Z, Ctrl Y', 'Undo, redo'],
  ['Ctrl ↵', 'Copy the input with your edits, and close'],
] as const

const COPYING_KEYS = [
  ['Ctrl C', 'Copy the selected value'],
  ['Ctrl J', 'Copy as JSON, YAML, CSV, XML, an image, hex or Base64'],
  ['Ctrl D', 'Copy the document with its values decoded'],
  ['Ctrl S', 'Save what is shown'],
  ['Ctrl .', 'More, such as Open in Encoder'],
] as const

export function Help(): VNode {
  return (
    <>
      <p>
        Paste anything. Nibble peels encodings and compression to the last layer, and looks inside JSON, YAML, XML, CSV,
        addresses, headers, commands and logs. Ordinary text is left alone.
      </p>
      <h3>Reading</h3>
      <KeyTable rows={READING_KEYS} />
      <h3>Editing</h3>
      <p>Type in any decoded text. It is written back through the same layers, and all around it stays as it was.</p>
      <KeyTable rows={EDITING_KEYS} />
      <h3>Taking it onward</h3>
      <KeyTable rows={COPYING_KEYS} />
      <h3>Signatures</h3>
      <p>
        Anyone can write a token that decodes. A JWT or a webhook is shown as valid only after you add a key that
        verifies it. With a secret or a private key, an edited JWT is signed again. The key stays in memory until you
        forget it or quit.
      </p>
    </>
  )
}
