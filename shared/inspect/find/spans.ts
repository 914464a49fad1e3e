import type { Spans } from '../model/spans'
import { matching, needing, refining, spansOf, type Span, type SpanFinder } from './finders'
import { spansInWords } from './words'

// Each pattern here reads the whole text. So it starts with its rarest character and looks behind from there,
// which is several times quicker than looking behind at every position.

const POWERSHELL_OPTION = /[-/–—](?<![\w-].)-?(e[a-z]{0,13})["']?[\s,:]{1,20}["']?([a-z0-9+/]{4}[a-z0-9+/]*={0,2})/gi
const POWERSHELL_REACH = 500

const powerShellCommands = refining(POWERSHELL_OPTION, ({ 1: written = '', 2: command = '', index }, end, text) => {
  const option = written.toLowerCase()
  if (option !== 'ec' && !'encodedcommand'.startsWith(option)) return end
  const isNamed =
    option === 'encodedcommand' || /powershell|pwsh/i.test(text.slice(Math.max(0, index - POWERSHELL_REACH), index))
  // UTF-16 of anything but East Asian text puts an A in the first few characters.
  if (!isNamed || !/^.{0,7}A|=$/.test(command)) return end
  return { start: end - command.length, end, name: 'EncodedCommand', declared: ['base64', 'utf-16le'], isLoose: true }
})

/** And the request targets of access logs. */
const addresses = refining(
  /:\/\/(?<=\b([a-z][a-z0-9+-]{1,20}):\/\/)[^\s"'<>`()[\]]*[^\s"'<>`()[\].,;]|\/(?<=[\s"]\/)[^\s"'?]*\?[^\s"']+/g,
  ({ 1: scheme = '', index }, end) => ({ start: index - scheme.length, end, isLoose: false }),
)

const FINDERS: SpanFinder[] = [
  powerShellCommands,
  // Data URIs, which may hold spaces when quoted.
  needing('data:', matching(/data:(?:(?<=".{5})[^"]*|(?<='.{5})[^']*|(?<=\b.{5})[^\s"'()<>`]*)/g)),
  needing('<~', matching(/<~[^~]*~>/g)),
  needing('=?', matching(/=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=(?:\s{0,20}=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=){0,1000}/gi)),
  matching(/b(?<!\w.)(?:asic|earer) +[\w+/=.~%-]{8}[\w+/=.~%-]*/gi),
  needing('/', addresses),
  // Quoted strings.
  matching(/"(?<![\w\\]")(?!")[^"\\\n]*(?:\\.[^"\\\n]*){0,50000}(?=")|'(?<=(?<![\w\\])b?')[^'\n]{8}[^'\n]*(?=')/g, 1),
  // What follows `key=`, up to the next key.
  needing(
    '=',
    matching(/=(?<=(?:^|\s)[\w.-]{1,60}=)[^\s="']\S*(?: (?![\w.-]{1,60}=(?!=|\s|$|[C-F][0-9A-F]=))\S+){1,60}/gm, 1),
  ),
  // A short value on a line of its own.
  matching(/^[\w+/=]{4,5}$/gm),
]

/** All that may be a value in running text, in order of their starts, each stretch once. */
export function* spansIn(text: string, leftOut: Spans): Generator<Span> {
  const [marked, inWords] = [spansOf(FINDERS, text), spansInWords(text, leftOut)]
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
