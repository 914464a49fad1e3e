import { closest, distance } from 'fastest-levenshtein'
import { resolveCharset } from '../../../shared/codecs/charsets/labels'
import { isWritableMediaType } from '../../../shared/codecs/formats/data-uri-header'
import type { Chain, Key, Step, StepOptions } from '../../../shared/codecs/protocol'
import { AUTO_CHARSET, CHARSETS } from '../../../shared/codecs/tables/charsets'
import { HEX_SEPARATORS, type FormatOption, type HexSeparator } from '../../../shared/codecs/tables/formats'
import {
  hasDigest,
  isDigest,
  KEY_FORMATS,
  MAX_STEPS,
  needsKey,
  STEP_BY_ID,
  STEPS,
  type StepKind,
} from '../../../shared/codecs/tables/steps'
import { parseOptions, UsageError } from '../command'

export type Direction = Step['direction']

export interface Flag {
  name: string
  /** What its value is called in the help; absent for a switch. */
  value?: string
  help: string
  only?: Direction
  /** It goes to the outermost step that has this option. Without one, it goes to the step next to the plain text. */
  needs?: FormatOption
  read: (value: string, kind: StepKind) => StepOptions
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
  { name: 'no-pad', help: 'Leave out the = padding', only: 'encode', needs: 'pad', read: () => ({ pad: false }) },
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
  {
    name: 'level',
    value: 'N',
    help: 'How hard to compress, from 1 up',
    only: 'encode',
    needs: 'level',
    read(value, { id, levels }) {
      const { least, most } = levels!
      const level = /^\d+$/.test(value) ? Number(value) : NaN
      if (!(level >= least && level <= most)) throw new UsageError(`--level for ${id} is from ${least} to ${most}`)
      return { level }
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

export const DIGEST_FLAGS = [
  { name: 'check', value: 'VALUE', help: 'Compare the digest with this one; exit 1 unless they match' },
  { name: 'key', value: 'FILE', help: 'Read the HMAC key from this file; - is standard input' },
  { name: 'key-format', value: 'F', help: `How the key is written: ${KEY_FORMATS.join(', ')}` },
]

export interface Invocation {
  conversion: Chain
  /** Absent for standard input and output. */
  inputPath?: string
  outputPath?: string
  key?: { path: string; format: Key['format'] }
  expected?: string
}

type Given = Record<string, string | boolean | undefined>

const STEP_IDS = STEPS.map(({ id }) => id)

function readSteps(direction: Direction, names: string): Step[] {
  const steps = names
    .split(',')
    .map((name) => ({ direction, format: oneOf('format', name.trim().toLowerCase(), STEP_IDS) }))
  if (steps.length > MAX_STEPS) throw new UsageError(`Give ${MAX_STEPS} steps at most`)
  const oneWay = direction === 'decode' && steps.find(({ format }) => isDigest(format))
  if (oneWay)
    throw new UsageError(`${oneWay.format} cannot be decoded; 'nibble encode ${oneWay.format} --check VALUE' compares`)
  return steps
}

function applyFlags(steps: Step[], given: Given): void {
  const { direction } = steps[0]!
  const outermostFirst = direction === 'encode' ? steps.toReversed() : steps
  for (const { name, needs, read } of flagsOf(direction).filter(({ name }) => given[name] !== undefined)) {
    const step = needs
      ? outermostFirst.find(({ format }) => STEP_BY_ID[format].options.includes(needs))
      : outermostFirst.at(-1)
    const asksNothing = name === 'no-pad' || (name === 'wrap' && given.wrap === '0')
    if (!step && !asksNothing)
      throw new UsageError(`--${name} does not apply to ${steps.map(({ format }) => format).join(',')}`)
    for (const target of name === 'strict' ? steps : step ? [step] : []) {
      Object.assign(target, read(String(given[name]), STEP_BY_ID[target.format]))
    }
  }
  if (given.pad && given['no-pad']) throw new UsageError('Give only one of --pad and --no-pad')
  if (given.lines && steps.some(({ wrap }) => wrap))
    throw new UsageError('--lines keeps each value on one line, so it cannot --wrap')
}

function readDigestFlags(
  steps: Step[],
  given: Given,
  readsStandardInput: boolean,
): Pick<Invocation, 'key' | 'expected'> {
  const { key: path, 'key-format': format, check: expected } = given as Record<string, string | undefined>
  if (expected !== undefined && !hasDigest(steps)) throw new UsageError('--check needs a digest, such as sha256')
  if (expected !== undefined && (given.lines || given.output))
    throw new UsageError('--check goes with neither --lines nor -o')
  if (!needsKey(steps)) {
    if ((path ?? format) !== undefined) throw new UsageError('A key applies only to an HMAC, such as hmac-sha256')
    return { expected }
  }
  if (path === undefined) throw new UsageError('An HMAC needs --key FILE')
  if (path === '-' && readsStandardInput) throw new UsageError('The key and the input cannot both be standard input')
  return { expected, key: { path, format: oneOf('key format', format ?? 'text', KEY_FORMATS) } }
}

export function parseInvocation(direction: Direction, args: string[]): Invocation {
  const flags = [...flagsOf(direction), ...(direction === 'encode' ? DIGEST_FLAGS : [])]
  const known = Object.fromEntries(
    flags.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' } as const]),
  )
  const { values, positionals } = parseOptions(args, { ...known, output: { type: 'string', short: 'o' } })
  const [names, file, extra] = positionals
  if (names === undefined) throw new UsageError(`Name a format, as in 'nibble ${direction} base64'`)
  if (extra !== undefined) throw new UsageError(`Unexpected argument '${extra}': give one file at most`)
  const steps = readSteps(direction, names)
  applyFlags(steps, values)
  if (values.output === '') throw new UsageError('-o needs a file name')
  const pathOf = (path: string | undefined): string | undefined => (path === '-' ? undefined : path)
  const inputPath = pathOf(file)
  return {
    conversion: steps.length > 1 ? steps : steps[0]!,
    inputPath,
    outputPath: pathOf(values.output),
    ...readDigestFlags(steps, values, inputPath === undefined),
  }
}
