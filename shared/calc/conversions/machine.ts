import { inBase, wordInBase } from '../display/bases'
import { writeNumber } from '../display/quantity'
import { CalcError } from '../errors'
import { writeFileMode } from '../machine/file-modes'
import { FLOAT64, FLOAT_TYPES, fromBits, toBits, widthOf, writeHexFloat, type FloatType } from '../machine/floats'
import { INTEGER_TYPES, toInteger, type IntegerType } from '../machine/words'
import { bitLength } from '../number/integer'
import { wholeOperand } from '../operators'
import { isSame } from '../real/arithmetic'
import { asInteger, fromInteger, type Real } from '../real/real'
import { requireInteger } from '../real/whole'
import { replacing } from '../remarks'
import { unbracketed, type Node } from '../syntax/tree'
import { requirePlain } from '../units/quantity'
import { requireQuantity } from '../values/kinds'
import { ofQuantity, ofReal, type Value } from '../values/value'
import { exactly, type Convert, type Format, type FormatGroup, type Shown } from './format'

const plainNumber = (value: Value, name: string): Real =>
  requirePlain(requireQuantity(value, `'to ${name}'`), `'to ${name}'`)

export function toBase(base: number, name = `base ${base}`): Format {
  if (base < 2 || base > 36) throw new CalcError('A base is from 2 to 36.')
  const convert: Convert = (source) => {
    const { value, unit, word } = source
    if (word && (base === 2 || base === 8 || base === 16)) return { ...source, write: exactly(wordInBase(word, base)) }
    const whole = requireInteger(requireQuantity(value, `'to ${name}'`).value, `'to ${name}'`)
    return { value, unit, word, write: exactly(inBase(whole, base)) }
  }
  return { name, showsBits: true, convert }
}

const toDecimal: Convert = ({ value, unit, word }) => ({
  value: value.kind === 'non-finite' ? value : ofQuantity(requireQuantity(value, "'to dec'")),
  unit,
  word,
})

const integerFormat = (type: IntegerType): Format => ({
  name: type.name,
  aliases: type.aliases,
  isFunction: true,
  showsBits: true,
  convert({ value }, _, { remarks }) {
    const cast = toInteger(plainNumber(value, type.name), type, remarks)
    return { value: ofReal(fromInteger(cast.value)), word: cast.word }
  },
})

function literalBits(operand: Node): bigint | undefined {
  const node = unbracketed(operand)
  return node.kind === 'number' && (node.base === 2 || node.base === 16) ? asInteger(node.value) : undefined
}

function floatFormat(type: FloatType): Format {
  const { name, aliases, exponentBits } = type
  const width = widthOf(type)
  const withBits = (pattern: bigint): Shown & Required<Pick<Shown, 'word'>> => ({
    value: fromBits(pattern, type),
    word: { type: name, width, pattern, exponentBits },
  })
  const convert: Convert = (source, operand, { remarks }) => {
    const pattern = literalBits(operand)
    if (pattern !== undefined) {
      if (bitLength(pattern) > width)
        throw new CalcError(`This has ${bitLength(pattern)} bits, and a ${name} has ${width}.`)
      const isNegativeZero = pattern === 1n << BigInt(width - 1)
      return { ...withBits(pattern), write: isNegativeZero ? exactly('-0') : undefined }
    }
    const x = plainNumber(source.value, name)
    const isNegativeZero = x.length === 0 && unbracketed(operand).kind === 'negate'
    const shown = withBits(isNegativeZero ? 1n << BigInt(width - 1) : toBits(x, type))
    const { value, word } = shown
    if (value.kind !== 'number') remarks.note(`This is too large for a ${name}, and becomes infinite.`)
    else if (x.length > 0 && value.quantity.value.length === 0)
      remarks.note(`This is too small for a ${name}, and becomes 0.`)
    return {
      ...shown,
      write: exactly(wordInBase(word, 16)),
      forms(style) {
        if (value.kind !== 'number') return []
        const { text, isRounded } = writeNumber(value.quantity.value, { ...style, digits: Math.max(style.digits, 17) })
        return [{ label: isRounded ? 'holds ≈' : 'holds', text }]
      },
    }
  }
  return { name, aliases, showsBits: true, convert }
}

const toHexFloat: Convert = (source, _, { remarks }) => {
  const x = plainNumber(source.value, 'hexfloat')
  const pattern = toBits(x, FLOAT64)
  const value = fromBits(pattern, FLOAT64)
  if (value.kind !== 'number') throw new CalcError('This is too large for a float64.')
  if (!isSame(x, value.quantity.value)) remarks.note('Rounded to the nearest float64.')
  return { value, write: exactly(writeHexFloat(pattern)) }
}

/** As for chmod, the digits of 644 are octal. */
const toFileMode: Convert = ({ value }, operand, { remarks }) => {
  let mode = wholeOperand(requireQuantity(value, "'to rwx'"), "'to rwx'")
  const node = unbracketed(operand)
  const asOctal = node.kind === 'number' && /^[0-7]+$/.test(node.text) ? BigInt(`0o${node.text}`) : undefined
  if (node.kind === 'number' && asOctal !== undefined && writeFileMode(asOctal)) {
    // A mode in decimal, as a JSON API gives it, nearly always lets its owner read and write.
    if (mode >= 0o600 && mode <= 0o777 && !node.text.startsWith('0')) {
      remarks.doubt(`${node.text} is read as octal, as chmod does.`, 'decimal', replacing(node, inBase(mode, 8)))
    }
    mode = asOctal
  }
  const letters = writeFileMode(mode)
  if (!letters) throw new CalcError('A file mode is from 0 to 0o7777, with or without the bits of a file type.')
  return { value: ofReal(fromInteger(mode)), write: exactly(letters) }
}

const named = (base: number, name: string, alias: string): Format => ({
  ...toBase(base, name),
  aliases: [alias],
  isFunction: true,
})

export const OCTAL = named(8, 'oct', 'octal')

// prettier-ignore
export const MACHINE_FORMATS: FormatGroup[] = [
  { label: 'to hex, bin, oct, dec', summary: 'In base 16, 2, 8 or 10; also hex(n), bin(n) and oct(n)', example: '255 to hex', formats: [
    named(16, 'hex', 'hexadecimal'), named(2, 'bin', 'binary'), OCTAL, { name: 'dec', aliases: ['decimal'], isFunction: true, showsBits: true, convert: toDecimal },
  ] },
  { label: 'to base 36', summary: 'In any base from 2 to 36; 36#zz reads one', example: '1295 to base 36', formats: [], words: ['base'] },
  { label: 'to u8 … i128', summary: 'As a machine integer, which wraps; also int16, uint32_t and casts', example: '-2 to i32 to hex', formats: INTEGER_TYPES.map(integerFormat) },
  { label: 'to float32, float64', summary: 'The bits of a number, or the number in hex or binary bits; also float16 and bfloat16', example: '0.1 to float32', formats: FLOAT_TYPES.map(floatFormat) },
  { label: 'to hexfloat', summary: 'A float64 as C writes it with %a', example: '0.1 to hexfloat', formats: [{ name: 'hexfloat', convert: toHexFloat }] },
  { label: 'to rwx', summary: 'As a file mode; rwxr-xr-x reads one', example: '0o644 to rwx', formats: [{ name: 'rwx', showsBits: true, convert: toFileMode }] },
]
