import type { Content } from '../../model/content'
import type { FoundLayer } from '../layers/layer'
import { respellBytes } from './byte-escapes'

const UNRESERVED = '-._~'
/** JavaScript and its followers leave these too. */
const MARKS = "!'()*"
const RESERVED = ":/?#[]@!$&'()*+,;="
const ADDRESS = /^[a-z][a-z\d+.-]{0,20}:\/\//i

/** Percent-encodes as the source does: the same characters, the same case, and + or %20 for a space. */
export function writePercent(
  edited: Content,
  { step, source, content, quote = '' }: Pick<FoundLayer<string>, 'step' | 'source' | 'quote'> & { content?: Content },
  alsoEscaped = '',
): string {
  const spaceIsPlus = step === 'form'
  const leavesMarks = /[!'()]/.test(source) && !/%2[1789]/.test(source)
  const literal = UNRESERVED + (ADDRESS.test(source) ? RESERVED : leavesMarks ? MARKS : '')
  return respellBytes(
    source,
    edited,
    {
      mark: '%',
      spaceIsPlus,
      isUsuallyEscaped: (character) => !literal.includes(character),
      alwaysEscaped: `%${spaceIsPlus ? '+' : ''}${quote}${alsoEscaped}`,
    },
    content,
  )
}
