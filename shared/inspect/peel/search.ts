import { MAX_LAYERS } from '../model/budget'
import { byteLength, utf8TextOf, type Content } from '../model/content'
import { ownsEscapes } from '../find'
import { note } from '../model/notes'
import { INNER_MARGIN, USUAL_MARGIN } from './evidence/context'
import { forceStep } from './force'
import { BYTE_LAYERS, TEXT_LAYERS } from './layers'
import { charsets } from './layers/charsets'
import { compression } from './layers/compression'
import type { Proposal, InspectionContext } from './layers/layer'
import { plainReading, type Reading } from './reading'
import { isMoreThanOneValue } from './several-values'
import { unwrap, withRepairs } from './unwrap'

export interface SearchContext extends InspectionContext {
  /** How many layers lie around this content already. */
  depth: number
  /** The evidence that a reading needs. */
  margin: number
  /** Each finding is to list the readings that competed for it. */
  explains?: boolean
}

/** Spelled out, since a spread is many times slower and this runs for every word. */
export const searchAt = (
  { platform, budget, key, explains }: SearchContext,
  depth: number,
  margin: number,
): SearchContext => ({ platform, budget, key, explains, depth, margin })

/** Under a marker as sure as this, any escapes belong to the layer's own content. */
export const SURE_PROOF = 30
/** The least that a short text costs in a legacy charset or deflated. */
const CHEAPEST_DISGUISE = { bits: 8, bitsAByte: 4.5 }

/** A source is past doubt if it is longer than this, and no run of a few characters. */
const LONG_SOURCE = 256
const FEW_CHARACTERS = 10
/** Beside a reading that saves this much, what other alphabets make of the same digits is noise. */
const OVERWHELMING_EVIDENCE = 96
/** UTF-16 read as UTF-8 is full of controls or odd pairs, and costs more a byte than even Base64 does. */
const PLAIN_TEXT = { leastBytes: 24, mostBitsAByte: 6.3 }
/** In running text, fewer bytes cannot pay for a legacy charset or for deflate. */
const LEAST_DISGUISED_BYTES = 12
/** Every other layer needs some punctuation. */
const RADIX_LAYERS = TEXT_LAYERS.filter(({ steps }) => Object.keys(steps).some((step) => /^base\d|^hex$/.test(step)))

const greatest = <Item>(items: Item[], measure: (item: Item) => number): Item | undefined =>
  items.reduce<Item | undefined>((best, item) => (best && measure(best) >= measure(item) ? best : item), undefined)

/**
 * Escapes commute, so following each kind would try every order of them: only the one that helps most is followed.
 * None is if the text is a document that escapes its own values, for those are peeled one by one.
 */
function bestInline(proposals: Proposal[], text: string, context: SearchContext): Proposal[] {
  const free = proposals.filter(({ step }) => !ownsEscapes(text, step))
  if (free.length < 2) return free
  const promise = ({ proof, content, bits }: Proposal): number =>
    proof ? Infinity : -bits - plainReading(content, context.platform).cost
  return [greatest(free, promise)!]
}

function proposeForText(copied: string, context: SearchContext): Proposal[] {
  const { text, repairs } = unwrap(copied)
  const whole: Proposal[] = []
  const inline: Proposal[] = []
  for (const { propose, isInline } of /[^A-Za-z\d]/.test(text) ? TEXT_LAYERS : RADIX_LAYERS) {
    const proposals = propose(text, context, false)
    if (proposals.length > 0) (isInline ? inline : whole).push(...proposals)
  }
  const isMarked = whole.some(({ proof = 0 }) => proof >= SURE_PROOF)
  const proposals = isMarked || inline.length === 0 ? whole : [...whole, ...bestInline(inline, text, context)]
  return withRepairs(proposals, repairs)
}

function isLongAndVaried(source: Content): boolean {
  const seen = new Set<unknown>()
  for (let i = 0; source.length > LONG_SOURCE && i < LONG_SOURCE && seen.size <= FEW_CHARACTERS; i++)
    seen.add(source[i])
  return seen.size > FEW_CHARACTERS
}

