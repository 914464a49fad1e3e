const NAMED_KEYS: Record<string, string> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
}

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey'>

function keyName({ key, code }: KeyPress, isMac: boolean): string | undefined {
  // macOS registers hotkeys by their place on a QWERTY keyboard; other systems by the letter.
  if (!isMac && /^[a-z]$/i.test(key)) return key.toUpperCase()
  if (/^Numpad\d$/.test(code)) return `num${code.at(-1)}`
  const plain = /^(?:Key|Digit|Arrow)(\w+)$|^(F\d+|Space|Enter|Tab|Backspace|Delete|Insert|Home|End|Page\w+)$/.exec(
    code,
  )
  return plain?.[1] ?? plain?.[2] ?? NAMED_KEYS[code]
}

/** A key press as an Electron accelerator. Undefined while only modifiers are down. */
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
