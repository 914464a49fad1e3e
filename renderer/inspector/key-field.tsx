import type { VNode } from 'preact'
import { FieldHandle, TextField } from '../ui/text-field'
import { focusOn, useFocusTarget } from './focus'
import { hidesSecrets } from './secrets/state'
import { key } from './state'

const field = new FieldHandle()

export function addKey(): void {
  key.value ??= ''
  focusOn('key')
}

export function KeyLink(): VNode {
  return (
    <button class="link" onClick={key.value === undefined ? addKey : () => (key.value = undefined)}>
      {key.value === undefined ? 'Add a key' : 'Forget the key'}
    </button>
  )
}

/** Drawn once the user has asked to add a key. */
export function KeyField({ signs = false }: { signs?: boolean }): VNode | null {
  useFocusTarget('key', () => field.focus())
  if (key.value === undefined) return null
  return (
    <TextField
      label="Key"
      class={`well inspector-key ${hidesSecrets.value ? 'masked' : ''}`}
      placeholder={`A secret, ${signs ? 'or a private key as PEM or JWK' : 'PEM, JWK or JWKS'}. It is never stored.`}
      value={key.value}
      onChange={(typed) => (key.value = typed)}
      handle={field}
    />
  )
}
