import type { Span } from '../model/place'
import { lineFrom, startOfLine } from './lines'

const FORMS = [
  String.raw`[\w.-]{1,40}@[\w.-]{1,80}[: ][^\n$#%]{0,200}[$#%]`,
  String.raw`\[[^\]\n]{1,200}\][$#%]`,
  String.raw`(?:(?:PS )?[A-Z]:\\|PS /)[^>\n]{0,200}>`,
  String.raw`[a-z]{0,2}sh-[\d.]{1,8}[$#]`,
  String.raw`(?:[~/][^\s$#]{0,200} ?)[$#%❯]`,
  '[$%❯➜λ]',
]
/** A shell's prompt at the start of a line, perhaps after the name of an environment. */
const PROMPT = new RegExp(
  String.raw`^(?:\([\w.-]{1,40}\) )?(?:${FORMS.join('|')})(?:(?<=\\.{0,200}>)|(?=[ \r\n]|$))`,
  'gm',
)
const UNMISTAKABLE_PROMPT = /(?:(?<==)[a-z_][\w.-]{0,40}@[\w.-]{1,80}[: ][^\n$#%]{0,200}[$#%]|(?:ba|z)sh-\d\.\d[$#]) ?$/
/** What zsh and fish print where output lacks its last line break. */
const END_MARK = /[%⏎]$(?<=(?:(?:^|\s)[^\s%]{0,200}[^\s%\d][^\s%]{0,20}|[^\s%]{200}).)/
/** More than any prompt, so that only a text's end is looked at. */
const TAIL = 512

/** The lines that start with a prompt. `command` is where the typed text starts. */
export function* promptLines(text: string): Generator<Span & { command: number }> {
  for (const { 0: prompt, index } of text.matchAll(PROMPT))
    yield { ...lineFrom(text, index), command: index + prompt.length }
}

/** Where the prompt starts that ends a terminal's text, on a line of its own or glued to the output. */
function startOfLastPrompt(text: string, end: number): number | undefined {
  const from = Math.max(startOfLine(text, end), end - TAIL)
  const tail = text.slice(from, end)
  const [own] = from > 0 && text[from - 1] === '\n' ? promptLines(tail) : []
  const [first] = promptLines(text.slice(0, Math.min(from, TAIL)))
  const known = first ? text.slice(first.start, first.command) : ''
  if (known && tail.endsWith(known) && (known.length > 1 || tail === known)) return end - known.length
  // Output glued to a user's name passes for a long name.
  if (own?.command === tail.length && !/^(?:[^@A-Z]*[A-Z]){2}[^@]*@/.test(tail)) return from
  const glued = UNMISTAKABLE_PROMPT.exec(tail)
  return glued ? from + glued.index : undefined
}

const endWithoutSpaces = (text: string, end: number): number => text.slice(0, end).trimEnd().length

/** What a terminal put after the output, if anything: where the output ends, and the repair's name. */
export function endOfOutput(text: string): { end: number; repair: string } | undefined {
  const last = endWithoutSpaces(text, text.length)
  if (!'$#%>❯➜λ⏎'.includes(text.charAt(last - 1) || ' ')) return undefined
  const prompt = startOfLastPrompt(text, last)
  const end = prompt === undefined ? last : endWithoutSpaces(text, prompt)
  if (END_MARK.test(text.slice(Math.max(0, end - TAIL), end)))
    return { end: end - 1, repair: "removed the shell's end mark" }
  return prompt ? { end: prompt, repair: 'removed a prompt' } : undefined
}
