import { linesOf, readTranslations } from './corpus'
import { ALPHANUMERIC } from './payloads'
import { SURROUNDINGS } from './surroundings'

/** Makers of text that holds nothing encoded, but for what the corpus happens to hold. */
export function ordinaryMakers(corpus, random) {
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
  const decorated = () => {
    const [, passage] = pick(ofCorpus.filter(([kind]) => kind.endsWith('passage')))
    return pick(Object.values(SURROUNDINGS))(passage().split('\n'), random).join('\n')
  }
  const numbers = (most) => Array.from({ length: between(3, 20) }, () => between(0, most))
  const lookalike = () =>
    pick([
      [8, 4, 4, 4, 12].map((length) => pick([...'0123456789abcdef']).repeat(length)).join('-'),
      `at 0x${drawn('0', pick([8, 16]))}`,
      `${pick(['rest = ', 'return ', 'Math.floor(t/60)+":"+'])}${pick(['n', 'secs', 'i'])}%${pick([10, 12, 24, 60, 64])};`,
      `icon-${between(16, 999)}x${between(16, 999)}.png`,
      `${between(16, 999)}x${between(16, 999)}`,
      `[${numbers(pick([9, 100, 255, 5000])).join(', ')}]`,
      numbers(99).join(' '),
    ])
  const hex = (length) => bytes(length).toString('hex')
  return {
    ...Object.fromEntries(ofCorpus),
    'passage in surroundings': decorated,
    lookalike,
    translation: () => pick(pick(translations)),
    number: () => drawn('0123456789', between(4, 20)),
    hash: () => hex(pick([3, 4, 6, 8, 16, 20, 32])),
    'UUID or MAC': () => pick([[4, 2, 2, 2, 6].map(hex).join('-'), [1, 1, 1, 1, 1, 1].map(hex).join(':')]),
    'random name': () => drawn(ALPHANUMERIC, between(6, 40)),
    'random key': () => bytes(pick([12, 16, 24, 32, 64])).toString(pick(['base64', 'base64url'])),
    password: () => drawn(`${ALPHANUMERIC}!#$%&*+-?@^_`, between(8, 24)),
  }
}
