import { execFileSync } from 'node:child_process'
import { createHash, createHmac } from 'node:crypto'
import { expect, test } from 'vitest'
import { Comparison } from '../../../../../shared/codecs/digests/compare'
import { run, stepsOf } from '../chain/helpers'

const TEXT = 'two\nlines\n'
const hash = (algorithm, encoding = 'hex', text = TEXT) => createHash(algorithm).update(text).digest(encoding)
const printed = (command) => execFileSync('sh', ['-c', command], { input: TEXT, encoding: 'utf8' })
const verdictOf = async (expected, { step = 'digests', text = TEXT, ...setup } = {}) =>
  (await run(stepsOf('encode', step), text, { expected, ...setup })).verdict

const SHA256 = hash('sha256')
const OTHER = hash('sha256', 'hex', 'other')

test.each([
  [SHA256.toUpperCase(), 'sha256'],
  [` "${hash('md5')}"\n`, 'md5'],
  [hash('sha1', 'base64'), 'sha1'],
  [hash('sha512', 'base64url'), 'sha512'],
  [hash('sha512').replace(/.{64}/, '$&\n'), 'sha512'],
  [hash('sha3-256'), 'sha3-256'],
  [`sha256:${SHA256}`, 'sha256'],
  [`X-Hub-Signature-256: sha256=${SHA256}`, 'sha256'],
  [`<script integrity="sha256-${hash('sha256', 'base64')} sha384-${hash('sha384', 'base64')}">`, 'sha384'],
  [`Content-Digest: sha-256=:${hash('sha256', 'base64')}:`, 'sha256'],
  [`Content-MD5: ${hash('md5', 'base64')}`, 'md5'],
  [`ETag: "${hash('md5')}"`, 'md5'],
  [`sha256 = "${SHA256}"`, 'sha256'],
  [`SHA256          ${SHA256.toUpperCase()}       C:\\a b.iso`, 'sha256'],
  [
    `SHA1 hash of a.iso:\r\n${hash('sha1').replace(/../g, '$& ')}\r\nCertUtil: -hashfile command completed successfully.`,
    'sha1',
  ],
  [`${SHA256}  cafe`, 'sha256'],
  [`${SHA256} *md5-deadbeef.iso`, 'sha256'],
  ...['sha256sum', 'sha256sum --tag', 'openssl dgst -sha256', 'openssl dgst -sha256 -c'].map((tool) => [
    printed(tool),
    'sha256',
  ]),
  [printed('openssl dgst -sha3-256'), 'sha3-256'],
  [printed(`python3 -c 'import sys, zlib; print("0x%08X" % zlib.crc32(sys.stdin.buffer.read()))'`), 'crc32'],
])('matches %j', async (expected, algorithm) => {
  expect(await verdictOf(expected)).toMatchObject({ kind: 'match', algorithm })
  expect((await verdictOf(expected, { text: 'another text' })).kind).toBe('miss')
})

test('says when the match is of another algorithm, or of a weak one', async () => {
  expect((await verdictOf(hash('md5'), { step: 'sha256' })).message).toBe(
    'Match: MD5, not SHA-256. That rules out damage, but not forgery.',
  )
})

test('a named algorithm is the only one tried, and the strongest decides', async () => {
  expect((await verdictOf(`sha256=${hash('sha3-256')}`)).message).toBe('No match as SHA-256.')
  expect((await verdictOf(`MD5: ${hash('md5')}\nSHA256: ${OTHER}`)).kind).toBe('miss')
})

test("in a list, the file's own line decides", async () => {
  const list = `${OTHER}  a.iso\n${SHA256}  dist/b.iso\n`
  expect((await verdictOf(list, { fileName: '/downloads/b.iso' })).message).toBe('Match: SHA-256.')
  expect((await verdictOf(list, { fileName: 'a.iso' })).kind).toBe('miss')
  expect((await verdictOf(list)).message).toBe('Match: SHA-256, listed for "dist/b.iso".')
})

test('an HMAC matches only an HMAC', async () => {
  const setup = { step: 'hmac-sha256', key: Buffer.from('key') }
  const signature = createHmac('sha1', 'key').update(TEXT).digest('hex')
  expect(await verdictOf(`sha1=${signature}`, setup)).toMatchObject({ kind: 'match', algorithm: 'hmac-sha1' })
  expect((await verdictOf(SHA256, setup)).kind).toBe('miss')
})

test.each([
  [TEXT, 'two\nlines', 'without the final line break'],
  ['two\nlines', TEXT, 'with a final line break'],
  [TEXT, 'two\r\nlines\r\n', 'with CRLF line ends'],
  ['two\r\nlines\r\n', 'two\nlines', 'with LF line ends and without the final line break'],
])('explains why %j is not %j', async (text, hashed, how) => {
  expect(await verdictOf(hash('sha1', 'hex', hashed), { text })).toEqual({
    kind: 'miss',
    message: `No match. It would match ${how}.`,
  })
})

test.each([
  ['', 'no digest'],
  ['see the web page', 'no digest'],
  [`${SHA256.slice(1)}O`, 'no digest'],
  [SHA256.slice(1), 'No digest here has 252 bits'],
  [`sha256=${SHA256.slice(0, 32)}`, 'SHA-256 has 256 bits and this value has 128'],
  [printed('b2sum --tag'), '"BLAKE2b" is not among'],
])('%j is neither a match nor a miss', async (expected, message) => {
  expect(await verdictOf(expected)).toEqual({ kind: 'unreadable', message: expect.stringContaining(message) })
})

test('a digest that was not computed is no miss', () => {
  expect(new Comparison(hash('md5'), ['sha256']).judge([{ id: 'sha256', hex: SHA256 }])).toEqual({
    kind: 'unreadable',
    message: 'This is a value of MD5. Choose that digest to compare.',
  })
})
