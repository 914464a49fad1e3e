export const MAX_LINE_LENGTH = 100_000
export const MAX_NESTING = 500
export const MAX_DIGITS = 100_000
export const MAX_SECONDS = 5

/** A result lies between 10 to the minus and 10 to the plus this power, or is 0. */
export const MAX_DECIMAL_EXPONENT = 1_000_000_000

/** How many decimal places two values must share before the search for a difference ends. */
export const DECIDING_PLACES = 1000
