import { codeAt } from '../../base/code-at'
import { shifted } from '../model/place'
import type { Spans } from '../model/spans'
import { matchFrom, matching, needing, spansOf, type Span, type SpanFinder } from './finders'

/**
 * What sets a word apart from prose and names: a digit, an escape, or a capital that starts no syllable.
 * A name that ends its line may still be a short value in a list.
 */
const ODDITY = /[\d%&\\=+]|xn--|[A-Z](?:(?![a-z]{2})|(?<=[a-z].)[A-Za-z]{2,14}$)/gm
const SPACE = /\s|$/g
const SHORTEST = 6
/** With dates, these are most of a log's odd words. */
const SHORT_SETTING = /^[a-z_.-]{1,60}=[^=]{1,5}$/
export const DATE =
  /^\W?(?:\d{4}-\d\d-\d\dT?)?(?:\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-][\d:]{4,5})?)?\W?$|^\d{4}-\d\d-\d\dT\d\d$/

const IN_A_WORD: SpanFinder[] = [
  // What follows `key=`.
  needing('=', matching(/=(?<=^[?&]?[\w.-]{1,60}=)(?:[^="']|=[C-F]).*/g, 1)),
  // All of it, unless it is a pair, starts a longer literal, or holds an address or a mail's encoded word.
  matching(/^(?![?&]?[\w.-]{1,60}=[^=]|[b$]["'][^"']*$|.*?(?::\/\/|data:|=\?[\w-]{2,40}\?)).{8}.*/g),
  // Without the sign of a diff.
  matching(/[+-](?<=^[>#|]{0,4}.)[\w+/.-]{8}[\w+/.-]*={0,6}$/g, 1),
  // Tokens with parts, then ever narrower alphabets.
  matching(/(?<![\w+/%.:~-])[\w+/%.:~-]{7}[\w+/%.:~-]*[\w+/%~-]={0,6}/g),
  needing('ey', matching(/ey(?<![\w-]ey)[\w-]{10}[\w-]*(?:\.[\w-]*){1,4}/g)),
  matching(/(?<![\w+/%-])[\w+/%-]{6}[\w+/%-]*={0,6}/g),
  matching(/(?<![\w+-])[\w-]{12}[\w-]*(?![\w+-])={0,2}/g),
  matching(/(?<![A-Za-z0-9+])[A-Za-z0-9]{16}[A-Za-z0-9]*(?![A-Za-z0-9+])={0,2}/g),
]

const USER_AT_HOST = /^([\w+/-]{4}[\w+/-]*)@[\w.-]{1,80}(?::\S{0,200}[$#%])?$/
const LONGEST_USER = 16

/** Output without a line break runs into the prompt's user name. It may end at any whole group before the @. */
function* outputsBeforePrompt(word: string): Generator<Span> {
  const run = /[$#%]$/.test(word) ? USER_AT_HOST.exec(word)?.[1] : undefined
  if (!run) return
  for (let end = run.length - 1; end >= Math.max(4, run.length - LONGEST_USER) && /[a-z\d_-]/.test(run[end]!); end--)
    if (end % 4 === 0) yield { start: 0, end, isLoose: true }
}

const isSpace = (code: number): boolean =>
  code === 32 || ((code < 32 || code > 127) && /\s/.test(String.fromCharCode(code)))

/** The stretches without white space that may be encoded, in order of their starts. */
export function* spansInWords(text: string, leftOut: Spans): Generator<Span, void> {
  for (let end = 0, oddity; (oddity = matchFrom(ODDITY, text, end));) {
    end = leftOut.around(oddity.index)?.end ?? 0
    if (end > 0) continue
    let start = oddity.index
    while (start > 0 && !isSpace(codeAt(text, start - 1))) start--
    end = matchFrom(SPACE, text, oddity.index)!.index
    const word = text.slice(start, end)
    if (word.length < SHORTEST || SHORT_SETTING.test(word) || DATE.test(word)) continue
    if (word.includes('@')) for (const span of outputsBeforePrompt(word)) yield shifted(span, start)
    for (const span of spansOf(IN_A_WORD, word)) {
      span.start += start
      span.end += start
      yield span
    }
  }
}
