import { bytesOf, type Content } from '../../model/content'

const BLOCK = 4096

const isLowSurrogate = (unit: string | number | undefined): boolean =>
  typeof unit === 'string' && unit >= '\udc00' && unit <= '\udfff'

/** How much two contents of one type share at their start and, beyond that, at their end. No character is split. */
export function sharedEnds(old: Content, edited: Content): { head: number; tail: number } {
  const shorter = Math.min(old.length, edited.length)
  let [head, tail] = [0, 0]
  // Texts are compared natively, a block at a time.
  const isSameBlock = (first: number, second: number): boolean =>
    typeof old === 'string' && old.slice(first, first + BLOCK) === edited.slice(second, second + BLOCK)
  while (head + BLOCK <= shorter && isSameBlock(head, head)) head += BLOCK
  while (head < shorter && old[head] === edited[head]) head++
  if (head > 0 && isLowSurrogate(old[head])) head--
  while (head + tail + BLOCK <= shorter && isSameBlock(old.length - tail - BLOCK, edited.length - tail - BLOCK))
    tail += BLOCK
  while (head + tail < shorter && old[old.length - 1 - tail] === edited[edited.length - 1 - tail]) tail++
  if (isLowSurrogate(old[old.length - tail])) tail--
  return { head, tail }
}

/** A text is the same as its UTF-8. */
export function isSameContent(first: Content, second: Content): boolean {
  if (typeof first === 'string' && typeof second === 'string') return first === second
  const [a, b] = [bytesOf(first), bytesOf(second)]
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false
  return true
}
