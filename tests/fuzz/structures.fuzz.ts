import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import fc from 'fast-check'
import { handlers } from '../../electron/engine/inspector/handlers'
import { STRUCTURES } from '../../shared/inspect/describe/structures'
import { mayBeBrotli } from '../../shared/inspect/peel/layers/brotli-head'
import { SPECIAL_LAYERS } from '../../shared/inspect/peel/layers/special'
import { encodedSamples } from '../unit/shared/inspect/describe/structures/samples'
import { trySet } from '../unit/shared/inspect/edit/helpers'
import { base64, base64url, everyFinding, look } from '../unit/shared/inspect/helpers'

const samples = encodedSamples(1, 30)
const seedsOf = (kind) => samples.filter((sample) => sample.kind === kind).map(({ hex }) => Buffer.from(hex, 'hex'))
const fixture = readFileSync(join(__dirname, '../unit/shared/inspect/fixtures/structures.txt'), 'utf8')
const fixed = (name) =>
  Array.from(fixture.matchAll(new RegExp(`^${name} (.+)`, 'gm')), ([, digits]) => Buffer.from(digits, 'base64'))

/** Most changes keep the length, so that what follows them is still reached. */
const change = fc.tuple(
  fc.nat(),
  fc.nat(255),
  fc.constantFrom('set', 'set', 'set', 'flip', 'flip', 'insert', 'remove', 'cut'),
)

function changed(seed, changes) {
  const bytes = [...seed]
  for (const [place, byte, how] of changes) {
    const at = place % Math.max(1, bytes.length)
    if (how === 'set') bytes[at] = byte
    else if (how === 'flip') bytes[at] ^= 1 << (byte % 8)
    else if (how === 'insert') bytes.splice(at, 0, byte)
    else bytes.splice(at, how === 'cut' ? Infinity : 1)
  }
  return Uint8Array.from(bytes)
}

const damaged = (seeds) =>
  fc.oneof(
    {
      weight: 9,
      arbitrary: fc
        .tuple(fc.constantFrom(...seeds), fc.array(change, { maxLength: 3 }))
        .map((pair) => changed(...pair)),
    },
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 80 }) },
  )

function checkFields(fields, from, to) {
  for (const { start, end, children = [] } of fields) {
    assert(from <= start && start <= end && end <= to, 'a field lies outside its parent')
    checkFields(children, start, end)
  }
}

function checkTree(root) {
  for (const { structure, size, facts } of everyFinding(root)) {
    for (const { value } of facts) assert.equal(typeof value, 'string')
    if (!structure) continue
    JSON.parse(structure.json)
    checkFields(structure.fields, 0, size)
  }
}

const bytesTarget = (step) => ({
  input: damaged([...seedsOf(step), ...fixed(step)]),
  check(bytes) {
    checkTree(look(base64(bytes)))
    checkTree(look(bytes, { readAs: [step] }))
    handlers.listReadings({ content: bytes })
  },
})

const JWT = `${base64url('{"alg":"none"}')}.${base64url('{"_sd":[]}')}.`
const TEXTS = [
  'https://xn--caf-dma.example/xn--80ak6aa92e',
  '%u4E2D%uD83D%uDE00%20%E9',
  'GrÃ¼ÃŸe â€” dÃ©jÃ\u00a0 vu',
  'https://urldefense.com/v3/__https://a.example/*b**Ac__;Iysr!!A!b$',
  'https://urldefense.com/v2/url?u=https-3A__a.example_b&d=D',
  'https://www.google.com/url?q=https%3A%2F%2Fa.example&sa=D',
  `v4.public.${base64url(`{"exp":"2030-01-01T00:00:00Z"}${'s'.repeat(64)}`)}.${base64url('{"kid":1}')}`,
  `${JWT}~${base64url('["s","name",{"a":1}]')}~${base64url('["s",2]')}~${JWT}`,
  'https://discord.com/channels/1/1197148314009604097',
]
const texts = fc
  .tuple(
    fc.constantFrom(...TEXTS),
    fc.nat(),
    fc.nat(3),
    fc.oneof(fc.string({ maxLength: 2 }), fc.string({ unit: 'binary', maxLength: 2 })),
  )
  .map(
    ([text, place, removed, added]) =>
      text.slice(0, place % text.length) + added + text.slice((place % text.length) + removed),
  )

export const targets = {
  ...Object.fromEntries(
    [...STRUCTURES.map(({ step }) => step), 'brotli', 'zstd'].map((step) => [step, bytesTarget(step)]),
  ),
  'the start of Brotli': {
    input: fc.tuple(
      fc.oneof(fc.string({ minLength: 1, size: 'large' }), fc.json(), fc.lorem({ maxCount: 200 })),
      fc.nat(11),
    ),
    check: ([text, quality]) => assert(mayBeBrotli(brotliCompressSync(text, { params: { 1: quality } }))),
  },
  'text layers': {
    input: fc.tuple(texts, texts),
    check([text, edited]) {
      checkTree(look(text))
      for (const { steps } of SPECIAL_LAYERS) checkTree(look(text, { readAs: Object.keys(steps) }))
      trySet(text, [], edited)
    },
  },
}
