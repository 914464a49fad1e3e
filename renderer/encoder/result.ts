import { batch, computed, effect, signal } from '@preact/signals'
import type { Reply } from '../../shared/app/operations'
import type { PickedFile } from '../../shared/bridge'
import type { Preview } from '../../shared/codecs/answers'
import { AUTO_CHARSET } from '../../shared/codecs/tables/charsets'
import { bridge } from '../ui/bridge'
import { liveAnswer } from '../ui/live-answer'
import { attach, attachment, expected, isReadAtOnce, key, live, request, setText } from './state'
import { chain, charsets, flipDirection, isEncoding, isHashing, showResult } from './steps'

/** A file being read by an engine of its own. `done` is absent until the reading starts. */
export interface FileJob {
  file: PickedFile
  verb: 'Converting' | 'Hashing'
  done?: number
}
export const fileJob = signal<FileJob>()

bridge.onFileProgress((done) => {
  if (fileJob.value) fileJob.value = { ...fileJob.value, done }
})

/** Each start reads the whole file, so it waits until the steps and the key have stopped changing. */
const HASH_DELAY_MS = 300

const isConverting = computed(() => fileJob.value?.verb === 'Converting')

/** A file that is too large for the pane, but whose digest is not. */
export const hashedFile = computed(() => {
  const { file, bytes } = attachment.value ?? {}
  return file && !bytes && !isReadAtOnce(file) && isHashing.value && !isConverting.value ? file : undefined
})

const attempts = signal(0)
export const hashAgain = (): void => void attempts.value++

const hashRequest = computed(
  () =>
    hashedFile.value && { file: hashedFile.value, conversion: chain.value, key: key.value, attempt: attempts.value },
)
type HashRequest = NonNullable<typeof hashRequest.value>

async function hash(asked: HashRequest): Promise<Reply<Preview>> {
  const { file, conversion, key } = asked
  const outcome = await bridge.digestFile({ token: file.token, conversion, key }).finally(() => {
    if (asked === hashRequest.peek()) fileJob.value = undefined
  })
  return outcome?.ok
    ? { status: 'done', answer: outcome.value }
    : { status: 'failed', message: outcome?.message ?? 'Cancelled.' }
}

const hashing = liveAnswer(
  () => hashRequest.value,
  hash,
  () => HASH_DELAY_MS,
)
export const hashFailure = hashing.failure

effect(() => {
  const asked = hashRequest.value
  if (!asked) return
  fileJob.value = { file: asked.file, verb: 'Hashing', done: 0 }
  return () => {
    if (fileJob.peek()?.verb !== 'Hashing') return
    fileJob.value = undefined
    void bridge.cancelFile()
  }
})

/** Another file's digest must not stand beside this one, even for a moment. */
const hashed = computed(() => (hashing.latest.value?.request === hashRequest.value ? hashing.latest.value : undefined))
const latest = computed(() => (hashedFile.value ? hashed.value : live.latest.value))

export const preview = computed(() => latest.value?.answer)
/** The steps that made `preview`. */
export const shownSteps = computed(() => latest.value?.request.conversion ?? [])

/** The preview for what is given now, once it is there. */
export const settled = (): Promise<Preview | undefined> => (hashedFile.value ? hashing : live).settled()

const comparing = liveAnswer(() => {
  const digests = hashed.value?.answer.digests
  return digests && expected.value ? { digests, expected: expected.value, fileName: hashedFile.value?.name } : undefined
}, bridge.compareDigests)

export const verdict = computed(() => (hashedFile.value ? comparing.latest.value?.answer : preview.value?.verdict))

/** The result becomes the input, in the charset that gives the same bytes back. */
export async function swap(): Promise<void> {
  if (isHashing.value) return
  showResult()
  const output = (await live.settled())?.output
  if (request.value && !output) return
  batch(() => {
    const { encode, decode } = charsets.value
    const found = (output?.text !== undefined && output.charset) || 'utf-8'
    const wasEncoding = isEncoding.value
    flipDirection()
    if (output?.text !== undefined) setText(output.text)
    else if (output?.data)
      attach({ name: `${wasEncoding ? 'Encoded' : 'Decoded'} data`, size: output.bytes, bytes: output.data })
    charsets.value = wasEncoding
      ? { encode, decode: encode === 'utf-8' ? AUTO_CHARSET : encode }
      : { encode: decode === AUTO_CHARSET ? found : decode, decode }
  })
}
