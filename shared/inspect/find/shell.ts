import { quoted } from './quoting'

const NEEDS_NO_QUOTES = /^[\w./:@%+,=-]*$/
/** What each way of quoting gives a meaning to. The caret is cmd's. */
const SPECIAL = { single: /'/g, double: /["$`\\!]/g, caret: /[\s"^%&|<>()!]/g, bare: /[^\w./:@%+,=-]/g }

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
