import { createPublicKey, X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { editAll } from '../edit/helpers'
import { pathOf } from '../edit/round-trip'
import { base64, everyFinding, look } from '../helpers'

const PROSE =
  'Lighthouse keepers wrote down each passing ship, its heading and the weather, in books that the harbour office still keeps upstairs behind a locked door, wrapped in oilcloth against the damp sea air.'
const PEM = readFileSync(join(__dirname, '../fixtures/certificate.pem'), 'utf8')
const CERTIFICATE = new X509Certificate(PEM).raw

const cut = (text, width) => text.match(new RegExp(`.{1,${width}}`, 'g'))
const each = (write) => (pieces) => pieces.map(write).join('')
const decodedIn = (input) =>
  everyFinding(look(input))
    .filter(({ layers }) => layers.length > 0)
    .map(({ content }) => (typeof content === 'string' ? content : Buffer.from(content)))

const HOLDERS = {
  'an array on one line': (pieces) => JSON.stringify(pieces),
  "Python's list": (pieces) => `['${pieces.join("', '")}']`,
  "Ansible's lines": (pieces) => `ok: [dock] => ${JSON.stringify({ stdout_lines: pieces }, null, 4)}\n`,
  'a list in YAML': (pieces) => `lines:\n${each((piece) => `  - ${piece}\n`)(pieces)}`,
  'elements of XML': (pieces) => `<all>\n${each((piece) => ` <line>${piece}</line>\n`)(pieces)}</all>`,
  'a page': (pieces) => `<p>${pieces.join('<br>')}</p>`,
  'a column of CSV': (pieces) => `n,line\n${each((piece, i) => `${i + 8},${piece}\n`)(pieces)}`,
  'a log in JSON': each((piece, i) => `${JSON.stringify({ n: i + 8, message: piece })}\n`),
  'a chat': each((piece) => `<ana> ${piece}\n`),
  'literals on one line': (pieces) => `key = "${pieces.join('" + "')}";`,
}

describe.each(Object.entries(HOLDERS))('a value cut into %s', (_, hold) => {
  test('is read whole at any width', () => {
    const widths = fc.integer({ min: 40, max: 128 })
    const property = fc.property(widths, fc.constantFrom(PROSE, CERTIFICATE), (width, content) => {
      const digits = base64(content)
      fc.pre(digits.length % width > 8)
      expect(decodedIn(hold(cut(digits, width)))).toEqual([content])
    })
    fc.assert(property, { seed: 21, numRuns: 20 })
  })

  test('takes a new value, in pieces as wide', () => {
    const input = hold(cut(base64(PROSE), 64))
    const root = look(input)
    const changed = PROSE.replace('oilcloth', 'canvas')
    const { text } = editAll(input, [{ path: pathOf([root, root.children[0]]), content: changed }])
    expect(text).toBe(hold(cut(base64(changed), 64)))
  })
})

test('a decoded document is not given the text of a value in pieces, whose quotes it could break', () => {
  expect(look(JSON.stringify(cut(base64(`"${PROSE}"`), 64))).decodedDocument).toBeUndefined()
})

test.each([
  [
    'records of one pattern',
    ['ship 0001 left the dock at 09:15 h', 'ship 0002 left the dock at 11:40 h', 'ship 3 stays'],
  ],
  ['keys', ['9f86d081884c7d659a2feaa0c55ad015a3bf', '60303ae22b998861bce3b28f33eec1be758a', 'no-key-here-yet']],
  [
    'lines as echo writes them',
    ['9f86d081-884c-7d65-9a2f-eaa0c55ad01\n', '60303ae2-2b99-8861-bce3-b28f33eec1b\n', 'no-key-yet'],
  ],
  ['JSON', ['{"a": "the first of the list"}', '{"second": "one more, please"}', '{"c": "and the last"}']],
])('%s in a list stay separate', (_, texts) => {
  const width = 3 * Math.ceil(Math.max(...texts.map(({ length }) => length)) / 3)
  const values = texts.map((text, i) => (i < 2 ? text.replace(/(?=.$)/, '_'.repeat(width - text.length)) : text))
  const shown = look(JSON.stringify(values.map(base64))).children
  expect(shown.map(({ layers, content }) => (layers[1] ?? { content }).content.toString())).toEqual(values)
})

test('gzip streams of one length stay separate, although gzip reads joined members', () => {
  const texts = ['the first ship', 'the other boat', 'none']
  const streams = texts.map((text) => gzipSync(text.padEnd(text === 'none' ? 0 : 16, '!'), { level: 0 }))
  expect(streams[0].length % 3).toBe(0)
  expect(decodedIn(JSON.stringify(streams.map(base64)))).toEqual(['the first ship!!', 'the other boat!!', 'none'])
})

test('protobuf messages of one length stay separate, although joined they make one', () => {
  const messages = ['the night ferry to the islands', 'the morning boat to the estuary', 'the tug'].map((name) =>
    Buffer.concat([Buffer.from([0x10, 7, 0x0a, name.slice(0, 29).length]), Buffer.from(name.slice(0, 29))]),
  )
  expect(decodedIn(JSON.stringify(messages.map(base64)))).toEqual(messages)
})

test('lines of JSON that are wrapped stay one value, where the first two happen to be whole', () => {
  const lines = ['x'.repeat(39), 'y'.repeat(39), 'z'.repeat(60), 'w'].map((name) => `{"a":"${name}"}\n`).join('')
  expect(
    decodedIn(
      cut(base64(lines), 64)
        .map((line) => `> ${line}\n`)
        .join(''),
    ),
  ).toEqual([lines])
})

test("the strings of a DNS record are one text, so DKIM's key is whole", () => {
  const modulus = Buffer.alloc(256, 'a modulus of no use ').fill(0xc5, 0, 1).toString('base64url')
  const key = createPublicKey({ format: 'jwk', key: { kty: 'RSA', e: 'AQAB', n: modulus } })
  const der = key.export({ type: 'spki', format: 'der' })
  const record = `"${cut(`v=DKIM1; k=rsa; p=${base64(der)}`, 255).join('" "')}"`
  for (const input of [record, `;; ANSWER SECTION:\nmail._domainkey.example.org. 300 IN TXT ${record}\n`])
    expect(decodedIn(input)).toEqual([der])
})

test('a file in hex keeps its first line, where that is shorter than the others', () => {
  const hex = CERTIFICATE.toString('hex')
  const input = `der = fromhex(\n        """${hex.slice(0, 50)}\n${cut(hex.slice(50), 78).join('\n')}\n"""\n)\n`
  expect(decodedIn(input)).toEqual([CERTIFICATE])
})
