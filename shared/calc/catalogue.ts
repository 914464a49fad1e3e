import { CONSTANTS } from './constants'
import { FORMAT_GROUPS } from './conversions/formats'
import { FUNCTIONS } from './functions'
import type { CatalogueItem, CatalogueSection, Highlight } from './protocol'
import { MAGNITUDE_WORDS, OPERATOR_WORDS } from './syntax/phrases'
import { ANSWER, MEMORY } from './tables/names'
import { everydaySpellings, spellingsIn } from './units/lookup'
import { UNIT_KINDS, type UnitRow } from './units/table'

/** The examples here have no grouping commas, so a comma is always a separator. */
const example = (point: string): CatalogueItem['example'] => ({
  point,
  comma: point.replaceAll(',', ';').replace(/(?<!x\d)\.(?=\d)/g, ','),
})

/** `words` are those that completion offers. */
type Row = [label: string, summary: string, example: string, words?: string[]]

const WRITING: Row[] = [
  ['+ − × ÷ ^', 'Also * / and **. Open brackets close themselves', '2^10 / (3 + 5)'],
  ['! ² ³ √ °', 'Factorial, powers, roots and degrees', '√(3² + 4²) + ³√64'],
  ['2(3 + 4)', 'Implied multiplication ranks with ×', '6/2(1 + 2)'],
  ['times, choose', 'Operators in words: plus, divided by, squared and the like', '9 choose 4', OPERATOR_WORDS],
  ['5k, 3 million', 'Magnitudes; for money also $5m and $2B', '3 million / 12', MAGNITUDE_WORDS],
  ["1 1/2, 5'10", 'Mixed numbers, and feet with inches. 3/4 in is a length', '2 3/4 in to mm'],
  ['a + b%', 'Adds or takes off a share of a', '200 + 10%'],
  ['b% of, off, on', 'That share of a, or a without or with it', '10% off 250'],
  ['mod, div', 'The remainder and the whole quotient; also % and //', '-7 mod 3'],
  ['== != < <= > >=', 'True or false, proven; join them with and, or, not', '0.1 + 0.2 == 0.3', ['true', 'false']],
  ['name = …', 'A variable, which holds the exact value', 'third = 1/3'],
  ['f(x) = …', 'A function of your own', 'hyp(a, b) = √(a² + b²)'],
  ['to, in, as, ->', 'Converts to a unit or a format', '100 km / 2 h to mph'],
  ['12 7 30', 'A pasted column gives its sum, mean and count', 'sum(12 7 30)'],
  ['plot', 'Draws a function of x; the range is optional', 'plot sin(x)/x from -20 to 20', ['plot']],
]

const DATES: Row[] = [
  ['2026-12-25', 'A date. Two of them subtract', '2026-12-25 - 2026-12-20'],
  ['2026-12-25T09:30Z', 'A moment; without a zone it is in yours', '2026-12-25 09:30 Europe/Paris to UTC'],
  [
    'now, today',
    'Also tomorrow, yesterday, noon and midnight',
    'today + 90 days',
    ['now', 'today', 'tomorrow', 'yesterday', 'noon', 'midnight'],
  ],
  ['+ 1 month', 'Days, months and years go by the calendar', '2026-01-15 + 1 month 2 days'],
  ['ago, from, until', 'Also before, after and since', 'days until 2030-01-01'],
  ['9 am', 'A time of day', '5 pm - 9 am'],
  ['1:30:00, 1h30m', 'A duration; also PT1H30M', '1:30:00 + 2:45:00'],
]

const CODE: Row[] = [
  ['0x 0o 0b', 'Hex, octal and binary; 0x1.8p1 is a hex float', '0xff + 0b1010'],
  ['& | xor ~ << >>', 'Bits, on integers of any size. >>> works on 32 bits', '0xff & ~0x0f'],
  ['Math. math. np.', 'As in those libraries: log is natural, angles are radians', 'Math.log(Math.E)'],
  ['1UL 1.5f 10n', 'Suffixes of literals are passed over', '1UL << 40'],
  ['# // /* */ ;', 'So are comments, const and a final semicolon', '60 * 60 # an hour'],
]

const ANSWER_AND_MEMORY: CatalogueItem = {
  label: `${ANSWER}, ${MEMORY}`,
  summary: 'The last kept result, and the memory. A line that starts with an operator continues from ans',
  words: [],
}

const PREFIXES: CatalogueItem = {
  label: 'prefixes',
  summary: 'k, M, G, m, µ and the rest of SI; Ki, Mi, Gi for data. Names and plurals work too',
  example: example('3 kilometres to mm'),
  words: [],
}

const shortName = (row: UnitRow): string =>
  spellingsIn(row.symbols)[0] ?? row.sharedSymbol ?? spellingsIn(row.names)[0]!

const itemOf = ([label, summary, line, words = []]: Row, role: Highlight['role'] = 'keyword'): CatalogueItem => ({
  label,
  summary,
  example: example(line),
  words: words.map((text) => ({ text, role, detail: summary })),
})

/** All that the calculator knows, for help and completion. */
export function catalogue(): CatalogueSection[] {
  const functions = FUNCTIONS.map(({ name, parameters, summary, example: line }) =>
    itemOf([`${name}(${parameters.join(', ')})`, summary, line, [name]], 'function'),
  )
  const constants = CONSTANTS.map(({ name, aliases = [], summary, example: line }) => {
    const label = [name, ...aliases.filter((alias) => alias.length === 1)].join(', ')
    return itemOf([label, summary, line, [name]], 'constant')
  })
  const formats = FORMAT_GROUPS.map(({ label, summary, example: line, formats: members, words = [] }) =>
    itemOf([label, summary, line, [...members.map(({ name }) => name), ...words]]),
  )
  const units = UNIT_KINDS.map(({ name, units: rows, example: line }): CatalogueItem => ({
    ...itemOf([name, rows.map(shortName).join(', '), line]),
    words: rows.flatMap(everydaySpellings).map((text) => ({ text, role: 'unit', detail: name })),
  }))
  return [
    { title: 'Writing', items: [...WRITING.map((row) => itemOf(row)), ANSWER_AND_MEMORY] },
    { title: 'Dates and times', items: DATES.map((row) => itemOf(row)) },
    { title: 'Code', items: CODE.map((row) => itemOf(row)) },
    { title: 'Formats', items: formats },
    { title: 'Functions', items: functions },
    { title: 'Constants', items: constants },
    { title: 'Units', items: [...units, PREFIXES] },
  ]
}
