import { clipboard as electronClipboard, ClipboardItem, nativeImage } from 'electron'
import { isX11, type Desktop } from '../desktop/platform'
import type { Popup } from '../popup/popup'
import type { GetDisplay } from '../x11/connect'
import { clipboardAccess, type WithClipboard } from './access'
import { adaptClipboard, type SystemClipboard } from './adapter'
import { hasWlClipboard, wlClipboard } from './wayland/wl-clipboard'
import { WaylandWrites } from './wayland/writes'
import { withLargeCopiesApart } from './x11/large-copies'
import { withX11Reader } from './x11/reader'

/** A clipboard, and what its reads have to run inside. */
interface ClipboardAccess {
  clipboard: SystemClipboard
  withClipboard: WithClipboard
}

export interface Clipboards {
  page: ClipboardAccess
  tray: ClipboardAccess
  /** The user's answer, where a write had to ask. */
  answerCopy: (isAgreed: boolean) => void
}

export function openClipboards(desktop: Desktop, popup: Popup, getDisplay: GetDisplay): Clipboards {
  const chromium = adaptClipboard(electronClipboard, { ClipboardItem, nativeImage })
  const withClipboard = clipboardAccess(desktop, popup)
  if (!desktop.isWayland) {
    const clipboard = isX11(desktop) ? withLargeCopiesApart(withX11Reader(chromium, getDisplay)) : chromium
    const access = { clipboard, withClipboard }
    return { page: access, tray: access, answerCopy: () => undefined }
  }
  const writes = new WaylandWrites(chromium, popup)
  const tray: ClipboardAccess = hasWlClipboard()
    ? { clipboard: wlClipboard, withClipboard: (work) => work() }
    : { clipboard: writes.byAsking, withClipboard }
  const page = { clipboard: writes.afterPress(tray.clipboard), withClipboard }
  return { page, tray, answerCopy: (isAgreed) => writes.settle(isAgreed) }
}
