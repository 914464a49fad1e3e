import { between, CalcError, quote, type Span } from '../errors'
import { Rational } from '../number/rational'
import { scale } from '../real/arithmetic'
import { CURRENCY, matchAt } from './characters'
import { isSign, type TokenLine } from './tokens'

/** A sign, a code or a name. Nibble knows no rates, so all it does with money is to keep currencies apart. */
export interface CurrencyMark extends Span {
  currency: string
  /** How many tokens stand before it. */
  place: number
}

const CENT = '¢'
// prettier-ignore
const NAMES = new Map(Object.entries({ usd: '$', dollar: '$', dollars: '$', eur: '€', euro: '€', euros: '€', gbp: '£', jpy: '¥', yen: '¥', inr: '₹', rupees: '₹', cent: CENT, cents: CENT }))
const CODES = new Set(
  'aud brl btc cad chf cny czk dkk eth hkd huf ils krw mxn nok nzd pln rub sek sgd uah zar'.split(' '),
)
const NUMBER_FOLLOWS = /\s*(?:\(|[-+]?[.,]?\d)/y

/** The currency that a sign or a word stands for. */
export const currencyOf = (word: string): string | undefined =>
  CURRENCY.test(word)
    ? word
    : (NAMES.get(word.toLowerCase()) ?? (CODES.has(word.toLowerCase()) ? word.toUpperCase() : undefined))

const noRates = (span: Span): CalcError =>
  new CalcError('Nibble is offline and has no exchange rates. Multiply by the rate instead.', span)

/** The marks are no tokens. Each tells the number beside it that it is money. */
export function settleCurrencies({ text, tokens, remarks }: TokenLine, marks: CurrencyMark[]): void {
  const written = (mark: CurrencyMark): string => quote(text.slice(mark.start, mark.end))
  const main = marks.find(({ currency }) => currency !== CENT)
  for (const mark of marks) {
    const { place, currency } = mark
    if (isSign(tokens[place - 1], 'to', 'in')) throw noRates(mark)
    if (main && currency !== main.currency && currency !== CENT) {
      const message = `${written(main)} and ${written(mark)} are different currencies. Nibble is offline and has no exchange rates.`
      throw new CalcError(message, between(main, mark))
    }
    const isBefore = tokens[place - 1]?.kind !== 'number' && matchAt(NUMBER_FOLLOWS, text, mark.end)
    const near = isBefore ? tokens.slice(place, place + 2) : tokens.slice(Math.max(0, place - 2), place).reverse()
    const amount = near.find((token) => token.kind === 'number')
    if (!amount && !isBefore && !isSign(near[0], ')')) {
      throw new CalcError(`${written(mark)} goes next to a number.`, mark, mark.end === text.length)
    }
    if (amount) amount.isMoney = true
    if (currency !== CENT || !main) continue
    if (!amount) throw new CalcError('Beside other money, cents go right after their number.', mark)
    amount.value = scale(amount.value, Rational.of(1, 100))
    remarks.note(`Cents are read as hundredths of ${written(main)}.`)
  }
}
