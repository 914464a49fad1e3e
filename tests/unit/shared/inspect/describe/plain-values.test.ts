import { expect, test } from 'vitest'
import { factsOf, look } from '../helpers'

const arithmetic = { angle: 'deg', decimalMark: 'point', digits: 15 }

test.each([
  ['1700000000', { Date: '2023-11-14T22:13:20Z', Unit: 'seconds' }],
  ['1700000000123456', { Date: '2023-11-14T22:13:20.123Z', Unit: 'microseconds' }],
  ['1700000000.5', { Date: '2023-11-14T22:13:20.500Z', Unit: 'seconds' }],
  ['550e8400-e29b-41d4-a716-446655440000', { Version: '4 (random)' }],
  // The examples of RFC 9562, all made at one moment.
  ['C232AB00-9414-11EC-B3C8-9F6BDECED846', { Version: '1 (time and node)', Created: '2022-02-22T19:22:22Z' }],
  ['1EC9414C-232A-6B00-B3C8-9F6BDECED846', { Version: '6 (ordered time and node)', Created: '2022-02-22T19:22:22Z' }],
  ['017F22E2-79B0-7CC3-98C4-DC0C0C07398F', { Version: '7 (Unix time and random)', Created: '2022-02-22T19:22:22Z' }],
  ['e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', { 'Likely kind': 'SHA-256' }],
  ['8310142854325291', {}],
])('%s has facts and no layers', (input, facts) => {
  const finding = look(input)
  expect([factsOf(finding), finding.layers]).toEqual([facts, []])
})

test.each([
  ['0.1+0.2', '0.3'],
  ['12*(3+4)\n', '84'],
  ['10 - 3', '7'],
  ['10-3', '7'],
  ['100-20*2', '60'],
  ['15% of 80', '12'],
  ['sin(30)', '0.5'],
])('%s is a sum', (input, sum) => {
  expect(look(input, { arithmetic })).toMatchObject({ sum, layers: [] })
})

test.each([
  '2024-01-15',
  '3/4/2024',
  '2024-11',
  '555-123-4567',
  '867-5309',
  '+1 (555) 123-4567',
  '1.2.3',
  '10-20',
  '10.0.0.0/8',
  '12:30',
  '42',
  '-5',
  'a+b',
])('%s is no sum', (input) => expect(look(input, { arithmetic }).sum).toBeUndefined())
