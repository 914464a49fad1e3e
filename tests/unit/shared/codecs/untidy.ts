import fc from 'fast-check'
import { encode } from '../../../../shared/codecs/convert'
import { FORMATS } from '../../../../shared/codecs/tables/formats'

const NOISE = [
  ...[
    '\n',
    '\r\n',
    '\r',
    ' ',
    '\t',
    '\u00a0',
    '\u200b',
    '\ufeff',
    '"',
    "'",
    '“',
    '”',
    "b'",
    '\\n',
    '\\/',
    '\\',
    '%3D',
    '%',
    '%2',
  ],
  ...[
    '=',
    '==',
    '=\n',
    '-',
    '_',
    '+',
    '*',
    'é',
    '🎉',
    '0x',
    '\\x',
    ':',
    ', ',
    '{',
    '}',
    'z',
    '<~',
    '~>',
    '#',
    ')',
    ';',
    'url(',
  ],
  ...[
    '-----BEGIN KEY-----\n',
    '\n-----END KEY-----',
    'Comment: x\n',
    'data:;base64,',
    'data:,',
    'Basic ',
    '&amp',
    '&#x',
    '&eacute;',
  ],
  ...['\\ud83c', '\\udf89', '\\xc3\\xa9', '=?utf-8?q?', '?=', "name*0*=utf-8''", '; name*1='],
]

/** Encoded text with things pasted into it; often longer than the readers look ahead. For tests and for fuzzing. */
export const untidyInput = fc
  .record({
    format: fc.constantFrom(...FORMATS.map(({ id }) => id)),
    text: fc.string({ unit: 'binary', maxLength: 40 }),
    repeat: fc.constantFrom(1, 1, 9, 70),
    wrap: fc.constantFrom(0, 0, 1, 7, 64, 76),
    crlf: fc.boolean(),
    separator: fc.constantFrom('none', 'space', 'colon', '0x'),
    noise: fc.array(fc.tuple(fc.constantFrom(0, 1, 0.5, 0.13, 0.77, 0.99), fc.nat(5), fc.constantFrom(...NOISE)), {
      maxLength: 4,
    }),
    savedAs: fc.constantFrom('utf8', 'utf8', 'utf8', 'utf16le'),
    options: fc.record({ strict: fc.constantFrom(false, false, true), lines: fc.constantFrom(false, false, true) }),
  })
  .map(({ format, text, repeat, noise, savedAs, options, ...layout }) => {
    let untidy = encode(format, text.repeat(repeat), layout).text
    for (const [share, shift, piece] of noise) {
      const at = Math.floor(untidy.length * share) + (share && shift)
      untidy = untidy.slice(0, at) + piece + untidy.slice(at)
    }
    const input = Buffer.from((savedAs === 'utf8' ? '' : '\ufeff') + untidy.toWellFormed(), savedAs)
    return { conversion: { direction: 'decode', format, ...options }, input }
  })

export const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 200, max: 3000 })), {
  minLength: 1,
  maxLength: 5,
})
