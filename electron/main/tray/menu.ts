import type { MenuItemConstructorOptions } from 'electron'
import type { AppState, Intent } from '../../../shared/bridge'
import { BUILT_IN_CHAINS } from '../../../shared/codecs/tables/chains'
import { FORMATS } from '../../../shared/codecs/tables/formats'
import { isCompression, needsKey } from '../../../shared/codecs/tables/steps'
import type { InPlace } from '../clipboard/in-place'

export interface TrayActions {
  show: (intent: Intent) => void
  decodeInPlace: () => void
  encodeInPlace: (format: Parameters<InPlace['encode']>[0]) => void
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
  const chains = [...BUILT_IN_CHAINS, ...state.settings.savedChains].map(({ name, steps }) => ({
    // A single & would mark the next letter as the item's key.
    label: name.replaceAll('&', '&&'),
    // The menu cannot ask for a key, and the clipboard takes only text.
    enabled: !needsKey(steps) && !isCompression(steps.at(-1)!.format),
    click: () => actions.encodeInPlace({ id: steps, label: name }),
  }))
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
      submenu: [
        ...FORMATS.map((format) => ({ label: format.label, click: () => actions.encodeInPlace(format) })),
        { type: 'separator' },
        ...chains,
      ],
    },
    { label: 'Undo clipboard change', enabled: status.canUndo, click: actions.undo },
    ...(status.message ? [{ label: status.message, enabled: false }] : []),
    { type: 'separator' },
    ...(hasWarning ? [open('Something needs your attention…', { kind: 'resume' })] : []),
    open('Settings…', { kind: 'settings' }),
    { label: 'Quit', click: actions.quit },
  ]
}
