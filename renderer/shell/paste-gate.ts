import type { ClipboardSource } from '../../shared/bridge'
import { isX11 } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { toast } from '../ui/messages'

const isPasteKey = ({ key, code, ctrlKey, shiftKey }: KeyboardEvent): boolean =>
  key === 'Paste' || (shiftKey && key === 'Insert') || (ctrlKey && (key.toLowerCase() === 'v' || code === 'KeyV'))

function waitFor(source: ClipboardSource, event: Event): void {
  const { target } = event
  if (!(target instanceof HTMLInputElement || (target as HTMLElement).isContentEditable)) return
  const free = bridge.waitForClipboard(source)
  if (free.ok) return
  event.preventDefault()
  toast(free.message, 'error')
}

/**
 * Before a paste, Chromium asks the clipboard's owner what it holds, and freezes main until the answer comes.
 * An owner that hangs never answers, nor does xclip while main is reading from it. So the paste waits for both.
 */
export function gatePastes(): void {
  if (!isX11) return
  addEventListener('keydown', (event) => isPasteKey(event) && waitFor('clipboard', event), { capture: true })
  addEventListener('mouseup', (event) => event.button === 1 && waitFor('selection', event), { capture: true })
  addEventListener('contextmenu', (event) => waitFor('clipboard', event), { capture: true })
}
