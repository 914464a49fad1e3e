/** By their place on a US keyboard: Windows' code for the key, which Chromium uses everywhere, and its two signs. */
const PUNCTUATION: Record<string, [keyCode: number, signs: string]> = {
  Backquote: [192, '`~'],
  Minus: [189, '-_'],
  Equal: [187, '=+'],
  BracketLeft: [219, '[{'],
  BracketRight: [221, ']}'],
  Backslash: [220, '\\|'],
  Semicolon: [186, ';:'],
  Quote: [222, '\'"'],
  Comma: [188, ',<'],
  Period: [190, '.>'],
  Slash: [191, '/?'],
}
const NUMPAD_0 = 96
const MODIFIER = /^(Control|Alt|Shift|Meta|OS|CapsLock|NumLock)/
const NAMED_KEY = /^(?:Arrow(\w+)|(F\d+|Enter|Tab|Backspace|Delete|Insert|Home|End|Page(?:Up|Down)))$/

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'keyCode' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'>

/** macOS registers a hotkey by its place on a US keyboard. */
const nameByPlace = ({ code }: KeyPress): string | undefined =>
  /^(?:Key|Digit)(\w)$/.exec(code)?.[1] ?? PUNCTUATION[code]?.[1][0]

/** Linux and Windows go by `keyCode`. Punctuation has a name only where the layout agrees with the US one. */
function nameByKeyCode({ key, keyCode, shiftKey }: KeyPress): string | undefined {
  const character = String.fromCharCode(keyCode)
  if (/[A-Z\d]/.test(character)) return character
  const signs = Object.values(PUNCTUATION).find(([known]) => known === keyCode)?.[1]
  return signs?.[Number(shiftKey)] === key ? signs[0] : undefined
}

function keyName(press: KeyPress, isMac: boolean): string | undefined {
  const { key, code, keyCode } = press
  if (code === 'Space') return code
  // Without Num Lock, the number pad's keys pass for others, which a hotkey does not follow.
  if (code.startsWith('Numpad'))
    return keyCode >= NUMPAD_0 && keyCode <= NUMPAD_0 + 9 ? `num${keyCode - NUMPAD_0}` : undefined
  const named = NAMED_KEY.exec(key)
  return named?.[1] ?? named?.[2] ?? (isMac ? nameByPlace(press) : nameByKeyCode(press))
}

/** A layout switch is one too: it takes the place of the second modifier. */
export const isModifier = ({ key, code }: KeyPress): boolean => MODIFIER.test(code) || MODIFIER.test(key)

/** A key press as an Electron accelerator. Undefined for a key that no hotkey can name. */
export function acceleratorOf(press: KeyPress, isMac: boolean): string | undefined {
  const name = keyName(press, isMac)
  const modifiers = [
    press.ctrlKey && 'Control',
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
    press.metaKey && (isMac ? 'Command' : 'Super'),
  ]
  return name && [...modifiers.filter(Boolean), name].join('+')
}
