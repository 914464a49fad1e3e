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
  popupSize: v.object({ width: pixels, height: pixels }),
})

export type Settings = v.InferOutput<typeof settingsSchema>

export function defaultSettings(platform: string): Settings {
  // macOS 15 dropped Option-only chords, and Ctrl+Alt is AltGr on Windows.
  const modifiers = platform === 'darwin' ? 'Control+Alt+Command' : 'Alt+Shift'
  return {
    toggleHotkey: `${modifiers}+Space`,
    decodeHotkey: `${modifiers}+V`,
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
    popupSize: { width: 760, height: 520 },
  }
}
