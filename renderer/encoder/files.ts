import { batch, signal } from '@preact/signals'
import type { PickedFile } from '../../shared/bridge'
import type { Step } from '../../shared/codecs/protocol'
import { stepsForLayers } from '../../shared/codecs/tables/chains'
import { AUTO_CHARSET } from '../../shared/codecs/tables/charsets'
import { MAX_STEPS, type StepId } from '../../shared/codecs/tables/steps'
import { bridge } from '../ui/bridge'
import { announce, toast } from '../ui/messages'
import type { Handoff } from '../ui/pane'
import { saveAs } from '../ui/save'
import { fileSize } from '../ui/wording'
import { fileJob, hashedFile, preview, settled } from './result'
import { attach, attachment, isReadAtOnce, key, setText } from './state'
import { chain, isEncoding, isHashing, loadSteps, missingLayers, setDirection, shownChain, useOnly } from './steps'

/** How the last one ended. It is shown beside its file. */
export const fileOutcome = signal<{
  file: PickedFile
  tone: 'success' | 'error' | 'quiet'
  message: string
  repairs?: string[]
  notes?: string[]
}>()

export async function showInPane(file: PickedFile): Promise<void> {
  const read = await bridge.readFile(file.token)
  if (attachment.value?.file !== file) return
  if (read.ok) attachment.value = { name: file.name, size: read.value.length, bytes: read.value, file }
  else fileOutcome.value = { file, tone: 'error', message: read.message }
}

async function takeFile(file: PickedFile): Promise<void> {
  attach({ name: file.name, size: file.size, file })
  if (isReadAtOnce(file)) await showInPane(file)
}

function takeLayers({ input, layers }: Extract<Handoff, { kind: 'chain' }>): void {
  const { steps, missing } = stepsForLayers(layers)
  batch(() => {
    if (typeof input === 'string') setText(input)
    else attach({ name: 'Decoded data', size: input.length, bytes: input })
    setDirection('encode')
    loadSteps(steps.length ? steps.slice(0, MAX_STEPS) : [{ format: 'base64' }])
    missingLayers.value = missing
  })
}

export async function receive(handoff: Handoff): Promise<void> {
  const content = handoff.kind === 'clipboard' ? await bridge.readClipboard(handoff.source) : handoff
  if (content.kind === 'text') setText(content.text)
  else if (content.kind === 'file') await takeFile(content.file)
  else if (content.kind === 'chain') takeLayers(content)
  else if (content.kind === 'empty') toast('The clipboard is empty.')
  else if (content.kind === 'refused') toast(content.message, 'error')
  else {
    batch(() => {
      setDirection('encode')
      if (!isHashing.value) useOnly('data-uri')
      attach({ name: 'Clipboard image', size: content.png.length, bytes: content.png })
    })
  }
}

export const paste = (): void => void receive({ kind: 'clipboard', source: 'clipboard' })

export async function openFile(): Promise<void> {
  const opened = await bridge.openFile()
  if (opened?.ok) await takeFile(opened.value)
  else if (opened) toast(opened.message, 'error')
}

const ENCODED_ENDING = /\.(?:txt|b64|b32|base\d+\w*|hex|a85|asc|pem)$/i
const FILE_ENDINGS: Partial<Record<StepId, string>> = {
  gzip: 'gz',
  zlib: 'zz',
  deflate: 'deflate',
  brotli: 'br',
  zstd: 'zst',
}

/** "logo.png" ⇄ "logo.png.gz.base64.txt". `extension` is that of what the decoded data proved to be. */
function suggestedName(steps: Step[], extension: string | undefined, fallback: string): string {
  const name = attachment.value?.file?.name
  const ids = steps.map(({ format }) => format)
  if (!isEncoding.value) ids.reverse()
  const ending = ids.map((id) => `.${FILE_ENDINGS[id] ?? id}`).join('') + (FILE_ENDINGS[ids.at(-1)!] ? '' : '.txt')
  if (isEncoding.value) return (name ?? 'encoded') + ending
  const stem = name?.endsWith(ending) ? name.slice(0, -ending.length) : (name?.replace(ENCODED_ENDING, '') ?? 'decoded')
  const keepsEnding = stem !== name && /\.\w{1,5}$/.test(stem) && (!extension || stem.endsWith(`.${extension}`))
  const suggestion = keepsEnding ? stem : `${stem}.${extension ?? fallback}`
  return suggestion === name ? `decoded-${name}` : suggestion
}

export async function convertToFile(file: PickedFile): Promise<void> {
  if (fileJob.value) return
  fileJob.value = { file, verb: 'Converting' }
  fileOutcome.value = undefined
  const outcome = await bridge
    .convertFile({
      token: file.token,
      // A file gets the decoded bytes as they are, unless a charset was chosen.
      conversion: chain.value.map((step) => (step.charset === AUTO_CHARSET ? { ...step, charset: undefined } : step)),
      key: key.value,
      suggestedName: suggestedName(chain.value, preview.value?.output?.file?.extension, 'bin'),
    })
    .catch(() => ({ ok: false, message: 'The conversion stopped unexpectedly. Nothing was written.' }) as const)
  const hadStarted = fileJob.peek()?.done !== undefined
  fileJob.value = undefined
  if (outcome?.ok) {
    const { name, bytesWritten, repairs, notes } = outcome.value
    fileOutcome.value = { file, tone: 'success', message: `Saved ${name}, ${fileSize(bytesWritten)}.`, repairs, notes }
  } else if (outcome) fileOutcome.value = { file, tone: 'error', message: outcome.message }
  else if (hadStarted) fileOutcome.value = { file, tone: 'quiet', message: 'Cancelled. Nothing was written.' }
  const ended = fileOutcome.peek()
  if (!ended) return
  if (attachment.value?.file === file) announce(ended.message)
  else toast(ended.message, ended.tone === 'error' ? 'error' : 'info')
}

export async function save(): Promise<void> {
  const { file, bytes } = attachment.value ?? {}
  if (file && !bytes && !hashedFile.value) return convertToFile(file)
  const output = (await settled())?.output
  const content = output?.data ?? output?.text
  if (content === undefined) return
  await saveAs(
    content,
    suggestedName(shownChain.value, output?.file?.extension, output?.text === undefined ? 'bin' : 'txt'),
  )
}
