import type { MenuItemConstructorOptions } from 'electron'
import type { AppState, Intent } from '../../../shared/bridge'
import { FORMATS } from '../../../shared/codecs/tables/formats'

export interface TrayActions {
  show: (intent: Intent) => void
  decodeInPlace: () => void
  encodeInPlace: (format: (typeof FORMATS)[number]) => void
  undo: () => void
  quit: () => void
}

export interface TrayStatus {
  canUndo: boolean
  /** How the last in-place command went, for desktops that show no notifications. */
  message?: string
}

export function trayMenu(state: AppState, status: TrayStatus, actions: TrayActions): MenuItemConstructorOptions[] {
  const open = (label: string, intent: Intent): MenuItemConstructorOptions => ({
    label,
    click: () => actions.show(intent),
  })
  const hasWarning = state.notices.some(({ tone }) => tone === 'warning')
  return [
    open('Calculator', { kind: 'pane', pane: 'calculator' }),
    open('Encoder', { kind: 'pane', pane: 'encoder' }),
    open('Decode clipboard', { kind: 'decode', source: 'clipboard' }),
    ...(state.platform === 'linux' ? [open('Decode selected text', { kind: 'decode', source: 'selection' })] : []),
    { type: 'separator' },
    { label: 'Decode clipboard in place', click: actions.decodeInPlace },
    {
      label: 'Encode clipboard as',
      submenu: FORMATS.map((format) => ({ label: format.label, click: () => actions.encodeInPlace(format) })),
    },
    { label: 'Undo clipboard change', enabled: status.canUndo, click: actions.undo },
    ...(status.message ? [{ label: status.message, enabled: false }] : []),
    { type: 'separator' },
    ...(hasWarning ? [open('Something needs your attention…', { kind: 'resume' })] : []),
    open('Settings…', { kind: 'settings' }),
    { label: 'Quit', click: actions.quit },
  ]
}
