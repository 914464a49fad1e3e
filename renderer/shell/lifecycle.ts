import type { Intent } from '../../shared/bridge'
import { isShown } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { clearMessages } from '../ui/messages'
import { openPane, openSheet, visit } from '../ui/pane'
import { clipboardHint, lookAtClipboard } from './clipboard-hint'
import { pendingCopy } from './copy-prompt'

function onShown(intent: Intent): void {
  isShown.value = true
  clipboardHint.value = null
  pendingCopy.value = intent.kind === 'copy' ? intent.preview : undefined
  if (intent.kind === 'copy') return
  if (intent.kind === 'decode') return openPane('inspector', { kind: 'clipboard', source: intent.source })
  if (intent.kind === 'pane') openPane(intent.pane)
  if (intent.kind === 'settings') openSheet('settings')
  lookAtClipboard()
}

function onHidden(): void {
  isShown.value = false
  clipboardHint.value = null
  pendingCopy.value = undefined
  clearMessages()
  // Selecting the input now, not at the next opening, means that no early key can be lost to it.
  openPane(visit.value.pane)
}

function collectGarbage(): void {
  const { gc } = window as { gc?: (options: object) => Promise<void> }
  void gc?.({ type: 'major', execution: 'async', flavor: 'last-resort' })
}

export function listenToMain(): void {
  bridge.onShown(onShown)
  bridge.onHidden(onHidden)
  bridge.onIdle(collectGarbage)
}
