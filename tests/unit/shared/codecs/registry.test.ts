import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decode, encode } from '../../../../shared/codecs/convert'
import { FORMATS, HEX_SEPARATORS } from '../../../../shared/codecs/tables/formats'
import { decodedBytes, encoded, errorOf, python, sample, SEED, someBytes, someText } from './helpers'

const inputs = sample(someBytes, 150)
const isText = ({ id, ofCharacters }) => ofCharacters || id === 'mime-header'

describe('round trips', () => {
  const layouts = fc.record(
    {
      wrap: fc.integer({ min: 0, max: 80 }),
      crlf: fc.boolean(),
      pad: fc.boolean(),
      letterCase: fc.constantFrom('lower', 'upper'),
      separator: fc.constantFrom(...Object.keys(HEX_SEPARATORS)),
      delimiters: fc.boolean(),
    },
    { requiredKeys: [] },
  )

  test.each(FORMATS)('$id, with any options', (format) => {
    const styles = fc.constantFrom(...(format.styles?.map(({ id }) => id) ?? [undefined]))
    const property = fc.property(isText(format) ? someText : someBytes, layouts, styles, (input, layout, style) => {
      expect(decodedBytes(format.id, encoded(format.id, input, { ...layout, style }))).toEqual(Buffer.from(input))
    })
    fc.assert(property, { seed: SEED, numRuns: 300 })
  })

  test.each(FORMATS)('$id passes strict mode with no repair', (format) => {
    for (const input of isText(format) ? sample(someText, 100) : inputs) {
      if (format.id === 'z85' && input.length % 4) continue
      expect(decode(format.id, encoded(format.id, input), { strict: true })).toMatchObject({ ok: true, repairs: [] })
    }
  })
})

test.each([
  ['base64', {}, 'base64.b64encode(b)'],
  ['base64url', {}, "base64.urlsafe_b64encode(b).rstrip(b'=')"],
  ['base32', {}, 'base64.b32encode(b)'],
  ['base32hex', { letterCase: 'lower' }, 'base64.b32hexencode(b).lower()'],
  ['hex', {}, 'b.hex().encode()'],
  ['hex', { separator: 'colon', letterCase: 'upper' }, "b.hex(':').upper().encode()"],
  ['ascii85', {}, 'base64.a85encode(b)'],
  ['ascii85', { delimiters: true, wrap: 7 }, 'base64.a85encode(b, adobe=True, wrapcol=7)'],
  ['base85', {}, 'base64.b85encode(b)'],
  ['url', {}, "url.quote(b, safe='').encode()"],
  ['form', {}, 'url.quote_plus(b).encode()'],
  ['uri', {}, `url.quote(b, safe=":/?#[]@!$&'()*+,;=").encode()`],
])('%s %j agrees with Python', (format, options, expression) => {
  const expected = python(
    `(lambda b: ${expression})(bytes(x)).decode()`,
    inputs.map((bytes) => [...bytes]),
  )
  expect(inputs.map((bytes) => encoded(format, bytes, options))).toEqual(expected)
  expect(expected.map((text) => decodedBytes(format, text))).toEqual(inputs)
})

test.each(['base64', 'base64url', 'base32', 'base32hex', 'hex', 'z85'])('%s agrees with basenc', (format) => {
  const all = Buffer.concat(inputs)
  for (const [index, wrap] of [0, 76, 64, 13, 1].entries()) {
    const bytes = all.subarray(0, format === 'z85' ? 1000 + index * 4 : 1000 + index)
    const flags = [format === 'hex' ? '--base16' : `--${format}`, `--wrap=${wrap}`]
    const expected = execFileSync('basenc', flags, { input: bytes, encoding: 'utf8' })
    expect(encoded(format, bytes, { wrap, pad: true, letterCase: 'upper' })).toBe(expected.trimEnd())
    expect(decodedBytes(format, expected)).toEqual(bytes)
  }
})

