import { Spans } from '../model/spans'
import { readsAsWords } from '../peel/layers/radix'
import { lineCounter } from '../tidy/lines'
import { LONG_WRAPPED_VALUE } from '../tidy/wrapped'
import { blocksIn, mayHoldBlocks } from './blocks'
import { plainDocument, type Document, type DocumentKind, type Value } from './document'
import { cautionAt, hasLikeNeighbour, keyBefore, quoteAround } from './neighbours'
import { betweenQuotes } from './quoting'
import { spansIn } from './spans'
import { DATE } from './words'

const SHORTEST_AMONG_WORDS = 6
const SIGN_DIGITS = new Set<string | undefined>('+/_-')

/** Most of a text is this: it has no escape and no run of digits, and it reads as words. */
const isMereWord = (text: string): boolean =>
  text.length < 96 && !/[%&\\=+]|\d.?\d.?\d|xn--|^b(asic|earer) /i.test(text) && readsAsWords(text)

/** No path is like this, so its slashes and hyphens are digits, and the pieces between them mean nothing. */
const isOneBlob = (text: string): boolean =>
  text.length >= (text.includes('+') ? 40 : 512) &&
  !/^\/?(?:[a-z\d_-]{2,20}\/){2}/.test(text) &&
  /\d/.test(text) &&
  !/[^\w+/=-]|=[^=]/.test(text) &&
  !readsAsWords(text)

/** Many full lines in Base64's own alphabet are one value. It has been read whole, and its lines mean nothing. */
const isLongWrappedValue = (text: string): boolean =>
  text.length > LONG_WRAPPED_VALUE &&
  /^(?:[A-Za-z\d/][A-Za-z\d+/]{59,79}\r?\n){2}/.test(text) &&
  text.includes('/') &&
  !/[^A-Za-z\d+/=\s]|=\s{0,2}[^=\s]/.test(text)

/** Log lines, source code, style sheets, prose, one value a line: whatever has no stricter shape. */
class RunningText {
  readonly leftOut = new Spans()
  private readonly lineAt: (position: number) => number
  private readonly hasLines: boolean
  /** A whole input has been read already, and on easier terms. */
  private readonly lengthRead: number

  constructor(
    private readonly text: string,
    firstLine?: number,
  ) {
    this.lineAt = lineCounter(text, firstLine)
    this.hasLines = firstLine !== undefined || text.trim().includes('\n')
    this.lengthRead = firstLine === undefined ? text.trim().length : Infinity
  }

  private labelAt(start: number, key: string | undefined): string {
    return [this.hasLines && `line ${this.lineAt(start)}`, key].filter(Boolean).join(': ')
  }

  *blocks(open: DocumentKind): Generator<Value> {
    const labelled = (block: Value): Value => ({
      ...block,
      label: () => block.label() || (block.document ? '' : this.labelAt(block.start, block.key)),
      key: block.key ?? (block.wrapped && block.wrapped.layout !== 'possible' ? 'lines' : undefined),
      rivals: block.rivals?.map(labelled),
    })
    for (const block of blocksIn(this.text, open, 0, this.leftOut)) yield labelled(block)
  }

  *values(): Generator<Value> {
    const { text } = this
    let blob = { start: 0, end: 0 }
    let addressEnd = 0
    let held: Value | undefined
    for (const { start, end, name, declared, isLoose } of spansIn(text, this.leftOut)) {
      const value = text.slice(start, end)
      // An address is searched as a document, which covers the words in it.
      if (!isLoose && value.length < this.lengthRead) addressEnd = Math.max(addressEnd, end)
      if (isLoose && !declared) {
        if (end <= addressEnd) continue
        if (start > blob.start + 1 && end <= blob.end) continue
        if (end > blob.end && isOneBlob(value)) blob = { start, end }
        if (value.length >= this.lengthRead || DATE.test(value) || isMereWord(value)) continue
      }
      const key = keyBefore(text, start)
      const isWholeLine = this.hasLines && /^\n?$/.test(text.charAt(start - 1)) && /^[\r\n]?$/.test(text.charAt(end))
      if (end - start < SHORTEST_AMONG_WORDS && !isWholeLine) continue
      const mark = quoteAround(text, start, end)
      const next: Value = {
        label: () => name ?? this.labelAt(start, key),
        text: value,
        start,
        end,
        key: key ?? (isWholeLine ? 'line' : undefined),
        declared,
        caution: () => cautionAt(text, start, end),
        hasLikeNeighbour: key || !this.hasLines ? undefined : () => hasLikeNeighbour(text, start, end),
        isLoose,
        touchesDigit: SIGN_DIGITS.has(text[start - 1]) || SIGN_DIGITS.has(text[end]),
        write: mark ? betweenQuotes(mark) : undefined,
      }
      const isRival =
        held?.isLoose && !held.declared && isLoose && (held.start === start || followsSign(text, held.start, start))
      if (isRival) (held!.rivals ??= []).push(next)
      else {
        if (held) yield held
        held = next
      }
    }
    if (held) yield held
  }
}

/** A + or - before a value may be one of its digits, or a diff's sign. */
const followsSign = (text: string, sign: number, start: number): boolean =>
  start === sign + 1 && '+-'.includes(text[sign]!)

/** `firstLine` is for a stretch of some other document that fits none of its syntax, such as a comment. */
export function runningText(text: string, open: DocumentKind, firstLine?: number): Document {
  if (firstLine === undefined && isLongWrappedValue(text)) return plainDocument('text', 'Text', [])
  const found = new RunningText(text, firstLine)
  const document = plainDocument('text', 'Text', found.values())
  if (mayHoldBlocks(text)) {
    document.blocks = found.blocks(open)
    document.leaveOut = (span) => found.leftOut.add(span)
  }
  const isPem = text.trimStart().startsWith('-----BEGIN ')
  return isPem ? { ...document, title: 'PEM file', mime: 'application/x-pem-file', extension: 'pem' } : document
}
