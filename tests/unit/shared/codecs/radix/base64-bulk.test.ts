import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { nativeBase64 } from '../../../../../electron/engine/encoder/native-base64'
import { encoded, sample, SEED, streamed } from '../helpers'

const DATA = Buffer.from(sample(fc.nat(255), 150_000))
const formats = fc.constantFrom('base64', 'base64url')
const sizes = fc.array(fc.integer({ min: 300, max: 200_000 }), { minLength: 1, maxLength: 3 })

test('the native kernel encodes as the plain path does', () => {
  const lengths = fc.oneof(fc.integer({ min: 250, max: 3200 }), fc.nat(DATA.length))
  const options = fc.record({ format: formats, wrap: fc.constantFrom(0, 4, 63, 64, 76, 4096), crlf: fc.boolean() })
  const property = fc.property(options, lengths, sizes, (chosen, length, split) => {
    const run = (kernel?) => streamed({ direction: 'encode', ...chosen }, DATA.subarray(0, length), split, kernel)
    expect(run(nativeBase64)).toEqual(run())
  })
  fc.assert(property, { seed: SEED, numRuns: 120 })
})

test.each([0, 76])('the kernel does the encoding at a width of %d, and the core does where it cannot run', (wrap) => {
  const run = (encode) =>
    streamed({ direction: 'encode', format: 'base64', wrap }, DATA, [50_000], { ...nativeBase64, encode })
  const working = vi.fn(nativeBase64.encode)
  expect(run(working)).toEqual(run(() => false))
  expect(working).toHaveReturnedWith(true)
})

test('the native kernel gives the bytes, repairs and errors of the plain path', () => {
  const input = fc.record({
    format: formats,
    length: fc.constantFrom(900, 5000, 5001, 70_001),
    wrap: fc.constantFrom(0, 4, 5, 63, 64, 76, 1001),
    crlf: fc.boolean(),
    strict: fc.constantFrom(false, false, true),
    damage: fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\r\n =-_+/A')))), {
      maxLength: 2,
    }),
  })
  const property = fc.property(input, sizes, ({ format, length, strict, damage, ...layout }, split) => {
    const text = Buffer.from(encoded(format, DATA.subarray(0, length), layout))
    for (const [at, byte] of damage) text[at % text.length] = byte
    const run = (kernel?) => streamed({ direction: 'decode', format, strict }, text, split, kernel)
    expect(run(nativeBase64)).toEqual(run())
  })
  fc.assert(property, { seed: SEED, numRuns: 600 })
})

test.each([{}, { wrap: 76 }, { wrap: 63, crlf: true }])('tidy input %j goes through the kernel', (layout) => {
  let taken = 0
  const decode = (digits, ...rest) => ((taken += digits.length), nativeBase64.decode(digits, ...rest))
  const text = Buffer.from(encoded('base64', DATA, layout))
  streamed({ direction: 'decode', format: 'base64' }, text, [50_000], { ...nativeBase64, decode })
  expect(taken / text.length).toBeGreaterThan(0.95)
})
