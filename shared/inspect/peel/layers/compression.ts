import { cleanTextOf } from '../../describe/structures/evidence'
import { LIMIT_NOTES } from '../../model/budget'
import { bytesOf, counted, cutCharacterLength } from '../../model/content'
import { note, noteIf, type Note } from '../../model/notes'
import type { Compression } from '../../platform'
import { writeCompressed } from '../writing/compressed'
import { mayBeBrotli } from './brotli-head'
import { mayBeDeflate } from './deflate-head'
import type { Layer, Proposal, InspectionContext } from './layer'

const CHECKSUM_PROOF = 48
/** Raw deflate has no marker and no checksum: only that it ends exactly where the bytes do. */
const RAW_BITS = 2
const TRUNCATED_BITS = 48
const LEAST_GROWING_BYTES = 14
const LEAST_TRUNCATED_BYTES = 24

/** Brotli gives each block's length, which has to come out right together with the end of the bytes. */
const BROTLI_PROOF = 24
/** A few bytes of noise can ask Brotli for megabytes of repetition, or for words from its dictionary. */
const TRUNCATED_BROTLI = { leastBytes: 96, mostGrowth: 50, leastVariety: 16 }

const TITLES = { gzip: 'gzip', zlib: 'zlib', deflate: 'Deflate', brotli: 'Brotli', zstd: 'Zstandard' }

const isZstdFrameAt = (bytes: Uint8Array, at: number): boolean =>
  [0x28, 0xb5, 0x2f, 0xfd].every((byte, i) => bytes[at + i] === byte)
/** pzstd puts a frame of twelve bytes, which readers skip, before each of its own. */
const isZstd = (bytes: Uint8Array): boolean => isZstdFrameAt(bytes, bytes[0] === 0x50 && bytes[1] === 0x2a ? 12 : 0)
const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8
const isZlib = ([method = 0, flags = 0]: Uint8Array): boolean =>
  (method & 0x8f) === 8 && ((method << 8) | flags) % 31 === 0

function isStartOfText(content: Uint8Array, source: Uint8Array): boolean {
  const { leastBytes, mostGrowth, leastVariety } = TRUNCATED_BROTLI
  const growth = content.length / source.length
  if (source.length < leastBytes || growth < 1 || growth > mostGrowth) return false
  if (new Set(content.subarray(0, 1024)).size < leastVariety) return false
  return cleanTextOf(content.subarray(0, content.length - cutCharacterLength(content))) !== undefined
}

function inflate(
  step: Compression,
  source: Uint8Array,
  { platform, budget }: InspectionContext,
  isForced: boolean,
): Proposal[] {
  const [title, hasMarker] = [TITLES[step], step === 'gzip' || step === 'zstd']
  const inflated = platform.inflate(step, source, budget.inflatedBytes)
  const leftAsItIs = (why: Note): Proposal[] => [
    { step, content: source, bits: 0, proof: CHECKSUM_PROOF, isDeadEnd: true, notes: [why] },
  ]
  if (inflated.status === 'too large') {
    budget.inflatedBytes = 0
    return leftAsItIs(LIMIT_NOTES.inflated)
  }
  if (inflated.status === 'damaged') {
    return hasMarker ? leftAsItIs(note('fault', `The ${title} data is damaged: ${inflated.cause}.`)) : []
  }

  const { bytes: content, trailingBytes, status } = inflated
  budget.inflatedBytes -= content.length
  const notes = [
    ...noteIf(
      status === 'truncated',
      'partial',
      `The ${title} data is truncated: this is its beginning, with no checksum.`,
    ),
    ...noteIf(
      trailingBytes !== 0,
      'partial',
      `Left out ${trailingBytes === 'some' ? 'the bytes' : counted(trailingBytes, 'byte')} after the ${title} data.`,
    ),
  ]
  if (step === 'zstd' && status === 'truncated' && content.length === 0)
    return leftAsItIs(note('partial', `The ${title} data is truncated before the end of its first block.`))
  if (hasMarker || (step === 'zlib' && status === 'whole')) {
    return [{ step, content, bits: 0, proof: CHECKSUM_PROOF, notes }]
  }
  const isBelievable = status === 'whole' ? notes.length === 0 : content.length >= LEAST_TRUNCATED_BYTES
  if (!isBelievable && !isForced) return []
  // A long stream cannot end in the right place by chance; a short one has to lead somewhere plausible.
  if (status === 'whole' && source.length > 64) return [{ step, content, bits: 0, proof: CHECKSUM_PROOF, notes }]
  if (step === 'brotli' && !isForced) {
    const isSure = status === 'whole' ? content.length > 0 : isStartOfText(content, source)
    return isSure ? [{ step, content, bits: 0, proof: BROTLI_PROOF, notes }] : []
  }
  // Growth is no fault of the content, but a few bytes of noise can ask for one long repetition.
  const growthBits = 8 * Math.min(content.length - source.length, source.length < LEAST_GROWING_BYTES ? 0 : Infinity)
  const bits = status === 'whole' ? RAW_BITS - growthBits : TRUNCATED_BITS - Math.min(growthBits, 8 * source.length) / 2
  return [{ step, content, bits, notes }]
}

export const compression: Layer<Uint8Array> = {
  steps: TITLES,
  propose(bytes, context, isForced) {
    if (bytes.length < 5 && !isForced) return []
    if (isGzip(bytes)) return inflate('gzip', bytes, context, isForced)
    if (isZstd(bytes)) return inflate('zstd', bytes, context, isForced)
    const asZlib = isZlib(bytes) ? inflate('zlib', bytes, context, isForced) : []
    if (asZlib.length > 0) return asZlib
    return [
      ...(isForced || mayBeDeflate(bytes) ? inflate('deflate', bytes, context, isForced) : []),
      ...(isForced || mayBeBrotli(bytes) ? inflate('brotli', bytes, context, isForced) : []),
    ]
  },
  wrap: (edited, { step, source }, { platform }) =>
    writeCompressed(step as Compression, bytesOf(edited), source, platform),
}
