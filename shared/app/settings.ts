import * as v from 'valibot'
import { savedChainsSchema } from '../codecs/protocol'

const hotkey = v.pipe(v.string(), v.nonEmpty(), v.maxLength(100))
const pixels = v.pipe(v.number(), v.integer(), v.minValue(1))

export const MAX_DEFAULT_DIGITS = 1000

export const settingsSchema = v.object({
  toggleHotkey: hotkey,
  decodeHotkey: hotkey,
  startAtLogin: v.boolean(),
  theme: v.picklist(['system', 'light', 'dark']),
  hideOnBlur: v.boolean(),
  clipboardHint: v.boolean(),
  angle: v.picklist(['rad', 'deg', 'grad']),
  digits: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_DEFAULT_DIGITS)),
  decimalMark: v.picklist(['locale', 'point', 'comma']),
  keepHistory: v.boolean(),
  showKeypad: v.boolean(),
  hideSecrets: v.boolean(),
  savedChains: savedChainsSchema,
  /** Whether the notice about Wayland's hotkeys has done its job. */
  desktopKeysExplained: v.boolean(),
  popupSize: v.object({ width: pixels, height: pixels }),
})

export type Settings = v.InferOutput<typeof settingsSchema>

function defaultHotkeys(platform: string): Pick<Settings, 'toggleHotkey' | 'decodeHotkey'> {
  // On Windows, Alt+Shift switches the language, and Ctrl+Alt with a letter is AltGr.
  if (platform === 'win32') return { toggleHotkey: 'Control+Alt+Space', decodeHotkey: 'Alt+Super+V' }
  // macOS 15 dropped Option-only chords.
  const modifiers = platform === 'darwin' ? 'Control+Alt+Command' : 'Alt+Shift'
  return { toggleHotkey: `${modifiers}+Space`, decodeHotkey: `${modifiers}+V` }
}

export function defaultSettings(platform: string): Settings {
  return {
    ...defaultHotkeys(platform),
    startAtLogin: false,
    theme: 'system',
    hideOnBlur: true,
    clipboardHint: true,
    angle: 'rad',
    digits: 15,
    decimalMark: 'locale',
    keepHistory: true,
    showKeypad: true,
    hideSecrets: false,
    savedChains: [],
    desktopKeysExplained: false,
    popupSize: { width: 760, height: 520 },
  }
}
