import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { platform } from '../../../../../electron/engine/encoder/platform'
import { previewChain } from '../../../../../shared/codecs/chain/preview'
import { COMPRESSIONS, DIGESTS } from '../../../../../shared/codecs/tables/steps'
import { python, SEED, someBytes } from '../helpers'
import { bytesOf, run, stepsOf } from './helpers'

const tool = (command, input) => execFileSync('sh', ['-c', command], { input, maxBuffer: Infinity })
const inPython = (call) =>
  `python3 -c 'import sys, zlib; data = sys.stdin.buffer.read(); sys.stdout.buffer.write(${call})'`
const NOISE = createHash('shake128', { outputLength: 300_001 }).update('seed').digest()
const DATA = Buffer.concat([NOISE, Buffer.from('Grüße, '.repeat(50_000))])

const OF_BYTES = [
  'base64',
  'base64url',
  'base32',
  'base32hex',
  'hex',
  'ascii85',
  'base85',
  'z85',
  'base58',
  'url',
  'form',
  'quoted-printable',
  'data-uri',
]
const names = fc.array(fc.constantFrom(...OF_BYTES, ...COMPRESSIONS.map(({ id }) => id)), {
  minLength: 1,
  maxLength: 4,
})
const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1, maxLength: 3 })

test('any reversible chain round-trips, and any split gives what one piece gives', async () => {
  const property = fc.asyncProperty(names, someBytes, sizes, async (ids, data, sizes) => {
    const [there, back] = [stepsOf('encode', ids.join()), stepsOf('decode', ids.toReversed().join())]
    const encoded = await bytesOf(there, data)
    expect(await bytesOf(there, data, { sizes })).toEqual(encoded)
    expect(await bytesOf(back, encoded)).toEqual(data)
    expect(await bytesOf(back, encoded, { sizes })).toEqual(data)
  })
  await fc.assert(property, { seed: SEED, numRuns: 200 })
})

test.each([
  ['hex', { letterCase: 'upper' }, 'basenc --base16 -w 0'],
  ['hex', {}, 'xxd -p | tr -d "\\n"'],
  ['base32', {}, 'base32 -w 0'],
  ['base32hex', { wrap: 76 }, 'basenc --base32hex | head -c -1'],
])('long input to %s %j agrees with %s', async (format, options, command) => {
  const ours = await bytesOf(stepsOf('encode', format, options), DATA, { sizes: [70_001, 13, 200_003] })
  expect(ours.equals(tool(command, DATA))).toBe(true)
})

describe.each([
  ['gzip', 'gzip', 'gunzip'],
  ['zlib', inPython('zlib.compress(data)'), inPython('zlib.decompress(data)')],
  ['deflate', inPython('zlib.compress(data)[2:-4]'), inPython('zlib.decompress(data, -15)')],
  ['brotli', 'brotli -q 4', 'brotli -d'],
  ['zstd', 'zstd', 'zstd -d'],
])('%s', (format, pack, unpack) => {
  const decode = (input, sizes?) => bytesOf(stepsOf('decode', format), input, { sizes })

  test('agrees with other tools, however long input is split', async () => {
    const encode = (sizes?) => bytesOf(stepsOf('encode', format, { level: 1 }), DATA, { sizes })
    const packed = await encode()
    expect(tool(unpack, packed).equals(DATA)).toBe(true)
    expect(packed.equals(await encode([70_001, 13]))).toBe(true)
    expect(DATA.equals(await decode(tool(pack, DATA), [70_001, 13]))).toBe(true)
  })

  test('refuses data that is cut anywhere, or followed by anything', async () => {
    const packed = tool(pack, 'to be, or not to be, or not to be')
    for (let length = 1; length < packed.length; length++) {
      await expect(decode(packed.subarray(0, length))).rejects.toThrow('is truncated')
    }
    await expect(decode('')).rejects.toThrow('the input is empty')
    for (const rest of ['\0', '\n', 'more text']) {
      for (const sizes of [[Infinity], [packed.length], [1]]) {
        await expect(decode(Buffer.concat([packed, Buffer.from(rest)]), sizes)).rejects.toThrow('Other data follows')
      }
    }
  })
})

test('joined gzip members are read, wherever a chunk ends', async () => {
  const [first, second] = [gzipSync('one, '), gzipSync('two')]
  for (const size of [1, first.length, first.length + 1, Infinity]) {
    const bytes = await bytesOf(stepsOf('decode', 'gzip'), Buffer.concat([first, second]), { sizes: [size] })
    expect(bytes.toString()).toBe('one, two')
  }
})

