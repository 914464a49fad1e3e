import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands'
import { syntaxHighlighting } from '@codemirror/language'
import { EditorState, type Extension } from '@codemirror/state'
import { Decoration, EditorView, highlightSpecialChars, keymap } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { MAX_TEXT_BYTES, MIB } from '../../../shared/base/limits'
import { toast } from '../messages'
import { x11Paste } from './x11-paste'

export interface Span {
  from: number
  to: number
}

/** Control, bidirectional and zero-width characters; not the joiners, which emoji and Persian need. */
const INVISIBLE =
  /[^\P{Cc}\t\n]|[\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufff9-\ufffc\u{e0001}]/gu

function drawInvisible(code: number): HTMLElement {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  const mark = document.createElement('span')
  const isReturn = code === 0x0d
  mark.className = isReturn ? 'invisible-character return' : 'invisible-character'
  mark.textContent = isReturn ? 'CR' : name
  mark.title = name
  return mark
}

const sizeLimit = EditorState.transactionFilter.of((change) => {
  if (change.newDoc.length <= Math.max(MAX_TEXT_BYTES, change.startState.doc.length)) return change
  toast(
    `That would pass the ${MAX_TEXT_BYTES / MIB} MiB that a pane holds. The Encoder converts files of any size.`,
    'error',
  )
  return []
})

/**
 * Whether the field shows, as of now. CodeMirror finds out only at the next frame, and while it takes a field for
 * hidden it draws every line of an insertion: minutes of work for a large paste right after a change of pane.
 */
export function checkInView(view: EditorView): boolean {
  if (view.inView) return true
  view.requestMeasure()
  // Asking for a position makes it measure at once.
  view.lineBlockAtHeight(0)
  return view.inView
}

export const baseExtensions: Extension = [
  // With LF as the only separator, a CR stays in the text as it was given.
  EditorState.lineSeparator.of('\n'),
  EditorView.cspNonce.of(document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? ''),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  // A dropped file is the shell's to open, not text to insert.
  EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
  EditorView.domEventObservers({ paste: (_event, view) => void checkInView(view) }),
  x11Paste,
  highlightSpecialChars({ specialChars: INVISIBLE, render: drawInvisible }),
  syntaxHighlighting(classHighlighter),
  history(),
  keymap.of([{ key: 'Enter', run: insertNewline, shift: insertNewline }, ...standardKeymap, ...historyKeymap]),
  sizeLimit,
]

/** An empty span, such as the end of a truncated text, marks the character before it. */
export function markSpan({ from, to }: Span): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const end = Math.min(Math.max(to, from + 1), doc.length)
    const start = Math.max(0, Math.min(from, end - 1))
    return end > start ? Decoration.set(Decoration.mark({ class: 'marked' }).range(start, end)) : Decoration.none
  })
}
