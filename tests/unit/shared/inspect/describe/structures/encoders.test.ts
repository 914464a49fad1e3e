import { describe, expect, test } from 'vitest'
import { base64, look } from '../../helpers'
import { encodedSamples, randomKeys, verdictOn } from './samples'

const COUNT = 150

describe('what other encoders write', () => {
  const samples = encodedSamples(20_261, COUNT)

  test.each(['protobuf', 'grpc', 'cbor', 'msgpack', 'brotli', 'zstd'])(
    '%s is read whole at least 97% of the time',
    (kind) => {
      const verdicts = samples.filter((sample) => sample.kind === kind).map(verdictOn)
      expect(verdicts).toHaveLength(COUNT)
      expect(verdicts.filter((verdict) => verdict === 'right').length).toBeGreaterThanOrEqual(0.97 * COUNT)
    },
  )

  test('each field lies inside its parent, after the one before it', () => {
    const check = (fields, from, to) => {
      for (const { start, end, children = [] } of fields) {
        expect(from <= start && start < end && end <= to).toBe(true)
        check(children, start, end)
        from = end
      }
    }
    const findings = samples.map(({ hex }) => look(Buffer.from(hex, 'hex'))).filter(({ structure }) => structure)
    expect(findings.length).toBeGreaterThan(3 * COUNT)
    for (const { structure, size } of findings) check(structure.fields, 0, size)
  })
})

test('of 10,000 random keys, at most 0.5% are given a structure', () => {
  const given = randomKeys(7, 10_000).filter((key) => look(base64(key)).structure)
  expect(given.length).toBeLessThanOrEqual(50)
})
