import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { inspectToText } from '../../electron/cli/inspector/run'
import { handlers } from '../../electron/engine/inspector/handlers'
import { ENCODERS, WRAPPERS } from '../bench/inspector/encoders'
import { RUNS, withRun } from '../bench/inspector/runs'
import { seeded } from '../bench/inspector/samples'
import { DUMPS, LISTS } from '../bench/inspector/printers'
import { SURROUNDINGS } from '../bench/inspector/surroundings'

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

const printed = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 80 }), fc.constantFrom(...Object.values({ ...DUMPS, ...LISTS })))
  .map(([bytes, print]) => print(Buffer.from(bytes)) ?? '')

const surrounded = fc
  .tuple(fc.oneof(fc.constantFrom(...SEEDS), printed), fc.constantFrom(...Object.values(SURROUNDINGS)), fc.nat())
  .map(([text, surround, seed]) => surround(text.split('\n'), seeded(seed)).join('\n'))

const texts = fc.oneof(
  damaged(printed),
  damaged(surrounded),
  damaged(fc.constantFrom(...SEEDS)),
  damaged(layered),
  fc.array(fc.constantFrom(...PIECES, 'YWRtaW4=', 'a', '12')).map((pieces) => pieces.join('')),
)

/** Linear work on a run of this length takes a fraction of a second, and quadratic work many seconds. */
const RUN_LENGTH = 100_000
const MOST_CPU_SECONDS = 2

export const targets = {
  'long runs': {
    input: fc.tuple(texts, fc.nat(), fc.oneof(fc.constantFrom(...RUNS), fc.string({ minLength: 1, maxLength: 3 }))),
    check([text, place, run]) {
      const at = place % (text.length + 1)
      const start = process.cpuUsage()
      handlers.inspect({ text: withRun([text.slice(0, at), text.slice(at)], run, RUN_LENGTH), arithmetic })
      assert(process.cpuUsage(start).user < MOST_CPU_SECONDS * 1e6, `took more than ${MOST_CPU_SECONDS} s`)
    },
  },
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
