import { computed } from '@preact/signals'
import type { Content } from '../../shared/inspect/model/content'
import type { Row } from '../../shared/inspect/protocol'
import { saveAs } from '../ui/save'
import { hasOnlyCrlf, LONGEST_PARSED, oneLineWriter, withCrlf, withoutCrlf } from './editing/layout'
import { contentOf, editOf, isOutdated, setContent, whyNotEditable } from './editing/state'
import { openLayer, pickedView, selected, type View } from './state'

/** What the content area holds, and so what Copy and Save give. */
export interface Shown {
  content: Content
  /** The ways to look at it; the first is the default. */
  views: View[]
  view: View
  /** The text to draw, in the text views. */
  text?: string
  /** Takes that text as it was typed, if it can be edited in this view. */
  write?: (typed: string) => void
  /** The text is drawn with plain line breaks, and written with these. */
  isCrlf?: boolean
  language?: 'json' | 'xml'
  copy?: { text: string; form?: string }
  fileName: string
}

/** What was worked out from the content holds only until that is edited. */
function asEdited(row: Row): Row {
  const [content, edit] = [contentOf(row), editOf(row)]
  if (content === row.content && !edit) return row
  const stale = { decodedDocument: undefined, structure: undefined, copy: undefined }
  return { ...row, ...stale, content, formatted: edit?.formatted }
}

export function copyOf(row: Row): Shown['copy'] {
  if (isOutdated(row)) return undefined
  const { content, copy } = asEdited(row)
  return copy ?? (typeof content === 'string' ? { text: content } : undefined)
}

function viewsOf({ content, mime, formatted, decodedDocument, structure }: Row, keepsFormatted: boolean): View[] {
  const preview: View[] = mime.startsWith('image/') ? ['preview'] : []
  const facts: View[] = structure?.isSecondary ? ['facts'] : []
  if (structure && typeof content !== 'string') return [...facts, 'fields', 'json', 'hex']
  if (typeof content !== 'string') return [...preview, 'hex']
  const isFormatted = formatted !== undefined && (formatted !== content || keepsFormatted)
  const asText: View[] = isFormatted ? ['formatted', 'exact'] : ['exact']
  return [...preview, ...asText, ...(decodedDocument === undefined ? [] : (['decoded'] as const))]
}

function showLayer({ content, step }: Row['layers'][number]): Shown {
  if (typeof content !== 'string')
    return { content, views: ['hex'], view: 'hex', fileName: step === 'gzip' ? 'layer.gz' : 'layer.bin' }
  return { content, views: ['exact'], view: 'exact', text: content, copy: { text: content }, fileName: 'layer.txt' }
}

function showExact(row: Row, text: string): Pick<Shown, 'text' | 'write' | 'isCrlf'> {
  if (whyNotEditable(row)) return { text }
  const isCrlf = typeof row.content === 'string' && hasOnlyCrlf(row.content) && text === withCrlf(text)
  if (isCrlf) return { text: withoutCrlf(text), isCrlf, write: (typed) => setContent(row, withCrlf(typed)) }
  return { text, write: (typed) => setContent(row, typed) }
}

function writerOfFormatted(row: Row): Shown['write'] {
  const { content, formatted, dataFormat } = row
  if (dataFormat !== 'json' || content.length > LONGEST_PARSED || whyNotEditable(row)) return undefined
  const toOneLine = oneLineWriter(content as string, formatted!)
  return toOneLine && ((typed) => setContent(row, toOneLine(typed), typed))
}

function showResult(found: Row): Shown {
  const row = asEdited(found)
  const views = viewsOf(row, row !== found)
  const view = views.find((view) => view === pickedView.value) ?? views[0]!
  const content = view === 'decoded' ? row.decodedDocument! : row.content
  const language = row.dataFormat === 'json' ? 'json' : /(xml|html)$/.test(row.mime) ? 'xml' : undefined
  const shown: Shown = { content, views, view, language, copy: copyOf(found), fileName: `decoded.${row.extension}` }
  if (view === 'json') {
    const text = row.structure!.json
    return { ...shown, text, language: 'json', copy: { text, form: 'JSON' } }
  }
  if (typeof content !== 'string') return shown
  if (view === 'formatted') return { ...shown, text: row.formatted, write: writerOfFormatted(found) }
  if (view === 'decoded') return { ...shown, text: content, copy: { text: content } }
  return view === 'exact' ? { ...shown, ...showExact(found, content) } : shown
}

export const shown = computed((): Shown | undefined => {
  const row = selected.value
  const layer = row?.layers[openLayer.value]
  return layer ? showLayer(layer) : row && showResult(row)
})

export function saveShown(): void {
  if (shown.value) void saveAs(shown.value.content, shown.value.fileName)
}
