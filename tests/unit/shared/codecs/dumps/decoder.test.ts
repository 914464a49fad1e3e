import { describe, expect, test } from 'vitest'
import { DUMP_HEAD_BYTES, dumpDecoder } from '../../../../../shared/codecs/dumps/decoder'
import { attempt } from '../../../../../shared/codecs/result'
import { Locator } from '../../../../../shared/codecs/stream/locator'
import { DUMPERS, noise, print } from './tools'

/** The bytes, the refusal's message, or undefined for a text that is no dump. */
function read(text, { chunk = Infinity, strict = false, notes = new Set() } = {}) {
  const input = Buffer.from(text)
  const context = { options: { strict }, report: { repairs: new Set(), notes }, locator: new Locator() }
  const convert = dumpDecoder(input.subarray(0, DUMP_HEAD_BYTES), context)
  if (!convert) return undefined
  const result = attempt(() => {
    const pieces = []
    for (let at = 0; at < input.length; at += chunk)
      pieces.push(Buffer.from(convert(input.subarray(at, at + chunk), at + chunk >= input.length)))
    return { bytes: Buffer.concat(pieces) }
  })
  return result.ok ? result.bytes : result.error.message
}

const TEXT = Buffer.from('Grüße: cafe 12 ab 0000 dead beef | spaces at the end   ')
const REPEATS = Buffer.concat([TEXT, Buffer.alloc(100), Buffer.alloc(70, ' '), Buffer.from('ab\0')])
const SAMPLES = [TEXT, REPEATS, noise(33), noise(3000), Buffer.from('ab cd ef 12')]

describe.each(DUMPERS)('%s', (command) =>
  test('gives its input back, in any chunks, and with the ends of its lines trimmed', () => {
    for (const bytes of SAMPLES) {
      const dump = print(command, bytes)
      expect(read(dump)).toEqual(bytes)
      expect(read(dump.replace(/ *\n/g, '\r\n'), { chunk: 7 })).toEqual(bytes)
    }
  }),
)

test.each(
  Object.entries({
    Wireshark:
      '0000   48 65 6c 6c 6f 2c 20 64 75 6d 70 65 64 20 77 6f   Hello, dumped wo\n0010   72 6c 64                                          rld',
    tcpdump:
      '\t0x0000:  4865 6c6c 6f2c 2064 756d 7065 6420 776f  Hello,.dumped.wo\n\t0x0010:  726c 64                                  rld',
    openssl:
      '0000 - 48 65 6c 6c 6f 2c 20 64-75 6d 70 65 64 20 77 6f   Hello, dumped wo\n0010 - 72 6c 64                                          rld',
    'Format-Hex 5':
      '\n\n           Path: C:\\a.txt\n\n           00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n\n00000000   48 65 6C 6C 6F 2C 20 64 75 6D 70 65 64 20 77 6F  Hello, dumped wo\n00000010   72 6C 64                                         rld             \n\n',
    'Format-Hex 7':
      '\n   Label: String (System.String) <1A2B3C4D>\n\n          Offset Bytes                                           Ascii\n                 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n          ------ ----------------------------------------------- -----\n0000000000000000 48 65 6C 6C 6F 2C 20 64 75 6D 70 65 64 20 77 6F Hello, dumped wo\n0000000000000010 72 6C 64                                        rld\n',
    'curl --trace':
      '0000: 48 65 6c 6c 6f 2c 20 64 75 6d 70 65 64 20 77 6f Hello, dumped wo\n0010: 72 6c 64                                        rld',
    'objdump -s':
      ' 2000 48656c6c 6f2c2064 756d7065 6420776f  Hello, dumped wo\n 2010 726c64                               rld',
    gdb: '0x555555556008 <s>:\t0x48\t0x65\t0x6c\t0x6c\t0x6f\t0x2c\t0x20\t0x64\n0x555555556010 <s+8>:\t0x75\t0x6d\t0x70\t0x65\t0x64\t0x20\t0x77\t0x6f\n0x555555556018 <s+16>:\t0x72\t0x6c\t0x64',
    WinDbg:
      '00007ff6`1a2b0000  48 65 6c 6c 6f 2c 20 64-75 6d 70 65 64 20 77 6f  Hello, dumped wo\n00007ff6`1a2b0010  72 6c 64                                         rld',
    Netty:
      '         +-------------------------------------------------+\n         |  0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f |\n+--------+-------------------------------------------------+----------------+\n|00000000| 48 65 6c 6c 6f 2c 20 64 75 6d 70 65 64 20 77 6f |Hello, dumped wo|\n|00000010| 72 6c 64                                        |rld             |\n+--------+-------------------------------------------------+----------------+',
    'a web page, which has dropped the spacing':
      '00000000: 4865 6c6c 6f2c 2064 756d 7065 6420 776f Hello, dumped wo\n00000010:\u00a0726c 64 rld',
  }),
)('%s', (_, dump) => expect(String(read(dump))).toBe('Hello, dumped world'))

