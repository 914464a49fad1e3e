import type { Slot, Writer } from '../model/place'
import { blockOf, readEscape } from '../syntax/yaml-scalar'
import { escapingAsFound, quoted } from './quoting'

/** Read as something other than a string, by YAML 1.1 or 1.2. */
const NOT_A_STRING =
  /^(?:y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?\.(?:inf|nan)|[-+]?(?:0[box][\da-f_]+|[\d_.][\d_:.]*(?:e[-+]?\d+)?)|\d{4}-\d\d?-\d\d?(?:[t ].*)?)$/i
const NOT_PLAIN = /^$|^[\s,[\]{}#&*!|>'"%@`]|^[?:-](?:\s|$)|^---|\s$|:(?:\s|$)|\s#|[\p{Cc}\u2028\u2029\ufeff]/u
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff]/u

/** A JSON string is a YAML string too, once the controls that JSON leaves are escaped. */
const escapeDouble = (piece: string): string =>
  JSON.stringify(piece)
    .slice(1, -1)
    .replace(
      /[\x7f-\x9f\u2028\u2029\ufeff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )

const doubleEscaper = escapingAsFound(/\\(?:x[\da-f]{2}|u[\da-f]{4}|[^ \r\n])/gi, readEscape, escapeDouble)

function fitsPlain(edited: string, { text, isDecoded }: Slot, isInFlow: boolean): boolean {
  if (isDecoded) return /^[a-z/][\w./@+=-]*$/i.test(edited) && !NOT_A_STRING.test(edited)
  return (
    !NOT_PLAIN.test(edited) &&
    !(isInFlow && /[,[\]{}]/.test(edited)) &&
    (!NOT_A_STRING.test(edited) || NOT_A_STRING.test(text))
  )
}

/** The indent of a scalar's further lines, with the line break before it. */
const lineBreakIn = (written: string): string | undefined => /\r?\n[ \t]*(?=\S)/.exec(written)?.[0]

/** A wrapped value keeps its lines in any style. */
const isWrapped = (edited: string, { text, isDecoded }: Slot): boolean =>
  !isDecoded && text.trim().includes('\n') && !/[^\w+/=.%\n-]|\n\n/.test(edited)

function quoteBlock(edited: string, slot: Slot): string | undefined {
  const block = blockOf(slot.written)
  const body = edited.replace(/\n$/, '')
  if (!block?.margin || UNPRINTABLE.test(edited) || /^\s|\n$|^$/.test(body)) return undefined
  const lineEnd = block.header.endsWith('\r\n') ? '\r\n' : '\n'
  const style = block.header.startsWith('>') && (isWrapped(edited, slot) || !body.includes('\n')) ? '>' : '|'
  const header = block.header.replace(/^.[+\d-]{0,2}/, style + (body === edited ? '-' : ''))
  return (
    header +
    body
      .split('\n')
      .map((line) => line && block.margin + line)
      .join(lineEnd)
  )
}

function quote(edited: string, slot: Slot, isInFlow: boolean): string {
  const { written, isDecoded } = slot
  const mark = isDecoded ? '' : (/^["']/.exec(written)?.[0] ?? '')
  const block = quoteBlock(edited, slot)
  if (block !== undefined) return block
  const lineBreak = blockOf(written) ? undefined : lineBreakIn(written)
  if (lineBreak && isWrapped(edited, slot)) return mark + edited.replaceAll('\n', lineBreak) + mark
  if (mark === "'" && !/[\p{Cc}\u2028\u2029]/u.test(edited)) return `'${edited.replaceAll("'", "''")}'`
  return !mark && fitsPlain(edited, slot, isInFlow) ? edited : `"${doubleEscaper(mark === '"' ? written : '')(edited)}"`
}

function fits(edited: string, slot: Slot, isInFlow: boolean): boolean {
  const { text, written } = slot
  if (written.startsWith('"')) return !isWrapped(edited, slot) || !written.includes('\n')
  if (/[\p{Cc}\u2028\u2029]/u.test(edited)) return false
  if (blockOf(written)) return !text.includes('\n') && /^\S/.test(edited)
  return written.startsWith("'") || fitsPlain(edited, slot, isInFlow)
}

function escaper(written: string): (piece: string) => string {
  if (written.startsWith('"')) return doubleEscaper(written)
  return written.startsWith("'") ? (piece) => piece.replaceAll("'", "''") : (piece) => piece
}

const writer = (isInFlow: boolean): Writer =>
  quoted({
    fits: (edited, slot) => fits(edited, slot, isInFlow),
    escaper,
    quote: (edited, slot) => quote(edited, slot, isInFlow),
  })

export const yamlScalar = writer(false)
/** Between braces or brackets, where a comma ends a plain scalar. */
export const yamlFlowScalar = writer(true)
