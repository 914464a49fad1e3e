// What looks like a secret. Hiding too much costs a click, and hiding too little costs the secret.

const SECRET_WORD =
  /pass(?!port|enger|ed\b|ive)|pwd|secret|token|credential|auth(?!or(?!i[sz]ation))|cookie|session|signature|private|apikey|\b(?:key|pw|sig|sid|jwt|otp|pin|dsn|salt|code|csrf|xsrf|hmac|cvv)s?\b/

/** Whether a label, a JSON key or a variable is named like a secret. */
export const isSecretName = (name: string): boolean =>
  SECRET_WORD.test(
    name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replaceAll('_', ' ')
      .toLowerCase(),
  )

const NAME = /(?<![\w.-]|<\/)([\w.-]{1,80})\\?["']?[ \t]{0,8}[:=>][ \t]{0,8}/g
/** In quotes, a list or a map up to its first closing bracket, a YAML block, or the rest of the line. */
const VALUE =
  /"((?:[^"\\\n]|\\.)*)|'([^'\n]*)|([[{][^\]}]*[\]}]?)|([|>][+-]?\r?\n([ \t]+).*(?:\r?\n\5.*)*)|([^\r\n<]+)/dy
const SHAPES = [
  /:\/\/[^\s:/@]{0,200}:([^\s/]{1,500})@/dg,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----([^]*?)(?:-----END|$)/dg,
  /\b((?:gh[pousr]_|github_pat_|glpat-|xox[a-z]-|[sr]k[_-]|whsec_|npm_|AKIA|ASIA|AIza)[\w-]{12,})/dg,
  /\s(?:-u|--user|--password|--token)[ =](\S+)/dg,
]
const LONG_WORD = /[\w+/.=~-]{20,}/g

/** Keys and tokens mix digits with both cases, or are long runs of hex. Paths and names do neither for long. */
const looksRandom = (word: string): boolean =>
  /[\da-f]{32}/i.test(word) ||
  (word.match(/[A-Za-z\d]{14,}/g) ?? []).some((run) => /\d/.test(run) && /[a-z]/.test(run) && /[A-Z]/.test(run))

type Span = [from: number, to: number]

function* namedSecrets(text: string): Generator<Span> {
  let end = 0
  for (const { 0: lead, 1: name, index } of text.matchAll(NAME)) {
    if (index < end || !isSecretName(name!) || text.startsWith('//', index + lead.length)) continue
    VALUE.lastIndex = index + lead.length
    const span = VALUE.exec(text)?.indices!.slice(1).find(Boolean)
    if (!span) continue
    end = span[1]
    yield span
  }
}

/** The stretches of a text that look like secrets: in order, and apart. */
export function secretSpans(text: string): Span[] {
  const shaped = SHAPES.flatMap((shape) => [...text.matchAll(shape)].map(({ indices }) => indices![1]!))
  const random = [...text.matchAll(LONG_WORD)].flatMap(({ 0: word, index }): Span[] =>
    looksRandom(word) ? [[index, index + word.length]] : [],
  )
  const merged: Span[] = []
  for (const [from, to] of [...namedSecrets(text), ...shaped, ...random].sort(([a], [b]) => a - b)) {
    const last = merged.at(-1)
    if (last && from <= last[1]) last[1] = Math.max(last[1], to)
    else if (to > from) merged.push([from, to])
  }
  return merged
}

/** Always as long, since a secret's length is a clue to it. */
export const MASK = '••••••••'

export const withSecretsMasked = (text: string): string =>
  secretSpans(text).reduceRight((masked, [from, to]) => masked.slice(0, from) + MASK + masked.slice(to), text)
