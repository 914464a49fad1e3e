import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { nativeBase64 } from '../../electron/engine/encoder/native-base64'
import { platform } from '../../electron/engine/encoder/platform'
import { convertChain, previewChain } from '../../shared/codecs/chain/preview'
import { detectText, readText } from '../../shared/codecs/charsets/detect'
import { decode, encode } from '../../shared/codecs/convert'
import { fileTypeOf } from '../../shared/codecs/file-type'
import { preview } from '../../shared/codecs/preview'
import { writeChainSnippets, writeSnippets } from '../../shared/codecs/snippets/snippets'
import { CHARSETS } from '../../shared/codecs/tables/charsets'
import { FORMATS } from '../../shared/codecs/tables/formats'
import { STEPS } from '../../shared/codecs/tables/steps'
import { streamed } from '../unit/shared/codecs/helpers'
import { GIF, PNG, WEBP } from '../unit/shared/codecs/samples'
import { chunkSizes, untidyInput } from '../unit/shared/codecs/untidy'

const format = fc.constantFrom(...FORMATS.map(({ id }) => id))
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme-ascii', maxLength: 200 }))
const conversion = fc.record(
  {
    direction: fc.constantFrom('encode', 'decode'),
    format,
    charset: fc.constantFrom('auto', 'auto', 'nonsense', ...CHARSETS.map(({ id }) => id)),
    wrap: fc.nat(90),
    lines: fc.boolean(),
    lineEnds: fc.constantFrom('lf', 'crlf'),
    delimiters: fc.boolean(),
    style: fc.constantFrom(...FORMATS.flatMap(({ styles = [] }) => styles.map(({ id }) => id))),
  },
  { requiredKeys: ['direction', 'format'] },
)

const SIGNATURES = [
  PNG,
  GIF,
  WEBP,
  Buffer.from('ffd8ffe0', 'hex'),
  Buffer.from('\0\0\0\x18ftypavif'),
  Buffer.from('II*\0'),
  Buffer.from('<svg '),
]
const damagedFile = fc
  .tuple(fc.constantFrom(...SIGNATURES), fc.nat(60), fc.uint8Array({ maxLength: 200 }))
  .map(([start, kept, rest]) => Buffer.concat([start.subarray(0, kept), rest]))

const step = fc.record(
  {
    format: fc.constantFrom(...STEPS.map(({ id }) => id)),
    charset: fc.constantFrom('utf-8', 'utf-16le', 'shift_jis', 'auto'),
    wrap: fc.nat(90),
    level: fc.nat(12),
    lines: fc.boolean(),
    lineEnds: fc.constantFrom('lf', 'crlf'),
  },
  { requiredKeys: ['format'] },
)
const PACKED = [
  ['gzip', []],
  ['brotli', []],
  ['zstd', ['--no-check']],
  ['zstd', ['--no-check', '-19']],
].map(([format, flags]) => ({ format, bytes: execFileSync(format, ['-c', ...flags, 'package.json']) }))

export const targets = {
  'any chain, there and back, with any value to compare': {
    input: fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), fc.oneof(anyText, fc.uint8Array()), anyText),
    async check([saved, given, expected]) {
      const setup = { platform, expected, key: { text: 'key', format: 'text' }, fileName: 'file' }
      let input = given
      for (const direction of ['encode', 'decode']) {
        const steps = (direction === 'encode' ? saved : saved.toReversed()).map((step) => ({ ...step, direction }))
        const { error, output } = await previewChain(steps, input, setup)
        assert.ok(output || /^[^\p{Cc}]+\.$/u.test(error.message))
        assert.ok((await writeChainSnippets(steps, input, setup)).every(({ code }) => code))
        input = output?.text ?? output?.data ?? input
      }
    },
  },
  'damaged compressed data is refused, or read as its own tool reads it': {
    input: fc.tuple(
      fc.constantFrom(...PACKED),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 }),
    ),
    async check([{ format, bytes }, damage]) {
      const input = Buffer.from(bytes)
      for (const [at, byte] of damage) input[at % input.length] = byte
      const result = await convertChain([{ direction: 'decode', format }], input, { platform })
      const flags = format === 'zstd' ? ['-dc', '--long=31'] : ['-dc']
      if (result.ok) assert.deepEqual(Buffer.from(result.bytes), execFileSync(format, flags, { input }))
    },
  },
  'untidy input, split anywhere, with and without the kernel': {
    input: fc.tuple(untidyInput, chunkSizes),
    check([{ conversion, input }, sizes]) {
      assert.deepEqual(streamed(conversion, input, sizes, nativeBase64), streamed(conversion, input, [Infinity]))
    },
  },
  'what strict mode takes encodes back to itself': {
    input: fc.tuple(
      fc.constantFrom('base64', 'base64url', 'base32', 'base32hex', 'base85', 'z85', 'base58'),
      fc.stringMatching(/^[AQgw0-3=+_]{0,10}$/),
    ),
    check([format, text]) {
      const result = decode(format, text, { strict: true })
      if (result.ok) assert.equal(encode(format, result.bytes).text, text)
    },
  },
  'any conversion of any input': {
    input: fc.tuple(
      conversion,
      fc.oneof(
        anyText,
        fc.uint8Array(),
        untidyInput.map(({ input }) => input.toString()),
      ),
    ),
    check([conversion, input]) {
      const { error, output } = preview(conversion, input)
      assert.ok(output || /^[^\p{Cc}]+\.$/u.test(error.message))
      assert.ok(!error?.at || error.at.start <= input.length)
      assert.ok(writeSnippets(conversion, input, 'file').every(({ code }) => code))
    },
  },
  'file types and charsets': {
    input: fc.oneof(damagedFile, fc.uint8Array({ maxLength: 100 })),
    check(bytes) {
      assert.notEqual(fileTypeOf(bytes)?.mime, '')
      const found = detectText(bytes)
      if (found?.clear) assert.equal(readText(bytes).text, found.text)
    },
  },
}
