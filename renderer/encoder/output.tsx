import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Output as Result, Preview } from '../../shared/codecs/answers'
import { charsetLabel } from '../../shared/codecs/tables/charsets'
import { hasDigest, STEP_BY_ID } from '../../shared/codecs/tables/steps'
import { MIB } from '../../shared/base/limits'
import { HexView } from '../ui/hex-view'
import { ImagePreview } from '../ui/image-preview'
import { Segmented } from '../ui/segmented'
import { TextField } from '../ui/text-field'
import { counted } from '../ui/wording'
import { DigestTable } from './digests'
import { EncoderExamples } from './examples'
import { FileChoices, FileProgress } from './file-panel'
import { fileJob, hashAgain, hashedFile, hashFailure, preview, shownSteps } from './result'
import { attachment, isReadAtOnce, live, request } from './state'
import { isEncoding, isFinal, kind, selected, showResult, steps } from './steps'
import { describeFile, describeSize, isDrawable, joined, overhead } from './wording'

/** The field shows no more than this. Copy and Save take it all. */
const SHOWN_CHARACTERS = 16 * MIB

const showsImage = signal(true)

function figures({ input, output }: Preview): string {
  if (!output) return ''
  const isCut = (output.text?.length ?? 0) > SHOWN_CHARACTERS && 'only the start is shown'
  const ran = shownSteps.value
  if (ran[0]?.direction === 'decode') return joined(describeSize(output), isCut)
  if (hasDigest(ran))
    return joined(
      `of ${counted(input.bytes, 'byte')}`,
      ran.some(({ format }) => STEP_BY_ID[format].isWeak) && 'unfit for security',
    )
  const size = output.characters === undefined ? describeSize(output) : counted(output.characters, 'character')
  return joined(size, overhead(input.bytes, output.bytes), isCut || 'encoding, not encryption')
}

function title(output: Result | undefined): string {
  if (isEncoding.value) return (hashedFile.value ? STEP_BY_ID[steps.value.at(-1)!.format] : kind.value).label
  if (output?.file) return describeFile(output.file)
  if (output && output.text === undefined) return 'Binary data'
  return joined('Text', output?.charset && charsetLabel(output.charset))
}

function Body({ output }: { output: Result | undefined }): VNode {
  const { file, bytes } = attachment.value ?? {}
  const job = fileJob.value
  if (job?.done !== undefined) return <FileProgress {...job} />
  if (hashedFile.value && hashFailure.value) {
    return (
      <div class="well encoder-panel">
        <p class="quiet">{hashFailure.value}</p>
        <button class="button" onClick={hashAgain}>
          Hash it again
        </button>
      </div>
    )
  }
  if (file && !bytes && !isReadAtOnce(file) && !hashedFile.value) return <FileChoices file={file} />
  if (!request.value && !file) {
    return (
      <div class="well encoder-empty">
        <EncoderExamples />
      </div>
    )
  }
  const { digests = [] } = preview.value ?? {}
  if (digests.length > 1) return <DigestTable digests={digests} />
  if (output?.data && isDrawable(output.file) && showsImage.value) {
    return <ImagePreview bytes={output.data} mime={output.file.mime} />
  }
  if (output?.data && output.text === undefined) return <HexView bytes={output.data} />
  return <TextField label="Encoder result" value={output?.text?.slice(0, SHOWN_CHARACTERS) ?? ''} />
}

export function Output(): VNode {
  const answer = preview.value
  const output = answer?.output
  const isPeek = !isFinal.value && Boolean(request.value)
  const views = [
    { value: 'image', label: 'Preview' },
    { value: 'source', label: output?.text === undefined ? 'Hex' : 'Text' },
  ]
  return (
    <>
      <div class="encoder-row encoder-head">
        <span>{joined(isPeek && `After step ${selected.value + 1} of ${steps.value.length}`, title(output))}</span>
        {isPeek && (
          <button class="link" onClick={showResult}>
            Show the result
          </button>
        )}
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
