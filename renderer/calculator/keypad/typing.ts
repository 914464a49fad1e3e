import { field } from '../line-field'
import { typed, type Edit } from './edits'

/** Edits at the caret. A selection is replaced, unless the edit works on what is there. */
export function editAtCaret(edit: Edit, { keepsSelection = false } = {}): void {
  const { view } = field
  if (!view) return
  const { from, to } = view.state.selection.main
  const insert = edit(view.state.sliceDoc(0, keepsSelection ? to : from))
  view.dispatch({ changes: { from: 0, to, insert }, selection: { anchor: insert.length }, scrollIntoView: true })
}

export const insert = (text: string): void => editAtCaret(typed(text))

export const hasSelection = (): boolean => field.view?.state.selection.main.empty === false
