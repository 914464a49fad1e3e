import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { catalogue } from '../../../../shared/calc/catalogue'
import { FUNCTIONS } from '../../../../shared/calc/functions'
import { UNIT_KINDS } from '../../../../shared/calc/units/table'
import { calculationOf, resultOf, shown } from './session'

const items = catalogue().flatMap((section) => section.items)
const manual = readFileSync('docs/calculator.md', 'utf8')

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

test('the manual names every function and kind of unit', () => {
  const names = [...FUNCTIONS, ...UNIT_KINDS].map(({ name }) => name)
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([])
})
