import { expect, test } from 'vitest'
import { preview } from '../../../../shared/codecs/preview'
import { PNG } from './samples'

const decoding = (input, options?) =>
  preview({ direction: 'decode', format: 'hex', charset: 'auto', ...options }, input)

test('counts characters, and bytes in the chosen charset', () => {
  const encoding = (charset?) => preview({ direction: 'encode', format: 'base64', charset }, 'aé🎉')
  expect(encoding()).toMatchObject({ input: { characters: 3, bytes: 7 }, output: { text: 'YcOp8J+OiQ==', bytes: 12 } })
  expect(encoding('utf-16le').input.bytes).toBe(8)
})

test('says which charset it found, and keeps the exact bytes for Save', () => {
  const { output } = decoding('480069002100')
  expect(output).toMatchObject({ text: 'Hi!', charset: 'utf-16le', characters: 3, bytes: 6 })
  expect(Buffer.from(output.data).toString('hex')).toBe('480069002100')
})

test('a chosen charset overrides the one that would be found', () => {
  expect(decoding('c3a9', { charset: 'windows-1252' }).output.text).toBe('Ã©')
})

test('binary data has a type and no text', () => {
  const { output } = decoding(PNG.toString('hex'))
  expect(output.file).toMatchObject({ extension: 'png', width: 3 })
  expect(output.text).toBeUndefined()
})

test('an unclear charset is offered, not applied', () => {
  const { output } = decoding('636166e9')
  expect(output.charset).toBe('windows-1252')
  expect(output.text).toBeUndefined()
})

test('a byte-order mark is pointed out', () => {
  expect(decoding('efbbbf61').notes.join()).toContain('byte-order mark')
})

test('each line finds its own charset, and line ends convert after it', () => {
  expect(decoding('c3a9\n480069002100', { lines: true }).output.text).toBe('é\nHi!')
  expect(decoding('48000d000a00', { lineEnds: 'lf' }).output.text).toBe('H\n')
})

test("a data URI's own charset is believed", () => {
  expect(decoding('data:text/plain;charset=koi8-r,%D1', { format: 'data-uri' }).output.text).toBe('я')
})
