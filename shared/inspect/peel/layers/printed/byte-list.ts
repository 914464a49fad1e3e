import { failed, succeeded } from '../../../../base/outcome'
import { matchFrom } from '../../../find/finders'
import { bytesOf, counted, utf8TextOf } from '../../../model/content'
import { note, noteIf } from '../../../model/notes'
import type { Layer, Proposal } from '../layer'
import { declarationBefore, LIST_START, listAt, LONGEST_DECLARATION, type List } from './list-syntax'
import { FORM_PROOF } from './proof'
import { writeList } from './write-list'

const STEP = 'byte-list'
/** What may stand around a declared list: a name for it, and xxd's count. */
const NAMING = /^(?:[\w.: ]{1,100}(?:= ?)?)?$/
export const CLOSING = /(?:\s{0,40}[)}]){0,2}[;,]?(?:\s{1,4}unsigned int \w{1,200}_(?:len|LEN) = \d{1,12};)?/y
/** A list of one or two, which only the user or an edit makes. */
const SHORT_LIST_START = /(?:[[{(]|<<)(?=[^[{]{0,80}$)(?=\s{0,80}(?:\([a-z]|[\d"-]))/
const BARE_START = /^(?:(?:-?\d{1,3}|[01]{8})[,\s]\s{0,8}){2}/
/** Node and browsers print the length before the items. */
const PRINTED_LENGTH = /(?:Array|Buffer)\((\d{1,9})\) /
const LEAST_UNDECLARED = 4
const UNDECLARED_BITS = 8

/** Short of this, a range costs as much to name as it saves. */
const NUMBERS_TO_SHOW_A_RANGE = 5
const NUMBERS_SAMPLED = 256
/** The letters of a shorter word, such as "Hello", may be in order by chance. */
const LEAST_ORDERED = 7
/** Fewer bytes than this are no file and nothing compressed, so they count only as text. */
const LEAST_BINARY = 12

interface Found {
  list: List
  isDeclared: boolean
}

/** `od -An -b` writes each byte with three digits, and bits come in eights. */
function readBare(text: string): Found[] {
  const head = text.slice(0, 4 * NUMBERS_SAMPLED)
  const radixes = /^[01]{8}/.test(head) ? [2] : /[^0-7\s]|(?<!\d)\d\d?\s/.test(head) ? [10] : [8, 10]
  return radixes.flatMap((radix) => {
    const isRegular = radix === 10 || !(radix === 2 ? /[^01,\s]|(?<!\d)\d{1,7}(?!\d)/ : /[^0-7\s]/).test(text)
    const list = isRegular ? listAt(text, 0, '', radix) : undefined
    return list ? [{ list, isDeclared: false }] : []
  })
}

function readWhole(text: string, isForced: boolean): Found[] {
  if (BARE_START.test(text) || (isForced && /^-?\d/.test(text))) return readBare(text)
  const head = text.slice(0, 4 * LONGEST_DECLARATION)
  const opening = matchFrom(LIST_START, head, 0) ?? (isForced ? SHORT_LIST_START.exec(head) : null)
  if (!opening) return []
  const declaration = declarationBefore(text, opening.index)
  if (declaration === undefined ? opening.index > 0 : !NAMING.test(text.slice(0, declaration))) return []
  const list = listAt(text, opening.index + opening[0].length, opening[0])
  if (!list || list.end + matchFrom(CLOSING, text, list.end)![0].length < text.length) return []
  return [{ list, isDeclared: declaration !== undefined || list.isTyped }]
}

/** Measurements lie in a narrow range and counts rise in small steps, so either is cheaper than a text that they spell. */
function bitsAsNumbers({ bytes, radix, isHex, isSigned }: List): number {
  if (isHex || radix === 2) return 8 * bytes.length
  const sample = Array.from(bytes.subarray(0, NUMBERS_SAMPLED), (byte) => (isSigned && byte > 127 ? byte - 256 : byte))
  const steps = sample.slice(1).map((value, i) => value - sample[i]!)
  const isOrdered = steps.every((step) => step >= 0) || steps.every((step) => step <= 0)
  const [inRange, inSteps] = [sample, steps].map((all) => Math.log2(Math.max(...all) - Math.min(...all) + 1)) as [
    number,
    number,
  ]
  if ((isOrdered && sample.length >= LEAST_ORDERED) || inSteps < inRange - 1)
    return Math.min(inRange, inSteps) * bytes.length
  // Nearly the whole range is no range.
  if (inRange > 7.5) return 8 * bytes.length
  return inRange * bytes.length + (8 - inRange) * Math.min(bytes.length, NUMBERS_TO_SHOW_A_RANGE)
}

const mayBeMeant = ({ list: { bytes }, isDeclared }: Found): boolean =>
  isDeclared ||
  bytes.length >= LEAST_BINARY ||
  (bytes.length >= LEAST_UNDECLARED && !bytes.some((byte) => byte < 9) && utf8TextOf(bytes) !== undefined)

function proposalOf({ list, isDeclared }: Found, text: string): Proposal {
  const { bytes } = list
  const length = Number(PRINTED_LENGTH.exec(text.slice(0, list.items[0]!.start))?.[1] ?? bytes.length)
  const notes = noteIf(
    list.isCut || length > bytes.length,
    'partial',
    `The list is cut off after ${counted(bytes.length, 'byte')}.`,
  )
  // A list that nothing declares starts in debt, which what it spells has to make up.
  const proof = isDeclared ? FORM_PROOF : bitsAsNumbers(list) - 8 * bytes.length - UNDECLARED_BITS
  return { step: STEP, content: bytes, bits: 0, proof, notes }
}

export const byteList: Layer = {
  steps: { [STEP]: 'List of bytes' },
  propose(text, _, isForced) {
    if (!isForced && !/\d'?[,\s]|^<B/.test(text.slice(0, 2 * LONGEST_DECLARATION))) return []
    return readWhole(text, isForced)
      .filter((found) => isForced || mayBeMeant(found))
      .map((found) => proposalOf(found, text))
  },
  wrap(edited, { source, content }, { warn }) {
    const old = bytesOf(content)
    const found = readWhole(source, true).find(({ list }) => list.bytes[0] === old[0])
    if (!found) return failed('Its numbers cannot be told from the text around them.')
    const { items, lastEnd } = found.list
    if (/\/[/*]|#/.test(source.slice(items[0]!.start, lastEnd)))
      warn(note('remark', 'The comments among the old bytes were left out.'))
    return succeeded(writeList(bytesOf(edited), source, found.list))
  },
}
