export const TAB = 0x09
export const LF = 0x0a
export const CR = 0x0d
export const SPACE = 0x20

export const code = (character: string): number => character.charCodeAt(0)

export const asciiBytes = (text: string): Uint8Array => Uint8Array.from(text, code)

export const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
export const LOWER = 'abcdefghijklmnopqrstuvwxyz'
export const DECIMAL = '0123456789'

/** From a byte to its place in any of the alphabets, or -1. */
export function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(256).fill(-1)
  for (const alphabet of alphabets) [...alphabet].forEach((digit, value) => (values[code(digit)] = value))
  return values
}

export const HEX_DIGITS = { lower: '0123456789abcdef', upper: '0123456789ABCDEF' }
export const HEX_VALUES = digitValues(HEX_DIGITS.lower, HEX_DIGITS.upper)

/** The byte that two hex digits spell, or a negative number. */
export const hexPair = (high = 0, low = 0): number => (HEX_VALUES[high]! << 4) | HEX_VALUES[low]!

export const hexOf = (value: number, width: number, letterCase: 'lower' | 'upper' = 'upper'): string => {
  const digits = value.toString(16).padStart(width, '0')
  return letterCase === 'upper' ? digits.toUpperCase() : digits
}

export const hexText = (bytes: Uint8Array): string => Array.from(bytes, (byte) => hexOf(byte, 2, 'lower')).join('')
