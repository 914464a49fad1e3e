import { takesMostOf } from '../model/place'
import type { Document, Value } from './document'
import { openDocument, openForPlainValues } from './index'

/** Prompts, fences and quotes, one inside the other. */
const MOST_SURROUNDINGS = 6

function mainValueOf(text: string, { isTidied, kind, values, blocks = [] }: Document): Value | undefined {
  if (isTidied) return [...values][0]
  if (kind !== 'text') return undefined
  for (const block of blocks) if (!block.side && !block.wrapped && takesMostOf(text, block)) return block
  return undefined
}

function mainTextOf(text: string, document: Document, depth: number): string {
  const main = depth < MOST_SURROUNDINGS ? mainValueOf(text, document) : undefined
  return main ? mainTextOf(main.text, main.document ?? openDocument(main.text), depth + 1) : text
}

/** The document that takes up most of a text, without what copying put around it. Else the text itself. */
export const withoutSurroundings = (text: string): string => mainTextOf(text, openForPlainValues(text), 0)