/** Takes one layer off, reads what is under it, and weighs the whole. */
function follow(
  proposal: Proposal,
  source: Content,
  plain: Reading,
  context: SearchContext,
  forced: string[] = [],
): Reading {
  const { content, proof, bits, noiseBits = Infinity } = proposal
  if (proposal.isDeadEnd) return { ...plain, cost: plain.cost - proof!, evidence: proof!, notes: proposal.notes ?? [] }
  const deeper = searchAt(context, context.depth + 1, INNER_MARGIN)
  const inner = proposal.isFinal
    ? plainReading(content, context.platform)
    : read(content, deeper, forced.length > 0 ? forced : proposal.declares)

  // A file full of zeros makes a cheap text as well, and that is no reason to doubt it.
  const isBeyondDoubt = inner.isFile || (inner.peeled[0]?.proof ?? 0) >= SURE_PROOF || isLongAndVaried(source)
  const standing = isBeyondDoubt && noiseBits < Infinity ? noiseBits : Math.min(plain.cost, noiseBits)
  const plausibility = Math.max(inner.evidence, 8 * byteLength(content) - inner.cost)
  let evidence = proof === undefined ? standing - inner.cost - bits : proof + plausibility
  if (proposal.needsInnerLayer && inner.peeled.length === 0) evidence = -Infinity
  const peeled = [{ source, ...proposal }, ...inner.peeled]
  return {
    peeled,
    content: inner.content,
    cost: Math.min(plain.cost, standing) - evidence,
    evidence,
    notes: inner.notes,
    isFile: inner.isFile,
  }
}

/**
 * Trying charsets and deflate on noise is most of a search's work. It is spared where the source gave neither UTF-8
 * nor the zeros of UTF-16 or of a file's header, and is far likelier a word than digits or too short to clear the margin.
 */
function isHopeless({ content, noiseBits = 0, proof, bits }: Proposal, plain: Reading, margin: number): boolean {
  if (typeof content === 'string' || proof !== undefined || content.length > 64) return false
  const affordable = Math.min(plain.cost, noiseBits) - bits - margin
  const isUnlikely =
    plain.cost < 0.85 * noiseBits || affordable < CHEAPEST_DISGUISE.bits + CHEAPEST_DISGUISE.bitsAByte * content.length
  const isSlight = margin > USUAL_MARGIN && content.length < LEAST_DISGUISED_BYTES
  return (isUnlikely || isSlight) && !content.some((byte) => byte < 7) && utf8TextOf(content) === undefined
}

const isNoise = ({ content, proof, noiseBits }: Proposal): boolean =>
  proof === undefined && noiseBits !== undefined && utf8TextOf(content) === undefined

/** Every reading of the content but the plain one, in no order and whatever its evidence. Without `isThorough`, not those that cannot win. */
export function candidates(content: Content, plain: Reading, context: SearchContext, isThorough = true): Reading[] {
  const readings: Reading[] = []
  const isPlainText =
    typeof plain.content === 'string' &&
    content.length >= PLAIN_TEXT.leastBytes &&
    plain.cost < PLAIN_TEXT.mostBitsAByte * content.length &&
    !plain.content.includes('\0')
  if (typeof content !== 'string' && (isThorough || !isPlainText)) {
    // A known file is in no charset, and compressed bytes never make a text.
    for (const layer of plain.isFile ? [compression] : typeof plain.content === 'string' ? [charsets] : BYTE_LAYERS) {
      for (const proposal of layer.propose(content, context, false))
        readings.push(follow(proposal, content, plain, context))
    }
  }
  if (typeof plain.content !== 'string') return readings
  for (const proposal of proposeForText(plain.content, context)) {
    const isOutdone =
      !isThorough && readings.some(({ evidence }) => evidence > OVERWHELMING_EVIDENCE) && isNoise(proposal)
    if (!isOutdone && !isHopeless(proposal, plain, context.margin))
      readings.push(follow(proposal, plain.content, plain, context))
  }
  return readings
}

function readForced(content: Content, plain: Reading, context: SearchContext, [step, ...rest]: string[]): Reading {
  const forced = forceStep(step!, content, context)
  if (!forced.ok) {
    const instead = read(content, context)
    return { ...instead, notes: [note('fault', forced.message), ...instead.notes] }
  }
  const source = BYTE_LAYERS.some(({ steps }) => Object.hasOwn(steps, step!))
    ? content
    : (utf8TextOf(content) ?? content)
  const readings = forced.value.map((proposal) => follow(proposal, source, plain, context, rest))
  const best = greatest(readings, ({ evidence }) => evidence)!
  const evidence = Math.max(0, best.evidence)
  return { ...best, evidence, cost: Math.min(plain.cost, 8 * byteLength(content)) - evidence }
}

/** The likeliest reading, starting with the steps that are `forced`. It may go one layer past the limit, to show that there is more. */
export function read(content: Content, context: SearchContext, forced: string[] = []): Reading {
  const plain = plainReading(content, context.platform)
  if (context.depth > MAX_LAYERS || !context.budget.hasTime()) return plain
  if (forced.length > 0) return readForced(content, plain, context, forced)
  const best = greatest(candidates(content, plain, context, false), ({ evidence }) => evidence)
  if (!best || best.evidence <= context.margin) return plain
  if (typeof plain.content !== 'string') return best
  return isMoreThanOneValue(plain.content, best, (text, margin) => read(text, searchAt(context, context.depth, margin)))
    ? plain
    : best
}
