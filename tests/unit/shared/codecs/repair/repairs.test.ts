import { describe, expect, test } from 'vitest'
import { decode } from '../../../../../shared/codecs/convert'
import { decoded, errorOf } from '../helpers'

const PEM = (body) => `-----BEGIN X509 CRL-----\n${body}\n-----END X509 CRL-----\n`

describe.each([
  ['base64', 'SGVs\r\nbG8=', 'Hello', 'line breaks'],
  ['base64', ' SGVs\tbG8= ', 'Hello', 'spaces'],
  ['base64', 'SGVs\u202fbG8=', 'Hello', 'no-break'],
  ['base64', 'SG\u00adVs\u2060bG8=', 'Hello', 'zero-width'],
  ['base64', '\ufeffSGVsbG8=', 'Hello', 'byte-order mark'],
  ['base64', '«SGVsbG8=»', 'Hello', 'quotes'],
  ['base64', '"SGVsbG8=",\n', 'Hello', 'punctuation'],
  ['base64', '\\"SGVsbG8=\\"', 'Hello', 'quotes'],
  ['base64', "'SGVs'\n'bG8='", 'Hello', 'quotes'],
  ['base64', 'b"SGVs\\r\\nbG8=\\n"', 'Hello', "b'…'"],
  ['base64', 'SGVs\\\nbG8=', 'Hello', 'backslashes'],
  ['base64', 'Pz8\\/YQ\\u003d\\u003d', '???a', 'backslash escapes'],
  ['base64', 'Pz8%2fPj4%2B%0AYQ%253D%253D', '???>>>a', 'percent'],
  ['base64', 'YQ=', 'a', 'missing padding'],
  ['base64', 'YWJj==', 'abc', 'extra padding'],
  ['base64', 'YR==', 'a', 'spare bits'],
  ['base64', 'Pz8_', '???', 'URL-safe'],
  ['base64', 'YQ==\nYmM=ZGVm', 'abcdef', 'pieces'],
  ['base64', 'url("data:text/plain;charset=utf-8;base64,SGk=");', 'Hi', 'data URI'],
  ['base64', PEM('Pz8/\nYQ==') + PEM('Yg=='), '???ab', 'PEM'],
  ['base64', JSON.stringify(PEM('SGk=')), 'Hi', 'PEM'],
  ['base64', PEM('Proc-Type: 4,ENCRYPTED\nDEK-Info: DES,00\n\nSGk='), 'Hi', 'headers'],
  ['base64', '-----BEGIN PGP MESSAGE-----\n\nYWJj\n=njUN\n-----END PGP MESSAGE-----', 'abc', 'checksum'],
  ['base64', '-----BEGIN KEY-----\nYWJj', 'abc', 'cut off'],
  ['base64', Buffer.from('\ufeffSGk=\r\n', 'utf16le'), 'Hi', 'UTF-16'],
  ['base64', Buffer.from('SGk=', 'utf16le').swap16(), 'Hi', 'UTF-16'],
  ['base64url', 'Pz8/', '???', 'standard alphabet'],
  ['base64url', 'YQ==', 'a', 'padding'],
  ['base32', 'jbsw y3dp', 'Hello', 'lower-case'],
  ['base32', 'ME======MI======', 'ab', 'pieces'],
  ['base32hex', 'c4', 'a', 'missing padding'],
  ['hex', '0x480X69', 'Hi', 'prefixes'],
  ['hex', "b'\\x48\\x69'", 'Hi', 'prefixes'],
  ['hex', '%48%69', 'Hi', 'prefixes'],
  ['hex', '48:69:\n  21-3F', 'Hi!?', 'separators'],
  ['hex', '{ 0x48, 0x9,\n0xa }', 'H\t\n', 'one-digit'],
  ['hex', '0x9 0xa', '\t\n', 'one-digit'],
  ['hex', '9:48:a', '\tH\n', 'one-digit'],
  ['hex', '486\n921', 'Hi!', 'line breaks'],
  ['hex', '4 86921', 'Hi!', 'spaces'],
  ['ascii85', '"<~87cUR\nDZ~>"', 'Hello', 'quotes'],
  ['ascii85', '<~87cURDZ', 'Hello', 'cut off'],
  ['ascii85', '!!!!!', '\0\0\0\0', '!!!!!'],
  ['base85', "b'NM&qnZv'", 'Hello', "b'…'"],
  ['z85', 'nm=QNzV', 'Hello', 'short last group'],
  ['base58', '“9Ajd vzr”', 'Hello', 'quotes'],
  ['url', '100%', '100%', '%'],
  ['url', '\ufeffa%20b', 'a b', 'byte-order mark'],
  ['html', '&copy 2024', '© 2024', 'semicolon'],
  ['html', '&nope;', '&nope;', 'unknown'],
  ['html', '&#xD800;', '\ufffd', 'U+FFFD'],
  ['html', Buffer.from('\ufeffé&lt;', 'utf16le'), 'é<', 'UTF-16'],
  ['quoted-printable', 'caf=c3=a9', 'café', 'lower-case'],
  ['quoted-printable', 'a= \r\nb', 'ab', 'spaces'],
  ['quoted-printable', '1 = 1', '1 = 1', '='],
  ['unicode-escape', 'caf\\xc3\\xa9 \\303\\251', 'café é', 'UTF-8'],
  ['unicode-escape', '\\d+', '\\d+', 'backslash'],
  ['data-uri', 'url(data:,a%20b);', 'a b', 'url('],
  ['data-uri', '"data:,a%20b"', 'a b', 'quotes'],
  ['data-uri', "url('data:;base64,SGk')", 'Hi', 'padding'],
  ['data-uri', 'data:,a#b', 'a', '#'],
  ['basic-auth', 'authorization: basic YTpi', 'a:b', 'header name'],
  ['basic-auth', 'YTpi', 'a:b', 'Basic'],
  ['mime-header', '=?utf-8?q?=C3?= =?utf-8?q?=A9?=', 'é', 'split'],
  ['mime-header', '=?utf-8?b?YQ?=', 'a', 'padding'],
])('%s %j', (format, input, text, named) => {
  test('is repaired, and the repair is named', () => {
    expect(decoded(format, input)).toBe(text)
    expect(decode(format, input).repairs.join(', ')).toContain(named)
  })
  test('is refused in strict mode', () => {
    expect(errorOf(decode(format, input, { strict: true }))?.message).toMatch(/line \d+, column \d+: strict mode/)
  })
})

