import { CONSTANTS } from './constants'
import { FORMATS } from './display/formats'
import { FUNCTIONS } from './functions'
import type { CatalogueItem, CatalogueSection } from './protocol'
import { ANSWER, MEMORY } from './tables/names'
import { everydaySpellings, spellingsIn } from './units/lookup'
import { UNIT_KINDS, type UnitRow } from './units/table'

/** The examples here have no grouping commas, so a comma is always a separator. */
const example = (point: string): CatalogueItem['example'] => ({
  point,
  comma: point.replaceAll(',', ';').replaceAll('.', ','),
})

const LANGUAGE: [label: string, summary: string, example: string][] = [
  ['+ − × ÷ ^', 'Also * / and **. Open brackets close themselves', '2^10 / (3 + 5)'],
  ['! ² ³ √ °', 'Factorial, powers, roots and degrees', '√(3² + 4²)'],
  ['2(3 + 4)', 'Implied multiplication ranks with ×', '6/2(1 + 2)'],
  ['a + b%', 'Adds or takes off a share of a', '200 + 10%'],
  ['b% of a', 'That share of a', '15% of 80'],
  ['mod', 'The remainder; also % before a number', '-7 mod 3'],
  ['name = …', 'A variable, which holds the exact value', 'third = 1/3'],
  ['f(x) = …', 'A function of your own', 'hyp(a, b) = √(a² + b²)'],
  ['0x 0o 0b', 'Hex, octal and binary', '0xff + 0b1010'],
  ['& | xor ~ << >>', 'Bits, on integers of any size', '0xff & ~0x0f'],
  ['to, in, as', 'Converts to a unit', '100 km / 2 h to mph'],
  ['plot', 'Draws a function of x; the range is optional', 'plot sin(x)/x from -20 to 20'],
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

const KEYWORD_WORDS: CatalogueItem['words'] = [{ text: 'plot', role: 'keyword', detail: 'Draws a function of x' }]

const shortName = (row: UnitRow): string => spellingsIn(row.symbols)[0] ?? spellingsIn(row.names)[0]!

/** All that the calculator knows, for help and completion. */
export function catalogue(): CatalogueSection[] {
  const language = LANGUAGE.map(([label, summary, line]) => ({
    label,
    summary,
    example: example(line),
    words: KEYWORD_WORDS.filter(({ text }) => text === label),
  }))
  const functions = FUNCTIONS.map(({ name, parameters, summary, example: line }): CatalogueItem => ({
    label: `${name}(${parameters.join(', ')})`,
    summary,
    example: example(line),
    words: [{ text: name, role: 'function', detail: summary }],
  }))
  const constants = CONSTANTS.map(({ name, symbol, summary, example: line }): CatalogueItem => ({
    label: symbol ? `${name}, ${symbol}` : name,
    summary,
    example: example(line),
    words: [{ text: name, role: 'constant', detail: summary }],
  }))
  const formats = FORMATS.map(({ name, summary, example: line }): CatalogueItem => ({
    label: `to ${name}`,
    summary,
    example: example(line),
    words: [{ text: name, role: 'keyword', detail: summary }],
  }))
  const units = UNIT_KINDS.map(({ name, units: rows, example: line }): CatalogueItem => ({
    label: name,
    summary: rows.map(shortName).join(', '),
    example: example(line),
    words: rows.flatMap(everydaySpellings).map((text) => ({ text, role: 'unit', detail: name })),
  }))
  return [
    { title: 'Writing', items: [...language, ANSWER_AND_MEMORY] },
    { title: 'Functions', items: functions },
    { title: 'Constants', items: constants },
    { title: 'Formats', items: formats },
    { title: 'Units', items: [...units, PREFIXES] },
  ]
}
