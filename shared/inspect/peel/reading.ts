import { MAX_TEXT_BYTES, MIB } from '../../base/limits'
import { cutCharacterLength, utf8TextOf, type Content } from '../model/content'
import { note, type Note } from '../model/notes'
import { readableRuns } from './evidence/readable-runs'
import { textCost } from './evidence/text-cost'
import { isStoredBrotli } from './layers/brotli-head'
import type { Proposal } from './layers/layer'
import type { Platform } from '../platform'
import { identifyFile } from '../describe/bytes'
import { isLongSequence } from '../describe/structures/der'
import { findStructure, isSure, isWhole } from '../describe/structures'
import { checkJson } from '../syntax/json'
import { checkXml } from '../syntax/xml'

/** A proposal that was followed, and what it was made of. */
interface Peeled extends Proposal {
  source: Content
}

/** One account of some content: the layers, outermost first, and what lies under them. */
export interface Reading {
  peeled: Peeled[]
  content: Content
  /** The bits that this account takes. */
  cost: number
  /** The bits that it saves over leaving the content alone. */
  evidence: number
  notes: Note[]
  /** Known by its signature or its structure, so no text in any charset. */
  isFile?: boolean
}

const SIGNATURE_BITS = 32
const SYNTAX_BITS = 12
/** A longer text has evidence enough without its syntax. */
const LONGEST_SYNTAX_CHECK = 256
const BINARY_CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/ // eslint-disable-line no-control-regex

const leaf = (content: Content, cost: number, notes: Note[] = []): Reading => ({
  peeled: [],
  content,
  cost,
  evidence: 0,
  notes,
})

function costOfText(text: string): number {
  const hasSyntax = text.length <= LONGEST_SYNTAX_CHECK && (checkJson(text) ?? checkXml(text))?.state === 'whole'
  return textCost(text) - (hasSyntax ? SYNTAX_BITS : 0)
}

/** Protobuf's usual first byte is a line feed, and its lengths may all happen to be printable. */
const mayBeBinary = (text: string): boolean => BINARY_CONTROL.test(text) || /^\n[^\n]/.test(text)

/** UTF-8 that stops in the middle of a character. */
function readCutText(bytes: Uint8Array): Reading | undefined {
  const cut = cutCharacterLength(bytes)
  const text = cut ? utf8TextOf(bytes.subarray(0, -cut)) : undefined
  // After pure ASCII, the last bytes are as likely a letter of a legacy charset.
  if (text === undefined || text.length === bytes.length - cut || text.length < 6) return undefined
  return leaf(text, textCost(text) + 8 * cut + 8, [
    note('partial', 'The text is truncated in the middle of its last character.'),
  ])
}

/** The content with nothing peeled: a text, a file, or so many bytes. */
export function plainReading(content: Content, platform: Platform): Reading {
  if (typeof content === 'string') return leaf(content, costOfText(content))
  const noiseBits = 8 * content.length
  const known = identifyFile(content, platform)
  if ((known && !known.isText) || isLongSequence(content))
    return { ...leaf(content, noiseBits - SIGNATURE_BITS), isFile: true }
  if (content.length > MAX_TEXT_BYTES) {
    return leaf(content, noiseBits, [
      note('limit', `Shown as bytes: the limit for a text is ${MAX_TEXT_BYTES / MIB} MiB.`),
    ])
  }
  if (isStoredBrotli(content)) return leaf(content, noiseBits)
  const text = utf8TextOf(content)
  const asText = text === undefined ? readCutText(content) : leaf(text, costOfText(text))
  if (asText && !mayBeBinary(asText.content as string)) return asText
  const structure = findStructure(content)
  const cost = noiseBits - (structure?.scan.evidence ?? 0)
  // Past a limit, the evidence is that of only a part.
  const isStructure = structure && isWhole(structure) && (!asText || structure.scan.stop || cost < asText.cost)
  if (isStructure) return { ...leaf(content, cost), isFile: isSure(structure) }
  if (asText && asText.cost < cost) return asText
  if (asText && !structure && !BINARY_CONTROL.test(asText.content as string)) return asText
  return leaf(content, Math.min(cost, noiseBits - readableRuns(content).evidence))
}
