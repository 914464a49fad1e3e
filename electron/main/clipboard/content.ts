import { fileURLToPath } from 'node:url'
import type { ClipboardContent, ClipboardSource, PickedFile } from '../../../shared/bridge'
import { MAX_TEXT_BYTES, MIB } from '../../../shared/limits'
import type { Outcome } from '../../../shared/outcome'
import type { SystemClipboard } from './adapter'

export const CLIPBOARD_TOO_LARGE = `The clipboard holds more than ${MAX_TEXT_BYTES / MIB} MiB, which is the limit. Save it to a file and open that in the Encoder.`

/** The first of the files that were copied in a file manager. */
async function copiedPath(clipboard: SystemClipboard): Promise<string | undefined> {
  const list = (await clipboard.readRaw('text/uri-list')) ?? (await clipboard.readRaw('public.file-url'))
  const url = /^file:\/\/[^\r\n\0]+/m.exec(list?.toString() ?? '')?.[0]
  if (!url) return (await clipboard.readRaw('FileNameW'))?.toString('utf16le').split('\0')[0]
  try {
    return fileURLToPath(url)
  } catch {
    return undefined
  }
}

export async function readClipboardContent(
  clipboard: SystemClipboard,
  source: ClipboardSource,
  adopt: (path: string) => Promise<Outcome<PickedFile>>,
): Promise<ClipboardContent> {
  // A copied file comes with its name as text too, so it is looked for first.
  const path = source === 'clipboard' ? await copiedPath(clipboard) : undefined
  if (path) {
    const file = await adopt(path)
    return file.ok ? { kind: 'file', file: file.value } : { kind: 'refused', message: file.message }
  }
  const text = await clipboard.readText(source)
  const png = text === '' && source === 'clipboard' ? await clipboard.readPng() : undefined
  if (Buffer.byteLength(png ?? text) > MAX_TEXT_BYTES) return { kind: 'refused', message: CLIPBOARD_TOO_LARGE }
  if (png) return { kind: 'image', png }
  return text === '' ? { kind: 'empty' } : { kind: 'text', text }
}
