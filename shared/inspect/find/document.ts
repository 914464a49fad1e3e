import type { Fact } from '../model/finding'
import type { Note } from '../model/notes'
import type { Span, Writer } from '../model/place'
import type { Layout, LeftOut } from '../tidy/wrapped'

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
  /** A character next to it may be one of its digits, such as a slash. */
  touchesDigit?: boolean
  /** The line above or below looks like more of it. Asked only if it decodes to something with no end of its own. */
  hasLikeNeighbour?: () => boolean
  /** Said if it decodes: why it may be only a piece of a value. */
  caution?: () => string | undefined
  /** Other stretches with the same start, where the end is unsure. The one with the most evidence is taken. */
  rivals?: Value[]
  /** The way back: absent where any text may stand between `start` and `end`. */
  write?: Writer
  /** The declared layers are the document's own escapes, so the value that it stores lies below them. */
  isEscaped?: boolean
  /** Its document says that one layer of percent escapes is its own, so a second one is a guess. */
  isPercentEncoded?: boolean
  /** Listed, but never encoded: an address's host. */
  isPlain?: boolean
  /** What was taken off to get `text`, as phrases that complete "Repaired: …". */
  repairs?: string[]
  /** It is known to be this document. Nothing else is looked for in its stretch. */
  document?: Document
  /** It fits none of its document's syntax, like a comment, and is searched as running text from this line on. */
  strayFromLine?: number
  /** It was joined from lines, which may also be separate values. */
  wrapped?: { layout: Layout; firstPieces: string[]; leftOut: LeftOut }
  /** It lies on one side of a diff, whose other side covers the same stretch. */
  side?: { name: 'removed' | 'added'; isChanged: (span: Span) => boolean }
}

export interface Document {
  kind:
    | 'json'
    | 'xml'
    | 'yaml'
    | 'csv'
    | 'variables'
    | 'directory'
    | 'address'
    | 'form'
    | 'otpauth'
    | 'curl'
    | 'http'
    | 'headers'
    | 'text'
  title: string
  mime: string
  extension: string
  /** Values with a shape of their own, surest first. They are tried before `values`. */
  blocks?: Iterable<Value>
  /** In order of `start`. Values and blocks may overlap: once one is decoded, those that it touches are skipped. */
  values: Iterable<Value>
  /** Told of a block that was taken, so that `values` need not look there. */
  leaveOut?: (span: Span) => void
  /** Its one value is itself, without colours or the like. */
  isTidied?: true
  facts?: Fact[]
  /** May grow while `values` are read. */
  notes?: Note[]
}

/** Gives undefined, quickly, for a text of another kind. */
export type DocumentKind = (text: string) => Document | undefined

export const plainDocument = (
  kind: Document['kind'],
  title: string,
  values: Iterable<Value>,
  facts?: Fact[],
): Document => ({
  kind,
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

export const valueAt = (label: string, text: string, start: number, write?: Writer): Value => ({
  label: () => label,
  text,
  start,
  end: start + text.length,
  key: label,
  write,
})
