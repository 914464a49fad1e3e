import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decode, encode } from '../../../../shared/codecs/convert'
import { FORMATS } from '../../../../shared/codecs/tables/formats'
import { decoded, encoded, errorOf, SEED, someText, streamed } from './helpers'
import { chunkSizes, untidyInput } from './untidy'

describe('any chunk split equals one shot', () => {
  test('decoding untidy input, with its repairs and its errors', () => {
    const property = fc.property(untidyInput, chunkSizes, ({ conversion, input }, sizes) => {
      expect(streamed(conversion, input, sizes)).toEqual(streamed(conversion, input, [Infinity]))
    })
    fc.assert(property, { seed: SEED, numRuns: 1500 })
  })

  test.each(FORMATS)('encoding $id', ({ id: format }) => {
    const options = fc.record({
      charset: fc.constantFrom(undefined, 'utf-16be', 'gb18030'),
      wrap: fc.constantFrom(0, 5, 76),
      separator: fc.constantFrom('none', '0x'),
      delimiters: fc.boolean(),
      lines: fc.boolean(),
      lineEnds: fc.constantFrom(undefined, 'lf', 'crlf'),
    })
    const property = fc.property(
      someText,
      fc.constantFrom(1, 60),
      options,
      chunkSizes,
      (text, repeat, chosen, sizes) => {
        const conversion = { direction: 'encode', format, ...chosen }
        const input = Buffer.from(text.repeat(repeat))
        expect(streamed(conversion, input, sizes)).toEqual(streamed(conversion, input, [Infinity]))
      },
    )
    fc.assert(property, { seed: SEED, numRuns: 25 })
  })

  test('an error far into a stream has its true line and column', () => {
    const input = Buffer.from(`${'YWJj\u200bYWJj\r\n'.repeat(5000)}\u00a0YW!j`)
    const { error } = streamed({ direction: 'decode', format: 'base64' }, input, [7, 1001])
    expect(error.at).toEqual({ line: 5001, column: 4, start: 55_003, end: 55_004 })
  })
})

describe('line by line', () => {
  test('keeps line ends and empty lines', () => {
    expect(encoded('base64', 'a\r\n\nb\n', { lines: true })).toBe('YQ==\r\n\nYg==\n')
    expect(decoded('base64', 'YQ\r\n\n"Yg=="\n', { lines: true })).toBe('a\r\n\nb\n')
  })

  test('takes a lone CR for a line end', () => {
    expect(encoded('hex', 'a\rb', { lines: true })).toBe('61\r62')
  })

  test('splits lines before the charset is applied', () => {
    expect(encoded('hex', 'a\nb', { lines: true, charset: 'utf-16le' })).toBe('6100\n6200')
    expect(decoded('hex', '6100\n6200', { lines: true, charset: 'utf-16le' })).toBe('a\nb')
  })

  test('reads a list that was saved as UTF-16 or with a byte-order mark', () => {
    expect(encoded('hex', Buffer.from('\ufeffa\r\nb', 'utf16le'), { lines: true })).toBe('61\r\n62')
    expect(encoded('hex', Buffer.from('\ufeffa\nb'), { lines: true })).toBe('61\n62')
  })

  test('names the line of a fault', () => {
    expect(errorOf(decode('hex', '61\n\n6x', { lines: true })).at).toMatchObject({ line: 3, column: 2, start: 5 })
    expect(errorOf(encode('hex', 'a\nbé', { lines: true, charset: 'ascii' })).at).toMatchObject({ line: 2, start: 3 })
  })

  test.each(['utf-8', 'auto'])('names the line whose bytes are not text in %s', (charset) => {
    expect(errorOf(decode('hex', '61\n62\nff', { lines: true, charset })).message).toContain('line 3')
  })

  test('says when a value spans lines', () => {
    expect(decode('hex', '610a62', { lines: true }).notes.join()).toContain('line break')
  })
})

describe('line ends', () => {
  test('are kept as given, or converted before the charset', () => {
    expect(encoded('hex', 'a\r\nb\n')).toBe('610d0a620a')
    expect(encoded('hex', 'a\r\nb\n', { lineEnds: 'lf' })).toBe('610a620a')
    expect(encoded('hex', '\r\n\n', { lineEnds: 'crlf', charset: 'utf-16le' })).toBe('0d000a000d000a00')
    expect(decoded('hex', '0d000a00', { lineEnds: 'lf', charset: 'utf-16le' })).toBe('\n')
  })

  test('do not move the place of an error when they are converted', () => {
    const error = errorOf(encode('hex', 'a\n\nbé', { lineEnds: 'crlf', charset: 'ascii' }))
    expect(error.at).toEqual({ line: 3, column: 2, start: 4, end: 5 })
  })

  test('are not converted in binary data', () => {
    expect(errorOf(decode('hex', '0d000a00', { lineEnds: 'crlf' })).message).toContain('binary')
  })
})

test('without a charset, bytes are encoded as they are, byte-order mark and all', () => {
  expect(encoded('hex', Buffer.from('\ufeffa', 'utf16le'))).toBe('fffe6100')
  expect(encoded('hex', Buffer.from('\ufeffa'))).toBe('efbbbf61')
})

test('with a charset, the input is text in whatever form it was saved', () => {
  for (const saved of [
    Buffer.from('\ufeffcafé', 'utf16le'),
    Buffer.from('café', 'utf16le'),
    Buffer.from('\ufeffcafé'),
  ]) {
    expect(encoded('hex', saved, { charset: 'windows-1252' })).toBe('636166e9')
  }
  expect(errorOf(encode('hex', Buffer.from('café', 'latin1'), { charset: 'utf-16le' })).message).toContain('column 4')
})

test('for HTML, the charset is that of the input', () => {
  expect(encoded('html', Buffer.from('<é', 'latin1'), { charset: 'latin1', style: 'named' })).toBe('&lt;&eacute;')
  expect(decoded('html', Buffer.from('&lt;é', 'latin1'), { charset: 'latin1' })).toBe('<é')
})

test('half of a surrogate pair is refused, not replaced', () => {
  expect(errorOf(encode('base64', 'a\ud83c')).at.start).toBe(1)
})
