import { base64, hex } from '@scure/base'
import { MIB } from '../../base/limits'
import { counted, type Content } from '../model/content'
import type { Finding } from '../model/finding'
import type { Place, Span } from '../model/place'
import type { Inspection, Row } from '../protocol'
import { formatJson } from '../syntax/json'
import { checkXml, formatXml } from '../syntax/xml'

const MAX_FORMATTED_LENGTH = 16 * MIB
const MAX_COPIED_BYTES = 2 * MIB

export const valuesIn = ({ children }: Finding): Finding[] => children.filter(({ isPart }) => !isPart)

export const tokenLayerOf = ({ layers }: Finding): string | undefined =>
  layers.find(({ step }) => step === 'jwt' || step === 'jwe')?.title

const isCutShort = ({ notes }: Finding): boolean => notes.some(({ kind }) => kind === 'limit')

function captionOf(finding: Finding): string {
  const { layers, facts, title, content } = finding
  const values = valuesIn(finding).length
  if (layers.length === 0)
    return values > 0 ? counted(values, 'encoded value') : finding.notes.length > 0 ? 'does not decode' : title
  const verdict = facts.find(({ trouble }) => trouble)?.trouble
  const chain = layers.map((layer) => layer.title).join(' → ')
  const what = tokenLayerOf(finding) ?? (typeof content === 'string' ? chain : `${chain} → ${title}`)
  return verdict ? `${what} · ${verdict}` : what
}

function usefulness(finding: Finding, isRoot: boolean): number {
  const { layers, facts, content, mime, isPart } = finding
  // Its note has to be seen, or the values would pass for all that there are.
  if (isRoot && isCutShort(finding)) return 5
  if (isPart || mime === 'application/x-pem-file') return 0
  if (isRoot) return layers.length > 0 || facts.some(({ name }) => name !== 'Unescaped') ? 5 : 0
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

function copyOf({ content, layers, facts, mime, sum }: Finding): Row['copy'] {
  if (sum !== undefined) return { text: sum, form: 'result' }
  const date = layers.length === 0 && facts.find(({ name }) => name === 'Date')
  if (date) return { text: date.value, form: 'date' }
  if (typeof content === 'string' || content.length > MAX_COPIED_BYTES) return undefined
  if (mime.startsWith('image/')) return { text: `data:${mime};base64,${base64.encode(content)}`, form: 'data URI' }
  if (facts.length < 2) return { text: hex.encode(content), form: 'hex' }
  return { text: facts.map(({ name, value }) => `${name}: ${value}`).join('\n'), form: 'facts' }
}

const outermost = ({ start, end, outer }: Place): Span => (outer ? outermost(outer) : { start, end })

/** The tree as the pane draws it. */
export function toInspection(root: Finding): Inspection {
  const rows: Row[] = []
  let best = { index: 0, score: -1 }
  const add = (finding: Finding, depth: number): void => {
    const { children, place, ...own } = finding
    const score = usefulness(finding, depth === 0)
    if (score > best.score) best = { index: rows.length, score }
    rows.push({
      ...own,
      content: detached(finding.content),
      layers: finding.layers.map((layer) => ({ ...layer, content: detached(layer.content) })),
      depth,
      span: place && outermost(place),
      caption: captionOf(finding),
      formatted: formattedOf(finding),
      copy: copyOf(finding),
    })
    for (const child of children) add(child, depth + 1)
  }
  add(root, 0)
  return { rows, best: best.index }
}
