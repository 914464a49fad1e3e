import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { catalogue } from '../../../../shared/calc/catalogue'
import { CONSTANTS } from '../../../../shared/calc/constants'
import { FORMATS } from '../../../../shared/calc/conversions/formats'
import { FUNCTIONS } from '../../../../shared/calc/functions'
import { UNIT_KINDS } from '../../../../shared/calc/units/table'
import { calculationOf, resultOf, shown } from './session'

const items = catalogue().flatMap((section) => section.items)
const manual = ['', '-dates', '-code'].map((part) => readFileSync(`docs/calculator${part}.md`, 'utf8')).join('\n')

vi.stubEnv('TZ', 'UTC')

test('every example in the help works, and means the same under both decimal marks', () => {
  for (const { point, comma } of items.flatMap(({ example }) => example ?? [])) {
    const [a, b] = [resultOf(point), resultOf(comma, { decimalMark: 'comma' })]
    expect(a.kind, point).not.toBe('error')
    expect([b.kind, b.value], comma).toEqual([a.kind, a.value])
  }
})

test('every unit that completion offers is read as one', () => {
  const units = items.flatMap(({ words }) => words.filter(({ role }) => role === 'unit'))
  expect(units.filter(({ text }) => resultOf(`2 ${text}`).unit === undefined)).toEqual([])
})

test('the examples in the manual give what it says', () => {
  const blocks = [...manual.matchAll(/```calc\n([^]*?)```/g)].map(([, block]) => block.trim().split('\n'))
  expect(blocks.flat().length).toBeGreaterThan(30)
  for (const block of blocks) {
    let scope = []
    for (const [line, expected] of block.map((row) => row.split(/ +→ /))) {
      const { kept } = calculationOf(line, { scope })
      if (expected) expect(shown(line, { scope }), line).toBe(expected)
      else expect(kept, line).toBeDefined()
      scope = kept?.scope ?? scope
    }
  }
})

test("the manual's doubtful lines offer what it says", () => {
  const rows = [...manual.match(/## Doubtful lines[^]*?\n## /)[0].matchAll(/^\| `(.+?)` +\|.+\| `(.+?)` +\|$/gm)]
  expect(rows.length).toBeGreaterThan(10)
  for (const [, line, other] of rows)
    expect(
      calculationOf(line).alternatives.map((offer) => offer.line),
      line,
    ).toEqual([other])
})

test('the manual names every function, constant, format and kind of unit', () => {
  const names = [...FUNCTIONS, ...CONSTANTS, ...FORMATS, ...UNIT_KINDS].map(({ name }) => name)
  expect(names.filter((name) => !new RegExp(`(?<!\\w)${name}(?!\\w)`).test(manual))).toEqual([])
})
