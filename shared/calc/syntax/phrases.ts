import { findConstant } from '../constants'
import { fromInteger } from '../real/real'
import { ofQuantity, ofTruth } from '../values/value'
import { matchAt } from './characters'
import type { Token } from './tokens'

const spelledAs = (table: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([text, phrases]) => phrases.split(', ').map((phrase) => [phrase, text])))

/** Words for what stands after an operand. */
// prettier-ignore
const AFTER_OPERAND = spelledAs({
  '+': 'plus', '-': 'minus', '*': 'times, multiplied by', '/': 'divided by, over, out of', '//': 'div', mod: 'modulo', '%': 'percent, per cent',
  '^': 'to the power of, to the power, to the,  raised to the power of, raised to', choose: 'choose, ncr', npr: 'npr', off: 'off, off of', on: 'on, on top of',
  and: 'and', or: 'or', '<<': 'shl', '>>': 'shr', to: 'into, is what', ago: 'ago', after: 'after', before: 'before', until: 'until, till', since: 'since', between: 'between',
  '²': 'squared', '³': 'cubed',
})
const BEFORE_OPERAND = spelledAs({ '√': 'square root of', '∛': 'cube root of', '-': 'minus', not: 'not' })

// prettier-ignore
const MAGNITUDES = new Map(Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, lakh: 1e5, million: 1e6, crore: 1e7, billion: 1e9, bn: 1e9, trillion: 1e12 }))

const WORDS = /[a-zφħ_]+(?:'s)?(?: [a-z]+){0,4}(?![\w\u00c0-\u1fff])/iy

export const OPERATOR_WORDS = [...AFTER_OPERAND.keys()]
export const MAGNITUDE_WORDS = [...MAGNITUDES.keys()]

function meaningOf(phrase: string, followsOperand: boolean, start: number): Token | undefined {
  const span = { start, end: start + phrase.length }
  const sign = (followsOperand ? AFTER_OPERAND : BEFORE_OPERAND).get(phrase)
  if (sign) return { kind: /[²³]/.test(sign) ? 'superscript' : 'keyword', text: sign, ...span }
  const factor = followsOperand ? MAGNITUDES.get(phrase.replace(/s$/, '')) : undefined
  if (factor) return { kind: 'magnitude', value: fromInteger(factor), text: phrase, ...span }
  if (phrase === 'true' || phrase === 'false')
    return { kind: 'constant', value: ofTruth(phrase === 'true'), text: phrase, ...span }
  const constant = findConstant(phrase.replaceAll('_', ' '))
  return constant && { kind: 'constant', value: ofQuantity(constant.quantity()), text: phrase, ...span }
}

/** The longest run of words at `start` that is an operator, a magnitude or a constant. */
export function readPhrase(text: string, start: number, followsOperand: boolean): Token | undefined {
  const words = matchAt(WORDS, text, start)?.[0].toLowerCase().split(' ') ?? []
  for (; words.length > 0; words.pop()) {
    const token = meaningOf(words.join(' '), followsOperand, start)
    if (token) return token
  }
  return undefined
}
