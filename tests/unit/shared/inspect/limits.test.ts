import { expect, test } from 'vitest'
import { inspect } from '../../../../shared/inspect/inspect'
import { toInspection } from '../../../../shared/inspect/present/rows'
import { AT_THE_LIMITS } from '../../../bench/inspector/extremes'
import { base64, everyFinding, look, notesOf, platform } from './helpers'

test.each(Object.entries(AT_THE_LIMITS))('%s ends with a note', (_, { make, note }) => {
  const root = look(make())
  expect(notesOf(root)).toMatch(note)
  expect(root.layers.length).toBeLessThanOrEqual(16)
  expect(everyFinding(root).length).toBeLessThanOrEqual(10_000)
})

test('16 layers are peeled whole', () => {
  const root = look(Array.from({ length: 16 }).reduce(base64, 'the core'))
  expect([root.content, root.notes]).toEqual(['the core', []])
})

test('at the time limit, what was found so far is kept', () => {
  let clock = 0
  const input = JSON.stringify(new Array(1000).fill(base64('one of many')))
  const root = inspect(input, { ...platform, now: () => (clock += 10) })
  expect(root.children.length).toBeGreaterThan(0)
  expect(root.children.length).toBeLessThan(1000)
  const { rows, best } = toInspection(root)
  expect(rows[best].notes[0].text).toContain('time limit')
})
