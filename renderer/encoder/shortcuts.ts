import { openFile, save } from './files'
import { swap } from './result'
import { focusSteps } from './step-list'
import { isFormatMenuOpen, openAddMenu } from './step-menus'
import { flipDirection } from './steps'

/** Each with Ctrl, or Command on macOS. */
export const SHORTCUTS: readonly { key: string; meaning: string; run: () => unknown }[] = [
  { key: 'K', meaning: 'Choose the format', run: () => (isFormatMenuOpen.value = true) },
  { key: 'N', meaning: 'Add a step', run: openAddMenu },
  { key: 'L', meaning: 'Go to the steps: ← → choose, with Shift they move, Delete removes', run: focusSteps },
  { key: 'D', meaning: 'Switch between Encode and Decode', run: flipDirection },
  { key: 'R', meaning: 'Swap: the result becomes the input', run: swap },
  { key: 'O', meaning: 'Open a file', run: openFile },
  { key: 'S', meaning: 'Save the result', run: save },
]
