import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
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

describe('generated inputs', () => {
  // The corpus changes with the lockfile. A sample this small cannot show a rate of 0.2%, which is left to the bench.
  const samples = makeSamples({ part: 'tuning', seed: 11, count: 2000 })

  test.each(['chains', 'surrounded', 'printed'])('%s inputs are right, and seldom wrong without a note', (group) => {
    const results = judgeSamples(samples[group].slice(0, 800), look)
    expect(percentOf(results, 'right')).toBeGreaterThanOrEqual(97)
    expect(percentOf(results, 'wrong without a note')).toBeLessThanOrEqual(1)
  })

  test('ordinary text raises at most 1% false alarms', () => {
    expect(percentOf(judgeSamples(samples.ordinary, look), 'noisy')).toBeLessThanOrEqual(1)
  })
})
