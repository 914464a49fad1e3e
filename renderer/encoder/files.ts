import { batch, signal } from '@preact/signals'
import type { PickedFile } from '../../shared/bridge'
import { AUTO_CHARSET } from '../../shared/codecs/tables/charsets'
import { MIB } from '../../shared/base/limits'
import { bridge } from '../ui/bridge'
import { announce, toast } from '../ui/messages'
import type { Handoff } from '../ui/pane'
import { saveAs } from '../ui/save'
import { fileSize } from '../ui/wording'
import { attach, attachment, conversion, direction, formatId, isEncoding, live, setFormat, setText } from './state'

/** A larger file is read into the pane only when the user asks. */
export const isReadAtOnce = ({ size }: PickedFile): boolean => size <= 8 * MIB

/** A file being converted into another. `done` is absent while the user chooses where. */
export const fileJob = signal<{ file: PickedFile; done?: number }>()
/** How the last one ended. It is shown beside its file. */
export const fileOutcome = signal<{
  file: PickedFile
  tone: 'success' | 'error' | 'quiet'
  message: string
  repairs?: string[]
  notes?: string[]
}>()

bridge.onFileProgress((done) => {
  if (fileJob.value) fileJob.value = { ...fileJob.value, done }
})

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

export async function receive(handoff: Handoff): Promise<void> {
  const content = handoff.kind === 'clipboard' ? await bridge.readClipboard(handoff.source) : handoff
  if (content.kind === 'text') setText(content.text)
  else if (content.kind === 'file') await takeFile(content.file)
  else if (content.kind === 'chain') {
    const { input } = content
    if (typeof input === 'string') setText(input)
    else attach({ name: 'Decoded data', size: input.length, bytes: input })
  } else if (content.kind === 'empty') toast('The clipboard is empty.')
  else if (content.kind === 'refused') toast(content.message, 'error')
  else {
    batch(() => {
      direction.value = 'encode'
      setFormat('data-uri')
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

/** "logo.png" ⇄ "logo.png.base64.txt". `extension` is that of what the decoded data proved to be. */
function suggestedName(extension: string | undefined, fallback: string): string {
  const name = attachment.value?.file?.name
  if (isEncoding.value) return `${name ?? 'encoded'}.${formatId.value}.txt`
  const stem = name?.replace(`.${formatId.value}.txt`, '.txt').replace(ENCODED_ENDING, '') ?? 'decoded'
  const keepsEnding = stem !== name && /\.\w{1,5}$/.test(stem) && (!extension || stem.endsWith(`.${extension}`))
  const suggestion = keepsEnding ? stem : `${stem}.${extension ?? fallback}`
  return suggestion === name ? `decoded-${name}` : suggestion
}

export async function convertToFile(file: PickedFile): Promise<void> {
  if (fileJob.value) return
  fileJob.value = { file }
  fileOutcome.value = undefined
  const { charset } = conversion.value
  const outcome = await bridge
    .convertFile({
      token: file.token,
      // A file gets the decoded bytes as they are, unless a charset was chosen.
      conversion: { ...conversion.value, charset: charset === AUTO_CHARSET ? undefined : charset },
      suggestedName: suggestedName(live.latest.value?.answer.output?.file?.extension, 'bin'),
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
  if (file && !bytes) return convertToFile(file)
  const output = (await live.settled())?.output
  const content = output?.data ?? output?.text
  if (content === undefined) return
  await saveAs(content, suggestedName(output?.file?.extension, output?.text === undefined ? 'bin' : 'txt'))
}
