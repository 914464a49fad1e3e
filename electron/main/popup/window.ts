import { BrowserWindow, nativeImage, nativeTheme, type Input, type Size } from 'electron'
import { join } from 'node:path'
import appIcon from '../../../build/icons/window.png?inline'
import { NO_REMOTE_FLAG } from '../../../shared/bridge'
import type { Desktop } from '../desktop/platform'
import { windowOptionsFor } from '../desktop/reveal'
import { popupSession } from '../lockdown'
import { servePage } from '../page'
import { SMALLEST_POPUP } from './placement'

const ZOOM_STEPS = [0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2]

/** The page's `--surface`, so that nothing flashes while the window is resized. */
const backgroundColor = (): string => (nativeTheme.shouldUseDarkColors ? '#15171e' : '#ffffff')

function zoomAfter(input: Input, zoom: number): number | undefined {
  if (input.type !== 'keyDown' || input.alt || !(input.control || input.meta)) return undefined
  // These choose a pane, also where they type a sign: Czech has + in the place of 1.
  if (/^Digit[1-3]$/.test(input.code)) return undefined
  if (input.key === '+' || input.key === '=') return ZOOM_STEPS.find((step) => step > zoom + 0.01)
  if (input.key === '-') return ZOOM_STEPS.findLast((step) => step < zoom - 0.01)
  return input.key === '0' || input.code === 'Digit0' ? 1 : undefined
}

export function createPopupWindow(desktop: Desktop, size: Size, hasRemote: boolean): BrowserWindow {
  const session = popupSession()
  servePage(session)
  const window = new BrowserWindow({
    ...size,
    ...windowOptionsFor(desktop),
    minWidth: SMALLEST_POPUP.width,
    minHeight: SMALLEST_POPUP.height,
    title: 'Nibble',
    icon: nativeImage.createFromDataURL(appIcon),
    backgroundColor: backgroundColor(),
    show: false,
    frame: false,
    alwaysOnTop: true,
    // For Windows and macOS; x11/skip-taskbar.ts does it on X11.
    skipTaskbar: true,
    maximizable: false,
    fullscreenable: false,
    webPreferences: {
      session,
      preload: join(__dirname, '../preload/index.js'),
      additionalArguments: hasRemote ? [] : [NO_REMOTE_FLAG],
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      webgl: false,
      // Keeps the drawn page while hidden, so that showing it needs no repaint.
      backgroundThrottling: false,
      devTools: import.meta.env.DEV,
    },
  })
  nativeTheme.on('updated', () => window.setBackgroundColor(backgroundColor()))
  window.webContents.on('before-input-event', (_event, input) => {
    const zoom = zoomAfter(input, window.webContents.getZoomFactor())
    if (zoom) window.webContents.setZoomFactor(zoom)
  })
  return window
}
