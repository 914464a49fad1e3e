import { decoratedRuns } from '../tidy/decoration'
import { isWord } from '../tidy/wrapped'
import { LOOSE_MARGIN, USUAL_MARGIN } from './evidence/context'
import type { Reading } from './reading'
import { unwrap } from './unwrap'

// A decoder skips spaces and line breaks, so it may read a list, or a value among words, as one value.

type Reader = (text: string, margin: number) => Reading

const LINES_SAMPLED = 4
/** Longer than the groups that digits are spaced into for reading. */
const LONG_RUN = 16
/** With more, the text is no value with a label. */
const MOST_WORDS = 4
/** A time or a line number, followed by bytes that are separated in another way. */
const NUMBER_BEFORE_HEX = /^\d\d:\d\d:\d\d[ \t]{1,8}(?![\da-f]{2}:)|^\d{1,8}[ \t]{1,8}[\da-f]{2}[:-]/i
const DECORATION_SAMPLE = 1024

/** Lines that each decode are a list, unless they are one value wrapped at a fixed width. */
function isOneValueALine(text: string, joined: Reading, read: Reader): boolean {
  if (!text.includes('\n')) return false
  const lines = text
    .slice(0, 65_536)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(0, 64)
  const [first] = joined.peeled
  if (lines.length < 2 || first?.noiseBits === undefined) return false
  const body = lines.slice(0, -1)
  const width = body.at(-1)!.length
  const isPaddedWithin =
    first.step.startsWith('base') && !first.step.endsWith('85') && body.some((line) => line.endsWith('='))
  const isRagged =
    body.slice(1).some((line) => line.length !== width) || body[0]!.length > width || lines.at(-1)!.length > width
  const isGarbled = typeof joined.content !== 'string'
  if (!isPaddedWithin && !(isRagged && (lines.length > 2 || isGarbled || width >= 16))) return false
  const margin = isPaddedWithin ? 0 : USUAL_MARGIN
  const sample = lines.slice(0, LINES_SAMPLED)
  const decoded = sample.filter((line) => read(line, margin).peeled.length > 0).length
  return isPaddedWithin ? decoded > 0 : decoded === sample.length
}

function isDecorated(lines: string): boolean {
  const [run] = decoratedRuns(lines, ({ start, end }) => 3 * (end - start) > 2 * lines.length)
  return run !== undefined && (/^\S{16}/.test(run.excerpt.text.trim()) || /^\d+\t/.test(lines))
}

/** Words and line prefixes pass for digits too, and then leave stray bytes in what is decoded. */
function takesInOtherText(text: string, { peeled, content, notes }: Reading): boolean {
  const [first] = peeled
  if (!first?.repairs?.length || first.noiseBits === undefined || first.proof) return false
  const trimmed = text.trim()
  if (first.step === 'hex' && NUMBER_BEFORE_HEX.test(trimmed)) return true
  if (trimmed.includes('\n') && isDecorated(trimmed.slice(0, DECORATION_SAMPLE))) return true
  const isClean = typeof content === 'string' && !/[^\P{Cc}\s]/u.test(content.slice(0, 64) + content.slice(-64))
  const hasNotes = notes.length > 0 || peeled.some((layer) => layer.notes?.length)
  if (isClean && !hasNotes && peeled.every(({ source }) => typeof source === 'string')) return false
  const [head, tail] = [trimmed.slice(0, 400), trimmed.slice(-400)].map((end) => end.split(/\s+/)) as [
    string[],
    string[],
  ]
  const hasLongRun = [...head, ...tail].some((run) => run.length >= LONG_RUN)
  return hasLongRun && (isWord(head[0]!) || isWord(tail.at(-1)!))
}

/** One word says more alone, with no repair, than all of them together. */
function isOneOfWords(text: string, { peeled, evidence, content }: Reading, read: Reader): boolean {
  const words =
    peeled[0]?.repairs?.length && peeled[0].noiseBits !== undefined ? text.trim().split(/ +/, MOST_WORDS + 1) : []
  if (words.length < 2 || words.length > MOST_WORDS) return false
  // Markup has a + for most of its `>`, which a form turns into spaces.
  if (typeof content === 'string' && content.startsWith('<')) return false
  const longest = words.reduce((a, b) => (b.length > a.length ? b : a))
  if (!words.every((word) => word === longest || /^(?:[A-Z]+|[A-Z]?[a-z]+|[+/-]+|\d+:[\d:]+)$/.test(word))) return false
  const alone = read(longest, LOOSE_MARGIN)
  // A file's signature says as much for its first piece as for all of it.
  return alone.peeled.length > 0 && typeof alone.content === 'string' && alone.evidence > evidence
}

/** A name and its = pass for digits with padding, and then leave stray bytes before the value. */
const startsWithName = (text: string, { peeled, content }: Reading): boolean =>
  peeled[0]?.step.startsWith('base64') === true &&
  /^[\w.-]{1,200}=[^=\s]/.test(text) &&
  (typeof content !== 'string' || text.indexOf('=') % 4 !== 3)

/** Whether a reading of the whole text has to give way to the values in it. */
export const isMoreThanOneValue = (text: string, whole: Reading, read: Reader): boolean =>
  isOneValueALine(unwrap(text).text, whole, read) ||
  startsWithName(text, whole) ||
  takesInOtherText(text, whole) ||
  isOneOfWords(text, whole, read)
