import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Output as Result, Preview } from '../../shared/codecs/answers'
import { charsetLabel } from '../../shared/codecs/tables/charsets'
import { MIB } from '../../shared/base/limits'
import { HexView } from '../ui/hex-view'
import { ImagePreview } from '../ui/image-preview'
import { Segmented } from '../ui/segmented'
import { TextField } from '../ui/text-field'
import { counted } from '../ui/wording'
import { EncoderExamples } from './examples'
import { FileChoices, FileProgress } from './file-panel'
import { fileJob, isReadAtOnce } from './files'
import { attachment, format, isEncoding, live, preview, request } from './state'
import { describeFile, describeSize, isDrawable, joined, overhead } from './wording'

/** The field shows no more than this. Copy and Save take it all. */
const SHOWN_CHARACTERS = 16 * MIB

const showsImage = signal(true)

function figures({ input, output }: Preview): string {
  if (!output) return ''
  const isCut = (output.text?.length ?? 0) > SHOWN_CHARACTERS && 'only the start is shown'
  if (live.latest.value?.request.conversion.direction === 'decode') return joined(describeSize(output), isCut)
  const size = counted(output.characters ?? 0, 'character')
  return joined(size, overhead(input.bytes, output.bytes), isCut || 'encoding, not encryption')
}

function title(output: Result | undefined): string {
  if (isEncoding.value) return format.value.label
  if (output?.file) return describeFile(output.file)
  if (output && output.text === undefined) return 'Binary data'
  return joined('Text', output?.charset && charsetLabel(output.charset))
}

function Body({ output }: { output: Result | undefined }): VNode {
  const { file, bytes } = attachment.value ?? {}
  const job = fileJob.value
  if (job?.done !== undefined) return <FileProgress file={job.file} done={job.done} />
  if (file && !bytes && !isReadAtOnce(file)) return <FileChoices file={file} />
  if (!request.value && !file) {
    return (
      <div class="well encoder-empty">
        <EncoderExamples />
      </div>
    )
  }
  if (output?.data && isDrawable(output.file) && showsImage.value) {
    return <ImagePreview bytes={output.data} mime={output.file.mime} />
  }
  if (output?.data && output.text === undefined) return <HexView bytes={output.data} />
  return <TextField label="Encoder result" value={output?.text?.slice(0, SHOWN_CHARACTERS) ?? ''} />
}

export function Output(): VNode {
  const answer = preview.value
  const output = answer?.output
  const views = [
    { value: 'image', label: 'Preview' },
    { value: 'source', label: output?.text === undefined ? 'Hex' : 'Text' },
  ]
  return (
    <>
      <div class="encoder-row encoder-head">
        <span>{title(output)}</span>
        <span class="encoder-end encoder-figures">{live.isSlow.value ? 'Converting…' : answer && figures(answer)}</span>
        {output?.data && isDrawable(output.file) && (
          <Segmented
            label="View"
            value={showsImage.value ? 'image' : 'source'}
            choices={views}
            onChange={(view) => (showsImage.value = view === 'image')}
          />
        )}
      </div>
      <Body output={output} />
    </>
  )
}