test("BSD's od writes a character of UTF-8 whole", () =>
  expect(String(read('0000000   K   ö  **   l   n\n0000005\n'))).toBe('Köln'))

describe('refusals', () => {
  const lines = print('xxd', TEXT).split('\n')
  const repeats = print('hexdump -C', REPEATS)

  test.each([
    ['a missing row', lines.toSpliced(1, 1), /line 2, column 1: the offset shows that 16 bytes are missing/],
    ['a missing group', lines.with(1, lines[1].replace(' 2061', '')), /line 2, .*does not match/],
    ['a changed byte', lines.with(1, lines[1].replace('2061', '2071')), /line 2, .*does not match/],
    [
      'blanked cells',
      [`00000000${' '.repeat(26)}24 5c ed a9 73 b4 4c 04`, '00000010  32 5e 00 30'],
      /leaves out its first bytes/,
    ],
    ['a doubled row', lines.toSpliced(1, 0, lines[1]), /line 3, .*does not follow/],
    ['a second dump', [...lines, ...lines], /line 6, .*one dump at a time/],
    ['a cut row', [lines[0], lines[1].slice(0, 24)], /line 2, .*cut off/],
    ['a last *', [repeats.slice(0, repeats.indexOf('*') + 1)], /how often/],
    ['a lost *', [repeats.replace('*\n', '')], /bytes are missing/],
    ['words without their length', print('od', 'abc').split('\n', 1), /without its length/],
    ['a * for terabytes', [repeats.split('\n', 1)[0], '*', 'fffffffff0'], /256 MiB/],
  ])('%s', (_, dump, message) => expect(read(dump.join('\n'))).toMatch(message))

  test('strict mode', () => expect(read(lines.join('\n'), { strict: true })).toMatch(/^A dump at line 1/))
})

test.each([
  ['xxd -s 16', TEXT, 'starts at offset 00000010'],
  ['xxd -e', Buffer.from([1, 2, 3, 4]), 'order of the bytes'],
  ['od -x', Buffer.alloc(64), 'The offsets were read as hex'],
])('%s has a note', (command, bytes, said) => {
  const notes = new Set()
  read(print(command, bytes), { notes })
  expect([...notes]).toEqual([expect.stringContaining(said)])
})

test.each([
  '0000 0000 0000 0000\n0006 4865 6c6c 6f21',
  '00000000 48656c6c 6f2c2064',
  '00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f\n10 11',
  '2020 10 20 30 40\n2024 11 21 31 41',
  '12: 30 45 10 20',
  '0000  12 Main Street',
  '   0:\t55                   \tpush   %rbp\n   1:\t48 89 e5             \tmov    %rsp,%rbp\n   4:\t89 7d fc             \tmov    %edi,-0x4(%rbp)',
])('no dump: %j', (text) => expect(read(text)).toBeUndefined())
