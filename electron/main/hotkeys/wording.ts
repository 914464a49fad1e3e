import { hotkeyLabel } from '../../../shared/app/hotkey-label'
import type { AppState } from '../../../shared/bridge'
import { HOTKEY_NAMES, type HotkeyName } from './choices'
import { switchIn, type Keyboard } from './keyboard'

type Shown = Pick<AppState, 'settings' | 'platform'>

export const hotkeySummary = ({ settings, platform }: Shown): string =>
  `${hotkeyLabel(settings.toggleHotkey, platform)} opens Nibble and ${hotkeyLabel(settings.decodeHotkey, platform)} decodes the clipboard`

/** The start of the first notice. Empty if the defaults in `settings` work. */
export function whyNotTheDefaults(
  keyboard: Keyboard,
  { settings, platform }: Shown,
  troubles: Map<HotkeyName, string>,
): string {
  const layoutSwitch = HOTKEY_NAMES.map((name) => switchIn(keyboard, settings[name])).find(Boolean)
  if (layoutSwitch)
    return `${hotkeyLabel(layoutSwitch, platform)} switches your keyboard layout, so Nibble chose other hotkeys. `
  return [...troubles.values()].map((trouble) => `${trouble} `).join('')
}

/** One sentence, where one layout switch swallows both hotkeys. */
export function describeTroubles(keyboard: Keyboard, { settings, platform }: Shown, troubles: string[]): string {
  const [toggle, decode] = HOTKEY_NAMES.map((name) => switchIn(keyboard, settings[name]))
  if (!toggle || toggle !== decode) return troubles.join(' ')
  const both = HOTKEY_NAMES.map((name) => hotkeyLabel(settings[name], platform)).join(' and ')
  return `${both} do not work, because ${hotkeyLabel(toggle, platform)} switches your keyboard layout.`
}
