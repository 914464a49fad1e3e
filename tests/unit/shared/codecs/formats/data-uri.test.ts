import { expect, test } from 'vitest'
import { decode, encode } from '../../../../../shared/codecs/convert'
import { PNG } from '../samples'
import { encoded } from '../helpers'

test.each([
  [PNG, {}, 'image/png'],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', {}, 'image/svg+xml'],
  ['{"a": 1}', {}, 'application/json'],
  ['<!DOCTYPE html><p>', {}, 'text/html;charset=utf-8'],
  ['é', {}, 'text/plain;charset=utf-8'],
  [`a${'é'.repeat(40_000)}`, {}, 'text/plain;charset=utf-8'],
  ['é', { charset: 'utf-16le' }, 'text/plain;charset=utf-16le'],
  [Uint8Array.of(0, 1, 2), {}, 'application/octet-stream'],
  ['a{}', { mediaType: 'text/css' }, 'text/css'],
])('case %#: the platform reads the type and the bytes back', async (input, options, type) => {
  for (const style of ['base64', 'percent']) {
    const response = await fetch(encoded('data-uri', input, { ...options, style }))
    expect(response.headers.get('content-type')).toBe(type)
    const bytes = options.charset ? Buffer.from(input, 'utf16le') : Buffer.from(input)
    expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
  }
})

test('tells the declared type and charset', () => {
  expect(decode('data-uri', 'DATA:Text/HTML; charset="Shift-JIS",a')).toMatchObject({
    mime: 'text/html',
    charset: 'shift_jis',
  })
})

test('refuses a media type that would break out of the URI', () => {
  expect(encode('data-uri', 'a', { mediaType: 'a/b,"' }).ok).toBe(false)
})
