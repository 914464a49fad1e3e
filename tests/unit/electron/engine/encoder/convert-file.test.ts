import { createHash, randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { gzipSync } from 'node:zlib'
import { join } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import { convertFile, digestFile } from '../../../../../electron/engine/encoder/convert-file'
import { scratchFolder } from '../../../../scratch'

let folder
beforeEach(() => void (folder = scratchFolder()))

const at = (name) => join(folder, name)
const read = (name) => fs.readFileSync(at(name), 'latin1')
const DATA = randomBytes(6_000_001)

function run(direction, input, output, { signal = new AbortController().signal, onProgress = () => {} } = {}) {
  const paths = { inputPath: at(input), outputPath: at(output), partialPath: at('.part') }
  return convertFile({ conversion: { direction, format: 'base64' }, ...paths }, { signal, onProgress })
}

test('converts a file of several blocks in place, and tells its progress', async () => {
  fs.writeFileSync(at('a'), DATA)
  const progress = []
  const outcome = await run('encode', 'a', 'a', { onProgress: (done) => progress.push(done) })
  expect(outcome.value).toMatchObject({ bytesRead: 6_000_001, bytesWritten: 8_000_004 })
  expect(read('a') === DATA.toString('base64')).toBe(true)
  expect(progress.length).toBeGreaterThan(1)
  expect(progress.at(-1)).toBeLessThanOrEqual(6_000_001)
  expect(fs.readdirSync(folder)).toEqual(['a'])
})

test.each(['a', 'old', 'new'])('a fault at the very end leaves %s as it was', async (output) => {
  const damaged = `${DATA.toString('base64')}*`
  fs.writeFileSync(at('a'), damaged)
  fs.writeFileSync(at('old'), 'kept')
  expect((await run('decode', 'a', output)).message).toContain('line 1, column 8000005')
  expect(fs.readdirSync(folder)).toEqual(['a', 'old'])
  expect([read('a') === damaged, read('old')]).toEqual([true, 'kept'])
})

test('a cancelled run leaves nothing', async () => {
  fs.writeFileSync(at('a'), DATA)
  fs.writeFileSync(at('old'), 'kept')
  const abort = new AbortController()
  const outcome = await run('encode', 'a', 'old', { signal: abort.signal, onProgress: () => abort.abort() })
  expect(outcome.message).toContain('Cancelled')
  expect([fs.readdirSync(folder), read('old')]).toEqual([['a', 'old'], 'kept'])
})

test('a chain is cancelled while one block of its input inflates, and leaves nothing', async () => {
  fs.writeFileSync(at('a'), gzipSync(Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(10_000_000))))))
  const conversion = ['gzip', 'gzip'].map((format) => ({ direction: 'decode', format }))
  const abort = new AbortController()
  const job = { conversion, inputPath: at('a'), outputPath: at('b'), partialPath: at('.part') }
  const outcome = convertFile(job, { signal: abort.signal, onProgress() {} })
  await expect.poll(() => fs.statSync(at('.part')).size, { interval: 5, timeout: 30_000 }).toBeGreaterThan(0)
  abort.abort()
  expect([(await outcome).message, fs.readdirSync(folder)]).toEqual(['Cancelled. Nothing was written.', ['a']])
})

test('hashes a file in one reading, and tells its progress', async () => {
  fs.writeFileSync(at('a'), DATA)
  const progress = []
  const control = { signal: new AbortController().signal, onProgress: (done) => progress.push(done) }
  const { value } = await digestFile(
    { conversion: { direction: 'encode', format: 'digests' }, inputPath: at('a') },
    control,
  )
  expect(value.digests).toContainEqual({ id: 'sha512', hex: createHash('sha512').update(DATA).digest('hex') })
  expect([value.input.bytes, progress.length]).toEqual([DATA.length, 2])
})

test('writes through a link, dangling or not, and keeps the mode', async () => {
  fs.writeFileSync(at('a'), 'a')
  fs.mkdirSync(at('deep'))
  fs.writeFileSync(at('deep/real'), 'old', { mode: 0o640 })
  fs.symlinkSync('deep/real', at('link'))
  fs.symlinkSync('deep/later', at('dangling'))
  await run('encode', 'a', 'link')
  await run('encode', 'a', 'dangling')
  expect([read('deep/real'), read('deep/later')]).toEqual(['YQ==', 'YQ=='])
  expect(['link', 'dangling'].map((name) => fs.lstatSync(at(name)).isSymbolicLink())).toEqual([true, true])
  expect(fs.statSync(at('deep/real')).mode & 0o777).toBe(0o640)
})

test('says which file is at fault', async () => {
  fs.writeFileSync(at('a'), 'a')
  expect((await run('encode', 'missing', 'b')).message).toBe('Cannot read missing: there is no such file or folder.')
  expect((await run('encode', 'a', 'nowhere/b')).message).toBe('Cannot write b: there is no such file or folder.')
  expect(fs.readdirSync(folder)).toEqual(['a'])
})
