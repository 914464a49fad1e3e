import { fileURLToPath } from 'node:url'
import type { ClipboardContent, ClipboardSource, PickedFile } from '../../../shared/bridge'
import { MAX_TEXT_BYTES } from '../../../shared/base/limits'
import type { Outcome } from '../../../shared/base/outcome'
import type { SystemClipboard } from './adapter'
import { CLIPBOARD_TOO_LARGE, ifRefused } from './refusal'

type Adopt = (path: string) => Promise<Outcome<PickedFile>>

export const refused = (message: string): ClipboardContent => ({ kind: 'refused', message })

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

async function contentOf(clipboard: SystemClipboard, source: ClipboardSource, adopt: Adopt): Promise<ClipboardContent> {
  // A copied file comes with its name as text too, so it is looked for first.
  const path = source === 'clipboard' ? await copiedPath(clipboard) : undefined
  if (path) {
    const file = await adopt(path)
    return file.ok ? { kind: 'file', file: file.value } : refused(file.message)
  }
  const text = await clipboard.readText(source)
  const png = text === '' && source === 'clipboard' ? await clipboard.readPng() : undefined
  if (Buffer.byteLength(png ?? text) > MAX_TEXT_BYTES) return refused(CLIPBOARD_TOO_LARGE)
  if (png) return { kind: 'image', png }
  return text === '' ? { kind: 'empty' } : { kind: 'text', text }
}

export const readClipboardContent = (
  clipboard: SystemClipboard,
  source: ClipboardSource,
  adopt: Adopt,
): Promise<ClipboardContent> => contentOf(clipboard, source, adopt).catch(ifRefused(refused))
