import { expect, test } from 'vitest'
import { decodeWithVectors } from '../../../../../electron/engine/encoder/vector-decode'

test('in every place, takes each digit as Buffer does and no other byte', () => {
  for (let byte = 0; byte < 256; byte++) {
    const isDigit = /[A-Za-z0-9+/]/.test(String.fromCharCode(byte))
    for (let place = 0; place < 20; place++) {
      const digits = Buffer.from('Zm9v+/8Aa1B2c3D4zZ09')
      digits[place] = byte
      const bytes = decodeWithVectors(digits)
      expect(bytes && Buffer.from(bytes).toString('base64')).toBe(isDigit ? digits.toString() : undefined)
    }
  }
})
