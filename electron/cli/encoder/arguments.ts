import { closest, distance } from 'fastest-levenshtein'
import { resolveCharset } from '../../../shared/codecs/charsets/labels'
import { isWritableMediaType } from '../../../shared/codecs/formats/data-uri-header'
import type { Conversion, ConversionOptions } from '../../../shared/codecs/protocol'
import { AUTO_CHARSET, CHARSETS } from '../../../shared/codecs/tables/charsets'
import {
  FORMATS,
  HEX_SEPARATORS,
  type Format,
  type FormatOption,
  type HexSeparator,
} from '../../../shared/codecs/tables/formats'
import { parseOptions, UsageError } from '../command'

export type Direction = Conversion['direction']

export interface Flag {
  name: string
  /** What its value is called in the help; absent for a switch. */
  value?: string
  help: string
  only?: Direction
  /** The format must have this option. */
  needs?: FormatOption
  read: (value: string, format: Format) => ConversionOptions
}

function oneOf<Choice extends string>(kind: string, value: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice
  const nearest = closest(value.toLowerCase(), choices)
  const isTypo = distance(value.toLowerCase(), nearest) <= 2
  const advice = choices.length <= 8 ? `; use ${choices.join(', ')}` : isTypo ? `; did you mean ${nearest}?` : ''
  throw new UsageError(`Unknown ${kind} '${value}'${advice}`)
}

const CHARSET_IDS = CHARSETS.map(({ id }) => id)
const SEPARATORS = Object.keys(HEX_SEPARATORS) as HexSeparator[]
const readCharset = (label: string): string => resolveCharset(label) ?? oneOf('charset', label, CHARSET_IDS)

const FLAGS: Flag[] = [
  {
    name: 'charset',
    value: 'C',
    help: "Read the input as text and encode this charset's bytes",
    only: 'encode',
    read: (label) => ({ charset: readCharset(label) }),
  },
  {
    name: 'charset',
    value: 'C',
    help: `Convert the bytes from this charset to UTF-8; '${AUTO_CHARSET}' finds it`,
    only: 'decode',
    read: (label) => ({ charset: label === AUTO_CHARSET ? label : readCharset(label) }),
  },
  {
    name: 'strict',
    help: 'Repair nothing: take only the canonical form',
    only: 'decode',
    read: () => ({ strict: true }),
  },
  {
    name: 'restore-plus',
    help: 'Read each space as the + that a form decoder took',
    only: 'decode',
    needs: 'plusAsSpace',
    read: () => ({ plusAsSpace: true }),
  },
  {
    name: 'wrap',
    value: 'N',
    help: 'Break lines at N characters; 0 does not',
    only: 'encode',
    needs: 'wrap',
    read(width) {
      if (!/^\d{1,9}$/.test(width)) throw new UsageError(`--wrap takes a whole number, not '${width}'`)
      return { wrap: Number(width) }
    },
  },
  { name: 'crlf', help: 'End wrapped lines with CRLF', only: 'encode', needs: 'wrap', read: () => ({ crlf: true }) },
  { name: 'no-pad', help: 'Leave out the = padding', only: 'encode', read: () => ({ pad: false }) },
  { name: 'pad', help: 'Write the = padding', only: 'encode', needs: 'pad', read: () => ({ pad: true }) },
  {
    name: 'case',
    value: 'CASE',
    help: 'The case of the digits: lower or upper',
    only: 'encode',
    needs: 'letterCase',
    read: (value) => ({ letterCase: oneOf('case', value, ['lower', 'upper'] as const) }),
  },
  {
    name: 'separator',
    value: 'S',
    help: `Between hex bytes: ${SEPARATORS.join(', ')}`,
    only: 'encode',
    needs: 'separator',
    read: (value) => ({ separator: oneOf('separator', value, SEPARATORS) }),
  },
  {
    name: 'delimiters',
    help: 'Put Ascii85 between <~ and ~>',
    only: 'encode',
    needs: 'delimiters',
    read: () => ({ delimiters: true }),
  },
  {
    name: 'style',
    value: 'S',
    help: "One of the format's styles, listed below; the first is the default",
    only: 'encode',
    needs: 'style',
    read: (value, { styles = [] }) => ({
      style: oneOf(
        'style',
        value,
        styles.map(({ id }) => id),
      ),
    }),
  },
  {
    name: 'media-type',
    value: 'T',
    help: "A data URI's type, in place of the detected one",
    only: 'encode',
    needs: 'mediaType',
    read(mediaType) {
      if (!isWritableMediaType(mediaType)) throw new UsageError(`'${mediaType}' is not a media type such as text/css`)
      return { mediaType }
    },
  },
  { name: 'lines', help: 'Convert each line by itself', read: () => ({ lines: true }) },
  {
    name: 'line-ends',
    value: 'E',
    help: "Convert the plain text's line ends to lf or crlf",
    read: (value) => ({ lineEnds: oneOf('line end', value, ['lf', 'crlf'] as const) }),
  },
]

export const flagsOf = (direction: Direction): Flag[] => FLAGS.filter(({ only = direction }) => only === direction)

export interface Invocation {
  conversion: Conversion
  /** Absent for standard input and output. */
  inputPath?: string
  outputPath?: string
}

export function parseInvocation(direction: Direction, args: string[]): Invocation {
  const flags = flagsOf(direction)
  const known = Object.fromEntries(
    flags.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' } as const]),
  )
  const { values, positionals } = parseOptions(args, { ...known, output: { type: 'string', short: 'o' } })
  const given: Record<string, string | boolean | undefined> = values
  const [name, inputPath, extra] = positionals
  if (name === undefined) throw new UsageError(`Name a format, as in 'nibble ${direction} base64'`)
  if (extra !== undefined) throw new UsageError(`Unexpected argument '${extra}': give one file at most`)
  const id = oneOf(
    'format',
    name.toLowerCase(),
    FORMATS.map((format) => format.id),
  )
  const format = FORMATS.find((row) => row.id === id)!

  const conversion: Conversion = { direction, format: id }
  for (const flag of flags.filter(({ name }) => given[name] !== undefined)) {
    const asksNothing = flag.name === 'wrap' && given.wrap === '0'
    if (flag.needs && !format.options.includes(flag.needs) && !asksNothing) {
      throw new UsageError(`--${flag.name} does not apply to ${id}`)
    }
    Object.assign(conversion, flag.read(String(given[flag.name]), format))
  }
  if (given.pad && given['no-pad']) throw new UsageError('Give only one of --pad and --no-pad')
  if (conversion.wrap && conversion.lines)
    throw new UsageError('--lines keeps each value on one line, so it cannot --wrap')
  if (values.output === '') throw new UsageError('-o needs a file name')
  const pathOf = (path: string | undefined): string | undefined => (path === '-' ? undefined : path)
  return { conversion, inputPath: pathOf(inputPath), outputPath: pathOf(values.output) }
}
