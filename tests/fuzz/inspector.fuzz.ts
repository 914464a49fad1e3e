import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { inspectToText } from '../../electron/cli/inspector/run'
import { handlers } from '../../electron/engine/inspector/handlers'
import { ENCODERS, WRAPPERS } from '../bench/inspector/encoders'

const fixture = (name) => readFileSync(join(__dirname, '../unit/shared/inspect/fixtures', name), 'utf8')
const SEEDS = [
  ...fixture('cases.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).input),
  fixture('certificate.pem'),
  fixture('authorized_keys'),
  'otpauth://totp/a:b?secret=JBSWY3DP',
  'Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Transfer-Encoding: base64\n\nYQ==\n--b--',
]
const PIECES = [
  ...'"\'\\\n\r\t =%&;:.,-<>{}[]#|*\0\u202e\ud800',
  '__proto__',
  'constructor',
  '- ',
  ': ',
  '---',
  '=?',
  '<~',
  'data:',
  '&a ',
  '!!binary ',
]
const STEPS = handlers.listReadings({ content: 'a' }).all.map(({ steps }) => steps[0])
const arithmetic = { angle: 'rad', decimalMark: 'point', digits: 15 }

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...PIECES)), { maxLength: 5 })
const damaged = (texts) =>
  fc.tuple(texts, edits).map(([text, changes]) =>
    changes.reduce((edited, [place, removed, piece]) => {
      const at = place % (edited.length + 1)
      return edited.slice(0, at) + piece + edited.slice(at + removed)
    }, text),
  )

const layered = fc
  .tuple(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.array(fc.constantFrom(...Object.values(ENCODERS)), { maxLength: 4 }),
    fc.constantFrom(...Object.values(WRAPPERS)),
  )
  .map(
    ([text, layers, wrap]) =>
      wrap(
        layers.reduce((value, encode) => encode(value), text),
        'data',
      ) ?? text,
  )

const texts = fc.oneof(
  damaged(fc.constantFrom(...SEEDS)),
  damaged(layered),
  fc.array(fc.constantFrom(...PIECES, 'YWRtaW4=', 'a', '12')).map((pieces) => pieces.join('')),
)

export const targets = {
  text: {
    input: fc.tuple(texts, fc.option(texts, { nil: undefined })),
    check([text, key]) {
      const { rows, best } = handlers.inspect({ text, key, arithmetic })
      assert(rows[best])
      assert.equal(rows[0].layers[0]?.content ?? rows[0].content, text)
      handlers.listReadings({ content: text })
    },
  },
  'forced steps': {
    input: fc.tuple(
      fc.oneof(texts, fc.uint8Array()),
      fc.array(fc.constantFrom(...STEPS, 'constructor'), { maxLength: 3 }),
    ),
    check: ([content, steps]) => assert(handlers.readAs({ content, steps }).rows.length > 0),
  },
  files: {
    input: fc.oneof(
      fc.uint8Array({ maxLength: 300 }),
      damaged(fc.constantFrom(...SEEDS)).map((text) => Buffer.from(text.replace(/^-.*/gm, ''), 'base64')),
    ),
    check(bytes) {
      JSON.parse(inspectToText(bytes, undefined, true))
      assert.doesNotMatch(inspectToText(bytes, undefined, false), /[^\P{Cc}\t\n]/u)
    },
  },
}
