import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ENCODERS } from '../../../../bench/inspector/encoders'
import { makeSamples } from '../../../../bench/inspector/samples'
import { look, stepsOf } from '../helpers'
import { editAll, python, set } from './helpers'
import { followAgain, pathOf, trailsOf, valuesBeside } from './round-trip'

const COUNT = 150
const NEW_VALUES = [
  `The new value: "thé" & <ü>, 100% it's a+b=c?>~`,
  'Another sentence,\nwith a second line, a \\ and a 🎉 in it\n',
  'A longer text, which has to go over several lines wherever its layer has them. '.repeat(4).trim(),
]
/** Among surroundings, a new value may be read otherwise: a few full lines as a list, a table's cell past its frame. */
const LEAST_SHARE_READ_BACK = { chains: 1, surrounded: 0.9, printed: 0.9 }

const samples = makeSamples({ part: 'tuning', seed: 12, count: COUNT })
const isSame = (a, b) => Buffer.from(a).equals(Buffer.from(b))

/** For each sample that was read right, its payload replaced. */
const editsOf = (kind) =>
  samples[kind].flatMap(({ input, payloads, recipe }, index) => {
    const trails = trailsOf(look(input)).filter((trail) => trail.at(-1).layers.length > 0)
    const trail = trails.find((findings) => isSame(findings.at(-1).content, payloads[0]))
    const value = NEW_VALUES[index % NEW_VALUES.length]
    return trail
      ? [{ input, recipe, trails, trail, value, result: editAll(input, [{ path: pathOf(trail), content: value }]) }]
      : []
  })

describe.each(['chains', 'surrounded', 'printed'])('%s', (kind) => {
  const edits = editsOf(kind)

  test('setting every value to itself changes no byte', () => {
    for (const { input, trails } of edits) {
      const same = trails.map((trail) => ({ path: pathOf(trail), content: trail.at(-1).content }))
      expect(editAll(input, same)).toMatchObject({ text: input, changed: [] })
    }
  })

  test('the text before and after the changed spans stays', () => {
    for (const { input, result } of edits.filter(({ result }) => result.ok)) {
      const { text, changed } = result
      expect(input.slice(0, changed[0].start)).toBe(text.slice(0, changed[0].start))
      const tail = text.slice(changed.at(-1).end)
      expect(input.slice(input.length - tail.length)).toBe(tail)
    }
  })

  test('reading gives the new value, and every other value as before', () => {
    // The numbers of a byte list are plain values too, so those count only in documents.
    const beside = (trail) => valuesBeside(trail, kind === 'chains')
    const misread = edits.filter(({ trail, value, result }) => {
      const again = result.ok ? followAgain(trail, result.text) : []
      return !(
        again.length === trail.length &&
        isSame(again.at(-1).content, value) &&
        isDeepStrictEqual(beside(again), beside(trail))
      )
    })
    const shown = misread.map(({ result }) => result.text ?? result.message).join('\n\n')
    expect(1 - misread.length / edits.length, shown).toBeGreaterThanOrEqual(LEAST_SHARE_READ_BACK[kind])
    expect(edits.length).toBeGreaterThan(0.8 * COUNT)
  })

  if (kind !== 'chains') return
  test('Python reads the new value too', () => {
    const cases = edits
      .filter(({ result, trail }) => result.ok && trail.filter(({ layers }) => layers.length > 0).length === 1)
      .map(({ recipe, result, trail, value }) => ({
        document: recipe.at(-1),
        text: result.text,
        steps: stepsOf(trail.at(-1)),
        value,
      }))
    const { judged, wrong } = python(join(__dirname, 'judge.py'), cases)
    expect(wrong).toEqual([])
    expect(judged).toBeGreaterThan(COUNT / 2)
  })
})

test('Python reads any text that a layer of escapes was given', () => {
  const pieces = [
    '%',
    '=',
    '&',
    '\\',
    '+',
    ' ',
    '\t',
    '\n',
    '\r\n',
    '"',
    "'",
    '41',
    'amp;',
    'u0041',
    'é',
    '🎉',
    '\u00a0',
    '?=',
    '_',
    'word',
  ]
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 60, size: 'max' })
    .map((some) => some.join(''))
  const layers = {
    url: 'url',
    form: 'form',
    html: 'html',
    'quoted-printable': 'quoted-printable',
    'unicode-escape': 'unicode-escape',
    'mime word': 'mime-header',
  }
  const cases = fc.sample(fc.tuple(texts, texts, texts), { seed: 12, numRuns: COUNT }).flatMap(([kept, old, edited]) =>
    Object.entries(layers).flatMap(([encoder, step]) => {
      const [input, value, options] = [
        ENCODERS[encoder](`<é ${kept}${old}.`),
        `<é ${kept}${edited}`,
        { readAs: [step] },
      ]
      if (look(input, options).layers.length > 1) return []
      return [{ document: 'none', text: set(input, [], value, options), steps: [step], value }]
    }),
  )
  const { judged, wrong } = python(join(__dirname, 'judge.py'), cases)
  expect(wrong).toEqual([])
  expect(judged).toBeGreaterThan(4 * COUNT)
})
