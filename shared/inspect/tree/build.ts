import { describe } from '../describe/describe'
import { openDocument } from '../find'
import type { Document } from '../find/document'
import { LIMIT_NOTES, MAX_LAYERS } from '../model/budget'
import type { Finding } from '../model/finding'
import { isDoubt } from '../model/notes'
import { LOOSE_MARGIN, USUAL_MARGIN } from '../peel/evidence/context'
import { explain } from '../peel/explain'
import type { InnerValue } from '../peel/layers/layer'
import type { Reading } from '../peel/reading'
import { read, searchAt, type SearchContext } from '../peel/search'
import { cutAtOwnEscapes, cutAtStoredValue, type CutReading } from './last-layer'
import { withValuesDecoded } from './replace'
import type { ValueReading } from './value-reading'
import { findEncodedValues, isPlainAtAGlance } from './values'

const FURTHER_LABEL = 'decoded further'
/** People read these for all that they hold, encoded or not. */
const LISTED_KINDS: Document['kind'][] = ['address', 'form', 'http', 'headers', 'curl']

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

/** What stands for a value in a decoded document. That has no notes, so bytes and doubtful pieces stay encoded. */
function decodedTextOf({ content, decodedDocument, isStored, layers, notes }: Finding): string | undefined {
  if (typeof content !== 'string' || layers.length === 0 || notes.some(isDoubt)) return undefined
  return isStored ? content : (decodedDocument ?? content)
}

function addDecodedDocument(finding: Finding, text: string, values: Finding[]): void {
  const decodable = values.flatMap((value) => {
    const decoded = decodedTextOf(value)
    return decoded === undefined || decoded === value.place!.text ? [] : [{ place: value.place!, text: decoded }]
  })
  const decoded = decodable.length > 0 ? withValuesDecoded(text, decodable) : undefined
  if (decoded?.count) Object.assign(finding, { decodedDocument: decoded.text, decodedCount: decoded.count })
}

function buildValue(label: string, { value, reading, margin }: ValueReading, outer: SearchContext): Finding {
  const context = searchAt(outer, outer.depth, margin)
  if (!value.declared || value.isEscaped)
    return buildFinding(label, cutAtOwnEscapes(reading, value.isPercentEncoded), context)
  return Object.assign(buildFinding(label, cutAtStoredValue(reading, value.declared), context), { isStored: true })
}

function innerFindings(values: InnerValue[], outer: SearchContext): Finding[] {
  const context = searchAt(outer, outer.depth + 1, USUAL_MARGIN)
  const { budget } = context
  return values.flatMap(({ label, content, declared, isAlwaysShown }) => {
    const isPlain = !declared && !isAlwaysShown && typeof content === 'string' && isPlainAtAGlance(content)
    if (isPlain || context.depth > MAX_LAYERS || budget.findings <= 0 || !budget.hasTime()) return []
    // A message may have thousands of fields of bytes to be wrong about.
    const margin = typeof content === 'string' ? USUAL_MARGIN : LOOSE_MARGIN
    const reading = read(content, searchAt(context, context.depth, margin), declared)
    const finding = buildFinding(label, cutAtOwnEscapes(reading), context)
    if (isAlwaysShown || reading.isFile || finding.layers.length + finding.children.length > 0) return [finding]
    budget.findings++
    return []
  })
}

/** The finding for a reading, with all that is found inside it. */
export function buildFinding(label: string, { own: found, further }: CutReading, outer: SearchContext): Finding {
  const reading = withinLayerLimit(found, outer.depth)
  const { content, peeled } = reading
  const { budget } = outer
  const context = searchAt(outer, outer.depth + peeled.length, outer.margin)
  const document = typeof content === 'string' ? openDocument(content) : undefined
  const { finding, inner } = describe(label, reading, document, outer)
  if (outer.explains) finding.explanation = explain(reading, outer)
  finding.children.length = Math.min(finding.children.length, Math.max(0, --budget.findings))
  budget.findings -= finding.children.length
  if (reading !== found) return finding
  if (inner.length > 0) for (const child of innerFindings(inner, context)) finding.children.push(child)
  if (inner.length > 0 && budget.findings <= 0) finding.notes.push(LIMIT_NOTES.findings)
  const isFailure = peeled.length === 0 && reading.notes.length > 0
  if (typeof content !== 'string' || !document || isFailure) return finding

  if (further) {
    const place = { start: 0, end: content.length, text: content }
    if (budget.findings > 0)
      finding.children.push({ ...buildFinding(FURTHER_LABEL, { own: further }, context), place, isFurther: true })
    return finding
  }
  const { findings, notes, main } = findEncodedValues(content, document, context, buildValue)
  for (const child of findings) finding.children.push(Object.assign(child, { label: child.label || 'line 1' }))
  finding.notes.push(...(document.notes ?? []), ...notes)
  const shown = (document.kind === 'text' && main) || document
  if (shown !== document && finding.title === document.title)
    Object.assign(finding, { title: shown.title, mainMime: shown.mime })
  if (LISTED_KINDS.includes(document.kind)) finding.listsPlainValues = true
  if (findings.length > 0) addDecodedDocument(finding, content, findings)
  return finding
}
