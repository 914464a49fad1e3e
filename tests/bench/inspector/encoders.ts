import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { base32, base32hex, base58 } from '@scure/base'

// Written apart from shared/codecs, so that a fault there cannot hide itself. Each takes and gives text.

const utf8 = (text) => Buffer.from(text)
const hexByte = (byte) => byte.toString(16).toUpperCase().padStart(2, '0')
const wrap = (text, width, lineBreak) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(lineBreak)
const percent = (text) => encodeURIComponent(text).replace(/[!'()*]/g, (c) => `%${hexByte(c.charCodeAt(0))}`)

const ASCII85 = Array.from({ length: 85 }, (_, i) => String.fromCharCode(33 + i)).join('')
const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~'
const Z85 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#'

function radix85(bytes, alphabet) {
  const padding = -bytes.length & 3
  const padded = Buffer.concat([bytes, Buffer.alloc(padding)])
  let text = ''
  for (let i = 0; i < padded.length; i += 4) {
    for (let power = 4; power >= 0; power--) text += alphabet[Math.floor(padded.readUInt32BE(i) / 85 ** power) % 85]
  }
  return text.slice(0, text.length - padding)
}

function quotedPrintable(text) {
  const escaped = [...utf8(text)].map((byte) =>
    byte === 10 || (byte >= 32 && byte < 127 && byte !== 61) ? String.fromCharCode(byte) : `=${hexByte(byte)}`,
  )
  let column = 0
  return escaped
    .map((piece) => {
      const breaks = piece !== '\n' && column + piece.length > 75
      column = piece === '\n' ? 0 : (breaks ? 0 : column) + piece.length
      return breaks ? `=\n${piece}` : piece
    })
    .join('')
}

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

export const ENCODERS = {
  base64: (text) => utf8(text).toString('base64'),
  base64url: (text) => utf8(text).toString('base64url'),
  mime: (text) => `${wrap(utf8(text).toString('base64'), 76, '\r\n')}\r\n`,
  'plus as space': (text) =>
    utf8(text)
      .toString('base64')
      .replace(/(?<=.)\+(?=.)/g, ' '),
  base32: (text) => base32.encode(utf8(text)),
  base32hex: (text) => base32hex.encode(utf8(text)),
  hex: (text) => utf8(text).toString('hex'),
  'spaced hex': (text) => [...utf8(text)].map(hexByte).join(' '),
  base58: (text) => base58.encode(utf8(text)),
  ascii85: (text) => `<~${radix85(utf8(text), ASCII85)}~>`,
  base85: (text) => radix85(utf8(text), BASE85),
  z85: (text) => radix85(utf8(text), Z85),
  url: percent,
  form: (text) => percent(text).replaceAll('%20', '+'),
  html: (text) => text.replace(/[&<>"']|\P{ASCII}/gu, (c) => ENTITIES[c] ?? `&#${c.codePointAt(0)};`),
  'quoted-printable': quotedPrintable,
  'unicode-escape': (text) =>
    text.replace(/[\\\u0080-\uffff]/g, (c) =>
      c === '\\' ? '\\\\' : `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  'mime word': (text) => `=?UTF-8?B?${utf8(text).toString('base64')}?=`,
  'data URI': (text) => `data:text/plain;base64,${utf8(text).toString('base64')}`,
  gzip: (text) => gzipSync(text).toString('base64'),
  zlib: (text) => deflateSync(text).toString('base64'),
  deflate: (text) => deflateRawSync(text).toString('base64'),
  'gzip in hex': (text) => gzipSync(text).toString('hex'),
  'utf-16le': (text) => Buffer.from(text, 'utf16le').toString('base64'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16().toString('base64'),
}

const xml = (text) => text.replace(/[&<>]/g, (c) => ENTITIES[c])
const isToken = (text) => /^[\w+/=%.~-]+$/.test(text)

/** Each quotes as its format asks, or gives undefined for a value that it cannot hold. */
export const WRAPPERS = {
  none: (value) => value,
  quoted: (value) => (isToken(value) ? `"${value}",` : undefined),
  json: (value, key) => JSON.stringify({ id: 7, status: 'sent', event: { [key]: value } }, null, 2),
  yaml: (value, key) =>
    `service: mailer\noptions:\n  ${key}: ${/^\w[\w+/=%]*$/.test(value) ? value : JSON.stringify(value)}\n`,
  xml: (value, key) => `<task n="3"><${key}>${xml(value)}</${key}></task>`,
  csv: (value, key) => `id,${key},seen\n1,${isToken(value) ? value : `"${value.replaceAll('"', '""')}"`},yes\n`,
  env: (value, key) => (isToken(value) ? `PORT=8080\n${key.toUpperCase()}=${value}\n` : undefined),
  query: (value, key) => `https://example.org/return?locale=fr&${key}=${percent(value)}`,
  fragment: (value, key) => `https://example.org/app#${key}=${percent(value)}&v=2`,
  header: (value, key) => (value.includes('\n') ? undefined : `Host: example.org\nX-${key}: ${value}`),
  curl: (value, key) => (/['\n]/.test(value) ? undefined : `curl -s -H 'X-${key}: ${value}' https://example.org/v2`),
  cookie: (value, key) => `Cookie: lang=de; ${key}=${percent(value)}; n=4`,
  log: (value, key) =>
    /\s/.test(value) ? undefined : `2026-01-09T08:00:41Z INFO relay accepted ${key}=${value} took=12ms`,
  sentence: (value) => (isToken(value) ? `Could you look at ${value} before we ship?` : undefined),
}
