import type { App, BrowserWindow, BrowserWindowConstructorOptions, Rectangle } from 'electron'
import { isX11, type Desktop } from './platform'

/** Show and hide, as each desktop needs it done. Electron's objects are passed in, so that all run under test. */
export interface Stage {
  desktop: Desktop
  app: Pick<App, 'show' | 'hide' | 'dock'>
  window: Pick<
    BrowserWindow,
    'show' | 'hide' | 'focus' | 'minimize' | 'restore' | 'setBounds' | 'setVisibleOnAllWorkspaces'
  >
}

export function windowOptionsFor(desktop: Desktop): BrowserWindowConstructorOptions {
  // A panel floats over full-screen apps without switching Spaces.
  if (desktop.platform === 'darwin') return { type: 'panel' }
  // Tiling window managers let a dialog float.
  return isX11(desktop) ? { type: 'dialog' } : {}
}

export function prepare({ desktop, app, window }: Stage): void {
  if (desktop.platform !== 'darwin') return
  app.dock?.hide()
  // Without the last option, this call would bring the Dock icon back.
  window.setVisibleOnAllWorkspaces(true, { visibleOnFullScreen: true, skipTransformProcessType: true })
}

export function reveal({ desktop, app, window }: Stage, bounds: Rectangle): void {
  if (desktop.platform === 'darwin') app.show()
  // Wayland places windows itself.
  if (!desktop.isWayland && desktop.platform !== 'win32') window.setBounds(bounds)
  window.show()
  if (desktop.platform === 'win32') {
    // A minimized window ignores its bounds; and the first call scales by the display that the window is leaving.
    window.restore()
    window.setBounds(bounds)
    window.setBounds(bounds)
  }
  window.focus()
}

/** Hiding alone does not hand the focus back to the program that had it, on Windows or macOS. */
export function conceal({ desktop, app, window }: Stage): void {
  if (desktop.platform === 'win32') window.minimize()
  window.hide()
  if (desktop.platform === 'darwin') app.hide()
}
