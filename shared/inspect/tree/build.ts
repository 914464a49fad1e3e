import { note, type Note } from '../model/notes'
import { NoMatchCache } from './no-match-cache'
import { LIMIT_NOTES, MAX_LAYERS } from '../model/budget'
import { shortened } from '../model/content'
import { describe } from '../describe/describe'
import { openDocument } from '../find'
import type { Document, Value } from '../find/document'
import { isTooSmallANumber, marginFor } from '../peel/evidence/context'
import type { Finding } from '../model/finding'
import { plainReading, type Reading } from '../peel/reading'
import { read, type SearchContext } from '../peel/search'

const LONGEST_LABEL = 200
/** Nothing shorter, and no single word, holds a value beside other text. */
const mayHoldValues = (text: string): boolean => text.length >= 10 && /[^A-Za-z0-9]/.test(text)

const UUID = /^\W{0,2}[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\W{0,2}$/i

/** Most fields are this: next to nothing, short words, a small number, or a UUID. */
const isPlainAtAGlance = (text: string): boolean =>
  text.length < 4 ||
  (text.length < 200 && (!/[^A-Za-z ,.!?'-]|\w[A-Z]|\w{16}/.test(text) || /^\d{4,5}$/.test(text) || UUID.test(text)))

type Keys = Set<string | undefined>

interface Harvest {
  findings: Finding[]
  /** The text with those values decoded. */
  decoded: string
  notes: Note[]
}

const joinLabels = (outer: string, inner: string): string =>
  shortened([outer, inner].filter(Boolean).join(': '), LONGEST_LABEL)

/** Undefined for bytes, which stay encoded in a decoded document. */
const decodedTextOf = ({ content, decodedDocument }: Finding): string | undefined =>
  typeof content === 'string' ? (decodedDocument ?? content) : undefined

/** In running text, a few words among opaque bytes mean a wrong cut through some value, more often than not. */
const isWrongCut = ({ isLoose, key, declared }: Value, { peeled, content, isFile }: Reading): boolean =>
  Boolean(isLoose && !key && !declared) && typeof content !== 'string' && !isFile && peeled.every(({ proof }) => !proof)

function readValue(value: Value, encodedKeys: Keys, context: SearchContext): Reading {
  const margin = marginFor(value, encodedKeys.has(value.key))
  if (!value.declared && isTooSmallANumber(value.text, margin)) return plainReading(value.text, context.platform)
  const reading = read(value.text, { ...context, margin }, value.declared)
  return isWrongCut(value, reading) ? plainReading(value.text, context.platform) : reading
}

/** The value, or the one of its rivals with more evidence. */
function readBest(value: Value, encodedKeys: Keys, context: SearchContext): { value: Value; reading: Reading } {
  let best = { value, reading: readValue(value, encodedKeys, context) }
  for (const rival of value.rivals ?? []) {
    const reading = readValue(rival, encodedKeys, context)
    if (reading.evidence > best.reading.evidence) best = { value: rival, reading }
  }
  return best
}

function harvestValue(value: Value, reading: Reading, parentLength: number, context: SearchContext): Harvest {
  // A value that is not what its document declares is worth showing too, with the reason.
  if (reading.peeled.length > 0 || reading.notes.length > 0) {
    const finding = buildFinding(joinLabels(value.label(), ''), reading, context)
    const caution = value.caution?.()
    if (caution) finding.notes.push(note('partial', caution))
    // A decoded document has no notes, so there a doubtful piece stays as it is.
    return { findings: [finding], decoded: (caution ? undefined : decodedTextOf(finding)) ?? value.text, notes: [] }
  }
  const isDocument = !value.isLoose && value.end - value.start < parentLength && mayHoldValues(value.text)
  if (!isDocument) return { findings: [], decoded: value.text, notes: [] }
  if (context.depth >= MAX_LAYERS) return { findings: [], decoded: value.text, notes: [LIMIT_NOTES.layers] }

  // A document inside a document is no layer: its values join the outer one's, under a longer label.
  const inner = harvest(value.text, openDocument(value.text), { ...context, depth: context.depth + 1 })
  for (const finding of inner.findings) finding.label = joinLabels(value.label(), finding.label)
  return inner
}

function harvest(text: string, document: Document, context: SearchContext): Harvest {
  const findings: Finding[] = []
  const notes = new Set<Note>()
  const encodedKeys: Keys = new Set()
  const unmatched = new NoMatchCache(encodedKeys)
  let decoded = ''
  let copiedTo = 0
  let takenTo = 0
  for (const next of document.values) {
    if (next.start < takenTo || (!next.declared && isPlainAtAGlance(next.text)) || unmatched.has(next)) continue
    if (context.budget.findings <= 0) notes.add(LIMIT_NOTES.findings)
    if (context.budget.findings <= 0 || !context.budget.hasTime()) break
    const { value, reading } = readBest(next, encodedKeys, context)
    if (reading.peeled.length > 0) encodedKeys.add(value.key)
    const inner = harvestValue(value, reading, text.length, context)
    for (const said of inner.notes) notes.add(said)
    if (inner.findings.length === 0) {
      unmatched.add(next)
      continue
    }
    for (const finding of inner.findings) findings.push(finding)
    takenTo = value.end
    if (inner.decoded === value.text) continue
    decoded += text.slice(copiedTo, value.start) + (value.quote?.(inner.decoded) ?? inner.decoded)
    copiedTo = value.end
  }
  return { findings, decoded: decoded + text.slice(copiedTo), notes: [...notes] }
}

function withinLayerLimit(reading: Reading, depth: number): Reading {
  const allowed = Math.max(0, MAX_LAYERS - depth)
  const firstBeyond = reading.peeled[allowed]
  if (!firstBeyond) return reading
  return {
    ...reading,
    peeled: reading.peeled.slice(0, allowed),
    content: firstBeyond.source,
    notes: [LIMIT_NOTES.layers],
  }
}

/** The finding for a reading, with all that is found inside its text. */
export function buildFinding(label: string, found: Reading, context: SearchContext): Finding {
  const reading = withinLayerLimit(found, context.depth)
  const { content, peeled } = reading
  const document = typeof content === 'string' ? openDocument(content) : undefined
  const { finding } = describe(label, reading, document, context)
  finding.children.length = Math.min(finding.children.length, Math.max(0, --context.budget.findings))
  context.budget.findings -= finding.children.length
  const isFailure = peeled.length === 0 && reading.notes.length > 0
  if (typeof content !== 'string' || !document || reading !== found || isFailure) return finding

  const inner = harvest(content, document, { ...context, depth: context.depth + peeled.length })
  for (const child of inner.findings) finding.children.push({ ...child, label: child.label || 'line 1' })
  finding.notes.push(...(document.notes ?? []), ...inner.notes)
  if (inner.findings.length > 0 && inner.decoded !== content) finding.decodedDocument = inner.decoded
  return finding
}
