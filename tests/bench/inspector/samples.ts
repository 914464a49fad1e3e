import { gzipSync } from 'node:zlib'
import { readCorpus } from './corpus'
import { ENCODERS, WRAPPERS } from './encoders'
import { ordinaryMakers } from './ordinary'
import { KEYS, payloadMakers } from './payloads'
import { DUMPS, gitPath, LISTS } from './printers'
import { LINE_DECORATIONS, LITERALS, SURROUNDINGS, VALUE_SURROUNDINGS } from './surroundings'
import { DOCUMENTS, PEM_TEXTS, VALUES } from './values'

// A sample has an `input`, the `payloads` that it holds, its `kind`, and the `recipe` that made it.

/** Mulberry32. */
export function seeded(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const between = (least, most) => least + Math.floor(next() * (most - least + 1))
  const pick = (items) => items[between(0, items.length - 1)]
  const drawn = (alphabet, length) => Array.from({ length }, () => pick(alphabet)).join('')
  const bytes = (length) => Buffer.from(Array.from({ length }, () => between(0, 255)))
  return { between, pick, drawn, bytes }
}

/** Longer values would only slow the run. */
const LONGEST_CHAINED_VALUE = 1500

const pickEntry = (table, random) => random.pick(Object.entries(table))

/** A text under one to five encodings, bare or in a small document. `stages` are its forms on the way. */
function makeChain(makers, random) {
  const [kind, make] = pickEntry(makers.texts, random)
  const layers = Array.from({ length: random.between(1, 5) }, () => random.pick(Object.keys(ENCODERS)))
  const wrapper = random.between(0, 2) === 0 ? 'none' : random.pick(Object.keys(WRAPPERS))
  const payload = make()
  const stages = []
  for (const layer of layers) {
    const value = stages.at(-1) ?? payload
    const encoded = value.length < LONGEST_CHAINED_VALUE ? ENCODERS[layer](value) : value
    // A layer that changes nothing is no layer.
    if (encoded === value) return undefined
    stages.push(encoded)
  }
  const input = WRAPPERS[wrapper](stages.at(-1), random.pick(KEYS))
  return input && { input, payloads: [payload], stages, kind, recipe: [...layers, wrapper] }
}

/** Puts a surrounding around the value's lines, and around one in five of those a second. */
function surround({ lines, ...value }, name, [kind, surrounding], random) {
  let surrounded = surrounding(lines, random)
  const recipe = [name, kind]
  if (random.between(1, 5) === 1 && !kind.includes('line ends')) {
    const [outer, decorate] = pickEntry(LINE_DECORATIONS, random)
    surrounded = decorate(surrounded.join('\n').split('\n'), random)
    recipe.push(outer)
  }
  return { ...value, input: surrounded.join('\n') + random.pick(['', '\n']), kind, recipe }
}

function makeSurrounded(makers, random) {
  const [name, make] = pickEntry({ ...VALUES, ...PEM_TEXTS, ...DOCUMENTS }, random)
  const value = make(makers, random)
  const choices = { ...SURROUNDINGS }
  if (name in VALUES) Object.assign(choices, VALUE_SURROUNDINGS)
  if (!(name in DOCUMENTS)) {
    const pieces = value.lines.map((line) => (name in PEM_TEXTS ? `${line}\\n` : line))
    choices['string literals'] = () => random.pick(Object.values(LITERALS))(pieces)
  }
  if (name in VALUES || name === 'PEM') {
    choices['both sides of a diff'] = (lines) => {
      const added = make(makers, random)
      value.payloads.push(...added.payloads)
      // A PEM block's first and last lines do not change.
      const kept = name === 'PEM' ? 1 : 0
      const side = (all, sign) => all.slice(kept, all.length - kept).map((line) => sign + line)
      const [before, after] = [lines.slice(0, kept), lines.slice(lines.length - kept)].map((some) =>
        some.map((line) => ` ${line}`),
      )
      return [
        `@@ -1,${lines.length} +1,${added.lines.length} @@`,
        ...before,
        ...side(lines, '-'),
        ...side(added.lines, '+'),
        ...after,
      ]
    }
  }
  return surround(value, name, pickEntry(choices, random), random)
}

function makePrinted(makers, random) {
  const { pick } = random
  const [kind, print] = pickEntry({ ...DUMPS, ...LISTS, 'git path': undefined }, random)
  if (!print) {
    const path = `${makers.word()}/${makers.placeNames()}.md`
    return { input: pick(['', '\tmodified:   ', '?? ']) + gitPath(path), payloads: [path], kind, recipe: [kind] }
  }
  const [name, make] = pickEntry(
    { text: makers.text, passage: makers.passage, gzip: makers.passage, file: makers.file },
    random,
  )
  const payload = make()
  const printed = print(name === 'gzip' ? gzipSync(payload) : Buffer.from(payload))
  if (!printed) return undefined
  const value = { payloads: [payload], lines: printed.split('\n') }
  if (random.between(1, 3) > 1) return { payloads: [payload], input: printed, kind, recipe: [name, kind] }
  const sample = surround(value, name, pickEntry(SURROUNDINGS, random), random)
  return { ...sample, kind, recipe: sample.recipe.toSpliced(1, 0, kind) }
}

function draw(count, make) {
  const samples = []
  while (samples.length < count) {
    const sample = make()
    if (sample?.input.trim()) samples.push(sample)
  }
  return samples
}

/** `count` samples of each group, all from one part of the corpus. */
export function makeSamples({ part, seed, count }) {
  const corpus = readCorpus(part)
  const random = seeded(seed)
  const makers = payloadMakers(corpus, random)
  const ordinary = ordinaryMakers(corpus, random)
  return {
    chains: draw(count, () => makeChain(makers, random)),
    surrounded: draw(count, () => makeSurrounded(makers, random)),
    printed: draw(count, () => makePrinted(makers, random)),
    ordinary: draw(count, () => {
      const [kind, make] = pickEntry(ordinary, random)
      return { input: make(), payloads: [], kind, recipe: [kind] }
    }),
  }
}
