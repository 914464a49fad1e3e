import { nameCharacter } from '../../codecs/result'

// What the characters around a value in running text say about it.

const KEY_BEFORE = /(?<=([A-Za-z_][\w.-]{0,60})["'\]]?(?: ?(?:=>?|::?) {0,4}b?["'(]?|\(["']?))/y

export function keyBefore(text: string, start: number): string | undefined {
  KEY_BEFORE.lastIndex = start
  return KEY_BEFORE.exec(text)?.[1]
}

/** The quote that stands on both sides. */
export function quoteAround(text: string, start: number, end: number): string | undefined {
  const mark = text.charAt(start - 1)
  return mark && mark === text[end] && `"'\``.includes(mark) ? mark : undefined
}

/** A stray character cuts a value in two, and either half may still decode. */
export function cautionAt(text: string, start: number, end: number): string | undefined {
  const after = text.slice(end, end + 24)
  if (/^(…|\.\.\.)/.test(after)) return 'This is only the beginning: the value is truncated by an ellipsis.'
  const isPadded = text[end - 1] === '='
  if (!isPadded && /^[\w-]+@/.test(after))
    return 'This may be only a part: it runs into a prompt, so its end is a guess.'
  const next = isPadded ? undefined : /^([^\s\w,;|&/"'`<>()[\]{}\\=])[\w+/=]{3}/u.exec(after)?.[1]
  const previous = /[\w+/]{3}([^\s\w,;:.|&/"'`<>()[\]{}\\=?#→])$/u.exec(text.slice(Math.max(0, start - 5), start))?.[1]
  if (next) return `This may be only a part: the text goes on after ${nameCharacter(next)}.`
  return previous && `This may be only a part: more text comes before ${nameCharacter(previous)}.`
}
