import { takesMostOf } from '../model/place'
import { isSurelyQuotedPrintable } from '../peel/layers/quoted-printable'
import { tidyCharacters } from '../tidy/characters'
import { blocksIn } from './blocks'
import { csv } from './csv'
import { curl } from './curl'
import { directory } from './directory'
import type { Document, DocumentKind, Value } from './document'
import { env } from './env'
import { fromExcerpt, labelledByLine, wholeOf } from './excerpts'
import { headers } from './headers'
import { inSeries } from './joined'
import { json } from './json'
import { otpauth } from './otpauth'
import { holdsPrintedBytes, startsWithDump } from './printed-bytes'
import { runningText } from './text'
import { url } from './url'
import { xml } from './xml'
import { yaml } from './yaml'

/** The first that knows a text opens it. */
const KINDS: DocumentKind[] = [json, xml, curl, otpauth, directory, headers, env, url, yaml, csv]

/** Any other kind of document that is surely quoted-printable was encoded as a whole. */
const HOLD_QUOTED_PRINTABLE: Document['kind'][] = ['json', 'curl', 'http', 'headers', 'directory']

/** Their syntax has no =, so only a soft line break shows that all of one was encoded. */
const HOLD_NO_EQUALS: Document['kind'][] = ['yaml', 'csv']

/** The rows of a dump pass for those of a table, or for keys and values. */
const ROW_KINDS: Document['kind'][] = ['csv', 'yaml']

/** Their items, cells or elements may be the pieces of one value. */
const LIST_KINDS: Document['kind'][] = ['json', 'yaml', 'xml', 'csv']

/** Colours, line ends, spaces, a prompt and padding. */
const MOST_TIDYINGS = 5

function* blocksAndSeries(text: string, blocks: Iterable<Value> = []): Generator<Value> {
  yield* blocks
  yield* labelledByLine(text, inSeries(text))
}

function openByKind(text: string): Document | undefined {
  for (const kind of KINDS) {
    const document = kind(text)
    if (!document) continue
    if (ROW_KINDS.includes(document.kind) && startsWithDump(text)) return undefined
    if (LIST_KINDS.includes(document.kind)) document.blocks = blocksAndSeries(text, document.blocks)
    return document
  }
  return undefined
}

/** A text with colours or the like has one value: itself without them. */
function openTidied(copied: string, mayEndInPrompt = true, depth = 0): Document | undefined {
  const tidied = depth < MOST_TIDYINGS ? tidyCharacters(copied, mayEndInPrompt) : undefined
  if (!tidied) return undefined
  const { excerpt, repairs, isSpacingOnly } = tidied
  const document = openTidied(excerpt.text, mayEndInPrompt, depth + 1) ?? openByKind(excerpt.text)
  if (isSpacingOnly && !document) return undefined
  const value = fromExcerpt({ ...wholeOf(excerpt.text), document }, excerpt, repairs)
  return {
    ...(document ?? runningText(excerpt.text, openByKind)),
    blocks: undefined,
    leaveOut: undefined,
    values: [value],
    isTidied: true,
    notes: [],
  }
}

/** `isValue`: it stands in another document, so on one line its last sign is no prompt. */
export const openDocument = (text: string, { isValue = false } = {}): Document =>
  openTidied(text, !isValue || text.includes('\n')) ?? openByKind(text) ?? runningText(text, openByKind)

/**
 * For values that are taken as they stand. A last % may be zsh's mark or the end of a password, and only a decoding
 * could tell which, so it stays wherever the text is a document with it.
 */
export function openForPlainValues(text: string): Document {
  const withMark = /\S%$/.test(text.trimEnd().slice(-2)) ? (openTidied(text, false) ?? openByKind(text)) : undefined
  return withMark && withMark.kind !== 'text' ? withMark : openDocument(text)
}

/** A stretch that fits none of its document's syntax, such as a comment. */
export const openStrayText = (text: string, firstLine: number): Document => runningText(text, openByKind, firstLine)

/** Whether a document, or a value under decoration, takes up most of a running text. */
function holdsBlock(text: string, isMeant: (document?: Document) => boolean): boolean {
  if (!text.includes('\n')) return false
  for (const { document, repairs, wrapped, start, end } of blocksIn(text, openByKind))
    if ((document ?? (repairs && !wrapped)) && takesMostOf(text, { start, end }) && isMeant(document)) return true
  return false
}

/** Whether escapes of this kind in the text belong to its values, so that undoing them all at once would blur those. */
export function ownsEscapes(text: string, step: string): boolean {
  // In mojibake a no-break space is half a character.
  if (step !== 'mojibake' && openTidied(text)) return true
  if (text.includes('\n') && startsWithDump(text)) return true
  if (['unicode-escape', 'url', 'form', 'html'].includes(step) && holdsPrintedBytes(text)) return true
  // Decoding a header unfolds it, which would join the lines of any other text.
  if (step === 'mime-header' && /\\r\\n|\n(?![ \t]|\r?$)|\n[ \t]{1,200}[\w-]{1,100}: /.test(text.trimEnd())) return true
  const kind = openByKind(text)?.kind
  if (step === 'quoted-printable') {
    const isEncodedWhole = (found: Document['kind']): boolean =>
      isSurelyQuotedPrintable(text) &&
      !HOLD_QUOTED_PRINTABLE.includes(found) &&
      (!HOLD_NO_EQUALS.includes(found) || /=\r?\n/.test(text))
    if (kind === 'address' || kind === 'form') return false
    return (
      (kind && !isEncodedWhole(kind)) || holdsBlock(text, (document) => !document || !isEncodedWhole(document.kind))
    )
  }
  if (kind === 'address' || kind === 'form') return (step === 'url' || step === 'form') && text.includes('=')
  return kind !== undefined || holdsBlock(text, (document) => document !== undefined)
}
