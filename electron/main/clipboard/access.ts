import type { Desktop } from '../desktop/platform'
import type { Popup } from '../popup/popup'
import { ClipboardRefusal } from './refusal'

const NO_FOCUS =
  'This desktop lets Nibble read the clipboard only while it has the focus. Click the popup, and try again.'

export type WithClipboard = <Result>(work: () => Promise<Result>) => Promise<Result>

/** Wayland lets only the focused window read the clipboard, so there the popup shows for as long as `work` takes. */
export function clipboardAccess(
  { isWayland }: Desktop,
  popup: Pick<Popup, 'isVisible' | 'show' | 'hide' | 'whenFocused'>,
): WithClipboard {
  return async (work) => {
    if (!isWayland) return work()
    const wasVisible = popup.isVisible
    if (!wasVisible) popup.show({ kind: 'resume' })
    try {
      await popup.whenFocused().catch(() => Promise.reject(new ClipboardRefusal(NO_FOCUS)))
      return await work()
    } finally {
      if (!wasVisible) popup.hide()
    }
  }
}
