import { pemTitle } from '../layers/pem'
import { checkJsonAt } from '../syntax/json'
import type { Value } from './document'

export type Span = Pick<Value, 'start' | 'end' | 'declared' | 'isLoose'> & { name?: string; text?: string }

/** Finds the next stretch of one kind in running text, at or after `from`. */
type SpanFinder = (text: string, from: number) => Span | undefined

// In these patterns `x{8}x*` stands for `x{8,}`, and groups repeat a bounded number of times: V8 keeps a
// backtracking entry for each turn of any other loop, and runs out of stack on a long line.

const PEM_BLOCK = /-----BEGIN ([A-Z0-9 ]{1,60})-----(?:[^-]*\w-(?=\w)){0,8}[^-]*(?:-----END [A-Z0-9 ]{1,60}-----)?/g
const POWERSHELL_OPTION = /(?<![\w-])[-/–—]-?(e[a-z]{0,13})["']?[\s,:]{1,20}["']?([a-z0-9+/]{4}[a-z0-9+/]*={0,2})/gi
const POWERSHELL_REACH = 500
/** Only the customary widths tell a wrapped value from a list of values of one length. */
const FIRST_WRAPPED_LINE = /(?<![\w+/])[A-Za-z0-9+/]{60}(?:[A-Za-z0-9+/]{4}){0,5}(?=\r?\n)/g
const NEXT_WRAPPED_LINE = /\r?\n[ \t]*([A-Za-z0-9+/]+={0,2})/y
const JSON_OPENING = /\[?\{\s{0,40}"/g

function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

type Refiner = (match: RegExpExecArray, end: number, text: string) => Span | number

/** `refine` gives the span for a match that ends at `end`, or else the place to go on from. */
const refining =
  (pattern: RegExp, refine: Refiner): SpanFinder =>
  (text, from) => {
    for (let match = matchFrom(pattern, text, from); match;) {
      const refined = refine(match, match.index + match[0].length, text)
      if (typeof refined !== 'number') return refined
      match = matchFrom(pattern, text, refined)
    }
    return undefined
  }

const matching = (pattern: RegExp, isLoose = true): SpanFinder =>
  refining(pattern, ({ index }, end) => ({ start: index, end, isLoose }))

const pemBlocks = refining(PEM_BLOCK, ({ 0: block, 1: label = '', index: start }, end) => {
  // Code that looks for the armour holds no block.
  if (!/[\w+/]{32}/.test(block)) return end
  return { start, end, text: block.replace(/\\[rn]/g, '\n'), name: pemTitle(label), declared: ['pem'], isLoose: true }
})

const powerShellCommands = refining(POWERSHELL_OPTION, ({ 1: written = '', 2: command = '', index }, end, text) => {
  const option = written.toLowerCase()
  if (option !== 'ec' && !'encodedcommand'.startsWith(option)) return end
  const isNamed =
    option === 'encodedcommand' || /powershell|pwsh/i.test(text.slice(Math.max(0, index - POWERSHELL_REACH), index))
  // UTF-16 of anything but East Asian text puts an A in the first few characters.
  if (!isNamed || !/^.{0,7}A|=$/.test(command)) return end
  return { start: end - command.length, end, name: 'EncodedCommand', declared: ['base64', 'utf-16le'], isLoose: true }
})

/** Lines of one width. A shorter one after them may be their end, or the next word. */
const wrappedBlocks = (takesShorterLine: boolean): SpanFinder =>
  refining(FIRST_WRAPPED_LINE, ({ 0: { length: width }, index: start }, endOfFirst, text) => {
    let end = endOfFirst
    for (let isFull = true; isFull;) {
      const [whole = '', line] = matchFrom(NEXT_WRAPPED_LINE, text, end) ?? []
      if (!line || line.length > width) break
      isFull = line.length === width && !line.endsWith('=')
      if (isFull || takesShorterLine) end += whole.length
    }
    return end > endOfFirst ? { start, end, isLoose: true } : end
  })

const embeddedJson = refining(JSON_OPENING, ({ index: start }, endOfOpening, text) => {
  const { state, end } = checkJsonAt(text, start)
  return state === 'whole' ? { start, end } : Math.max(end, endOfOpening)
})

const FINDERS: SpanFinder[] = [
  pemBlocks,
  powerShellCommands,
  wrappedBlocks(true),
  wrappedBlocks(false),
  embeddedJson,
  // Data URIs, which may hold spaces when quoted.
  matching(/(?<=")data:[^"]*|(?<=')data:[^']*|\bdata:[^\s"'()<>`]*/g),
  matching(/<~[^~]*~>/g),
  matching(/=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=(?:\s{0,20}=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=){0,1000}/gi),
  matching(/\b(?:basic|bearer) +[\w+/=.~%-]{8}[\w+/=.~%-]*/gi),
  // Addresses, and the request targets of access logs.
  matching(/\b[a-z][a-z0-9+-]{1,20}:\/\/[^\s"'<>`()[\]]*[^\s"'<>`()[\].,;]|(?<=[\s"])\/[^\s"'?]*\?[^\s"']+/g, false),
  // Quoted strings.
  matching(/(?<=(?<![\w\\])")(?!")[^"\\\n]*(?:\\.[^"\\\n]*){0,50000}(?=")|(?<=(?<![\w\\])b?')[^'\n]{8}[^'\n]*(?=')/g),
  // What follows `key=`: up to the next key, and up to a space.
  matching(/(?<=(?:^|\s)[\w.-]{1,60}=)[^\s="']\S*(?: (?![\w.-]{1,60}=(?!=|\s|$|[C-F][0-9A-F]=))\S+){1,60}/gm),
  matching(/(?<=(?:^|\s)[\w.-]{1,60}=)(?:[^\s="']|=[C-F])\S*/gm),
  // Whole words, unless they are pairs or hold an address.
  matching(/(?<!\S)(?![\w.-]{1,60}=[^=\s]|\S*?(?::\/\/|data:))\S{8}\S*/g),
  // A short value on a line of its own.
  matching(/^[\w+/=]{4,5}$/gm),
  // Tokens with parts, then ever narrower alphabets.
  matching(/(?<![\w+/%.:~-])[\w+/%.:~-]{7}[\w+/%.:~-]*[\w+/%~-]={0,6}/g),
  matching(/(?<![\w-])ey[\w-]{10}[\w-]*(?:\.[\w-]*){1,4}/g),
  matching(/(?<![\w+/%-])[\w+/%-]{6}[\w+/%-]*={0,6}/g),
  matching(/(?<![\w+-])[\w-]{12}[\w-]*(?![\w+-])={0,2}/g),
  matching(/(?<![A-Za-z0-9+])[A-Za-z0-9]{16}[A-Za-z0-9]*(?![A-Za-z0-9+])={0,2}/g),
]

/** The spans of all finders in order of their starts, each stretch once. */
export function* spansIn(text: string): Generator<Span> {
  const heads = FINDERS.map((find) => find(text, 0))
  let start = -1
  let ends: number[] = []
  for (;;) {
    let first = -1
    for (let i = 0; i < heads.length; i++) {
      if (heads[i] && (first < 0 || heads[i]!.start < heads[first]!.start)) first = i
    }
    if (first < 0) return
    const span = heads[first]!
    heads[first] = FINDERS[first]!(text, span.end)
    if (span.start !== start) [start, ends] = [span.start, []]
    if (ends.includes(span.end)) continue
    ends.push(span.end)
    yield span
  }
}
