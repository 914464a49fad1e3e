import { Decoration, EditorView } from '@codemirror/view'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { CopyButton } from '../ui/copy-button'
import { ImagePreview } from '../ui/image-preview'
import { TextField } from '../ui/text-field'
import { counted, fileSize } from '../ui/wording'
import { convertToFile, paste } from './files'
import { fileJob, preview } from './result'
import { attachment, field, live, text, type Attachment } from './state'
import { firstKind, isEncoding, isHashing } from './steps'
import { describeFile, describeSize, isDrawable, joined } from './wording'

const ATTACHMENT_ID = 'encoder-attachment'

/** An image or a file on the clipboard is not text to insert; main reads it. */
const pasteFiles = EditorView.domEventHandlers({
  paste({ clipboardData }) {
    const isText = clipboardData?.getData('text/plain') && !clipboardData.types.includes('text/uri-list')
    if (isText || !clipboardData?.types.includes('Files')) return false
    paste()
    return true
  },
})

/** A line break at the very end is otherwise unseen, and changes the result. */
const showFinalBreak = EditorView.decorations.compute(['doc'], ({ doc }) => {
  if (doc.lines < 2 || doc.line(doc.lines).length) return Decoration.none
  return Decoration.set(Decoration.line({ class: 'encoder-final-break' }).range(doc.line(doc.lines - 1).from))
})

function AttachmentCard({ given }: { given: Attachment }): VNode {
  const { name, size, bytes, file } = given
  const type = bytes && live.latest.value?.request.input === bytes ? preview.value?.input.file : undefined
  return (
    <div id={ATTACHMENT_ID} class="well encoder-attachment" role="group" aria-label={`Input: ${name}`} tabIndex={-1}>
      {bytes && isDrawable(type) && <ImagePreview bytes={bytes} mime={type.mime} />}
      <div class="encoder-attachment-facts">
        <strong title={name}>{name}</strong>
        <span class="quiet">{joined(type && describeFile(type), fileSize(size))}</span>
      </div>
      {file && bytes && !isHashing.value && (
        <button class="button" disabled={Boolean(fileJob.value)} onClick={() => void convertToFile(file)}>
          {isEncoding.value ? 'Encode' : 'Decode'} to file…
        </button>
      )}
      <button class="button" onClick={() => (attachment.value = undefined)}>
        Remove
      </button>
    </div>
  )
}

function TypedInput(): VNode {
  const latest = live.latest.value
  // The place of an error holds only for the text that it was found in.
  const place = latest?.request.input === text.value ? latest.answer.error?.at : undefined
  const placeholder = isEncoding.value
    ? 'Type or paste text, paste an image, or drop a file'
    : `Paste ${firstKind.value.label}, tidy or not`
  return (
    <TextField
      label="Encoder input"
      value={text.value}
      onChange={(typed) => (text.value = typed)}
      placeholder={placeholder}
      mark={place && { from: place.start, to: place.end }}
      handle={field}
      extensions={[pasteFiles, showFinalBreak]}
    />
  )
}

export function focusInput(): void {
  if (attachment.value) document.getElementById(ATTACHMENT_ID)?.focus()
  else field.focus()
}

export function Input(): VNode {
  const given = attachment.value
  const size = preview.value?.input
  const head = useRef<HTMLDivElement>(null)

  // The element that had the focus is gone when a file takes the place of the text, or the text comes back.
  useLayoutEffect(() => {
    if (head.current?.offsetParent && document.activeElement === document.body) focusInput()
  }, [!given])

  return (
    <>
      <div ref={head} class="encoder-row encoder-head">
        <span>{isEncoding.value ? (given ? 'Data' : 'Text') : firstKind.value.label}</span>
        <span class="encoder-end encoder-figures">
          {!given && size && (isEncoding.value ? describeSize(size) : counted(size.characters ?? 0, 'character'))}
        </span>
        {!given && text.value ? (
          <CopyButton class="link" name="Copy the input" text={() => text.value} />
        ) : (
          <button class="link" onClick={paste}>
            Paste
          </button>
        )}
      </div>
      {given ? <AttachmentCard given={given} /> : <TypedInput />}
    </>
  )
}
