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
