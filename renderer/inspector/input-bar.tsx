import { EditorView, keymap } from '@codemirror/view'
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { FieldHandle, TextField } from '../ui/text-field'
import { counted } from '../ui/wording'
import { redo, undo } from './editing/history'
import { focusOn, useFocusTarget } from './focus'
import { navigate } from './navigation'
import { MASK } from './secrets/patterns'
import { hidesSecrets } from './secrets/state'
import { SecretsSwitch } from './secrets/switch'
import { input, isOverview, paste, setInput, settled } from './state'
import { Visible } from './visible'

const PREVIEW_LENGTH = 300

const field = new FieldHandle()
const isExpanded = signal(false)
/** While all of the input is selected it is not being edited: it shows as one quiet line, and the arrows are free. */
const isWholeSelected = signal(true)

export const focusInput = (): void => field.focus()

export function toggleEditing(): void {
  isExpanded.value = !isExpanded.value
  if (isExpanded.value) field.goTo(0)
  else focusInput()
}

const isResting = (): boolean => !isExpanded.value && isWholeSelected.value && input.value !== ''

/** Selects the new text once the field has it. If it opens on an overview, typing is to filter that. */
export function rest(): void {
  isExpanded.value = false
  isWholeSelected.value = true
  setTimeout(() => {
    if (field.view?.hasFocus) focusInput()
    void settled().then(() => {
      if (isOverview.value && isResting() && document.activeElement === field.view?.contentDOM) focusOn('filter')
    })
  })
}

export function showText(text: string | undefined): void {
  if (text === undefined) return
  focusInput()
  setInput(text)
  rest()
}

const arrow = (key: string): { key: string; run: () => boolean } => ({
  key,
  run: () => !isExpanded.value && (isWholeSelected.value || /Up|Down/.test(key)) && navigate(key),
})

const extensions = [
  keymap.of(['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'].map(arrow)),
  keymap.of([
    { key: 'Enter', run: () => isResting() && navigate('Enter') },
    { key: 'Mod-z', run: undo, shift: redo },
    { key: 'Mod-y', run: redo },
  ]),
  EditorView.updateListener.of(({ state, transactions, selectionSet }) => {
    if (!selectionSet || transactions.some((change) => change.isUserEvent('given'))) return
    const { from, to } = state.selection.main
    const isPasted = transactions.some((change) => change.isUserEvent('input.paste'))
    if (isPasted && !isExpanded.value) return rest()
    isWholeSelected.value = from === 0 && to === state.doc.length
    if (!isWholeSelected.value && (state.doc.lines > 1 || state.doc.length > PREVIEW_LENGTH)) isExpanded.value = true
  }),
]

export function pasteAsInput(): void {
  focusInput()
  void paste('clipboard').then(rest)
}

export function InputBar(): VNode {
  useFocusTarget('input', focusInput)
  return (
    <div class="inspector-input" data-state={isExpanded.value ? 'expanded' : isResting() ? 'resting' : 'line'}>
      <div class="inspector-field">
        <TextField
          label="Text to inspect"
          class={hidesSecrets.value ? 'bare masked' : 'bare'}
          placeholder="Paste a token, a header, a URL, a Secret…"
          value={input.value}
          onChange={setInput}
          handle={field}
          extensions={extensions}
        />
        {isResting() && (
          <div class="inspector-preview" aria-hidden onClick={toggleEditing}>
            {hidesSecrets.value ? (
              `${MASK} ${counted(input.value.length, 'character')}, hidden`
            ) : (
              <Visible text={input.value.slice(0, PREVIEW_LENGTH).replace(/[ \t\r\n]+/g, ' ')} />
            )}
          </div>
        )}
      </div>
      <SecretsSwitch />
      <button class="button" aria-expanded={isExpanded.value} onClick={toggleEditing}>
        <span class="steady" data-other={isExpanded.value ? 'Edit' : 'Done'}>
          {isExpanded.value ? 'Done' : 'Edit'}
        </span>
      </button>
      <button class="button" onClick={pasteAsInput}>
        Paste
      </button>
    </div>
  )
}
