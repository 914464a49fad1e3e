/** What is known of the keyboard. On macOS and Windows that is nothing. */
export interface Keyboard {
  /** The keys that switch the layout, each as in an accelerator: `['Alt', 'Shift']`. */
  layoutSwitches: string[][]
  /** X11's symbols for each key: the first layout's plain and shifted one, then the second's, then the rest. */
  keysyms?: number[][]
}

export const UNKNOWN_KEYBOARD: Keyboard = { layoutSwitches: [] }

/** XKB's and GNOME's words. Right-hand keys are left out: a hotkey still works with the left ones. */
const KEY_NAMES = new Map(
  Object.entries({
    Alt: 'alt lalt',
    Shift: 'shift lshift',
    Control: 'ctrl lctrl control primary',
    Super: 'win lwin super',
    Space: 'space',
  }).flatMap(([name, words]) => words.split(' ').map((word) => [word, name])),
)

function chordOf(words: string[]): string[][] {
  const keys = words.flatMap((word) => KEY_NAMES.get(word.toLowerCase()) ?? [])
  return keys.length === words.length ? [keys] : []
}

/** From any text that lists XKB options, such as `grp:alt_shift_toggle`. */
export const xkbLayoutSwitches = (options: string): string[][] =>
  [...options.matchAll(/\bgrp:(\w{1,40})_toggle/g)].flatMap(([, keys = '']) => chordOf(keys.split('_')))

/** From a list of GNOME's key bindings, such as `['<Alt>Shift_L', '<Super>space']`. */
export const gnomeLayoutSwitches = (bindings: string): string[][] =>
  [...bindings.matchAll(/'([^']+)'/g)].flatMap(([, binding = '']) =>
    chordOf(binding.replace(/_L$/, '').match(/\w+/g) ?? []),
  )

/** The layout switch that swallows `accelerator`, as an accelerator. */
export function switchIn({ layoutSwitches }: Keyboard, accelerator: string): string | undefined {
  const keys = accelerator.split('+')
  return layoutSwitches.find((chord) => chord.every((key) => keys.includes(key)))?.join('+')
}

/**
 * On X11, Chromium grabs the first key that bears the character, or all keys if none does. It then fires only if that
 * key is known by the character: a letter or digit anywhere on it will do, but punctuation has to be its plain symbol.
 */
export function lacksKey({ keysyms }: Keyboard, accelerator: string): boolean {
  const character = accelerator.split('+').at(-1)?.toLowerCase() ?? ''
  if (!keysyms || character.length !== 1) return false
  // Latin-1 characters are their own symbols.
  const symbol = character.charCodeAt(0)
  const key = keysyms.find((symbols) => symbols.includes(symbol))
  return !key || (!/[a-z\d]/.test(character) && key[0] !== symbol)
}
