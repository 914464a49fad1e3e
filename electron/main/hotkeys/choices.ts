import { defaultSettings, type Settings } from '../../../shared/app/settings'
import { switchIn, type Keyboard } from './keyboard'

export const HOTKEY_NAMES = ['toggleHotkey', 'decodeHotkey'] as const
export type HotkeyName = (typeof HOTKEY_NAMES)[number]
export type HotkeyPair = Pick<Settings, HotkeyName>

/** Every layout has the function keys, so the last ones work where there are no Latin letters. */
const OTHERS: Record<HotkeyName, string[]> = {
  toggleHotkey: ['Control+Alt+Space', 'Control+Shift+Space', 'Control+Shift+F9', 'Super+F9'],
  decodeHotkey: ['Control+Alt+V', 'Alt+Super+V', 'Control+Shift+F10', 'Super+F10'],
}

/** What to try for a hotkey, best first. */
export function choicesFor(name: HotkeyName, platform: string): string[] {
  // On Windows, Ctrl+Alt with a letter is AltGr, and types a character on many layouts.
  const others = OTHERS[name].filter((choice) => platform !== 'win32' || !/^Control\+Alt\+\w$/.test(choice))
  return [...new Set([defaultSettings(platform)[name], ...others])]
}

/** The same pair, with the next choice for each that the layout switch swallows. */
export function withoutLayoutSwitch(pair: HotkeyPair, keyboard: Keyboard): HotkeyPair {
  const pick = (name: HotkeyName): string =>
    [pair[name], ...choicesFor(name, 'linux')].find((choice) => !switchIn(keyboard, choice)) ?? pair[name]
  return { toggleHotkey: pick('toggleHotkey'), decodeHotkey: pick('decodeHotkey') }
}
