import { expect, test } from 'vitest'
import { judge } from '../../bench/inspector/judge'

const VALUE = 'the whole value, to its last byte'
const SOURCE = Buffer.from(VALUE).toString('base64')

const finding = (content, { steps = [['base64', SOURCE]], notes = [], children = [], facts = [] } = {}) => ({
  content,
  layers: steps.map(([step, content]) => ({ step, content })),
  notes: notes.map((kind) => ({ kind })),
  facts,
  children,
})
const holding = (...children) => finding('a document', { steps: [], children })
const stray = finding('noise', { steps: [['hex', '6e6f6973656e6f697365']] })
const further = (step) =>
  finding('more', {
    steps: [
      ['base64', SOURCE],
      [step, VALUE],
    ],
  })

test.each([
  ['the value', finding(VALUE), 'right'],
  ['the value and a false reading', holding(finding(VALUE), stray), 'noisy'],
  ['nothing', holding(), 'left alone'],
  ['a false reading of something else', holding(stray), 'left alone'],
  ['all but the last byte', finding(VALUE.slice(0, -1)), 'wrong without a note'],
  ['a piece with a repair', finding('the whole', { notes: ['repair'] }), 'wrong without a note'],
  ['a piece with a warning', finding('the whole', { notes: ['partial'] }), 'wrong with a note'],
  ['a guess below the stored value', further('url'), 'wrong without a note'],
  ['gzip below the stored value', further('gzip'), 'right'],
])('%s', (_, root, verdict) => {
  const wanted = [{ forms: [Buffer.from(VALUE)], source: SOURCE, isStored: true }]
  expect(judge(root, { wanted, isTrue: () => false }).verdict).toBe(verdict)
})

test.each([
  [[{ name: 'Expires', value: '2030-01-01T00:00:00Z' }], 'right'],
  [[{ name: 'Expires', value: '2031-01-01T00:00:00Z' }], 'wrong without a note'],
  [[], 'left alone'],
])('the facts %j are %s', (facts, verdict) => {
  const wanted = [{ forms: [Buffer.from(VALUE)], facts: { Expires: '2030-01-01T00:00:00' } }]
  expect(judge(finding(VALUE, { facts }), { wanted, isTrue: () => false }).verdict).toBe(verdict)
})
