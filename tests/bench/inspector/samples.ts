import { readCorpus, readTranslations } from './corpus'
import { ENCODERS, WRAPPERS } from './encoders'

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

const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'
const KEYS = ['data', 'payload', 'note', 'ctx', 'value', 'q', 'extra', 'state']
const LOCALES = ['ar', 'he', 'hi', 'th', 'el', 'uk', 'vi', 'ka', 'hy', 'bn', 'ta', 'am', 'fa', 'ko', 'ja', 'zh']
const REGIONS = ['DE', 'BR', 'JP', 'ZA', 'CA', 'IN', 'NZ', 'EG', 'SE', 'MX', 'KR', 'GR', 'US', 'PL', 'KE']

/** A fixed rule for text that really holds an encoding, and so is neither ordinary nor a clean payload. */
const HOLDS_ENCODING =
  /%[0-9A-F]{2}|%[2-7][a-f]|&#?\w+;|\\u[0-9a-fA-F{]|\\x[0-9a-fA-F]|base64,|data:\w+\/|-----BEGIN|eyJ|=\?[\w-]+\?|\\"/

const linesOf = (texts) =>
  texts
    .flatMap((text) => text.split('\n'))
    .map((line) => line.trim())
    .filter((line) => line.length > 3 && line.length < 400)

function payloadMakers(corpus, random) {
  const { pick, between, drawn } = random
  const [prose, source] = [corpus.prose, corpus.source].map((texts) =>
    linesOf(texts).filter((line) => line.length >= 16),
  )
  const words = prose.flatMap((line) => line.match(/\b[a-z]{4,10}\b/g) ?? [])
  const translations = Object.values(readTranslations())
  const word = () => pick(words)
  const placeNames = () => {
    const names = new Intl.DisplayNames(pick(LOCALES), { type: 'region' })
    return Array.from({ length: between(2, 5) }, () => names.of(pick(REGIONS))).join(' ')
  }
  return {
    prose: () => pick(prose),
    source: () => pick(source),
    translation: () => pick(pick(translations)),
    'other scripts': placeNames,
    json: () => JSON.stringify({ user: `${word()}-${between(1, 9999)}`, tags: [word(), word()], ok: true }),
    xml: () => `<${pick(KEYS)} n="${between(1, 999)}"/><!-- ${word()} -->`,
    credentials: () => `${word()}:${drawn(ALPHANUMERIC, between(8, 16))}`,
    address: () => `redis://${word()}:${word()}${between(1, 999)}@${word()}.example.org:6379/${between(0, 9)}`,
    script: () => `#!/bin/bash\ncd /srv/${word()}\n./${word()} --${word()}\n`,
    short: () => `${word()} ${word()}`,
  }
}

function makeChain(makers, random) {
  const kind = random.pick(Object.keys(makers))
  const payload = makers[kind]()
  const layers = Array.from({ length: random.between(1, 5) }, () => random.pick(Object.keys(ENCODERS)))
  const wrapper = random.between(0, 2) === 0 ? 'none' : random.pick(Object.keys(WRAPPERS))
  if (HOLDS_ENCODING.test(payload)) return undefined
  let value = payload
  for (const layer of layers) {
    const encoded = value.length < 1500 ? ENCODERS[layer](value) : value
    // A layer that changes nothing is no layer.
    if (encoded === value) return undefined
    value = encoded
  }
  const input = WRAPPERS[wrapper](value, random.pick(KEYS))
  return input && { input, payload, kind, layers, wrapper }
}

function draw(count, make) {
  const samples = []
  while (samples.length < count) {
    const sample = make()
    if (sample) samples.push(sample)
  }
  return samples
}

function ordinaryMakers(corpus, random) {
  const { pick, between, drawn, bytes } = random
  const translations = Object.values(readTranslations())
  const ofCorpus = Object.entries(corpus).flatMap(([kind, texts]) => {
    const lines = linesOf(texts)
    const passage = () => {
      const all = pick(texts).split('\n')
      const first = between(0, Math.max(0, all.length - 30))
      return all
        .slice(first, first + between(2, 30))
        .join('\n')
        .slice(0, 4096)
    }
    return [
      [`${kind} word`, () => pick(pick(lines).match(/[\w./:@+-]{4,}/g) ?? [''])],
      [`${kind} line`, () => pick(lines)],
      [`${kind} passage`, passage],
    ]
  })
  const hex = (length) => bytes(length).toString('hex')
  return {
    ...Object.fromEntries(ofCorpus),
    translation: () => pick(pick(translations)),
    number: () => drawn('0123456789', between(4, 20)),
    hash: () => hex(pick([3, 4, 6, 8, 16, 20, 32])),
    'UUID or MAC': () => pick([[4, 2, 2, 2, 6].map(hex).join('-'), [1, 1, 1, 1, 1, 1].map(hex).join(':')]),
    'random name': () => drawn(ALPHANUMERIC, between(6, 40)),
    'random key': () => bytes(pick([12, 16, 24, 32, 64])).toString(pick(['base64', 'base64url'])),
    password: () => drawn(`${ALPHANUMERIC}!#$%&*+-?@^_`, between(8, 24)),
  }
}

/** Layered inputs with their payloads, and ordinary texts, all from one part of the corpus. */
export function makeSamples({ part, seed, count }) {
  const corpus = readCorpus(part)
  const random = seeded(seed)
  const payloads = payloadMakers(corpus, random)
  const ordinary = ordinaryMakers(corpus, random)
  return {
    chains: draw(count, () => makeChain(payloads, random)),
    ordinary: draw(count, () => {
      const kind = random.pick(Object.keys(ordinary))
      const input = ordinary[kind]()
      return input.trim() && { input, kind, mayHoldEncoding: HOLDS_ENCODING.test(input) }
    }),
  }
}
