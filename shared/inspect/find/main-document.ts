import type { Document } from './document'
import { openDocument, openForPlainValues } from './index'

/** Prompts, fences and quotes, one inside the other. */
const MOST_SURROUNDINGS = 6

function mainTextOf(text: string, document: Document, depth: number): string {
  const inner = document.isTidied ? document.values : document.kind === 'text' ? document.blocks : undefined
  for (const value of depth < MOST_SURROUNDINGS ? (inner ?? []) : []) {
    const isMain = document.isTidied ?? (!value.side && !value.wrapped && 2 * (value.end - value.start) > text.length)
    if (isMain) return mainTextOf(value.text, value.document ?? openDocument(value.text), depth + 1)
  }
  return text
}

/** The document that takes up most of a text, without what copying put around it. Else the text itself. */
export const withoutSurroundings = (text: string): string => mainTextOf(text, openForPlainValues(text), 0)