test('every digest agrees with Python', async () => {
  const [data, key] = [NOISE.subarray(0, 1000), NOISE.subarray(0, 200)]
  const expression = `(lambda name, data, key: __import__('hmac').new(key, data, name[5:]).hexdigest() if 'hmac' in name
    else '%08x' % __import__('zlib').crc32(data) if name == 'crc32'
    else __import__('hashlib').new(name.replace('-', '_'), data).hexdigest())(x[0], bytes.fromhex(x[1]), bytes.fromhex(x[2]))`
  const expected = python(
    expression,
    DIGESTS.map(({ id }) => [id, data.toString('hex'), key.toString('hex')]),
  )
  const ours = DIGESTS.map(async ({ id }) =>
    String(await bytesOf(stepsOf('encode', id), data, { key, sizes: [7, 130] })),
  )
  expect(await Promise.all(ours)).toEqual(expected)
})

test('a digest hands its bytes to the next step, or writes an integrity value', async () => {
  const digits = tool('openssl dgst -sha384 -binary | base64 -w 0', 'alert(1)').toString()
  expect(String(await bytesOf(stepsOf('encode', 'sha384,base64'), 'alert(1)'))).toBe(digits)
  expect(String(await bytesOf(stepsOf('encode', 'sha384', { style: 'integrity' }), 'alert(1)'))).toBe(
    `sha384-${digits}`,
  )
})

test('a digest points out the line break after a lone line', async () => {
  const notesOf = async (text) => [...(await run(stepsOf('encode', 'md5'), text, { sizes: [1] })).notes]
  expect(await Promise.all(['a\n', 'a', 'a\nb\n'].map(notesOf))).toEqual([
    ['The input ends with a line break, which is hashed too.'],
    [],
    [],
  ])
})

test('the charset and the line ends apply to the plain text', async () => {
  const packed = await bytesOf(stepsOf('encode', 'gzip,hex', { charset: 'utf-16le', lineEnds: 'crlf' }), 'é\n')
  expect(tool('xxd -r -p | gunzip', packed).toString('hex')).toBe('e9000d000a00')
  expect(String(await bytesOf(stepsOf('decode', 'hex,gzip', { charset: 'utf-16le', lineEnds: 'lf' }), packed))).toBe(
    'é\n',
  )
})

test('line by line, each line goes through all the steps', async () => {
  const md5 = (text) => createHash('md5').update(text).digest('base64')
  const lines = { lines: true }
  expect(String(await bytesOf(stepsOf('encode', 'md5,base64', lines), 'a\r\n\nbc', { sizes: [2] }))).toBe(
    `${md5('a')}\r\n\n${md5('bc')}`,
  )
  await expect(run(stepsOf('decode', 'hex,base64', lines), '5951\r\n\r\n2a\n')).rejects.toThrow(
    /^In line 3: Step 2, Base64: /,
  )
  await expect(run(stepsOf('encode', 'gzip', lines), 'a')).rejects.toThrow('Add a step')
})

describe('in the pane', () => {
  const show = (direction, names, input, options?) =>
    previewChain(stepsOf(direction, names, options), input, { platform })

  test('an error names its step, and has a place only in the input', async () => {
    expect((await show('decode', 'base64,gzip', 'H4s*')).error).toMatchObject({ step: 0, at: { start: 3 } })
    expect((await show('decode', 'hex,base64', '2a')).error).toMatchObject({ step: 1, at: undefined })
    expect((await show('decode', 'hex,zlib', gzipSync('a').toString('hex'))).error.message).toBe(
      'Step 2, zlib: The data is not zlib: it starts as gzip does.',
    )
  })

  test('decoded text gets its charset, and compressed data stays bytes', async () => {
    const packed = gzipSync(Buffer.from('Größe', 'utf16le')).toString('base64')
    expect((await show('decode', 'base64,gzip', packed, { charset: 'auto' })).output).toMatchObject({
      text: 'Größe',
      charset: 'utf-16le',
      bytes: 10,
    })
    const { input, output } = await show('encode', 'deflate', 'é')
    expect([input.bytes, output.text, tool(inPython('zlib.decompress(data, -15)'), output.data).toString()]).toEqual([
      2,
      undefined,
      'é',
    ])
  })

  test('inflating stops at the limit', async () => {
    const gigabytes = Buffer.concat(Array(500).fill(gzipSync(Buffer.alloc(10_000_000))))
    expect((await show('decode', 'gzip', gigabytes)).error.message).toContain('over the 128 MiB')
  })
})
