import { KIB, MIB } from '../../base/limits'
import type { DigestValue } from '../answers'
import type { ChainPlatform, Chunks } from '../chain/platform'
import type { ChainReport, ChainSetup } from '../chain/setup'
import { base64Encoder } from '../formats/base64'
import { createContext } from '../options'
import type { Step } from '../protocol'
import { refuse } from '../result'
import { asciiBytes, hexText, LF } from '../stream/ascii'
import { ByteBuffer } from '../stream/byte-buffer'
import { ALL_DIGESTS, COMMON_DIGESTS, DIGEST_BY_ID, type DigestId } from '../tables/steps'

/** A text up to this size is kept, to be tried with other algorithms and line ends after a miss. */
const MAX_RETRIED_BYTES = 16 * MIB

/** A longer input is a file, where a last line break is no surprise. */
const MAX_LONE_LINE = 64 * KIB

export const HASHES_LINE_BREAK = 'The input ends with a line break, which is hashed too.'

/** `echo` and editors add one to a lone line unasked, and it is the usual reason why two digests differ. */
export async function* notingFinalBreak(source: Chunks, notes: Set<string>): AsyncGenerator<Uint8Array> {
  const start = new ByteBuffer()
  for await (const chunk of source) {
    start.write(chunk.subarray(0, MAX_LONE_LINE - start.length))
    yield chunk
  }
  const { length } = start
  if (length > 0 && length < MAX_LONE_LINE && start.view().indexOf(LF) === length - 1) notes.add(HASHES_LINE_BREAK)
}

type DigestStep = Step & { format: DigestId | typeof ALL_DIGESTS.id }

async function digestsOf(
  ids: DigestId[],
  source: Chunks,
  platform: ChainPlatform,
  key?: Uint8Array,
): Promise<Uint8Array[]> {
  const hashers = await Promise.all(ids.map((id) => platform.startDigest(id, key)))
  for await (const chunk of source) for (const hasher of hashers) hasher.update(chunk)
  return hashers.map((hasher) => hasher.digest())
}

const valuesOf = (ids: DigestId[], digests: Uint8Array[]): DigestValue[] =>
  digests.map((bytes, index) => ({ id: ids[index]!, hex: hexText(bytes) }))

/** Also computes the algorithm that `expected` proves to be of, in the same reading. */
async function compared(
  ids: DigestId[],
  source: Chunks,
  expected: string,
  setup: ChainSetup,
  report: ChainReport,
): Promise<Uint8Array[]> {
  const { platform, key, fileName } = setup
  const { Comparison } = await import('./compare')
  const comparison = new Comparison(expected, ids, fileName)
  const { algorithms } = comparison
  const all = algorithms.some((id) => ids.includes(id)) ? ids : [...ids, ...algorithms.slice(0, 1)]
  let kept: ByteBuffer | undefined = new ByteBuffer()
  async function* keeping(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      if (kept && kept.length + chunk.length > MAX_RETRIED_BYTES) kept = undefined
      kept?.write(chunk)
      yield chunk
    }
  }
  const digests = await digestsOf(all, keeping(), platform, key)
  report.verdict = comparison.judge(valuesOf(all, digests))
  if (report.verdict.kind === 'miss' && kept) {
    report.verdict = await comparison.judgeText(kept.view(), async (bytes) =>
      valuesOf(algorithms, await digestsOf(algorithms, [bytes], platform, key)),
    )
  }
  return digests.slice(0, ids.length)
}

/** Hands on the digest's own bytes. At the end of a chain it is written in hex. */
export async function* digest(
  { format, style, letterCase }: DigestStep,
  source: Chunks,
  { setup, report, isLast }: { setup: ChainSetup; report: ChainReport; isLast: boolean },
): AsyncGenerator<Uint8Array, void> {
  const isAll = format === ALL_DIGESTS.id
  const ids = isAll ? COMMON_DIGESTS : [format]
  if (isAll && !isLast) refuse('No step can follow this one. Choose one digest.')
  if (DIGEST_BY_ID[ids[0]!].isKeyed && !setup.key) refuse('An HMAC needs its key.')
  const digests = await (setup.expected === undefined
    ? digestsOf(ids, source, setup.platform, setup.key)
    : compared(ids, source, setup.expected, setup, report))
  const values = valuesOf(ids, digests).map(({ id, hex }) => ({
    id,
    hex: letterCase === 'upper' ? hex.toUpperCase() : hex,
  }))
  report.digests = values
  if (isAll) {
    const width = Math.max(...ids.map((id) => id.length))
    yield asciiBytes(values.map(({ id, hex }) => `${id.padEnd(width)}  ${hex}\n`).join(''))
  } else if (style === 'integrity' && DIGEST_BY_ID[format].styles) {
    yield asciiBytes(`${format}-`)
    yield base64Encoder(createContext({ direction: 'encode', format: 'base64' }))(digests[0]!, true)
  } else yield isLast ? asciiBytes(values[0]!.hex) : digests[0]!
}
