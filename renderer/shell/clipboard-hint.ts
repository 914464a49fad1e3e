import { signal } from '@preact/signals'
import type { PaneId } from '../../shared/bridge'
import { isShown } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { openPane } from '../ui/pane'

/** Showing the popup must not wait for the program that owns the clipboard. */
const AFTER_SHOWING_MS = 120

/** Completes "Clipboard holds …". */
export const clipboardHint = signal<string | null>(null)

export function lookAtClipboard(): void {
  const look = async (): Promise<void> => {
    const hint = await bridge.clipboardHint()
    if (isShown.value) clipboardHint.value = hint
  }
  setTimeout(() => void look(), AFTER_SHOWING_MS)
}

/** While the hint shows, going to the Inspector takes it up. */
export function goToPane(pane: PaneId): void {
  const takesHint = pane === 'inspector' && clipboardHint.value !== null
  if (takesHint) clipboardHint.value = null
  openPane(pane, takesHint ? { kind: 'clipboard', source: 'clipboard' } : undefined)
}
