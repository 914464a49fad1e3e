import { Menu, type ContextMenuParams, type MenuItemConstructorOptions } from 'electron'
import type { Popup } from './popup'

/** On macOS, Cut, Copy and Paste keys work only through the application menu. Elsewhere it would steal keys. */
export const applicationMenuFor = (platform: NodeJS.Platform): MenuItemConstructorOptions[] | null =>
  platform === 'darwin' ? [{ role: 'appMenu' }, { role: 'editMenu' }] : null

function contextMenuFor({ isEditable, selectionText, editFlags }: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : []
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll' },
  ]
}

export function addContextMenu(popup: Popup): void {
  const { window } = popup
  window.webContents.on('context-menu', (_event, place) => {
    const items = contextMenuFor(place)
    if (items.length === 0) return
    const { x, y } = place
    void popup.holdOpen(
      () => new Promise<void>((callback) => Menu.buildFromTemplate(items).popup({ window, x, y, callback })),
    )
  })
}
