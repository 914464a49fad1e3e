import type { VNode } from 'preact'
import { hotkeyLabel } from '../../shared/app/hotkey-label'
import { appState } from '../ui/app-state'
import { KeyTable } from '../ui/keys'
import { currentPane } from './panes'

export function Help(): VNode {
  const { settings, platform, isWayland } = appState.value
  const pane = currentPane()
  const where = isWayland ? 'once your desktop has this hotkey (see Settings)' : 'from any program'
  const keys = [
    [hotkeyLabel(settings.toggleHotkey, platform), `Show or hide Nibble, ${where}`],
    [hotkeyLabel(settings.decodeHotkey, platform), `Decode the clipboard, ${where}`],
    ['Ctrl 1, 2, 3', 'Calculator, Encoder, Inspector'],
    ['Ctrl ↵', 'Copy the result and close'],
    ['Ctrl P', 'Pin: stay open while you work elsewhere'],
    ['Ctrl +, −, 0', 'Zoom'],
    ['Ctrl ,', 'Settings'],
    ['Esc', 'Close a menu, clear the sum, or hide'],
  ] as const
  return (
    <>
      <h2>{pane.title}</h2>
      <pane.Help />
      <h2>Keys everywhere</h2>
      <KeyTable rows={keys} />
    </>
  )
}
