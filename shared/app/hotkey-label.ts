const MAC_SYMBOLS: Record<string, string> = { Control: '⌃', Alt: '⌥', Shift: '⇧', Command: '⌘', Super: '⌘' }

/** An Electron accelerator as the platform writes it: "Ctrl+Shift+V" or "⌃⇧V". */
export function hotkeyLabel(accelerator: string, platform: string): string {
  const keys = accelerator.split('+')
  if (platform === 'darwin') return keys.map((key) => MAC_SYMBOLS[key] ?? key).join('')
  const names: Record<string, string> = { Control: 'Ctrl', Super: platform === 'win32' ? 'Win' : 'Super' }
  return keys.map((key) => names[key] ?? key).join('+')
}
