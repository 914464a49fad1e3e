import { Compartment, EditorState, Prec, type Extension } from '@codemirror/state'
import { EditorView, placeholder as showPlaceholder } from '@codemirror/view'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { KIB, MIB } from '../../../shared/base/limits'
import { isShown } from '../app-state'
import { baseExtensions, checkInView, markSpan, type Span } from './extensions'
import { LANGUAGES } from './languages'
import './text-field.css'

/** The undo history lets go of texts larger than this. */
const HEAVY_CHARACTERS = MIB
/** Too long to draw whole. */
const LONG_CHARACTERS = 16 * KIB

/** Lets a pane reach its field from outside the view. */
export class FieldHandle {
  view?: EditorView

  /** Focuses the field and selects all of it. */
  focus(): void {
    this.view?.focus()
    this.view?.dispatch({ selection: { anchor: 0, head: this.view.state.doc.length } })
  }

  /** Puts the caret at `position`, and scrolls there. */
  goTo(position: number): void {
    this.view?.focus()
    this.view?.dispatch({ selection: { anchor: Math.min(position, this.view.state.doc.length) }, scrollIntoView: true })
  }
}

interface Props {
  /** Its name for screen readers and tests. */
  label: string
  value: string
  /** Without it the field is read-only. */
  onChange?: (text: string) => void
  placeholder?: string
  language?: keyof typeof LANGUAGES
  /** Where an error is. */
  mark?: Span
  handle?: FieldHandle
  /** Read once. They come before the field's own. */
  extensions?: Extension
  /** Decorations that change while the field lives. Keep it the same object until they do. */
  decorations?: Extension
  /** A new `value` replaces only the stretch that differs, and the caret goes there. */
  keepsPlace?: boolean
  class?: string
}

const adjustable = new Compartment()

function adjustments({ label, onChange, placeholder, mark, decorations = [] }: Props): Extension {
  return [
    // The explicit tab stop tells accessibility checks that the scrolled area can be reached.
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorState.readOnly.of(!onChange),
    placeholder ? showPlaceholder(placeholder) : [],
    mark ? markSpan(mark) : [],
    decorations,
  ]
}

function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, text.length)
  let [head, tail] = [0, 0]
  while (head < shorter && old[head] === text[head]) head++
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) }
}

/** Text of any size, kept to the byte, with its invisible characters shown. */
export function TextField(props: Props): VNode {
  const { label, value, placeholder, language, mark, handle, class: className = 'well' } = props
  const box = useRef<HTMLDivElement>(null)
  const [syntax, setSyntax] = useState<Extension>([])
  const { current: field } = useRef({
    props,
    syntax,
    text: value,
    isHeavy: false,
    view: undefined as EditorView | undefined,
  })
  Object.assign(field, { props, syntax })

  const report = EditorView.updateListener.of(({ docChanged, state, startState, transactions }) => {
    if (!docChanged) return
    field.isHeavy ||= startState.doc.length > HEAVY_CHARACTERS
    if (transactions.every((change) => change.isUserEvent('given'))) return
    field.text = state.doc.toString()
    field.props.onChange?.(field.text)
  })

  const freshState = (): EditorState =>
    EditorState.create({
      doc: field.text,
      extensions: [
        Prec.high(field.props.extensions ?? []),
        baseExtensions,
        report,
        adjustable.of([adjustments(field.props), field.syntax]),
      ],
    })

  useLayoutEffect(() => {
    const view = (field.view = new EditorView({ parent: box.current ?? undefined, state: freshState() }))
    if (handle) handle.view = view
    return () => {
      if (handle?.view === view) handle.view = undefined
      view.destroy()
    }
  }, [])

  useLayoutEffect(() => {
    const { view } = field
    if (!view || value === field.text) return
    const isUndoable = props.onChange && Math.max(value.length, field.text.length) <= HEAVY_CHARACTERS
    const changes = props.keepsPlace
      ? difference(field.text, value)
      : { from: 0, to: view.state.doc.length, insert: value }
    field.text = value
    if (!isUndoable || (value.length > LONG_CHARACTERS && !checkInView(view))) return view.setState(freshState())
    view.dispatch({ changes, selection: { anchor: changes.from + changes.insert.length }, userEvent: 'given' })
  })

  useLayoutEffect(() => {
    field.view?.dispatch({ effects: adjustable.reconfigure([adjustments(props), syntax]) })
  }, [label, placeholder, mark?.from, mark?.to, syntax, !props.onChange, props.decorations])

  useLayoutEffect(() => {
    let isWanted = true
    if (language) void LANGUAGES[language]().then((loaded) => isWanted && setSyntax(loaded))
    else setSyntax([])
    return () => void (isWanted = false)
  }, [language])

  useLayoutEffect(() => {
    if (isShown.value || !field.isHeavy) return
    field.isHeavy = false
    field.view?.setState(freshState())
  }, [isShown.value])

  return <div ref={box} class={`text-field ${className}`} />
}
