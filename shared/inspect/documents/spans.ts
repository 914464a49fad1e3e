import { pemTitle } from '../layers/pem'
import { checkJsonAt } from '../syntax/json'
import type { Value } from './document'

export type Span = Pick<Value, 'start' | 'end' | 'declared' | 'isLoose'> & { name?: string; text?: string }

/** Finds one kind of stretch in running text, in order. */
type SpanFinder = (text: string) => Iterable<Span>

// In these patterns `x{8}x*` stands for `x{8,}`, and groups repeat a bounded number of times: V8 keeps a
// backtracking entry for each turn of any other loop, and runs out of stack on a long line.

const matching = (pattern: RegExp, traits: Partial<Span> = { isLoose: true }): SpanFinder =>
  function* (text) {
    for (const { 0: match, index } of text.matchAll(pattern))
      yield { start: index, end: index + match.length, ...traits }
  }

const pemBlocks: SpanFinder = function* (text) {
  const block = /-----BEGIN ([A-Z0-9 ]{1,60})-----(?:[^-]*\w-(?=\w)){0,8}[^-]*(?:-----END [A-Z0-9 ]{1,60}-----)?/g
  for (const { 0: match, 1: label = '', index } of text.matchAll(block)) {
    const span = { start: index, end: index + match.length, text: match.replace(/\\[rn]/g, '\n') }
    // Code that looks for the armour holds no block.
    if (/[\w+/]{32}/.test(match)) yield { ...span, name: pemTitle(label), declared: ['pem'], isLoose: true }
  }
}

const powerShellCommands: SpanFinder = function* (text) {
  const isNamed = /powershell|pwsh/i.test(text)
  for (const { 0: match, 1: option = '', 2: command = '', index } of text.matchAll(
    /(?<![\w-])[-/–—]-?(e[a-z]{0,13})["']?[\s,:]{1,20}["']?([a-z0-9+/]{4}[a-z0-9+/]*={0,2})/gi,
  )) {
    const name = option.toLowerCase()
    const isOption = name === 'ec' || 'encodedcommand'.startsWith(name)
    // UTF-16 of anything but East Asian text puts an A in the first few characters.
    if (!isOption || !(isNamed || name === 'encodedcommand') || !/^.{0,7}A|=$/.test(command)) continue
    const end = index + match.length
    yield { start: end - command.length, end, name: 'EncodedCommand', declared: ['base64', 'utf-16le'], isLoose: true }
  }
}

/** Lines of one width, and perhaps a shorter one: that may also be the next word, so both are offered. */
const wrappedBlocks: SpanFinder = function* (text) {
  const firstLine = /(?<![\w+/])([A-Za-z0-9+/]{40}[A-Za-z0-9+/]*)(?=\r?\n)/g
  const nextLine = /\r?\n[ \t]*([A-Za-z0-9+/]+={0,2})/y
  for (let first = firstLine.exec(text); first; first = firstLine.exec(text)) {
    let end = firstLine.lastIndex
    let endOfFullLines = end
    for (let width = first[0].length; end === endOfFullLines;) {
      nextLine.lastIndex = end
      const line = nextLine.exec(text)?.[1]
      if (!line || line.length > width) break
      end = nextLine.lastIndex
      if (line.length === width && !line.endsWith('=')) endOfFullLines = end
    }
    // Only the customary widths tell a wrapped value from a list of values of one length.
    if ([60, 64, 70, 72, 76, 80].includes(first[0].length)) {
      for (const last of new Set([end, endOfFullLines])) yield { start: first.index, end: last, isLoose: true }
    }
    firstLine.lastIndex = end
  }
}

const embeddedJson: SpanFinder = function* (text) {
  const opening = /\[?\{\s{0,40}"/g
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const { state, end } = checkJsonAt(text, match.index)
    if (state === 'whole') yield { start: match.index, end }
    opening.lastIndex = Math.max(end, opening.lastIndex)
  }
}

const FINDERS: SpanFinder[] = [
  pemBlocks,
  powerShellCommands,
  wrappedBlocks,
  embeddedJson,
  // Data URIs, which may hold spaces when quoted.
  matching(/(?<=")data:[^"]*|(?<=')data:[^']*|\bdata:[^\s"'()<>`]*/g),
  matching(/<~[^~]*~>/g),
  matching(/=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=(?:\s{0,20}=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=){0,1000}/gi),
  matching(/\b(?:basic|bearer) +[\w+/=.~%-]{8}[\w+/=.~%-]*/gi),
  // Addresses, and the request targets of access logs.
  matching(/\b[a-z][a-z0-9+-]{1,20}:\/\/[^\s"'<>`()[\]]*[^\s"'<>`()[\].,;]|(?<=[\s"])\/[^\s"'?]*\?[^\s"']+/g, {}),
  // Quoted strings.
  matching(/(?<=(?<![\w\\])")[^"\\\n]*(?:\\.[^"\\\n]*){0,50000}(?=")|(?<=(?<![\w\\])b?')[^'\n]{8}[^'\n]*(?=')/g),
  // What follows `key=`: up to the next key, and up to a space.
  matching(/(?<=(?:^|\s)[\w.-]{1,60}=)[^\s="']\S*(?: (?![\w.-]{1,60}=(?!=|\s|$|[C-F][0-9A-F]=))\S+){1,60}/gm),
  matching(/(?<=(?:^|\s)[\w.-]{1,60}=)[^\s="']\S*/gm),
  // Whole words, unless they are pairs or hold an address.
  matching(/(?<!\S)(?![\w.-]{1,60}=[^=\s]|\S*?(?::\/\/|data:))\S{8}\S*/g),
  // A short value on a line of its own.
  matching(/^[\w+/=]{4,5}$/gm),
  // Tokens with parts, then ever narrower alphabets.
  matching(/(?<![\w+/%.:~-])[\w+/%.:~-]{7}[\w+/%.:~-]*[\w+/%~-]={0,6}/g),
  matching(/(?<![\w-])ey[\w-]{10}[\w-]*(?:\.[\w-]*){1,4}/g),
  matching(/(?<![\w+/%-])[\w+/%-]{6}[\w+/%-]*={0,6}/g),
  matching(/(?<![\w-])[\w-]{12}[\w-]*={0,2}/g),
  matching(/(?<![A-Za-z0-9])[A-Za-z0-9]{16}[A-Za-z0-9]*={0,2}/g),
]

/** The spans of all finders in order of their starts, each stretch once. */
export function* spansIn(text: string): Generator<Span> {
  const advance = (spans: Iterator<Span>): Span | undefined => spans.next().value as Span | undefined
  const sources = FINDERS.map((find) => find(text)[Symbol.iterator]())
  const heads = sources.map(advance)
  let start = -1
  let ends: number[] = []
  for (;;) {
    let first = -1
    heads.forEach((head, i) => {
      if (head && (first < 0 || head.start < heads[first]!.start)) first = i
    })
    if (first < 0) return
    const span = heads[first]!
    heads[first] = advance(sources[first]!)
    if (span.start !== start) [start, ends] = [span.start, []]
    if (ends.includes(span.end)) continue
    ends.push(span.end)
    yield span
  }
}
