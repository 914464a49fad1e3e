import { nameCharacter } from '../../codecs/result'
import { readsAsWords } from '../peel/layers/radix'
import { plainDocument, type Document, type Value } from './document'
import { spansIn } from './spans'
import { DATE } from './words'

const KEY_BEFORE = /(?<=([A-Za-z_][\w.-]{0,60})["'\]]?(?: ?(?:=>?|:) {0,4}b?["'(]?|\(["']?))/y

/** Counts on from the last position that it was asked about. */
function lineCounter(text: string): (position: number) => number {
  let line = 1
  let nextBreak = text.indexOf('\n')
  return (position) => {
    for (; nextBreak >= 0 && nextBreak < position; line++) nextBreak = text.indexOf('\n', nextBreak + 1)
    return line
  }
}

function keyBefore(text: string, start: number): string | undefined {
  KEY_BEFORE.lastIndex = start
  return KEY_BEFORE.exec(text)?.[1]
}

/** Most of a text is this: it has no escape and no run of digits, and it reads as words. */
const isMereWord = (text: string): boolean =>
  text.length < 96 && !/[%&\\=+]|\d.?\d.?\d|^b(asic|earer) /i.test(text) && readsAsWords(text)

/** No path is like this, so its slashes and hyphens are digits, and the pieces between them mean nothing. */
const isOneBlob = (text: string): boolean =>
  text.length >= (text.includes('+') ? 40 : 512) &&
  !/^\/?(?:[a-z\d_-]{2,20}\/){2}/.test(text) &&
  /\d/.test(text) &&
  !/[^\w+/=-]|=[^=]/.test(text) &&
  !readsAsWords(text)

/** Many full lines in Base64's own alphabet are one value, and not a list. */
const isLongWrappedBlob = (text: string): boolean =>
  text.length > 4096 && /^[A-Za-z0-9+/]{60,80}\r?\n/.test(text) && /[+/]/.test(text) && !/[^A-Za-z0-9+/=\s]/.test(text)

/** A stray character cuts a value in two, and either half may still decode. */
function cautionAt(text: string, start: number, end: number): string | undefined {
  const after = text.slice(end, end + 8)
  if (/^(…|\.\.\.)/.test(after)) return 'This is only the beginning: the value is truncated by an ellipsis.'
  const isPadded = text[end - 1] === '='
  const next = isPadded ? undefined : /^([^\s\w,;|&/"'<>()[\]{}\\=])[\w+/=]{3}/u.exec(after)?.[1]
  const previous = /[\w+/]{3}([^\s\w,;:.|&/"'<>()[\]{}\\=?#])$/u.exec(text.slice(Math.max(0, start - 5), start))?.[1]
  if (next) return `This may be only a part: the text goes on after ${nameCharacter(next)}.`
  return previous && `This may be only a part: more text comes before ${nameCharacter(previous)}.`
}

/** Log lines, source code, style sheets, prose, one value a line: whatever has no stricter shape. */
function* valuesInText(text: string): Generator<Value> {
  const lineAt = lineCounter(text)
  const trimmedLength = text.trim().length
  const hasLines = text.trim().includes('\n')
  let blob = { start: 0, end: 0 }
  let held: Value | undefined
  for (const { start, end, name, declared, isLoose, text: given } of spansIn(text)) {
    const value = given ?? text.slice(start, end)
    if (isLoose && !declared) {
      if (start > blob.start && end <= blob.end) continue
      if (end > blob.end && (isOneBlob(value) || isLongWrappedBlob(value))) blob = { start, end }
      // The whole text has been read already, and on easier terms.
      if (value.length >= trimmedLength || DATE.test(value) || isMereWord(value)) continue
    }
    const key = keyBefore(text, start)
    const isWholeLine = hasLines && /^\n?$/.test(text.charAt(start - 1)) && /^[\r\n]?$/.test(text.charAt(end))
    if (end - start < 6 && !isWholeLine) continue
    const label = (): string => name ?? [hasLines && `line ${lineAt(start)}`, key].filter(Boolean).join(': ')
    const next = {
      label,
      text: value,
      start,
      end,
      key: key ?? (isWholeLine ? 'line' : undefined),
      declared,
      caution: () => cautionAt(text, start, end),
      isLoose,
    }
    if (held?.start === start && held.isLoose && !held.declared && isLoose) (held.rivals ??= []).push(next)
    else {
      if (held) yield held
      held = next
    }
  }
  if (held) yield held
}

export function runningText(text: string): Document {
  const values = valuesInText(text)
  if (!/^\s*-----BEGIN /.test(text)) return plainDocument('Text', values)
  return { title: 'PEM file', mime: 'application/x-pem-file', extension: 'pem', values }
}
