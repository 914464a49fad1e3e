import type { VNode } from 'preact'
import { keyLabel } from '../../ui/keys'
import { hidesSecrets, toggleSecrets } from './state'

export function SecretsSwitch(): VNode {
  return (
    <button
      class="button inspector-eye"
      role="switch"
      aria-label="Hide secrets"
      aria-checked={hidesSecrets.value}
      title={keyLabel('Hide secrets (Ctrl L)')}
      onClick={() => void toggleSecrets()}
    >
      <svg viewBox="0 0 18 18" aria-hidden>
        <path d="M1.5 9Q4.5 4 9 4t7.5 5Q13.5 14 9 14T1.5 9Z" />
        <circle cx="9" cy="9" r="2.2" />
        {hidesSecrets.value && <path d="M3 15 15 3" />}
      </svg>
    </button>
  )
}
