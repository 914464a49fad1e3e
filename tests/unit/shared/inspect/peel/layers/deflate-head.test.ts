import { constants, deflateRawSync, inflateRawSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mayBeDeflate } from '../../../../../../shared/inspect/peel/layers/deflate-head'
import { seeded } from '../../../../../bench/inspector/samples'

const { Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE } = constants

test('passes whatever zlib writes', () => {
  // Pieces that repeat at all lengths and distances.
  const runs = fc.array(fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 6 }), fc.integer({ min: 1, max: 90 })))
  const strategy = fc.constantFrom(Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE)
  const property = fc.property(runs, fc.integer({ min: 0, max: 9 }), strategy, (runs, level, strategy) => {
    const once = runs.map(([piece, times]) => Buffer.alloc(piece.length * times, piece))
    const deflated = deflateRawSync(Buffer.concat([...once, Buffer.from('end'), ...once]), { level, strategy })
    const isTinyWithOwnCodes = deflated.length <= 16 && (deflated[0] & 6) === 4
    expect(mayBeDeflate(deflated) || isTinyWithOwnCodes).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 1500 })
})

test('of fixed-code noise, passes all that zlib inflates and little else', () => {
  const random = seeded(1)
  const noise = Array.from({ length: 3000 }, () => {
    const bytes = random.bytes(32)
    bytes[0] = (bytes[0] & ~7) | 3
    return bytes
  })
  const inflates = (bytes) => {
    try {
      return Boolean(inflateRawSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }))
    } catch {
      return false
    }
  }
  const [sound, damaged] = [noise.filter(inflates), noise.filter((bytes) => !inflates(bytes))]
  expect(sound.length).toBeGreaterThan(50)
  expect(sound.filter((bytes) => !mayBeDeflate(bytes))).toEqual([])
  expect(damaged.filter(mayBeDeflate).length / damaged.length).toBeLessThan(0.05)
})
