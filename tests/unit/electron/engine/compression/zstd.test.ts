import { execFileSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeZstd, ZstdDecoder } from '../../../../../electron/engine/compression/zstd/decoder'
import { storedZstdFrame } from '../../../../../electron/engine/compression/zstd/stored'

const zstd = (input, ...flags) => execFileSync('zstd', ['-c', ...flags], { input, maxBuffer: Infinity })
const noise = (length) => createHash('shake128', { outputLength: length }).update('seed').digest()
const faultOf = (bytes) => decodeZstd(bytes, Infinity).fault
function decoded(input) {
  const { bytes, fault } = decodeZstd(input, Infinity)
  return fault ?? Buffer.from(bytes)
}

const TEXT = readFileSync('package-lock.json')
const SHORT = TEXT.subarray(0, 900)
const SAMPLES = {
  nothing: Buffer.alloc(0),
  short: SHORT,
  text: TEXT,
  noise: noise(200_001),
  zeros: Buffer.alloc(300_000),
  'few symbols': noise(150_000).map((byte) => byte % 3),
  'past its window': Buffer.concat(Array(150).fill(noise(70_001))),
}

test.each(Object.keys(SAMPLES))('reads what zstd makes of %s', (name) => {
  const data = SAMPLES[name]
  for (const flags of [['--fast=5'], ['-3', `--stream-size=${data.length}`], ['-17', '--no-check']]) {
    expect(data.equals(decoded(zstd(data, ...flags))), flags.join(' ')).toBe(true)
  }
})

test('reads joined and skippable frames, split anywhere', () => {
  const skippable = Buffer.from('5e2a4d1803000000616263', 'hex')
  const input = Buffer.concat([skippable, zstd(SHORT), zstd('!'), skippable])
  const split = fc.property(fc.integer({ min: 1, max: 80 }), (size) => {
    const decoder = new ZstdDecoder()
    let text = ''
    for (let at = 0; at < input.length; at += size) {
      for (const block of decoder.push(input.subarray(at, at + size))) text += Buffer.from(block).toString()
    }
    decoder.end()
    expect(text).toBe(`${SHORT}!`)
  })
  fc.assert(split, { seed: 1, numRuns: 30 })
})

test('tells its faults apart', () => {
  const frame = zstd(SHORT)
  for (let length = 0; length < frame.length; length++) expect(faultOf(frame.subarray(0, length))).toBe('truncated')
  expect(faultOf(Buffer.concat([frame, Buffer.from('\n')]))).toBe('trailing')
  expect(faultOf(SHORT)).toBe('foreign')
  expect(faultOf(frame.with(-1, frame.at(-1) ^ 1))).toBe('checksum')
  expect(faultOf(Buffer.from('28b52ffd015807010000', 'hex'))).toBe('unsupported')
  expect(decodeZstd(zstd(SAMPLES.zeros), 299_999).fault).toBe('too-large')
})

test('never accepts damage that zstd refuses or reads otherwise', () => {
  const frame = zstd(SHORT, '--no-check')
  const damage = fc.property(fc.integer({ min: 6, max: frame.length - 1 }), fc.nat(7), (at, bit) => {
    const input = frame.with(at, frame[at] ^ (1 << bit))
    const ours = decoded(input)
    if (typeof ours === 'string') return
    const { status, stdout } = spawnSync('zstd', ['-dc'], { input })
    expect({ status, stdout }).toEqual({ status: 0, stdout: ours })
  })
  fc.assert(damage, { seed: 2, numRuns: 100 })
})

test.each([0, 5, 31, 32, 45, 131_072, 300_000])('zstd reads a stored frame of %i bytes', (length) => {
  expect(zstd(storedZstdFrame()(noise(length), true), '-d').equals(noise(length))).toBe(true)
})
