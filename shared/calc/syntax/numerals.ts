import { CalcError, quote, type Span } from '../errors'
import { Rational } from '../number/rational'
import type { DecimalMark } from '../protocol'
import { add, multiply } from '../real/arithmetic'
import { fromDecimal } from '../real/power'
import { fromInteger, fromRational, ZERO, type Real } from '../real/real'
import { powerOfTwo } from '../real/whole'
import { replacing, type Remarks } from '../remarks'
import { MARKS } from '../tables/marks'
import { matchAt, THIN_SPACE } from './characters'
import type { Token } from './tokens'

interface Numeral {
  value: Real
  end: number
  /** Unless it is 10. */
  base?: number
}

/** As C, Java, JavaScript and Rust end an integer. */
export const INTEGER_SUFFIX = 'ul{0,2}|ll?u?|n|_?[ui](?:8|16|32|64|128|size)'
const ENDING = new RegExp(`(?:${INTEGER_SUFFIX})$`, 'i')

// The lookahead leaves 0oz and 0bar to the units.
const BASED = /0(x|[ob](?![a-z]))((?:[\da-z_]|'(?=[\da-f]))*)/iy
const HEX_FLOAT = /0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)/iy
const IN_ANY_BASE = /(\d\d?)#([\da-z]+)/iy
const BASES = {
  x: { base: 16, name: 'hexadecimal', digits: '0 to 9 and a to f', valid: /^[\da-f]+$/i },
  o: { base: 8, name: 'octal', digits: '0 to 7', valid: /^[0-7]+$/ },
  b: { base: 2, name: 'binary', digits: '0 and 1', valid: /^[01]+$/ },
}

function readBased(text: string, start: number, [, letter = '', body = '']: RegExpExecArray): Numeral {
  const base = BASES[letter.toLowerCase() as keyof typeof BASES]
  const digits = body.replace(ENDING, '').replace(/[_']/g, '')
  const end = start + 2 + body.length
  if (text.charAt(end) === '.') {
    const orFloat = base.base === 16 ? ', or end in a power of two, as 0x1.8p1 does' : ''
    throw new CalcError(`A ${base.name} number must be whole${orFloat}.`, { start, end: end + 1 })
  }
  if (!base.valid.test(digits)) {
    const message = `A ${base.name} number needs the digits ${base.digits} after 0${letter}.`
    throw new CalcError(message, { start, end }, digits === '' && end === text.length)
  }
  return { value: fromInteger(BigInt(`0${letter}${digits}`)), end, base: base.base }
}

function readHexFloat(start: number, [all, whole = '', fraction = '', power = '']: RegExpExecArray): Numeral {
  const scale = powerOfTwo(BigInt(power) - BigInt(4 * fraction.length))
  return { value: multiply(fromInteger(BigInt(`0x${whole}${fraction}`)), scale), end: start + all.length }
}

/** 36#zz, as the shell writes it. */
function readInAnyBase(start: number, [all, radix, digits = '']: RegExpExecArray): Numeral {
  const [base, end] = [Number(radix), start + all.length]
  const values = [...digits].map((digit) => parseInt(digit, 36))
  if (base < 2 || base > 36 || values.some((digit) => digit >= base)) {
    const message = 'A base from 2 to 36 goes before #, and its digits after. A comment needs a space before its #.'
    throw new CalcError(message, { start, end })
  }
  return { value: fromInteger(values.reduce((n, digit) => n * BigInt(base) + BigInt(digit), 0n)), end, base }
}

// The run of digits takes every mark that touches a digit on its right, so that a misplaced one is an error here.
const digitRun = (marks: string): RegExp =>
  new RegExp(
    `(?=[${marks}]?\\d)(?:[1-9]\\d{0,2}(?: \\d{3}(?![\\d:]))+|\\d*)(?:(?:[${marks}]|_+|${THIN_SPACE}|'(?=\\d{3}(?!\\d)))\\d+)*`,
    'y',
  )
const WITH_COMMAS = digitRun('.,')
const WITHOUT_COMMAS = digitRun('.')
const EXPONENT = /e([+-]?\d+)/iy
const FRACTION_SIGN = /[¼-¾⅐-⅞]/y

/** 1,234,567, or the Indian 12,34,567. */
const WELL_GROUPED = /^[1-9]\d{0,2}(?:G\d{3})+$|^[1-9]\d?(?:G\d{2})+G\d{3}$/

function misplacedMark(run: string, mark: DecimalMark, span: Span, atEnd: boolean): CalcError {
  const { decimal, group } = MARKS[mark]
  const [ours, other] = mark === 'point' ? ['point', 'comma'] : ['comma', 'point']
  const isSwapped = run.split(group).length === 2 && run.lastIndexOf(group) > run.lastIndexOf(decimal)
  const fix = run.replaceAll(decimal, '').replace(group, decimal)
  const advice = isSwapped ? `Write ${quote(fix)}, or change the decimal mark.` : 'Check its digits.'
  const message = `${quote(run)} is not a number: the decimal mark is a ${ours}, and a ${other} only groups thousands. ${advice}`
  return new CalcError(message, span, atEnd && !run.includes(decimal) && /\D\d{1,2}$/.test(run))
}

/** Checks the marks in a run of digits, and gives the digits on either side of the decimal mark. */
function splitRun(run: string, mark: DecimalMark, span: Span, atEnd: boolean): [whole: string, fraction: string] {
  const { decimal, group } = MARKS[mark]
  const [whole = '', fraction = '', ...more] = run.replaceAll('_', '').split(decimal)
  if (more.length > 0) {
    const message = `${quote(run)} has more than one decimal mark. Thousands are grouped with '${group}' or '_'.`
    throw new CalcError(message, span)
  }
  const isWellGrouped = !/\D/.test(whole) || WELL_GROUPED.test(whole.replace(/\D/g, 'G'))
  if (fraction.includes(group) || (!isWellGrouped && whole.includes(group))) throw misplacedMark(run, mark, span, atEnd)
  if (!isWellGrouped) throw new CalcError(`The digits of ${quote(run)} are not in groups of three.`, span, atEnd)
  return [whole.replace(/\D/g, ''), fraction.replace(/\D/g, '')]
}

/** ½, or 1½ after the digits that make `whole`. */
function withFractionSign(whole: Real, text: string, offset: number): Numeral | undefined {
  const sign = matchAt(FRACTION_SIGN, text, offset)?.[0]
  if (!sign) return undefined
  const [top, bottom] = sign.normalize('NFKD').split('⁄').map(Number)
  return { value: add(whole, fromRational(Rational.of(top!, bottom))), end: offset + 1 }
}

/** The number that starts at `start`, if one does. Directly inside a call, a comma may separate arguments instead. */
export function readNumeral(text: string, start: number, mark: DecimalMark, isInCall: boolean): Numeral | undefined {
  const hexFloat = matchAt(HEX_FLOAT, text, start)
  if (hexFloat) return readHexFloat(start, hexFloat)
  const inAnyBase = matchAt(IN_ANY_BASE, text, start)
  if (inAnyBase) return readInAnyBase(start, inAnyBase)
  const based = matchAt(BASED, text, start)
  if (based) return readBased(text, start, based)
  const run = matchAt(isInCall && mark === 'point' ? WITHOUT_COMMAS : WITH_COMMAS, text, start)?.[0]
  if (!run) return withFractionSign(ZERO, text, start)
  let end = start + run.length
  const [whole, fraction] = splitRun(run, mark, { start, end }, end === text.length)
  const mixed = fraction ? undefined : withFractionSign(fromInteger(BigInt(whole)), text, end)
  if (mixed) return mixed
  // "5." is a number, but in f(1, 2) a decimal comma is a slip worth reporting.
  const { decimal } = MARKS[mark]
  if (!fraction && text.charAt(end) === decimal && (mark === 'point' || end + 1 === text.length)) end++
  const exponent = matchAt(EXPONENT, text, end)
  const value = fromDecimal(BigInt(whole + fraction), BigInt(exponent?.[1] ?? 0) - BigInt(fraction.length))
  return { value, end: end + (exponent?.[0].length ?? 0) }
}

interface Place {
  decimalMark: DecimalMark
  commaSeparates: boolean
  /** The number is an argument of a function that could take another. */
  takesMore: boolean
}

/** Digits that another habit would read another way. */
export function doubtNumeral(line: string, token: Token, place: Place, remarks: Remarks): void {
  const { text, end } = token
  if (/^0+[1-7][0-7]+$/.test(text) && !/^ *(?:to|in|as) +rwx/i.test(line.slice(end, end + 12))) {
    remarks.doubt(`${text} is read as decimal.`, 'octal', replacing(token, text.replace(/^0+/, '0o')))
  }
  if (place.decimalMark === 'point') {
    if (!place.commaSeparates || !/^\d{1,3}$/.test(text) || !/^,\d{3}(?!\d)/.test(line.slice(end, end + 5))) return
    remarks.doubt(
      'In a call, a comma separates arguments.',
      'grouped digits',
      replacing({ start: end, end: end + 1 }, '_'),
    )
  } else if (/^\d+\.\d{3}$/.test(text)) {
    const note = `The decimal mark is a comma, so ${text} is ${text.replace('.', '')}.`
    remarks.doubt(note, 'a decimal', replacing(token, text.replace('.', ',')))
  } else if (place.takesMore && /^\d+,\d+$/.test(text)) {
    const note = `The decimal mark is a comma, so ${text} is one number.`
    remarks.doubt(note, 'two arguments', replacing(token, text.replace(',', '; ')))
  }
}
