import { LIMIT_NOTES } from '../../model/budget'
import { counted } from '../../model/content'
import { note, noteIf, type Note } from '../../model/notes'
import type { Compression } from '../../platform'
import { mayBeDeflate } from './deflate-head'
import type { Layer, Proposal, InspectionContext } from './layer'

const CHECKSUM_PROOF = 48
/** Raw deflate has no marker and no checksum: only that it ends exactly where the bytes do. */
const RAW_BITS = 2
const TRUNCATED_BITS = 48
const LEAST_GROWING_BYTES = 14
const LEAST_TRUNCATED_BYTES = 24

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8
const isZlib = ([method = 0, flags = 0]: Uint8Array): boolean =>
  (method & 0x8f) === 8 && ((method << 8) | flags) % 31 === 0

function inflate(
  step: Compression,
  source: Uint8Array,
  { platform, budget }: InspectionContext,
  isForced: boolean,
): Proposal[] {
  const inflated = platform.inflate(step, source, budget.inflatedBytes)
  const leftAsItIs = (why: Note): Proposal[] => [
    { step, content: source, bits: 0, proof: CHECKSUM_PROOF, isDeadEnd: true, notes: [why] },
  ]
  if (inflated.status === 'too large') {
    budget.inflatedBytes = 0
    return leftAsItIs(LIMIT_NOTES.inflated)
  }
  if (inflated.status === 'damaged') {
    return step === 'gzip' ? leftAsItIs(note('fault', `The gzip data is damaged: ${inflated.cause}.`)) : []
  }

  const { bytes: content, bytesRead, status } = inflated
  budget.inflatedBytes -= content.length
  const notes = [
    ...noteIf(
      status === 'truncated',
      'partial',
      `The ${step} data is truncated: this is its beginning, with no checksum.`,
    ),
    ...noteIf(
      bytesRead < source.length,
      'partial',
      `Left out ${counted(source.length - bytesRead, 'byte')} after the ${step} data.`,
    ),
  ]
  if (step === 'gzip' || (step === 'zlib' && status === 'whole')) {
    return [{ step, content, bits: 0, proof: CHECKSUM_PROOF, notes }]
  }
  const isBelievable = status === 'whole' ? notes.length === 0 : content.length >= LEAST_TRUNCATED_BYTES
  if (!isBelievable && !isForced) return []
  // A long stream cannot end in the right place by chance; a short one has to lead somewhere plausible.
  if (status === 'whole' && source.length > 64) return [{ step, content, bits: 0, proof: CHECKSUM_PROOF, notes }]
  // Growth is no fault of the content, but a few bytes of noise can ask for one long repetition.
  const growthBits = 8 * Math.min(content.length - source.length, source.length < LEAST_GROWING_BYTES ? 0 : Infinity)
  const bits = status === 'whole' ? RAW_BITS - growthBits : TRUNCATED_BITS - Math.min(growthBits, 8 * source.length) / 2
  return [{ step, content, bits, notes }]
}

export const compression: Layer<Uint8Array> = {
  steps: { gzip: 'gzip', zlib: 'zlib', deflate: 'Deflate' },
  propose(bytes, context, isForced) {
    if (bytes.length < 5) return []
    if (isGzip(bytes)) return inflate('gzip', bytes, context, isForced)
    const asZlib = isZlib(bytes) ? inflate('zlib', bytes, context, isForced) : []
    if (asZlib.length > 0 || !(isForced || mayBeDeflate(bytes))) return asZlib
    return inflate('deflate', bytes, context, isForced)
  },
}
