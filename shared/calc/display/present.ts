import type { Shown } from '../conversions/format'
import { bitRowOf, wordAround } from '../machine/bit-row'
import type { ValueResult } from '../protocol'
import { asInteger } from '../real/real'
import type { Remarks } from '../remarks'
import { withMark } from '../tables/marks'
import { unitSuffix } from '../tables/unit-spacing'
import { rowOf } from '../values/kinds'
import { writePercent } from '../values/percentage'
import type { Display, Style, Value } from '../values/value'
import { otherBases } from './bases'
import { toDecimal, withThousands, writeDecimal } from './decimal'

export interface Presentation extends Style {
  /** Set for programmers' input: the width of its widest literal, and what stands before its expression. */
  bits?: { written: number; head: string }
}

const LONGEST_SUMMARY = 120
const SUMMARY_DIGITS = 15

function forProgrammers({ value, word }: Shown, { bits }: Presentation): Partial<Display> | undefined {
  const integer = value.kind === 'number' ? asInteger(value.quantity.value) : undefined
  if (!bits) return undefined
  if (word?.exponentBits) return { forms: [], bits: bitRowOf(word, bits.head) }
  if (integer === undefined) return undefined
  const hasUnit = value.kind === 'number' && value.quantity.units.length > 0
  const row = word ?? (hasUnit ? undefined : wordAround(integer, bits.written))
  return { forms: otherBases(integer, word), bits: row && bitRowOf(row, bits.head) }
}

export function present(shown: Shown, how: Presentation, remarks: Remarks): ValueResult {
  const written = shown.write?.(how)
  const own = { ...rowOf(shown.value).display(shown.value, how, remarks), ...forProgrammers(shown, how) }
  const unit = shown.unit ?? own.unit
  const text = written ? written.text + (shown.writesUnit ? '' : unitSuffix(unit)) : own.text
  const figure = written?.text ?? own.value
  const forms = [...(shown.forms?.(how) ?? []), ...own.forms]
  return {
    ...own,
    kind: 'value',
    type: shown.value.kind,
    exact: own.exact && !shown.isRounded,
    unit,
    text,
    isRounded: shown.isRounded || (written ?? own).isRounded,
    isFinal: shown.isRounded,
    grouped: written?.text ?? own.grouped,
    plain: text ?? withMark(own.value, how.decimalMark) + unitSuffix(unit),
    forms: forms.filter((form) => form.isFact || form.text.replaceAll('_', '').replace('−', '-') !== figure),
  }
}

const marked = (text: string, isRounded: boolean): string => (isRounded ? `≈ ${text}` : text)

/** One short line for the history and for lists of variables, with a decimal point. */
export function summarise(value: Value, result: ValueResult, { decimalMark }: Style): string {
  const text = withMark(result.text ?? result.grouped + unitSuffix(result.unit), decimalMark)
  const quantity = rowOf(value).asQuantity?.(value)
  if (text.length <= LONGEST_SUMMARY || !quantity) return marked(text, result.isRounded)
  const decimal = toDecimal(quantity.value, SUMMARY_DIGITS, { keepsIntegersWhole: false })
  return marked(withThousands(writeDecimal(decimal)) + unitSuffix(result.unit), !decimal.isExact)
}

/** A variable that holds a percentage is listed as one, since it adds differently. */
export function previewOf(value: Value, summary: string): string {
  if (value.kind !== 'percentage' || value.factor) return summary
  const { text, isRounded } = writePercent(value.share, { digits: SUMMARY_DIGITS, decimalMark: 'point' })
  return text.length <= LONGEST_SUMMARY ? marked(text, isRounded) : summary
}
