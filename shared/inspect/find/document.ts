import type { Fact } from '../model/finding'
import type { Note } from '../model/notes'

/** A stretch of a document that may be encoded. */
export interface Value {
  /** Empty if the document's own label says it all. Asked for at once, and only if something is found. */
  label: () => string
  /** With the document's own quoting undone. */
  text: string
  start: number
  end: number
  /** The name that it goes by. */
  key?: string
  /** The layers that the document says it has. */
  declared?: string[]
  /** A word of running text: it needs more evidence, and is not opened as a document. */
  isLoose?: boolean
  /** Said if it decodes: why it may be only a piece of a value. */
  caution?: () => string | undefined
  /** Other stretches with the same start, where the end is unsure. The one with the most evidence is taken. */
  rivals?: Value[]
  /** Quotes a decoded text so that it can stand between `start` and `end`. */
  quote?: (decoded: string) => string
}

export interface Document {
  title: string
  mime: string
  extension: string
  /** In order of `start`. They may overlap: once one is decoded, those inside it are skipped. */
  values: Iterable<Value>
  facts?: Fact[]
  /** May grow while `values` are read. */
  notes?: Note[]
}

/** Gives undefined, quickly, for a text of another kind. */
export type DocumentKind = (text: string) => Document | undefined

export const plainDocument = (title: string, values: Iterable<Value>, facts?: Fact[]): Document => ({
  title,
  mime: 'text/plain',
  extension: 'txt',
  values,
  facts,
})

export interface Line {
  text: string
  start: number
}

/** Without their line ends. */
export function* linesOf(text: string): Generator<Line, void> {
  for (let start = 0; start < text.length;) {
    const lineBreak = text.indexOf('\n', start)
    const end = lineBreak < 0 ? text.length : lineBreak
    yield { text: text.slice(start, text[end - 1] === '\r' && end > start ? end - 1 : end), start }
    start = end + 1
  }
}

/** The first lines that hold something and are no comment: enough to tell a kind of document by. */
export function firstLines(text: string, most: number): string[] {
  const lines: string[] = []
  for (const line of linesOf(text)) {
    if (!/^\s*(#|$)/.test(line.text) && lines.push(line.text) === most) break
  }
  return lines
}

export const valueAt = (label: string, text: string, start: number): Value => ({
  label: () => label,
  text,
  start,
  end: start + text.length,
  key: label,
})
