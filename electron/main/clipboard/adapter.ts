import type { Clipboard, NativeImage } from 'electron'
import type { ClipboardSource } from '../../../shared/bridge'

/** The clipboard as Nibble needs it, on any Electron. A read may reject with a `ClipboardRefusal`. */
export interface SystemClipboard {
  /** A reader that can tell the size beforehand refuses a text of more than `mostBytes`. */
  readText: (source: ClipboardSource, mostBytes?: number) => Promise<string>
  writeText: (text: string) => Promise<void>
  readPng: () => Promise<Buffer | undefined>
  /** By the system's own name for a format. */
  has: (format: string) => Promise<boolean>
  readRaw: (format: string) => Promise<Buffer | undefined>
  /** Where reads take a while: resolves once the owner answers and none is under way. */
  whenFree?: (source: ClipboardSource) => Promise<void>
}

/** Electron's clipboard before version 44. */
export interface SynchronousClipboard {
  readText: (source: ClipboardSource) => string
  writeText: (text: string) => void
  readImage: () => Pick<NativeImage, 'isEmpty' | 'toPNG'>
  has: (format: string) => boolean
  readBuffer: (format: string) => Buffer
}

function adaptSynchronous(clipboard: SynchronousClipboard): SystemClipboard {
  return {
    readText: (source) => Promise.resolve(clipboard.readText(source)),
    writeText: (text) => Promise.resolve(clipboard.writeText(text)),
    has: (format) => Promise.resolve(clipboard.has(format)),
    readRaw: (format) => Promise.resolve(clipboard.has(format) ? clipboard.readBuffer(format) : undefined),
    readPng: () => {
      const image = clipboard.readImage()
      return Promise.resolve(image.isEmpty() ? undefined : image.toPNG())
    },
  }
}

function adaptAsynchronous(clipboard: Clipboard): SystemClipboard {
  // A media type is known as it is; a system's own name has to be wrapped.
  const typeOf = (format: string): string =>
    format.includes('/') ? format : `electron application/osclipboard;format="${format}"`

  async function readRaw(format: string): Promise<Buffer | undefined> {
    const type = typeOf(format)
    const item = (await clipboard.read()).find(({ types }) => types.includes(type))
    const blob = (await item?.getType(type)) as Blob | undefined
    return blob && Buffer.from(await blob.arrayBuffer())
  }

  return {
    readText: (source) => (source === 'selection' ? clipboard.selection : clipboard).readText(),
    writeText: (text) => clipboard.writeText(text),
    has: (format) => clipboard.has(typeOf(format)),
    readPng: () => readRaw('image/png'),
    readRaw,
  }
}

export const adaptClipboard = (clipboard: Clipboard | SynchronousClipboard): SystemClipboard =>
  'readImage' in clipboard ? adaptSynchronous(clipboard) : adaptAsynchronous(clipboard)
