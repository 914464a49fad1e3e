import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hasOnlyCrlf, oneLineWriter } from '../../../../../renderer/inspector/editing/layout'

const indented = (value) => JSON.stringify(value, null, 2)

test('any JSON typed with indents goes back on one line', () => {
  const write = oneLineWriter('{"a":[1,2]}\n', indented({ a: [1, 2] }))
  const joinsLikeThePlatform = (value) => write(indented(value)) === `${JSON.stringify(value)}\n`
  fc.assert(fc.property(fc.jsonValue(), joinsLikeThePlatform), { seed: 12 })
})

test("Python's spaces are kept, and not added inside strings", () => {
  const write = oneLineWriter('{"a": 1, "b": 2}', indented({ a: 1, b: 2 }))
  expect(write(indented({ a: 'x:y,z', c: [1, 2] }))).toBe('{"a": "x:y,z", "c": [1, 2]}')
})

test('broken JSON is written as it was typed', () => {
  expect(oneLineWriter('{"a":1}', indented({ a: 1 }))('{\n  "a": "b c\n}')).toBe('{\n  "a": "b c\n}')
})

test.each(['{"a":1, "b":2}', '{\n\t"a": 1,\n\t"b": 2\n}', ' {"a":1,"b":2}'])(
  'there is no exact way back to %j',
  (text) => {
    expect(oneLineWriter(text, indented({ a: 1, b: 2 }))).toBeUndefined()
  },
)

test('mixed line ends are left as they are', () => {
  expect(['a\r\nb\r\n', 'a\r\nb\n', 'a\r\nb\r', 'a'].map(hasOnlyCrlf)).toEqual([true, false, false, false])
})
