import { utf8TextOf } from '../../model/content'
import type { Platform } from '../../platform'
import { writeBase64 } from '../writing/digits'
import type { Layer, Proposal } from './layer'
import { hasStrayDigit, isPlainlyHex, LITTER, proposeRadix, proposeTidy, readsAsWords } from './radix'
import { holdsBase64url } from './signed-cookie'

const FOREIGN = new RegExp(`[^\\w+/=${LITTER}-]`)
const BITS = 3
/** Nobody pads a random key of a few bytes, so a short padded text is hardly noise. */
const SHORT_PADDED = { length: 12, bits: 8 }
const LONG = 256

/** Groups of one width were spaced for reading; otherwise a form may have turned each + into a space. */
function readingsOfSpaces(text: string): boolean[] {
  if (!/[^\s] +[^\s]/.test(text.slice(0, 1 << 20)) || /[_-]/.test(text)) return [false]
  if (text.length < LONG) return [true, false]
  const widths = text.slice(0, 4096).split(/\s+/).slice(0, -1)
  return [widths.length < 3 || widths.some((group) => group.length !== widths[0]!.length)]
}

/** A placeholder. */
const isOneLetterRepeated = (text: string): boolean => text[0] === text.at(-1) && text === text[0]!.repeat(text.length)

export function proposeBase64(text: string, platform: Platform): Proposal[] {
  const isUrlSafe = /[_-]/.test(text) || (text.length % 4 !== 0 && !/[^A-Za-z0-9]/.test(text))
  const step = isUrlSafe ? 'base64url' : 'base64'
  const proposals =
    proposeTidy(step, text, BITS, platform) ??
    readingsOfSpaces(text).flatMap((plusAsSpace) => proposeRadix(step, text, BITS, plusAsSpace))
  if (text.length > SHORT_PADDED.length || text.length % 4 || !text.endsWith('=')) return proposals
  return proposals.map((proposal) =>
    /^\P{Cc}+\n?$/u.test(utf8TextOf(proposal.content) ?? '')
      ? { ...proposal, noiseBits: proposal.noiseBits! + SHORT_PADDED.bits }
      : proposal,
  )
}

export const base64: Layer = {
  steps: { base64: 'Base64', base64url: 'Base64url' },
  propose(text, { platform }, isForced) {
    // PEM is a document: it may hold several blocks.
    if (FOREIGN.test(text) || text.includes('-----BEGIN')) return []
    const mixesAlphabets = /[_-]/.test(text) && /[+/]/.test(text)
    if (mixesAlphabets || (hasStrayDigit(text, 4) && !/[^\w+/-]/.test(text))) return []
    return isForced || (text.length >= 4 && !isPlainlyHex(text) && !isOneLetterRepeated(text) && !readsAsWords(text))
      ? proposeBase64(text, platform)
      : []
  },
  wrap: (edited, found) =>
    writeBase64(edited, found.outer && holdsBase64url(found.outer) ? { ...found, step: 'base64url' } : found),
}
