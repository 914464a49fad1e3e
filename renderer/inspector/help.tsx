import type { VNode } from 'preact'
import { KeyTable } from '../ui/keys'

const KEYS = [
  ['↑ ↓', 'Go through the values that were found'],
  ['← →', 'Open each layer of the selected value'],
  ['Ctrl K', 'Read as: runners-up, or any format'],
  ['Ctrl D', 'Copy the document with its values decoded'],
  ['Ctrl S', 'Save what is shown'],
  ['Ctrl E', 'Edit the input'],
] as const

export function Help(): VNode {
  return (
    <>
      <p>
        Paste anything. Nibble peels encodings and compression to the last layer, and looks inside JSON, YAML, XML, CSV,
        addresses, headers, commands and logs. Ordinary text is left alone.
      </p>
      <h3>Keys</h3>
      <KeyTable rows={KEYS} />
      <h3>Signatures</h3>
      <p>
        Anyone can write a token that decodes. A JWT is shown as valid only after you add a secret, PEM, JWK or JWKS
        that verifies it. The key stays in memory until you forget it or quit.
      </p>
    </>
  )
}
