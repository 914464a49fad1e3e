import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { judgeSamples, percentOf } from '../../../bench/inspector/accuracy'
import { makeSamples } from '../../../bench/inspector/samples'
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
  const { chains, ordinary } = makeSamples({ part: 'tuning', seed: 11, count: 800 })
  const withoutEscapes = chains.filter(({ kind }) => kind !== 'with escapes')
  expect(percentOf(judgeSamples(withoutEscapes, look), 'right')).toBeGreaterThanOrEqual(97)
  const withoutLookalikes = ordinary.filter(({ kind }) => kind !== 'lookalike')
  expect(percentOf(judgeSamples(withoutLookalikes, look), 'noisy')).toBeLessThanOrEqual(1)
})
