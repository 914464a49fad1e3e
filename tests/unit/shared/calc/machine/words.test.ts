import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { askPython, calculationOf, resultOf, shown } from '../session'

test("words, floats, bases and file modes agree with Python's struct and stat", { timeout: 60_000 }, () => {
  const cases = askPython(join(__dirname, 'struct_cases.py'), { seed: Number(process.env.WORD_SEED ?? 1), count: 80 })
  expect(cases.map(([line]) => [line, shown(line)])).toEqual(cases)
})

// prettier-ignore
test.each([
  ['pi to float64', '0x400921fb54442d18'], ['sqrt(2) to float32', '0x3fb504f3'], ['1 to bfloat16', '0x3f80'], ['-0 to float32', '0x80000000'], ['0x80000000 to float32', '-0'],
  // Through a double, this would round twice and end in 0.
  ['1 + 2^-24 + 2^-80 to float32', '0x3f800001'],
  ['-2.5 to float32 to bin', '0b11000000001000000000000000000000'], ['16777217 to float32 to dec', '16777216'], ['(uint8_t)300 + 1', '45'], ['(double)7 / 2', '3.5'], ['-3.7 to i32', '-3'],
  ['755 to rwx', 'rwxr-xr-x'], ['493 to rwx', 'rwxr-xr-x'], ['100644 to rwx', '-rw-r--r--'], ['-1 to hex', '-0x1'], ['hex(255) + 1', '256'],
])('%s is %s', (line, text) => expect(shown(line)).toBe(text))

// prettier-ignore
test.each([
  ['0x1ffffffff to float32', '33 bits'], ['5 to base 37', 'from 2 to 36'], ['2#12', 'from 2 to 36'], ['popcount(-1)', 'Give it a width'], ['-1 to rwx', 'file mode'],
  ['(0x7f800000 to float32) + 1', 'not an infinity or NaN'], ['5 kg to u8', 'plain number'],
])('%s is refused', (line, cause) => expect(resultOf(line).message).toContain(cause))

test('a cast says when it changes the number, and only then', () => {
  expect(['127 to i8', '128 to i8', '1.5 to u8'].map((line) => calculationOf(line).notes)).toEqual([
    [],
    ['Wrapped: i8 holds -128 to 127.'],
    ['u8 holds whole numbers, so the fraction is dropped.'],
  ])
})

describe('the row of bits', () => {
  const rowOf = (line) =>
    resultOf(line)
      .bits?.map(({ isSet }) => Number(isSet))
      .join('')

  test.each([
    ['0xf0 | 1', '0000000011110001'],
    ['-2 to i8', '11111110'],
    ['~1', `${'1'.repeat(31)}0`],
    ['0x00000001', `${'0'.repeat(31)}1`],
    ['1 to float16', '0011110000000000'],
    ['240', undefined],
    ['1 << 64', undefined],
    ['0x10 / 3', undefined],
  ])('of %s is %s', (line, bits) => expect(rowOf(line)).toBe(bits))

  test.each(['0x8000_0001', '-2 to i8', '~5', 'mask = 1 << 40', '1.5 to float32', '0x7f7fffff to float32'])(
    'of %s changes in just the bit that is flipped',
    (line) => {
      const before = rowOf(line)
      resultOf(line).bits.forEach(({ flipped, isSet }, i) => {
        expect(rowOf(flipped), flipped).toBe(before.slice(0, i) + Number(!isSet) + before.slice(i + 1))
      })
    },
  )
})
