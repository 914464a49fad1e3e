import { shifted, type Writer } from '../model/place'
import { plainDocument, type DocumentKind, type Value } from './document'
import { readShellWord, shellWord } from './shell'

const START = /^\s*(?:[$>%❯] )?curl(?:\.exe)?\s/
const GAP = /(?:\s+|[\\^`](?=\r?\n)){0,1000}/y
const BODY_OPTION = /^(?:-[dF]|--(?:data|json|form).*)$/

/** Cookies are read as the header that curl makes of them. */
const COOKIE = 'Cookie: '
const cookieWriter: Writer = (changes, slot) =>
  shellWord(
    changes.map((change) => shifted(change, -COOKIE.length)),
    { ...slot, text: slot.text.slice(COOKIE.length) },
  )

function* wordsOf(text: string, from: number): Generator<{ text: string; start: number; end: number }> {
  for (let end = from; end < text.length;) {
    GAP.lastIndex = end
    const start = end + GAP.exec(text)![0].length
    const word = readShellWord(text, start)
    if (word.end > start) yield { ...word, start }
    end = Math.max(word.end, start + 1)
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
