import assert from 'node:assert/strict'
import fc from 'fast-check'
import * as v from 'valibot'
import { FUNCTIONS } from '../../shared/calc/functions'
import { historySchema } from '../../shared/calc/protocol'
import { calculationOf, resultOf } from '../unit/shared/calc/session'

const NUMBERS =
  '0 1 2 3 10 0.5 1e-30 1e30 1e999 99999 (1/3) (-1) pi e ans x 0xff ½ 5% 5k 0644 1L $2 0x1p4 3/4 1:30 1h30m 9am today 2024-01-31 2024-03-10T02:30Z true planck'.split(
    ' ',
  )
const UNITS =
  'm km in ft s min h kg °C °F K ° rad GB Mbps kWh m² mph mo yr d V Ω pt gb mpg u8 i64 float32 hex rwx date unix UTC Asia/Tokyo % hms dms sci factor'.split(
    ' ',
  )
const OPERATORS = [
  '+',
  '-',
  '*',
  '/',
  '^',
  ' mod ',
  '&',
  '<<',
  '>>',
  ' xor ',
  '% of ',
  '==',
  '<',
  ' and ',
  '//',
  ' off ',
  ' choose ',
]
const ODDS = [
  ...'(),;.!%²√~=\'" $_',
  ' to ',
  ' in ',
  ' hex',
  ' fraction',
  'f(',
  'f(x)=',
  'x=',
  'plot ',
  ' from ',
  '1,000',
  ' 000',
  '#',
  '/*',
  ':',
  '->',
  ' ago',
  ' until ',
  'Math.',
  'sum(k=',
  ' 2 dp',
  '³',
  '¢',
]
const NAMES = FUNCTIONS.map(({ name }) => name)

const pick = (choices) => fc.noBias(fc.constantFrom(...choices))
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    pick(NUMBERS),
    fc.tuple(tie('expression'), pick(OPERATORS), tie('expression')).map((parts) => `(${parts.join('')})`),
    fc
      .tuple(pick(NAMES), fc.array(tie('expression'), { minLength: 1, maxLength: 2 }))
      .map(([name, args]) => `${name}(${args.join('; ')})`),
    fc.tuple(tie('expression'), pick([' ', ' ', ' to ']), pick(UNITS)).map((parts) => `(${parts.join('')})`),
  ),
}))
const soup = fc
  .array(fc.oneof(...[NUMBERS, UNITS, OPERATORS, ODDS, ODDS, NAMES].map(pick)), { maxLength: 9 })
  .map((pieces) => pieces.join(''))

const session = (line) =>
  fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 4 }),
    angle: pick(['rad', 'deg', 'grad']),
    decimalMark: pick(['point', 'point', 'comma']),
    digits: pick([1, 15, 60]),
  })

function check({ lines, ...options }) {
  let { scope } = calculationOf('x = 2').kept
  for (const line of lines) {
    const { result, kept, highlights, notes, alternatives } = calculationOf(line, { ...options, scope })
    for (const other of alternatives) assert(notes.includes(other.note) && other.line !== line.trim())
    for (const { start, end } of result.kind === 'error' ? [result, ...highlights] : highlights) {
      assert(0 <= start && start <= end && end <= line.length, `a span of ${start} to ${end}`)
    }
    // The runtime's RangeError is only a last resort: no line this short may reach it.
    if (result.kind === 'error') assert.doesNotMatch(result.message, /undefined|(?<!or )NaN|too deeply nested or/)
    if (!kept) continue
    ;({ scope } = v.parse(historySchema, JSON.parse(JSON.stringify({ entries: [kept.entry], scope: kept.scope }))))
    if (result.kind !== 'value') continue
    if (result.type !== 'non-finite') assert.match(result.value, /^-?\d+(\.\d+)?(e-?\d+)?$/)
    const again = resultOf('ans', { ...options, scope })
    if (!result.undecided && !/limit of 5 seconds/.test(again.message)) assert.equal(again.value, result.value)
  }
}

export const targets = {
  'well-formed lines': { input: session(expression), check },
  'token soup': { input: session(soup), check },
  'any text': { input: session(fc.oneof(fc.string({ unit: 'binary' }), fc.string())), check },
}
