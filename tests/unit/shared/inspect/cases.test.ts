import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { measureAccuracy } from '../../../bench/inspector/accuracy'
import { everyFinding, look } from './helpers'

const cases = readFileSync(join(__dirname, 'fixtures/cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

test.each(cases)('$id', ({ input, plain, finds = [], mime }) => {
  const findings = everyFinding(look(input))
  expect(findings.some(({ layers }) => layers.length > 0)).toBe(!plain)
  const shown = findings.flatMap(({ content, facts }) => [String(content), ...facts.map(({ value }) => value)])
  for (const text of finds) expect(shown).toContainEqual(expect.stringContaining(text))
  if (mime) expect(findings.map((finding) => finding.mime)).toContain(mime)
})

test('generated chains are at least 97% right, and ordinary text raises at most 1% false alarms', () => {
  const { percentRight, percentAlarms } = measureAccuracy({ part: 'tuning', seed: 11, count: 800 })
  expect(percentRight).toBeGreaterThanOrEqual(97)
  expect(percentAlarms).toBeLessThanOrEqual(1)
})