test.each([
  ['base64', 'SGVs\r\nbG*8', '"*" (U+002A) at line 2, column 3', 8],
  ['base64', '“SGVs🎉', '"🎉" (U+1F389) at line 1, column 6', 5],
  ['base64', 'SGVs\x1b[0m', 'U+001B at line 1, column 5', 4],
  ['base64', 'SGVsb\n\n', 'line 1, column 5: it is truncated', 4],
  ['base64', 'SGVs…', 'truncated', 4],
  ['base64', 'ab+c_d', 'two alphabets are mixed', 4],
  ['base64', 'SGVs"bG8=', 'U+0022', 4],
  ['base64', '"YQ==",\n"Yg=="', 'one value at a time', 9],
  ['base64', 'name=SGk=', 'name=', 5],
  ['base64', 'Basic YTpi', 'Basic auth', 0],
  ['basic-auth', 'Bearer abcd', 'HTTP scheme', 0],
  ['base64', '=YQ', 'padding comes after', 0],
  ['base64', 'YQ%41%', '"%"', 5],
  ['base64', 'eyJhIjoxfQ.e30', 'JWT', 10],
  ['base64', Buffer.from([0x59, 0x51, 0xff]), 'byte 0xFF at line 1, column 3', 2],
  ['base32', 'JBSW1', 'Base32hex', 4],
  ['base32', 'JBS', 'truncated', 2],
  ['hex', '48 9 67 a', 'lone digit', 4],
  ['hex', '48:6\n5:6c', 'lone digit', 4],
  ['hex', '0x123, 0x4', 'odd number', 5],
  ['hex', 'db 0x48, 0x69', 'a word or an offset', 3],
  ['hex', '4g', '"g"', 1],
  ['hex', '00000000  61 62', 'hex dump', 0],
  ['hex', '0010   61 62 63 64', 'hex dump', 0],
  ['hex', '000000 61 62 63', 'hex dump', 0],
  ['ascii85', 'uuuuu', 'too large', 4],
  ['ascii85', '87zcUR', 'whole group', 2],
  ['ascii85', '87cURD', 'truncated', 5],
  ['ascii85', '<~87cUR~>DZ', 'closing', 9],
  ['base58', '9Aj0', 'leaves out', 3],
  ['unicode-escape', 'é\n\\u00e', 'line 2, column 1', 2],
  ['unicode-escape', 'a\\ud83c!', 'surrogate', 1],
  ['unicode-escape', '\\u{110000}', 'U+10FFFF', 0],
  ['data-uri', 'http://a', 'starts with "data:"', 0],
  ['data-uri', 'data:image/png;base64,iV*', 'column 25', 24],
  ['mime-header', 'a =?utf-8?b?Y*?=', 'column 14', 13],
  ['mime-header', '=?utf-8?b?YWJj', 'truncated', 0],
  ['mime-header', '=?klingon?q?a?=', 'Unknown charset "klingon"', 0],
  ['mime-header', 'x =?utf-8?q?=E9?=', 'not UTF-8', 2],
])('%s refuses %j and says where and why', (format, input, message, start) => {
  const error = errorOf(decode(format, input))
  expect(error?.message).toContain(message)
  expect(error.at.start).toBe(start)
})

test.each([
  ['base64', 'YSBi'],
  ['hex', '612062'],
  ['url', 'a%20b'],
  ['unicode-escape', 'a\\u0020b'],
  ['data-uri', 'data:,a%20b'],
  ['mime-header', '=?UTF-8?Q?a_b?='],
])('strict %s allows one final line break', (format, text) => {
  for (const ending of ['\n', '\r\n']) expect(decoded(format, text + ending, { strict: true })).toBe('a b')
})

test('strict mode allows no second line break, and nothing that an encoder would have escaped', () => {
  expect(decode('base64', 'YSBi\n\n', { strict: true }).ok).toBe(false)
  expect(decode('url', 'a b', { strict: true }).ok).toBe(false)
  expect(decode('quoted-printable', 'é', { strict: true }).ok).toBe(false)
})

test('straight quotes are data in Ascii85', () => {
  expect(decode('ascii85', "b'87cURDZ'").notes.join()).toContain('quotes')
  // From Python's a85decode.
  expect(Buffer.from(decode('ascii85', '"abc"').bytes).toString('hex')).toBe('057b8055')
})

test('spaces become + only when asked', () => {
  expect(decoded('base64', 'Pj4 Pj4 ', { plusAsSpace: true })).toBe('>>>>>>')
})

test('a whole URI keeps the escapes that hold its parts together', () => {
  const address = '/a%2Fb%20c?q=%26%C3%A9'
  expect(decoded('uri', address)).toBe(decodeURI(address))
})
