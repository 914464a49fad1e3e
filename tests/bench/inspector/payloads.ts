import { rootCertificates } from 'node:tls'
import { crc32, deflateSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { linesOf, readTranslations } from './corpus'

export const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'
export const KEYS = ['data', 'payload', 'note', 'ctx', 'value', 'q', 'extra', 'state']
const LOCALES = ['ar', 'he', 'hi', 'th', 'el', 'uk', 'vi', 'ka', 'hy', 'bn', 'ta', 'am', 'fa', 'ko', 'ja', 'zh']
const REGIONS = ['DE', 'BR', 'JP', 'ZA', 'CA', 'IN', 'NZ', 'EG', 'SE', 'MX', 'KR', 'GR', 'US', 'PL', 'KE']

/** A fixed rule for text that holds an escape or an encoded value of its own. */
export const HOLDS_ENCODING =
  /%[0-9A-F]{2}|%[2-7][a-f]|&#?\w+;|\\u[0-9a-fA-F{]|\\x[0-9a-fA-F]|base64,|data:\w+\/|-----BEGIN|eyJ|=\?[\w-]+\?|\\"/

function pngChunk(type, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  chunk.writeUInt32BE(data.length)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return chunk
}

function png({ between, bytes }) {
  const [width, height] = [between(4, 30), between(4, 30)]
  const pixels = Array.from({ length: height }, () => Buffer.concat([Buffer.alloc(1), bytes(width)]))
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, 0, 0, 0, 0])),
    pngChunk('IDAT', deflateSync(Buffer.concat(pixels))),
    pngChunk('IEND', Buffer.alloc(0)),
  ])
}

function pdf(text) {
  const stream = deflateSync(`BT (${text}) Tj ET`)
  const head = `%PDF-1.4\n%\xe2\xe3\xcf\xd3\n1 0 obj\n<< /Length ${stream.length} /Filter /FlateDecode >>\nstream\n`
  return Buffer.concat([Buffer.from(head, 'latin1'), stream, Buffer.from('\nendstream\nendobj\n%%EOF\n')])
}

/** Makers of what gets encoded, from a corpus: `texts` and `files` by kind, and some pieces. */
export function payloadMakers(corpus, random) {
  const { pick, between, drawn } = random
  const [prose, source] = [corpus.prose, corpus.source].map((texts) =>
    linesOf(texts).filter((line) => line.length >= 16),
  )
  const words = prose.flatMap((line) => line.match(/\b[a-z]{4,10}\b/g) ?? [])
  const translations = Object.values(readTranslations())
  const word = () => pick(words)
  const placeNames = () => {
    const names = new Intl.DisplayNames(pick(LOCALES), { type: 'region' })
    return Array.from({ length: between(2, 5) }, () => names.of(pick(REGIONS))).join(' ')
  }
  const texts = {
    prose: () => pick(prose),
    source: () => pick(source),
    translation: () => pick(pick(translations)),
    'other scripts': placeNames,
    json: () => JSON.stringify({ user: `${word()}-${between(1, 9999)}`, tags: [word(), word()], ok: true }),
    xml: () => `<${pick(KEYS)} n="${between(1, 999)}"/><!-- ${word()} -->`,
    credentials: () => `${word()}:${drawn(ALPHANUMERIC, between(8, 16))}`,
    address: () => `redis://${word()}:${word()}${between(1, 999)}@${word()}.example.org:6379/${between(0, 9)}`,
    script: () => `#!/bin/bash\ncd /srv/${word()}\n./${word()} --${word()}\n`,
    short: () => `${word()} ${word()}`,
    'with escapes': () =>
      pick([
        `${word()}${pick(['%40', '%2F', '%21', '&amp;', '=3D', '\\u0041'])}${drawn(ALPHANUMERIC, 6)}`,
        `postgres://${word()}:${word()}%23${between(1, 99)}@db.example.org/${word()}`,
        `https://example.org/${word()}?next=%2F${word()}%2F${word()}&q=${word()}%26${word()}`,
        `<p>${word()} &amp; ${word()} &lt;${between(2, 99)}</p>`,
        `{"name":"${word()} caf\\u00e9","path":"C:\\\\${word()}"}`,
        `${word()}=${word()}%20${word()}&${word()}=${between(1, 99)}%25`,
      ]),
  }
  const text = () => pick(Object.values(texts))()
  const passage = () =>
    Array.from({ length: between(3, 8) }, pick([texts.prose, texts.translation, texts.json])).join('\n')
  const certificate = () => Buffer.from(pick(rootCertificates).replace(/-----.*/g, ''), 'base64')
  const files = {
    PNG: () => png(random),
    PDF: () => pdf(passage()),
    ZIP: () => Buffer.from(zipSync({ 'notes.txt': [Buffer.from(passage()), { mtime: '2026-01-09T12:00' }] })),
    certificate,
  }
  return { texts, files, text, passage, word, placeNames, file: () => pick(Object.values(files))() }
}
