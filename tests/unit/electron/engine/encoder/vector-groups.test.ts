import { spawnSync } from 'node:child_process'
import { base16, base32, base32hex } from '@scure/base'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { encodeGroups } from '../../../../../electron/engine/encoder/vector-groups'
import { bin } from '../../../../../package.json'
import { ByteBuffer } from '../../../../../shared/codecs/stream/byte-buffer'

const CODERS = [
  [base16, Buffer.from('0123456789ABCDEF')],
  [base32, Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ234567')],
  [base32hex, Buffer.from('0123456789ABCDEFGHIJKLMNOPQRSTUV')],
]

test('agrees with another encoder, for any length and as alphabets take turns', () => {
  const groups = fc.oneof(fc.nat(40), fc.nat(6000))
  const property = fc.property(
    fc.constantFrom(...CODERS),
    groups,
    fc.uint8Array({ minLength: 11, size: 'large' }),
    ([coder, alphabet], count, pattern) => {
      const [bytes, output] = [Buffer.alloc(count * 5, pattern), new ByteBuffer()]
      encodeGroups(bytes, alphabet, output)
      expect(Buffer.from(output.view()).toString()).toBe(coder.encode(bytes))
    },
  )
  fc.assert(property, { seed: 5, numRuns: 150 })
})

test('without WebAssembly the command says so, and gives the same digits', () => {
  const input = Buffer.alloc(1000, 'abc')
  const { stdout, stderr } = spawnSync(process.execPath, ['--jitless', bin.nibble, 'encode', 'hex'], {
    input,
    encoding: 'utf8',
  })
  expect([stdout, stderr]).toEqual([input.toString('hex'), expect.stringContaining('because WebAssembly failed')])
})
