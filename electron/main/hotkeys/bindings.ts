import type { LaunchAction } from '../../../shared/app/launch-actions'
import { hotkeyLabel } from '../../../shared/app/hotkey-label'
import type { BindingLines } from '../../../shared/bridge'
import { shellLine } from '../../launch/shell-line'
import type { DesktopEnvironment } from '../desktop/platform'
import { HOTKEY_NAMES, type HotkeyName, type HotkeyPair } from './choices'
import type { Keyboard } from './keyboard'

/** A hotkey that the desktop holds, and answers by running a command. */
export interface Binding {
  name: HotkeyName
  title: string
  accelerator: string
  command: string
}

const PURPOSES: Record<HotkeyName, { title: string; action: LaunchAction }> = {
  toggleHotkey: { title: 'Show or hide Nibble', action: 'toggle' },
  decodeHotkey: { title: 'Decode clipboard with Nibble', action: 'decode-clipboard' },
}

export const bindingsOf = (hotkeys: HotkeyPair, start: string[]): Binding[] =>
  HOTKEY_NAMES.map((name) => {
    const { title, action } = PURPOSES[name]
    return { name, title, accelerator: hotkeys[name], command: shellLine([...start, `--${action}`]) }
  })

const KEYSYM_NAMES: Record<string, string> = {
  Space: 'space',
  Enter: 'Return',
  Backspace: 'BackSpace',
  PageUp: 'Prior',
  PageDown: 'Next',
  '`': 'grave',
  '-': 'minus',
  '=': 'equal',
  '[': 'bracketleft',
  ']': 'bracketright',
  '\\': 'backslash',
  ';': 'semicolon',
  "'": 'apostrophe',
  ',': 'comma',
  '.': 'period',
  '/': 'slash',
}

/** An accelerator's modifiers, and its key by XKB's name. */
export function splitAccelerator(accelerator: string): { modifiers: string[]; key: string } {
  const modifiers = accelerator.split('+')
  const key = modifiers.pop() ?? ''
  return { modifiers, key: KEYSYM_NAMES[key] ?? (key.length === 1 ? key.toLowerCase() : key.replace(/^num/, 'KP_')) }
}

const SWAY_MODIFIERS: Record<string, string> = { Alt: 'Mod1', Super: 'Mod4' }

function swayLine({ accelerator, command }: Binding, { layoutSwitches }: Keyboard): string {
  const { modifiers, key } = splitAccelerator(accelerator)
  const keys = [...modifiers.map((modifier) => SWAY_MODIFIERS[modifier] ?? modifier), key].join('+')
  // By its symbol alone, a letter would not be found while a Cyrillic layout is on.
  return `bindsym ${layoutSwitches.length > 0 ? '--to-code ' : ''}${keys} exec ${command}`
}

function hyprlandLine({ accelerator, command }: Binding): string {
  const { modifiers, key } = splitAccelerator(accelerator)
  return `bind = ${modifiers.join(' ').toUpperCase().replace('CONTROL', 'CTRL')}, ${key}, exec, ${command.replaceAll('#', '##')}`
}

const plainLine = ({ accelerator, command }: Binding): string => `# ${hotkeyLabel(accelerator, 'linux')}\n${command}`

const PLACES: Record<DesktopEnvironment, string> = {
  sway: '~/.config/sway/config',
  hyprland: '~/.config/hypr/hyprland.conf',
  kde: 'System Settings, Shortcuts, Add New, Command',
  gnome: "GNOME's keyboard settings",
  other: "your desktop's keyboard settings",
}

export function linesFor(environment: DesktopEnvironment, bindings: Binding[], keyboard: Keyboard): BindingLines {
  const write = environment === 'sway' ? swayLine : environment === 'hyprland' ? hyprlandLine : plainLine
  return { place: PLACES[environment], text: bindings.map((binding) => write(binding, keyboard)).join('\n') }
}
