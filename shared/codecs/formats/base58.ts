import { KIB } from '../../base/limits'
import type { Codec } from '../codec'
import { DigitReader } from '../repair/digit-reader'
import { asciiBytes, code, digitValues, hexOf, hexPair } from '../stream/ascii'
import { scanning, type Reader, type Scanner } from '../stream/scanner'
import { chain, refuseSize, whole } from '../stream/transform'
import { wrapLines } from '../stream/wrap'

export const BASE58_ALPHABET = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'
const VALUES = digitValues(BASE58_ALPHABET)
const MAX_BYTES = 64 * KIB
const digitsFor = (byteCount: number): number => Math.ceil((byteCount * 8) / Math.log2(58))

// The data is one number. Halving it keeps the work on BigInt's fast multiplication: digit by digit,
// as the libraries go, 64 KiB takes many seconds.
const EXACT_DIGITS = 8

function toDigits(value: bigint, count: number): string {
  if (count <= EXACT_DIGITS) {
    let digits = ''
    for (let rest = Number(value); digits.length < count; rest = Math.floor(rest / 58)) {
      digits = BASE58_ALPHABET[rest % 58]! + digits
    }
    return digits
  }
  const lowCount = count >> 1
  const scale = 58n ** BigInt(lowCount)
  return toDigits(value / scale, count - lowCount) + toDigits(value % scale, lowCount)
}

function fromDigits(digits: number[]): bigint {
  if (digits.length <= EXACT_DIGITS) return BigInt(digits.reduce((value, digit) => value * 58 + digit, 0))
  const lowCount = digits.length >> 1
  return fromDigits(digits.slice(0, -lowCount)) * 58n ** BigInt(lowCount) + fromDigits(digits.slice(-lowCount))
}

function leadingZeros(values: Uint8Array | number[]): number {
  const first = values.findIndex((value) => value !== 0)
  return first < 0 ? values.length : first
}

function encode(bytes: Uint8Array): Uint8Array {
  const value = BigInt(`0x0${Array.from(bytes, (byte) => hexOf(byte, 2)).join('')}`)
  return asciiBytes('1'.repeat(leadingZeros(bytes)) + toDigits(value, digitsFor(bytes.length)).replace(/^1+/, ''))
}

function reader(scan: Scanner): Reader {
  const digits: number[] = []
  return new DigitReader(scan, {
    isDigit: (byte) => VALUES[byte]! >= 0,
    run() {
      for (; scan.index < scan.limit && VALUES[scan.byte()!]! >= 0; scan.skipAscii(1)) {
        if (digits.push(VALUES[scan.byte()!]!) > digitsFor(MAX_BYTES)) refuseSize('Base58', MAX_BYTES)
      }
    },
    explain: (character) => (/[0OIl]/.test(character) ? 'Base58 leaves out 0, O, I and l' : undefined),
    finish() {
      const value = fromDigits(digits)
      const hex = value ? value.toString(16) : ''
      const pairs = '00'.repeat(leadingZeros(digits)) + (hex.length % 2 ? `0${hex}` : hex)
      if (pairs.length / 2 > MAX_BYTES) refuseSize('Base58', MAX_BYTES)
      for (let index = 0; index < pairs.length; index += 2) {
        scan.output.push(hexPair(code(pairs[index]!), code(pairs[index + 1]!)))
      }
    },
  })
}

export const base58: Codec = {
  encoder: ({ options }) => chain(whole('Base58', encode, MAX_BYTES), wrapLines(options)),
  decoder: (context) => scanning(context, reader),
}
