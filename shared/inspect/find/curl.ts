import { decode } from '../../codecs/convert'
import { utf8TextOf } from '../model/content'
import { shifted, type Writer } from '../model/place'
import { plainDocument, type DocumentKind, type Value } from './document'
import { shellWord } from './shell'

const START = /^\s*(?:[$>%❯] )?curl(?:\.exe)?\s/
/** One piece of a shell word: single-quoted, ANSI-C-quoted, double-quoted, an escaped character, or bare. */
const PIECE =
  /'[^']*'?|\$'[^'\\]*(?:\\.[^'\\]*){0,50000}'?|"[^"\\]*(?:\\[^][^"\\]*){0,50000}"?|\\[^\r\n]|[^\s'"\\$]+|\$/y
const GAP = /(?:\s+|[\\^`](?=\r?\n)){0,1000}/y
const BODY_OPTION = /^(?:-[dF]|--(?:data|json|form).*)$/

/** Cookies are read as the header that curl makes of them. */
const COOKIE = 'Cookie: '
const cookieWriter: Writer = (changes, slot) =>
  shellWord(
    changes.map((change) => shifted(change, -COOKIE.length)),
    { ...slot, text: slot.text.slice(COOKIE.length) },
  )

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

function* wordsOf(text: string, from: number): Generator<{ text: string; start: number; end: number }> {
  for (let end = from; end < text.length;) {
    GAP.lastIndex = end
    const start = (end += GAP.exec(text)![0].length)
    let word = ''
    for (;;) {
      PIECE.lastIndex = end
      const piece = PIECE.exec(text)?.[0]
      if (!piece) break
      word += unquote(piece)
      end += piece.length
    }
    if (end > start) yield { text: word, start, end }
    else end++
  }
}

function* valuesOf(text: string, from: number): Generator<Value> {
  let option = ''
  for (const word of wordsOf(text, from)) {
    // "Copy as cURL (cmd)" puts a caret before each special character.
    const argument = text.startsWith('^"', word.start) ? word.text.replace(/\^(.?)/g, '$1') : word.text
    if (option === '-b' || option === '--cookie') {
      yield { ...word, text: COOKIE + argument, label: () => '', write: cookieWriter }
    } else {
      const label = BODY_OPTION.test(option) ? 'body' : ''
      yield { ...word, text: argument, label: () => label, key: label, write: shellWord }
    }
    option = argument
  }
}

export const curl: DocumentKind = (text) => {
  const head = START.exec(text)?.[0]
  return head ? plainDocument('curl', 'curl command', valuesOf(text, head.length)) : undefined
}
