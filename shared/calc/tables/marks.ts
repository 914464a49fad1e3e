import type { DecimalMark } from '../protocol'

export const MARKS = {
  point: { decimal: '.', group: ',', separator: ',' },
  comma: { decimal: ',', group: '.', separator: ';' },
} as const

/** Respells the numbers in a text that was written with a decimal point. */
export const withMark = (text: string, mark: DecimalMark): string =>
  mark === 'point' ? text : text.replace(/(?<=\d)[.,](?=\d)/g, (found) => (found === '.' ? ',' : '.'))
