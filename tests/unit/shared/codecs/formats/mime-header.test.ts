import { expect, test } from 'vitest'
import { encode } from '../../../../../shared/codecs/convert'
import { decoded, encoded, errorOf, python } from '../helpers'

test.each([
  // RFC 2047, section 8.
  ['=?ISO-8859-1?Q?a?= b', 'a b'],
  ['=?ISO-8859-1?Q?a?=\r\n    =?ISO-8859-1?Q?b?=', 'ab'],
  ['(=?ISO-8859-1?Q?a?= =?ISO-8859-2?Q?_b?=)', '(a b)'],
  // RFC 2231, section 5, and RFC 5987, section 3.2.2.
  ['=?US-ASCII*EN?Q?Keith_Moore?=', 'Keith Moore'],
  ["title*=iso-8859-1'en'%A3%20rates", '£ rates'],
  ["UTF-8''%c2%a3%20and%20%e2%82%ac%20rates", '£ and € rates'],
  [`attachment; filename*=UTF-8''%22%C3%A9%22.txt; size=1`, 'attachment; filename="\\"é\\".txt"; size=1'],
  [`a; name*1*=%A9;\r\n name*0*=utf-8''%C3; name*2=" 100%"`, 'a; name="é 100%"'],
  ['=?utf-8?q?x*=41?=', 'x*A'],
  ['Subject: plain\r\n folded', 'Subject: plain folded'],
  ['is 2*3=6?', 'is 2*3=6?'],
])('reads %j', (header, text) => {
  expect(decoded('mime-header', header)).toBe(text)
})

test.each([
  ['utf-8', 'b'],
  ['utf-8', 'q'],
  ['iso-2022-jp', 'b'],
  ['shift_jis', 'q'],
])('%s %s words are at most 75 long, and Python reads each by itself', (charset, style) => {
  const text = '会議の件 (draft?) = 明日_です。'.repeat(6)
  const words = encoded('mime-header', text, { charset, style }).split(' ')
  expect(Math.max(...words.map((word) => word.length))).toBeLessThanOrEqual(75)
  expect(python('bytes.decode(*email.header.decode_header(x)[0])', words).join('')).toBe(text)
  expect(decoded('mime-header', words.join('\r\n '))).toBe(text)
})

test('writes filename*', () => {
  expect(encoded('mime-header', '€ rates', { style: 'filename' })).toBe("filename*=UTF-8''%E2%82%AC%20rates")
})

test('a chosen charset overrides a wrong one, and one that lacks a character is refused', () => {
  expect(decoded('mime-header', '=?utf-8?q?=E9?=', { charset: 'latin1' })).toBe('é')
  expect(errorOf(encode('mime-header', 'ab€', { charset: 'latin1' })).message).toContain(
    '"€" (U+20AC) at line 1, column 3',
  )
})
