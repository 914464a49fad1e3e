import { describe, expect, test } from 'vitest'
import { adaptClipboard } from '../../../../../electron/main/clipboard/adapter'
import { isConcealed } from '../../../../../electron/main/clipboard/concealed'
import { readClipboardContent } from '../../../../../electron/main/clipboard/content'
import { clipboardHint } from '../../../../../electron/main/clipboard/hint'

// Each form of Electron's clipboard over the same contents: the system's format name → its data.
// The desktop tests run the real one of whichever Electron they are given.
const FORMS = {
  'Electron 33': (held) => ({
    readText: (source) => held[source === 'selection' ? 'primary' : 'text/plain'] ?? '',
    writeText: (text) => void (held['text/plain'] = text),
    has: (format) => format in held,
    readBuffer: (format) => Buffer.from(held[format] ?? ''),
    readImage: () => ({ isEmpty: () => !held['image/png'], toPNG: () => held['image/png'] }),
    writeImage: (image) => void (held['image/png'] = image.png),
  }),
  'Electron 45': (held) => {
    const typeOf = (name) => (/^(text|image)\//.test(name) ? name : `electron application/osclipboard;format="${name}"`)
    const byType = Object.fromEntries(Object.entries(held).map(([name, data]) => [typeOf(name), data]))
    const getType = async (type) => (type in byType ? new Blob([byType[type]]) : Promise.reject(new Error('absent')))
    return {
      readText: async () => held['text/plain'] ?? '',
      writeText: async (text) => void (held['text/plain'] = text),
      has: async (type) => type in byType,
      read: async () => [{ types: Object.keys(byType), getType }],
      write: async ([{ blobs }]) => void (held['image/png'] = Buffer.from(await blobs['image/png'].arrayBuffer())),
      selection: { readText: async () => held.primary ?? '' },
    }
  },
}

const ELECTRON = {
  nativeImage: { createFromBuffer: (png) => ({ png, isEmpty: () => false }) },
  ClipboardItem: class {
    constructor(readonly blobs) {}
  },
}

describe.each(Object.entries(FORMS))('on %s', (_name, form) => {
  const holding = (held) => adaptClipboard(form(held), ELECTRON)
  const contentOf = (held, source = 'clipboard') =>
    readClipboardContent(holding(held), source, async (path) => ({ ok: true, value: path }))
  const png = Buffer.from('\x89PNG', 'latin1')

  test('writes text', async () => {
    const clipboard = holding({})
    await clipboard.writeText('a\r\nb')
    expect(await clipboard.readText('clipboard')).toBe('a\r\nb')
  })

  test('writes an image', async () => {
    const held = {}
    await holding(held).writePng(png)
    expect(held).toEqual({ 'image/png': png })
  })

  test.each([
    [{}, { kind: 'empty' }],
    [
      { 'text/plain': 'hi', 'image/png': png },
      { kind: 'text', text: 'hi' },
    ],
    [{ 'image/png': png }, { kind: 'image', png }],
    [
      { 'text/uri-list': 'file:///a%20b\r\nfile:///c', 'text/plain': 'a b' },
      { kind: 'file', file: '/a b' },
    ],
    [
      { 'text/uri-list': 'https://example.com', 'text/plain': 'link' },
      { kind: 'text', text: 'link' },
    ],
    [{ 'public.file-url': 'file:///Users/a' }, { kind: 'file', file: '/Users/a' }],
    [{ FileNameW: Buffer.from('C:\\é.txt\0', 'utf16le') }, { kind: 'file', file: 'C:\\é.txt' }],
  ])('reads %o', async (held, content) => {
    expect(await contentOf(held)).toEqual(content)
  })

  test('reads the primary selection', async () => {
    expect(await contentOf({ 'text/plain': 'copied', primary: 'marked' }, 'selection')).toEqual({
      kind: 'text',
      text: 'marked',
    })
  })

  test('names the limit of what is too large', async () => {
    expect((await contentOf({ 'text/plain': 'é'.repeat(2 ** 25 + 1) })).message).toContain('64 MiB')
  })

  test.each([
    ['linux', { 'x-kde-passwordManagerHint': 'secret' }, true],
    ['darwin', { 'org.nspasteboard.ConcealedType': '' }, true],
    ['win32', { 'Clipboard Viewer Ignore': '' }, true],
    ['win32', { CanIncludeInClipboardHistory: Buffer.of(0, 0, 0, 0) }, true],
    ['win32', { CanIncludeInClipboardHistory: Buffer.of(1, 0, 0, 0) }, false],
    ['linux', {}, false],
  ])('on %s, %o is concealed: %s', async (platform, markers, expected) => {
    const clipboard = holding({ ...markers, 'text/plain': 'YWRtaW4=' })
    const engine = { ask: async () => ({ status: 'done', answer: { description: 'Base64' } }) }
    expect(await isConcealed(clipboard, platform)).toBe(expected)
    expect(await clipboardHint(clipboard, platform, engine)).toBe(expected ? null : 'Base64')
  })
})
