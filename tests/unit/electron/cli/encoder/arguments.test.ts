import { expect, test } from 'vitest'
import { UsageError } from '../../../../../electron/cli/command'
import { parseInvocation } from '../../../../../electron/cli/encoder/arguments'

function parse(line) {
  const [direction, ...args] = line.split(' ')
  return parseInvocation(direction, args)
}

test.each([
  [
    'encode base64 --wrap 76 --crlf --no-pad --charset Unicode',
    { wrap: 76, crlf: true, pad: false, charset: 'utf-16le' },
  ],
  [
    'encode hex --case upper --separator colon --line-ends lf',
    { letterCase: 'upper', separator: 'colon', lineEnds: 'lf' },
  ],
  ['encode ascii85 --delimiters --lines', { delimiters: true, lines: true }],
  ['encode data-uri --style percent --media-type text/css', { style: 'percent', mediaType: 'text/css' }],
  ['encode url --wrap 0', { format: 'url' }],
  [
    'decode Base64 --strict --restore-plus --charset auto',
    { format: 'base64', strict: true, plusAsSpace: true, charset: 'auto' },
  ],
])('reads %s', (line, conversion) => {
  expect(parse(line).conversion).toMatchObject(conversion)
})

test('an option goes to the outermost step that has it, and those of the text to the innermost', () => {
  expect(parse('encode gzip,base32,base64,url --level 9 --no-pad --charset utf-16le').conversion).toEqual([
    { direction: 'encode', format: 'gzip', level: 9, charset: 'utf-16le' },
    { direction: 'encode', format: 'base32' },
    { direction: 'encode', format: 'base64', pad: false },
    { direction: 'encode', format: 'url' },
  ])
  expect(parse('decode base64,gzip --strict --charset auto').conversion).toEqual([
    { direction: 'decode', format: 'base64', strict: true },
    { direction: 'decode', format: 'gzip', strict: true, charset: 'auto' },
  ])
})

test('"-" is standard input or output', () => {
  expect(parse('encode hex -o - -')).toMatchObject({ inputPath: undefined, outputPath: undefined })
  expect(parse('encode hex in -o out')).toMatchObject({ inputPath: 'in', outputPath: 'out' })
})

test.each([
  ['encode', 'Name a format'],
  ['encode base46', 'did you mean base'],
  ['encode gzip,,hex', 'Unknown format'],
  ['decode base64,sha256', 'cannot be decoded'],
  ['encode gzip --level 10', 'from 1 to 9'],
  ['encode hmac-sha256', 'needs --key FILE'],
  ['encode hmac-sha256 --key -', 'both be standard input'],
  ['encode sha256 --key k', 'only to an HMAC'],
  ['encode hex --check 00', 'needs a digest'],
  ['encode md5 --check 00 --lines', 'neither'],
  ['encode hex a b', 'one file'],
  ['encode hex --strict', '--strict'],
  ['encode hex --wrap x', 'whole number'],
  ['encode url --wrap 76', 'does not apply'],
  ['encode hex --wrap 8 --lines', '--lines'],
  ['encode hex --charset auto', 'Unknown charset'],
  ['encode html --style b', 'minimal, named, numeric'],
  ['encode base64 --pad --no-pad', 'only one'],
])('%s is bad usage', (line, message) => {
  expect(() => parse(line)).toThrow(UsageError)
  expect(() => parse(line)).toThrow(message)
})
