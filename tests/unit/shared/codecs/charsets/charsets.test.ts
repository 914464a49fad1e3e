import { expect, test } from 'vitest'
import { decodeText, resolveCharset } from '../../../../../shared/codecs/charsets/charsets'
import { convert, encode } from '../../../../../shared/codecs/convert'
import { CHARSETS } from '../../../../../shared/codecs/tables/charsets'
import { decoded, encoded, errorOf, python, streamed } from '../helpers'

const SAMPLES = [
  ['utf-16be', 'a🎉'],
  ['windows-1252', '€ café “x”'],
  ['iso-8859-2', 'Łódź'],
  ['koi8-r', 'Привет'],
  ['windows-1256', 'مرحبا'],
  ['shift_jis', 'こんにちは世界'],
  ['euc-jp', 'こんにちは世界'],
  ['iso-2022-jp', 'a こんにちは b'],
  ['gbk', '茶叶'],
  ['gb18030', '茶🎉\ufffd'],
  ['big5', '繁體中文'],
  ['euc-kr', '안녕하세요'],
]

test('agrees with Python both ways, also a byte at a time', () => {
  const expected = python('x[1].encode(x[0]).hex()', SAMPLES)
  for (const [index, [charset, text]] of SAMPLES.entries()) {
    const run = (direction, input) => streamed({ direction, format: 'hex', charset }, Buffer.from(input), [1]).bytes
    expect(run('encode', text)).toBe(expected[index])
    const long = `${expected[index]}20${charset === 'utf-16be' ? '20' : ''}`.repeat(200)
    expect(Buffer.from(run('decode', long), 'latin1').toString()).toBe(
      `${text}${charset === 'utf-16be' ? '†' : ' '}`.repeat(200),
    )
  }
})

test.each(CHARSETS)('$id is known by its id and its label, and holds ASCII', ({ id, label }) => {
  expect(resolveCharset(label)).toBe(id)
  expect(decoded('hex', encoded('hex', 'Az 09', { charset: id }), { charset: id })).toBe('Az 09')
})

test.each([
  ['Unicode', 'utf-16le'],
  [' SJIS ', 'shift_jis'],
  ['US-ASCII', 'ascii'],
  ['latin1', 'iso-8859-1'],
  ['cp1252', 'windows-1252'],
  ['iso-2022-kr', undefined],
  ['constructor', undefined],
])('the label %j means %s', (label, id) => {
  expect(resolveCharset(label)).toBe(id)
})

test.each([
  ['ascii', 'ab\ncé', '"é" (U+00E9) at line 2, column 2: ASCII'],
  ['latin1', 'é€', '"€" (U+20AC) at line 1, column 2'],
  ['shift_jis', '日本🎉', '"🎉" (U+1F389) at line 1, column 3'],
  ['windows-1251', 'я\u200b', 'U+200B'],
])('%s names the character that it lacks', (charset, text, message) => {
  expect(errorOf(encode('hex', text, { charset })).message).toContain(message)
})

test('says when a character is written as its look-alike', () => {
  expect(convert({ direction: 'encode', format: 'hex', charset: 'shift_jis' }, '¥').notes.join()).toContain('U+00A5')
})

test.each([
  ['utf-8', '61ff'],
  ['utf-8', '61e282'],
  ['utf-16le', '610062'],
  ['utf-16le', '61003cd8'],
  ['ascii', '61e9'],
  ['shift_jis', '6182'],
])('%s refuses %s and gives no U+FFFD', (charset, hex) => {
  expect(errorOf(decodeText(Buffer.from(hex, 'hex'), charset)).message).toContain('line 1, column 2')
})
