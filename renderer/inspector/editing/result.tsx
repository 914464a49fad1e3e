import { Decoration, EditorView } from '@codemirror/view'
import type { VNode } from 'preact'
import { useLayoutEffect, useMemo } from 'preact/hooks'
import type { Edited, Refusal } from '../../../shared/inspect/edit/types'
import { CopyButton } from '../../ui/copy-button'
import { keyLabel } from '../../ui/keys'
import { announce, toast } from '../../ui/messages'
import { FieldHandle, TextField } from '../../ui/text-field'
import { counted } from '../../ui/wording'
import { focusValues } from '../focus'
import { showText } from '../input-bar'
import { KeyField, KeyLink } from '../key-field'
import { hidesSecrets } from '../secrets/state'
import { areEditsCopied, isOverview, rowsById } from '../state'
import { Visible } from '../visible'
import './editing.css'
import { canRedo, canUndo, changeEdits, edits, redo, undo } from './history'
import { isJson, LONGEST_PARSED } from './layout'
import { isSignedEdit, rewritten, rowAt } from './state'

const field = new FieldHandle()
const CHANGED = Decoration.mark({ class: 'changed' })

/** The edited input, once it is there. Undefined if it cannot be written, which the user is told. */
export async function takeEditedInput(): Promise<string | undefined> {
  const answer = await rewritten.settled()
  if (!answer?.ok) return void toast('Nothing was copied: an edit cannot be written back.', 'error')
  areEditsCopied.value = true
  return answer.text
}

function NewInput({ answer: { text, changed } }: { answer: Edited }): VNode {
  const decorations = useMemo(() => {
    // What was only deleted leaves no span, so the character beside it is marked.
    const spans = changed.map(({ start, end }) => [Math.max(0, Math.min(start, end - 1)), Math.max(end, 1)] as const)
    return EditorView.decorations.compute(['doc'], ({ doc }) =>
      Decoration.set(
        spans.flatMap(([from, to]) => (to <= doc.length ? CHANGED.range(from, to) : [])),
        true,
      ),
    )
  }, [changed])

  useLayoutEffect(() => {
    const ids = edits.peek().map(({ id }) => id)
    const rank = ids.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })).indexOf(ids.at(-1)!)
    const latest = changed[rank] ?? changed.at(-1)
    if (latest) field.view?.dispatch({ effects: EditorView.scrollIntoView(latest.start, { y: 'center' }) })
  }, [changed, isOverview.value])

  const className = hidesSecrets.value ? 'well masked' : 'well'
  return <TextField label="Edited input" class={className} value={text} decorations={decorations} handle={field} />
}

function Refused({ answer: { message, path } }: { answer: Refusal }): VNode {
  const label = path.length > 0 && rowAt(path)?.label
  return (
    <p class="error" role="alert">
      <Visible text={`${label ? `${label}: ` : ''}${message} Your edits are kept.`} />
    </p>
  )
}

function Cautions({ answer }: { answer: Edited }): VNode {
  const breaksJson = edits.value.some(
    ({ id, content }) =>
      rowsById.value.get(id)?.dataFormat === 'json' &&
      typeof content === 'string' &&
      content.length <= LONGEST_PARSED &&
      !isJson(content),
  )
  const lines = [
    ...(breaksJson ? [{ text: 'The edited text is not valid JSON.', tone: 'warning' }] : []),
    ...answer.notes.map(({ kind, text }) => ({ text, tone: kind === 'remark' ? undefined : 'warning' })),
    ...answer.staleSignatures.map((text) => ({ text, tone: 'warning' })),
  ]
  useLayoutEffect(() => announce(lines.map(({ text }) => text).join(' ')), [answer])
  return (
    <>
      {lines.map(({ text, tone }, index) => (
        <p key={text} class={tone}>
          <Visible text={text} />
          {isSignedEdit.value && index === lines.length - 1 && <KeyLink />}
        </p>
      ))}
    </>
  )
}

/** A button may go away with the last edit, so the focus moves on first. */
const leaving = (action: () => unknown) => (): void => {
  action()
  focusValues()
}

/** The input as it is with the edits, below the values. */
export function EditResult(): VNode {
  const answer = rewritten.latest.value?.answer
  const failure = rewritten.failure.value
  const count = edits.value.length
  return (
    <section class="inspector-result" aria-label="Result of the edits" aria-busy={rewritten.isSlow.value}>
      <div class="inspector-result-bar">
        <h2>{count > 0 ? 'Edited input' : 'No edits'}</h2>
        <span class="quiet">{count > 0 && `${counted(count, 'value')} changed`}</span>
        <button class="tab" title={keyLabel('Ctrl Z')} disabled={!canUndo.value} onClick={leaving(undo)}>
          Undo
        </button>
        <button class="tab" title={keyLabel('Ctrl Y')} disabled={!canRedo.value} onClick={leaving(redo)}>
          Redo
        </button>
        {count > 0 && (
          <>
            <button class="tab" onClick={leaving(() => changeEdits([]))}>
              Discard
            </button>
            <button class="tab" disabled={!answer?.ok} onClick={() => void takeEditedInput().then(showText)}>
              Use as input
            </button>
            <CopyButton
              class="button primary"
              name="Copy the edited input"
              disabled={!answer?.ok}
              text={takeEditedInput}
            />
          </>
        )}
      </div>
      {failure && (
        <p class="error" role="alert">
          {failure}
        </p>
      )}
      {answer && (answer.ok ? <Cautions answer={answer} /> : <Refused answer={answer} />)}
      {isSignedEdit.value && <KeyField signs />}
      {answer?.ok && <NewInput answer={answer} />}
    </section>
  )
}
