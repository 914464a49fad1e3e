import { decode } from '../../codecs/convert'
import { utf8TextOf } from '../model/content'
import { quoted } from './quoting'

/** One piece of a shell word: single-quoted, ANSI-C-quoted, double-quoted, an escaped character, or bare. */
const PIECE =
  /'[^']*'?|\$'[^'\\]*(?:\\.[^'\\]*){0,50000}'?|"[^"\\]*(?:\\[^][^"\\]*){0,50000}"?|\\[^\r\n]|[^\s'"\\$]+|\$/y
const NEEDS_NO_QUOTES = /^[\w./:@%+,=-]*$/
/** What each way of quoting gives a meaning to. The caret is cmd's. */
const SPECIAL = { single: /'/g, double: /["$`\\!]/g, caret: /[\s"^%&|<>()!]/g, bare: /[^\w./:@%+,=-]/g }

function unquote(piece: string): string {
  if (piece.startsWith("'")) return piece.slice(1).replace(/'$/, '')
  if (piece.startsWith('"'))
    return piece
      .slice(1)
      .replace(/"$/, '')
      .replace(/\\(["\\$`])/g, '$1')
  if (!piece.startsWith("$'")) return piece.startsWith('\\') ? piece.slice(1) : piece
  const decoded = decode('unicode-escape', piece.slice(2, -1))
  return (decoded.ok ? utf8TextOf(decoded.bytes) : undefined) ?? piece
}

/** The word that starts here, without its quoting. */
export function readShellWord(text: string, start: number): { text: string; end: number } {
  const word = { text: '', end: start }
  for (;;) {
    PIECE.lastIndex = word.end
    const piece = PIECE.exec(text)?.[0]
    if (!piece) return word
    word.text += unquote(piece)
    word.end += piece.length
  }
}

/** Single quotes keep a shell from expanding anything. */
const singleQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

function specialIn(written: string): RegExp {
  if (written.startsWith('^"')) return SPECIAL.caret
  if (/^'[^']*'$/.test(written)) return SPECIAL.single
  return written.startsWith('"') && written.endsWith('"') ? SPECIAL.double : SPECIAL.bare
}

/** A word of a shell command, or a variable's value. It keeps its quotes as long as it gains no special character. */
export const shellWord = quoted({
  fits(edited, { text, written }) {
    const special = specialIn(written)
    return String(edited.match(special)) === String(text.match(special))
  },
  quote(edited, { written, isDecoded }) {
    if (written.startsWith('^"') || edited.includes('\0')) return undefined
    const mark = isDecoded ? '' : (/^["']/.exec(written)?.[0] ?? '')
    return NEEDS_NO_QUOTES.test(edited) ? mark + edited + mark : singleQuoted(edited)
  },
  refusal: 'The command has no safe way to quote this text.',
})
