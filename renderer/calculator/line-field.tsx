import { StateEffect, StateField } from '@codemirror/state'
import { Decoration, EditorView, keymap, type Command } from '@codemirror/view'
import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import type { Highlight } from '../../shared/calc/protocol'
import { FieldHandle, TextField } from '../ui/text-field'
import { completion } from './completion'
import './line.css'
import { asOneLine } from './paste'
import { current, isInsisting, keepLine, line, live, recalled, setLine, stepThroughHistory } from './state'

export const field = new FieldHandle()

/** Replaces the line, and leaves the caret at its end. */
export function enterLine(text: string): void {
  const { view } = field
  view?.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, selection: { anchor: text.length } })
  view?.focus()
}

const NO_HIGHLIGHTS: Highlight[] = []
const setHighlights = StateEffect.define<Highlight[]>()

/** The engine says what each word is. Until it answers, the colours move along with the text. */
const highlighting = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setHighlights))?.value
    if (!fresh) return marks.map(changes)
    const inside = fresh.filter(({ end }) => end <= newDoc.length)
    return Decoration.set(
      inside.map(({ role, start, end }) => Decoration.mark({ class: `calc-${role}` }).range(start, end)),
      true,
    )
  },
  provide: (marks) => EditorView.decorations.from(marks),
})

/** Keys can come faster than the page draws, and the next one must not land in the old text. */
function thenShowLine(act: () => void): Command {
  return (view) => {
    act()
    if (view.state.doc.toString() === line.value) return true
    const changes = { from: 0, to: view.state.doc.length, insert: line.value }
    view.dispatch({ changes, selection: { anchor: line.value.length }, scrollIntoView: true })
    return true
  }
}

/** In a line that wraps, the arrows first move the caret to its top or bottom row. */
function recall(step: -1 | 1): Command {
  return (view) => {
    const { main } = view.state.selection
    const [caret, edge] = [main.head, step < 0 ? 0 : view.state.doc.length].map((position) =>
      view.coordsAtPos(position),
    )
    const isAtEdge = !main.empty || (caret && edge && Math.abs(caret.top - edge.top) < view.defaultLineHeight / 2)
    if (!isAtEdge && recalled.value === undefined) return false
    return thenShowLine(() => stepThroughHistory(step))(view)
  }
}

/** Left to itself, Chromium copies the colour of replaced text into an inline style, which the page's policy refuses. */
const plainTyping = EditorView.domEventHandlers({
  beforeinput(event, view) {
    const { inputType, data, isComposing } = event
    if (inputType !== 'insertText' || !data || isComposing || view.composing) return false
    // An accent menu replaces text that is not selected.
    if (view.state.selection.main.empty && event.getTargetRanges().some(({ collapsed }) => !collapsed)) return false
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true })
    return true
  },
})

const keep = thenShowLine(() => keepLine())

const extensions = [
  completion,
  highlighting,
  plainTyping,
  EditorView.clipboardInputFilter.of((text, state) => asOneLine(text, state.sliceDoc(0, state.selection.main.from))),
  keymap.of([
    { key: 'Enter', run: keep, shift: keep },
    { key: 'ArrowUp', run: recall(-1) },
    { key: 'ArrowDown', run: recall(1) },
  ]),
]

export function LineField(): VNode {
  const answer = current.value
  const error =
    answer?.result.kind === 'error' && (!answer.result.isUnfinished || isInsisting.value) ? answer.result : undefined
  // During a long wait, the colours of an earlier line would mislead.
  const highlights = answer?.highlights ?? (live.isSlow.value ? NO_HIGHLIGHTS : undefined)
  useLayoutEffect(() => {
    if (highlights) field.view?.dispatch({ effects: setHighlights.of(highlights) })
  }, [highlights])
  return (
    <TextField
      label="Expression"
      class="calc-line"
      placeholder="Type a calculation"
      value={line.value}
      onChange={(text) => text !== line.value && setLine(text)}
      mark={error && { from: error.start, to: error.end }}
      handle={field}
      extensions={extensions}
    />
  )
}
