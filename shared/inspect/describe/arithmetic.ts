import { calculate } from '../../calc/calculate'
import type { Finding } from '../model/finding'
import { note } from '../model/notes'
import type { ArithmeticSettings } from '../protocol'

const LONGEST = 500
/** An operator between two things, a function of something, or a conversion. */
const ASKS = /[\w)%π°]\s*[-+*/×÷·^−]|[\d)]!$|\w\([^()]|√| (?:to|in|of|mod|off) \S/

/** A date with a step, another date or a conversion after it. The spaces tell it from an offset. */
const DATE_SUM = /^\d{4}-\d\d-\d\d(?:[ T].*)? (?:[-+−]|to|in) \S/

/** SQL's int(11) is no cast. */
const COLUMN_TYPE = /^(?:u?int\d*|dec(?:imal)?|binary)\(\d+\)$/i

/** These hold operators too, and nobody means them as sums. */
const NOT_SUMS = [
  // Dates and times.
  /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:$|[ T])|\d:\d\d|^\d\d?\/(?:19|20)\d\d$|^0\d\/|^24\/7$|\d ?[ap]m\b/,
  // Ranges, phone numbers and serial numbers: hyphens with no room around them, and no other operator.
  /^\+?[\w.,%()\s]*[\w)%](?:[-–][\w(][\w.,%()\s]*)+$/,
  /^\+\d|^\(\d{2,5}\) ?\d|^0\d/,
  // Phone numbers in groups, which would pass for grouped digits.
  /^(?=.*\d \d)[\d ()/-]+$/,
  // Versions, addresses and paths.
  /\d\.\d+\.\d|^[v^~/]|^[a-z]+\/\w+$/i,
  // Code that defines or compares, and text whose only operator may be in a comment.
  /[=#]|\/\/|\/\*/,
]

/** A range ascends. A descending pair is a difference, unless it is a phone number or a year and its month. */
function isDifference(line: string): boolean {
  const [, first, second] = /^([1-9][\d.]*)-([1-9][\d.]*)$/.exec(line) ?? []
  return Number(first) > Number(second) && !/^(?:(?:19|20)\d\d-\d\d|\d{3,5}-\d{4})$/.test(line)
}

/** What to add to the finding for a text that is a sum. */
export function describeArithmetic(copied: string, settings: ArithmeticSettings): Partial<Finding> | undefined {
  const line = copied.length <= LONGEST ? copied.trim() : ''
  if (!/\d/.test(line) || line.includes('\n') || !ASKS.test(line)) return undefined
  if (COLUMN_TYPE.test(line)) return undefined
  const isCall = /^[a-z]\w+\(/i.test(line) && !line.includes('=')
  const isDateSum = DATE_SUM.test(line)
  if (!isCall && !isDateSum && !isDifference(line) && NOT_SUMS.some((shape) => shape.test(line))) return undefined
  const { result, notes } = calculate({ ...settings, line, scope: [] })
  // A date in words, such as 3-Mar-2024, asks nothing.
  if (result.kind !== 'value' || (result.type === 'moment' && !isDateSum && !/ (?:[-+]|to|in) /.test(line)))
    return undefined
  const facts = [{ name: 'Result', value: `${result.isRounded ? '≈ ' : ''}${result.plain}` }]
  return { title: 'Arithmetic', facts, notes: notes.map((text) => note('remark', text)), sum: result.plain }
}
