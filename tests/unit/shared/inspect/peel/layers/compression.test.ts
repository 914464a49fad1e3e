import { execFileSync } from 'node:child_process'
import { brotliCompressSync, deflateRawSync, deflateSync, inflateRawSync, inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { BOMBS } from '../../../../../bench/structures/extremes'
import { set } from '../../edit/helpers'
import { base64, look, notesOf, stepsOf } from '../../helpers'

const OLD = '{"queue":"orders","retries":3,"note":"orders wait in the orders queue"}'
const NEW = '{"queue":"returns","retries":5}'
const run = (line, input) => execFileSync('sh', ['-c', line], { input, maxBuffer: Infinity })
const edited = (bytes) => Buffer.from(set(base64(bytes), [], NEW), 'base64')
const kindsOf = (bytes) => look(base64(bytes)).notes.map(({ kind }) => kind)

test.each([
  ['gzip', (bytes) => run('gzip', bytes), (bytes) => run('gzip -d', bytes)],
  ['zlib', deflateSync, inflateSync],
  ['deflate', deflateRawSync, inflateRawSync],
  ['brotli', (bytes) => run('brotli', bytes), (bytes) => run('brotli -d', bytes)],
  ['zstd', (bytes) => run('zstd', bytes), (bytes) => run('zstd -d', bytes)],
])('%s is read and written back', (step, compress, decompress) => {
  const finding = look(base64(compress(OLD)))
  expect([stepsOf(finding).at(-1), finding.content]).toEqual([step, OLD])
  expect(decompress(edited(compress(OLD))).toString()).toBe(NEW)
})

test('gzip keeps the name, the time and the other fields of its header', () => {
  const header = Buffer.from('\x1f\x8b\x08\x1c\x40\x09\xe7\x65\x02\x0b\x04\0XY\0\0orders.json\0a comment\0', 'latin1')
  const written = edited(Buffer.concat([header, run('gzip', OLD).subarray(10)]))
  expect(written.subarray(0, header.length)).toEqual(header)
  expect(run('gzip -d', written).toString()).toBe(NEW)
})

test.each([1, 9])('zlib keeps level %i', (level) =>
  expect(edited(deflateSync(OLD, { level }))).toEqual(deflateSync(NEW, { level })),
)

test('Brotli that stores a short text as it is', () =>
  expect(look(base64(run('brotli', 'hello there'))).content).toBe('hello there'))

test('damage in Zstandard is named', () => {
  const whole = run('zstd --check', OLD)
  expect(kindsOf(whole.subarray(0, -2))).toEqual(['partial'])
  expect(kindsOf(whole.subarray(0, 20))).toEqual(['partial'])
  expect(kindsOf(Buffer.concat([whole, Buffer.from('more')]))).toEqual(['partial'])
  whole[whole.length - 1] ^= 1
  expect(kindsOf(whole)).toEqual(['fault'])
})

test('Brotli that is cut shows its beginning, and says so', () => {
  const text = Array.from({ length: 300 }, (_, i) => `Parcel ${i * i} left the depot.`).join('\n')
  const { content, notes } = look(base64(brotliCompressSync(text).subarray(0, 300)))
  expect([text.startsWith(content), notes.map(({ kind }) => kind)]).toEqual([true, ['partial']])
})

test.each(Object.entries(BOMBS))('a %s bomb ends with a note', { timeout: 60_000 }, (_, bytes) =>
  expect(notesOf(look(base64(bytes)))).toContain('256 MiB'),
)

test('Zstandard from pzstd, which starts with a frame to skip, is read', () => {
  expect(look(base64(run('pzstd -q', OLD))).content).toBe(OLD)
})

test("what openssl's enc wrote is named", () => {
  expect(look(run('openssl enc -aes-256-cbc -pbkdf2 -k pin -a -A', OLD).toString()).mime).toBe(
    'application/x-openssl-encrypted',
  )
})
