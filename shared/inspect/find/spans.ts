import { pemTitle } from '../peel/layers/pem'
import { checkJsonAt } from '../syntax/json'
import { matchFrom, matching, refining, spansOf, type Span, type SpanFinder } from './finders'
import { spansInWords } from './words'

// Each pattern here reads the whole text. So it starts with its rarest character and looks behind from there,
// which is several times quicker than looking behind at every position.

const PEM_BLOCK = /-----BEGIN ([A-Z0-9 ]{1,60})-----(?:[^-]*\w-(?=\w)){0,8}[^-]*(?:-----END [A-Z0-9 ]{1,60}-----)?/g
const POWERSHELL_OPTION = /[-/–—](?<![\w-].)-?(e[a-z]{0,13})["']?[\s,:]{1,20}["']?([a-z0-9+/]{4}[a-z0-9+/]*={0,2})/gi
const POWERSHELL_REACH = 500
/** Only the customary widths tell a wrapped value from a list of values of one length. */
const FIRST_WRAPPED_LINE = /\n(?<=(?<![\w+/])([A-Za-z0-9+/]{60}(?:[A-Za-z0-9+/]{4}){0,5})(\r?)\n)/g
const NEXT_WRAPPED_LINE = /\r?\n[ \t]*([A-Za-z0-9+/]+={0,2})/y
const JSON_OPENING = /\[?\{\s{0,40}"/g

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
const wrappedBlocks = (takesShorterLine: boolean): SpanFinder => {
  const find = refining(FIRST_WRAPPED_LINE, ({ 1: first = '', 2: carriageReturn = '', index }, nextLine, text) => {
    const endOfFirst = index - carriageReturn.length
    let end = endOfFirst
    for (let isFull = true; isFull;) {
      const [whole = '', line] = matchFrom(NEXT_WRAPPED_LINE, text, end) ?? []
      if (!line || line.length > first.length) break
      isFull = line.length === first.length && !line.endsWith('=')
      if (isFull || takesShorterLine) end += whole.length
    }
    return end > endOfFirst ? { start: endOfFirst - first.length, end, isLoose: true } : nextLine
  })
  // Past the line break of the block before, whose last line would start another.
  return (text, from) => find(text, from + 2)
}

/** And the request targets of access logs. */
const addresses = refining(
  /:\/\/(?<=\b([a-z][a-z0-9+-]{1,20}):\/\/)[^\s"'<>`()[\]]*[^\s"'<>`()[\].,;]|\/(?<=[\s"]\/)[^\s"'?]*\?[^\s"']+/g,
  ({ 1: scheme = '', index }, end) => ({ start: index - scheme.length, end, isLoose: false }),
)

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
  matching(/data:(?:(?<=".{5})[^"]*|(?<='.{5})[^']*|(?<=\b.{5})[^\s"'()<>`]*)/g),
  matching(/<~[^~]*~>/g),
  matching(/=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=(?:\s{0,20}=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=){0,1000}/gi),
  matching(/b(?<!\w.)(?:asic|earer) +[\w+/=.~%-]{8}[\w+/=.~%-]*/gi),
  addresses,
  // Quoted strings.
  matching(/"(?<![\w\\]")(?!")[^"\\\n]*(?:\\.[^"\\\n]*){0,50000}(?=")|'(?<=(?<![\w\\])b?')[^'\n]{8}[^'\n]*(?=')/g, 1),
  // What follows `key=`, up to the next key.
  matching(/=(?<=(?:^|\s)[\w.-]{1,60}=)[^\s="']\S*(?: (?![\w.-]{1,60}=(?!=|\s|$|[C-F][0-9A-F]=))\S+){1,60}/gm, 1),
  // A short value on a line of its own.
  matching(/^[\w+/=]{4,5}$/gm),
]

/** All that may be a value in running text, in order of their starts, each stretch once. */
export function* spansIn(text: string): Generator<Span> {
  const [marked, inWords] = [spansOf(FINDERS, text), spansInWords(text)]
  let nextMarked = marked.next().value
  let nextInWord = inWords.next().value
  let start = -1
  let ends: number[] = []
  for (;;) {
    const span = !nextInWord || (nextMarked && nextMarked.start <= nextInWord.start) ? nextMarked : nextInWord
    if (!span) return
    if (span === nextMarked) nextMarked = marked.next().value
    else nextInWord = inWords.next().value
    if (span.start !== start) [start, ends] = [span.start, []]
    if (ends.includes(span.end)) continue
    ends.push(span.end)
    yield span
  }
}
