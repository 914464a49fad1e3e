import { signal } from '@preact/signals'
import type { PaneId } from '../../shared/bridge'
import { isShown } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { openPane } from '../ui/pane'

/** Completes "Clipboard holds …". */
export const clipboardHint = signal<string | null>(null)

/** After the popup's first frame, which must not wait for the program that owns the clipboard. */
export function lookAtClipboard(): void {
  const look = async (): Promise<void> => {
    const hint = await bridge.clipboardHint()
    if (isShown.value) clipboardHint.value = hint
  }
  requestAnimationFrame(() => setTimeout(() => void look(), 30))
}

/** While the hint shows, going to the Inspector takes it up. */
export function goToPane(pane: PaneId): void {
  const takesHint = pane === 'inspector' && clipboardHint.value !== null
  if (takesHint) clipboardHint.value = null
  openPane(pane, takesHint ? { kind: 'clipboard', source: 'clipboard' } : undefined)
}