test('Python reads our quoted-printable, and we read its', () => {
  const texts = inputs.map((bytes) => encoded('quoted-printable', bytes, { wrap: 76 }))
  expect(python('quopri.decodestring(x.encode()).hex()', texts)).toEqual(inputs.map((bytes) => bytes.toString('hex')))
  expect(Math.max(...texts.flatMap((text) => text.split(/\r?\n/)).map((line) => line.length))).toBe(76)

  // quopri rewrites line ends, and writes a lone CR as it is.
  const oneLine = inputs.map((bytes) => Buffer.from(bytes.filter((byte) => byte !== 10 && byte !== 13)))
  const theirs = python(
    'quopri.encodestring(bytes(x)).decode()',
    oneLine.map((bytes) => [...bytes]),
  )
  expect(theirs.map((text) => decodedBytes('quoted-printable', text))).toEqual(oneLine)
})

describe('Base58', () => {
  function byDivision(bytes) {
    let digits = ''
    for (let rest = BigInt(`0x0${bytes.toString('hex')}`); rest; rest /= 58n) {
      digits = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'[Number(rest % 58n)] + digits
    }
    return '1'.repeat(/^(00)*/.exec(bytes.toString('hex'))[0].length / 2) + digits
  }

  test('agrees with long division', () => {
    expect(inputs.map((bytes) => encoded('base58', bytes))).toEqual(inputs.map(byDivision))
  })

  test('takes 64 KiB both ways, and names the limit past it', () => {
    const full = Buffer.alloc(65_536, 0xff)
    const text = encoded('base58', full)
    expect(decodedBytes('base58', text).equals(full)).toBe(true)
    expect(errorOf(encode('base58', Buffer.alloc(65_537))).message).toContain('64 KiB')
    expect(errorOf(decode('base58', `${text}zz`)).message).toContain('64 KiB')
    expect(errorOf(decode('base58', '1'.repeat(65_537))).message).toContain('64 KiB')
  })
})

test.each([
  ['z85', Buffer.from('864fd26fb559f75b', 'hex'), {}, 'HelloWorld'],
  ['base64', 'abcdef', { wrap: 4, crlf: true }, 'YWJj\r\nZGVm'],
  ['hex', 'Hi!', { separator: '0x' }, '0x48, 0x69, 0x21'],
  ['hex', 'Hi!', { separator: '0x', wrap: 11 }, '0x48, 0x69,\n0x21'],
  ['hex', 'Hi!', { separator: 'space', wrap: 6 }, '48 69\n21'],
  ['hex', 'Hi', { separator: 'backslash' }, '\\x48\\x69'],
  ['url', 'é', { letterCase: 'lower' }, '%c3%a9'],
  ['uri', 'http://[::1]/a b%', {}, 'http://[::1]/a%20b%25'],
  ['html', `<é'🎉>`, {}, '&lt;é&#39;🎉&gt;'],
  ['html', `<é'🎉\u00a0`, { style: 'named' }, '&lt;&eacute;&#39;&#127881;&nbsp;'],
  ['html', '<é', { style: 'numeric' }, '&#60;&#233;'],
  ['quoted-printable', 'a \r\nb\t\nc\r ', {}, 'a=20\r\nb=09\nc=0D=20'],
  ['unicode-escape', 'é🎉\\\n\0', {}, '\\u00e9\\ud83c\\udf89\\\\\\n\\u0000'],
  ['unicode-escape', 'é🎉', { style: 'braces', letterCase: 'upper' }, '\\u{E9}\\u{1F389}'],
  ['unicode-escape', 'é🎉', { style: 'long' }, '\\u00e9\\U0001f389'],
  ['basic-auth', 'Aladdin:open sesame', {}, 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=='],
])('%s writes %j with %j', (format, input, options, expected) => {
  expect(encoded(format, input, options)).toBe(expected)
})
