import { openFile, save } from './files'
import { flipDirection, swap } from './state'
import { isFormatMenuOpen } from './toolbar'

/** Each with Ctrl, or Command on macOS. */
export const SHORTCUTS: readonly { key: string; meaning: string; run: () => unknown }[] = [
  { key: 'K', meaning: 'Choose the format', run: () => (isFormatMenuOpen.value = true) },
  { key: 'D', meaning: 'Switch between Encode and Decode', run: flipDirection },
  { key: 'R', meaning: 'Swap: the result becomes the input', run: swap },
  { key: 'O', meaning: 'Open a file', run: openFile },
  { key: 'S', meaning: 'Save the result', run: save },
]
