import type { Clipboard, ClipboardItem, NativeImage, nativeImage } from 'electron'
import type { ClipboardSource } from '../../../shared/bridge'

/** The clipboard as Nibble needs it, on any Electron. A read may reject with a `ClipboardRefusal`. */
export interface SystemClipboard {
  /** A reader that can tell the size beforehand refuses a text of more than `mostBytes`. */
  readText: (source: ClipboardSource, mostBytes?: number) => Promise<string>
  writeText: (text: string) => Promise<void>
  readPng: () => Promise<Buffer | undefined>
  writePng: (png: Uint8Array) => Promise<void>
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
  writeImage: (image: NativeImage) => void
  has: (format: string) => boolean
  readBuffer: (format: string) => Buffer
}

interface ElectronParts {
  ClipboardItem: typeof ClipboardItem
  nativeImage: typeof nativeImage
}

function adaptSynchronous(clipboard: SynchronousClipboard, electron: ElectronParts): SystemClipboard {
  return {
    readText: (source) => Promise.resolve(clipboard.readText(source)),
    writeText: (text) => Promise.resolve(clipboard.writeText(text)),
    has: (format) => Promise.resolve(clipboard.has(format)),
    readRaw: (format) => Promise.resolve(clipboard.has(format) ? clipboard.readBuffer(format) : undefined),
    readPng: () => {
      const image = clipboard.readImage()
      return Promise.resolve(image.isEmpty() ? undefined : image.toPNG())
    },
    writePng: (png) => {
      const image = electron.nativeImage.createFromBuffer(Buffer.from(png))
      // An empty image would clear the clipboard.
      if (image.isEmpty()) return Promise.reject(new Error('The image could not be read, so it was not copied.'))
      return Promise.resolve(clipboard.writeImage(image))
    },
  }
}

function adaptAsynchronous(clipboard: Clipboard, electron: ElectronParts): SystemClipboard {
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
    writePng: (png) =>
      clipboard.write([new electron.ClipboardItem({ 'image/png': new Blob([png], { type: 'image/png' }) })]),
    readRaw,
  }
}

export const adaptClipboard = (
  clipboard: Clipboard | SynchronousClipboard,
  electron: ElectronParts,
): SystemClipboard =>
  'readImage' in clipboard ? adaptSynchronous(clipboard, electron) : adaptAsynchronous(clipboard, electron)
