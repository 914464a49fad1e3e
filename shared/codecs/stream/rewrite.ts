import { textReader } from '../charsets/charsets'
import { encodeUtf8 } from '../charsets/utf8'
import type { Context } from '../codec'
import type { Place } from '../result'
import { LOOKAHEAD } from './scanner'
import type { Transform } from './transform'

/** `place` is for an error: asking for it moves the locator, so the conversion must end there. */
export type Replacer = (match: RegExpExecArray, place: () => Place) => string

/** Replaces in UTF-8 text. `pattern` is global, and its matches are neither empty nor as long as LOOKAHEAD. */
export function rewriting({ locator }: Context, pattern: RegExp, replace: Replacer): Transform {
  const read = textReader('utf-8', { isInput: true, from: locator })
  let held = ''
  return (chunk, last) => {
    const text = held + read(chunk, last)
    const limit = last ? text.length : characterStart(text, text.length - LOOKAHEAD)
    let result = ''
    let done = 0
    for (const match of text.matchAll(pattern)) {
      if (match.index >= limit) break
      result += text.slice(done, match.index)
      result += replace(match, () => {
        locator.passText(text, match.index)
        return locator.place(match[0].length)
      })
      done = match.index + match[0].length
    }
    const end = Math.max(done, limit)
    locator.passText(text, end)
    held = text.slice(end)
    return encodeUtf8(result + text.slice(done, end))
  }
}

const characterStart = (text: string, index: number): number =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index
