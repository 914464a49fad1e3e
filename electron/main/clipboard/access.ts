import type { Desktop } from '../desktop/platform'
import type { Popup } from '../popup/popup'

export type WithClipboard = <Result>(work: () => Promise<Result>) => Promise<Result>

/** Wayland lets only the focused window at the clipboard, so there the popup shows for as long as `work` takes. */
export function clipboardAccess(
  { isWayland }: Desktop,
  popup: Pick<Popup, 'isVisible' | 'show' | 'hide' | 'whenFocused'>,
): WithClipboard {
  return async (work) => {
    if (!isWayland) return work()
    const wasVisible = popup.isVisible
    if (!wasVisible) popup.show({ kind: 'resume' })
    await popup.whenFocused()
    try {
      return await work()
    } finally {
      if (!wasVisible) popup.hide()
    }
  }
}
