import { EditorView, keymap } from '@codemirror/view'
import { redo, undo } from './history'

const always = (action: () => unknown) => (): boolean => {
  action()
  return true
}

/** One history serves all values, in place of each field's own. */
export const undoKeys = [
  keymap.of([
    { key: 'Mod-z', run: always(undo), shift: always(redo) },
    { key: 'Mod-y', run: always(redo) },
  ]),
  // The Edit menu on macOS sends these in place of the keys.
  EditorView.domEventHandlers({
    beforeinput: ({ inputType }) =>
      inputType.startsWith('history') && always(inputType === 'historyUndo' ? undo : redo)(),
  }),
]
