import { messageOf } from '../../shared/base/outcome'
import type { Content } from '../../shared/inspect/model/content'
import type { CopyConversion } from '../../shared/inspect/protocol'
import { bridge } from '../ui/bridge'
import { toast } from '../ui/messages'

export async function copyAndTell(text: string, told: string): Promise<void> {
  try {
    await bridge.writeClipboard(text)
    toast(told)
  } catch (error) {
    toast(messageOf(error), 'error')
  }
}

/** Says what changed on the way, or why the content has no such form. */
export async function copyConverted(conversion: CopyConversion, name: string): Promise<void> {
  const reply = await bridge.copyAs(conversion)
  if (reply.status === 'superseded') return
  const outcome = reply.status === 'done' ? reply.answer : ({ ok: false, message: reply.message } as const)
  if (!outcome.ok) return toast(outcome.message, 'error')
  const { text, notes } = outcome.value
  await copyAndTell(text, [`Copied as ${name}.`, ...notes.map(({ text }) => text)].join(' '))
}

/** The clipboard takes PNG, so any other image is drawn first. */
async function pngOf(content: Content, mime: string): Promise<Uint8Array> {
  if (mime === 'image/png' && typeof content !== 'string') return content
  const image = new Image()
  image.src = URL.createObjectURL(new Blob([content as BlobPart], { type: mime }))
  try {
    await image.decode()
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight)
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
  } finally {
    URL.revokeObjectURL(image.src)
  }
}

export async function copyImage(content: Content, mime: string): Promise<void> {
  try {
    await bridge.writeClipboardImage(await pngOf(content, mime))
    toast('Copied as an image.')
  } catch {
    toast('This image could not be copied. Save keeps its bytes as they are.', 'error')
  }
}
