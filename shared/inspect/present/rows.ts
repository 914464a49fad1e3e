import { base64, hex } from '@scure/base'
import { MIB } from '../../base/limits'
import { stepTo, valuesLabelled } from '../edit/find-by-path'
import { whyReadOnly } from '../edit/read-only'
import { MAX_FINDINGS } from '../model/budget'
import { counted, type Content } from '../model/content'
import type { Finding } from '../model/finding'
import { note } from '../model/notes'
import type { Inspection, Row } from '../protocol'
import { formatJson } from '../syntax/json'
import { checkXml, formatXml } from '../syntax/xml'
import { dataFormatOf } from '../tables/data-formats'

const MAX_FORMATTED_LENGTH = 16 * MIB
const MAX_COPIED_BYTES = 2 * MIB

const LISTING_LIMIT = note('limit', `At most ${counted(MAX_FINDINGS, 'plain value')} are listed.`)

export const valuesIn = ({ children }: Finding): Finding[] => children.filter(({ isPart }) => !isPart)

export const tokenLayerOf = ({ layers }: Finding): string | undefined =>
  layers.find(({ step }) => step === 'jwt' || step === 'jwe')?.title

const isCutShort = ({ notes }: Finding): boolean => notes.some(({ kind }) => kind === 'limit')

function captionOf(finding: Finding, isRoot: boolean): string {
  const { layers, facts, title, content } = finding
  const values = valuesIn(finding).length
  if (layers.length === 0)
    return values > 0 ? counted(values, 'encoded value') : finding.notes.length > 0 ? 'does not decode' : title
  const verdict = facts.find(({ trouble }) => trouble)?.trouble
  // The input has no label, so a token's name stands in its place.
  if (isRoot && tokenLayerOf(finding)) return verdict ?? title
  const chain = layers.map((layer) => layer.title).join(' → ')
  const what =
    tokenLayerOf(finding) ?? (typeof content === 'string' || chain.endsWith(title) ? chain : `${chain} → ${title}`)
  return verdict ? `${what} · ${verdict}` : what
}

function usefulness(finding: Finding, isRoot: boolean): number {
  const { layers, facts, content, mime, isPart } = finding
  // Its note has to be seen, or the values would pass for all that there are.
  if (isRoot && isCutShort(finding)) return 5
  if (isPart || mime === 'application/x-pem-file') return 0
  if (isRoot) return layers.length > 0 || facts.some(({ role }) => role !== 'unescaped') ? 5 : 0
  if (layers.length === 0) return 1
  if (tokenLayerOf(finding)) return 4
  return typeof content === 'string' || mime.startsWith('image/') || facts.length > 1 ? 3 : 2
}

function formattedOf({ content, mime }: Finding): string | undefined {
  if (typeof content !== 'string' || content.length > MAX_FORMATTED_LENGTH) return undefined
  if (mime === 'application/json') return formatJson(content, MAX_FORMATTED_LENGTH)
  const isXml = mime.endsWith('xml') && ['whole', 'truncated'].includes(checkXml(content)?.state ?? '')
  return isXml ? formatXml(content, MAX_FORMATTED_LENGTH) : undefined
}

/** A view would carry its whole buffer to the page, with whatever else that holds. */
const detached = (content: Content): Content =>
  typeof content === 'string' || content.length === content.buffer.byteLength ? content : new Uint8Array(content)

function copyOf({ content, layers, facts, mime, sum, structure }: Finding): Row['copy'] {
  if (sum !== undefined) return { text: sum, form: 'result' }
  const date = layers.length === 0 && facts.find(({ role }) => role === 'date')
  if (date) return { text: date.value, form: 'date' }
  if (typeof content === 'string' || content.length > MAX_COPIED_BYTES) return undefined
  if (mime.startsWith('image/')) return { text: `data:${mime};base64,${base64.encode(content)}`, form: 'data URI' }
  if (structure && !structure.isSecondary) return { text: structure.json, form: 'JSON' }
  if (facts.length < 2) return { text: hex.encode(content), form: 'hex' }
  return { text: facts.map(({ name, value }) => `${name}: ${value}`).join('\n'), form: 'facts' }
}

function rowOf(finding: Finding, id: string, depth: number): Row {
  const { children, place, ...own } = finding
  return {
    ...own,
    content: detached(finding.content),
    layers: finding.layers.map((layer) => ({ ...layer, content: detached(layer.content) })),
    id,
    depth,
    step: stepTo({ ...own, children, place }),
    token: tokenLayerOf(finding),
    dataFormat: typeof finding.content === 'string' ? dataFormatOf(finding.mainMime ?? finding.mime) : undefined,
    caption: captionOf(finding, depth === 0),
    formatted: formattedOf(finding),
    copy: copyOf(finding),
  }
}

/** What was decoded is the thing to see, unless it is itself a list such as an address. */
function isListOfValues(rows: Row[]): boolean {
  const [{ layers, listsPlainValues }] = rows as [Row]
  const values = rows.filter(({ depth, isPart, isFurther }) => depth === 1 && !isPart && !isFurther)
  return values.length > 1 && (layers.length === 0 || Boolean(listsPlainValues))
}

/** The tree as rows. For the pane, they also hold the plain values of addresses and headers, and what can be edited. */
export function toInspection(root: Finding, { isForPane = false } = {}): Inspection {
  const rows: Row[] = []
  let best = { index: 0, score: -1 }
  let plainRows = 0
  const add = (finding: Finding, row: Row, parentScore: number): void => {
    // Only the user leads into a guess below a stored value.
    const score = row.isPlain || row.isFurther || parentScore < 0 ? -1 : usefulness(finding, row.depth === 0)
    if (score > best.score) best = { index: rows.length, score }
    rows.push(row)
    const encoded = new Set(finding.children)
    const listsPlain = isForPane && finding.listsPlainValues && plainRows < MAX_FINDINGS
    for (const [rank, child] of (listsPlain ? valuesLabelled(finding) : finding.children).entries()) {
      const childRow = rowOf(child, `${row.id}${rank}/`, row.depth + 1)
      if (isForPane) childRow.readOnly = row.readOnly ?? whyReadOnly(child, finding)
      childRow.isPlain = !encoded.has(child)
      if (childRow.isPlain) plainRows++
      add(child, childRow, score)
    }
    if (listsPlain && plainRows >= MAX_FINDINGS) row.notes = [...row.notes, LISTING_LIMIT]
  }
  add(root, { ...rowOf(root, '/', 0), readOnly: isForPane ? whyReadOnly(root, undefined) : undefined }, 0)
  const opensOnOverview = isListOfValues(rows)
  // With nothing encoded in it, a list opens on its first value.
  return { rows, best: opensOnOverview && best.score === 0 ? 1 : best.index, opensOnOverview }
}
