import { computed } from '@preact/signals'
import type { Content } from '../../shared/inspect/model/content'
import type { Row } from '../../shared/inspect/protocol'
import { saveAs } from '../ui/save'
import { openLayer, pickedView, selected, type View } from './state'

/** What the content area holds, and so what Copy and Save give. */
export interface Shown {
  content: Content
  /** The ways to look at it; the first is the default. */
  views: View[]
  view: View
  /** The text to draw, in the text views. */
  text?: string
  language?: 'json' | 'xml'
  copy?: { text: string; form?: string }
  fileName: string
}

function viewsOf({ content, mime, formatted, decodedDocument }: Row): View[] {
  const preview: View[] = mime.startsWith('image/') ? ['preview'] : []
  if (typeof content !== 'string') return [...preview, 'hex']
  const asText: View[] = formatted !== undefined && formatted !== content ? ['formatted', 'exact'] : ['exact']
  return [...preview, ...asText, ...(decodedDocument === undefined ? [] : (['decoded'] as const))]
}

function showLayer({ content, step }: Row['layers'][number]): Shown {
  if (typeof content !== 'string')
    return { content, views: ['hex'], view: 'hex', fileName: step === 'gzip' ? 'layer.gz' : 'layer.bin' }
  return { content, views: ['exact'], view: 'exact', text: content, copy: { text: content }, fileName: 'layer.txt' }
}

function showResult(row: Row): Shown {
  const views = viewsOf(row)
  const view = views.find((view) => view === pickedView.value) ?? views[0]!
  const content = view === 'decoded' ? row.decodedDocument! : row.content
  const text = typeof content === 'string' ? content : undefined
  return {
    content,
    views,
    view,
    text: view === 'formatted' ? row.formatted : text,
    language: row.mime === 'application/json' ? 'json' : /(xml|html)$/.test(row.mime) ? 'xml' : undefined,
    copy: row.copy ?? (text === undefined ? undefined : { text }),
    fileName: `decoded.${row.extension}`,
  }
}

export const shown = computed((): Shown | undefined => {
  const row = selected.value
  const layer = row?.layers[openLayer.value]
  return layer ? showLayer(layer) : row && showResult(row)
})

export function saveShown(): void {
  if (shown.value) void saveAs(shown.value.content, shown.value.fileName)
}
