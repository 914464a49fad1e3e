import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { plainValuesOf } from '../../../../../shared/inspect/tree/plain-values'
import { replaceValues } from '../../../../../shared/inspect/tree/replace'
import { base64, look } from '../helpers'

const [OLD, NEW] = [base64('the old value'), base64('a new value?>>')]

function replaced(input, label, source) {
  const root = look(input)
  const child = [...root.children, ...plainValuesOf(root)].find((value) => value.label === label)
  const result = replaceValues(root, [{ child, source }])
  return result.ok ? result.value.text : result
}

test.each([
  [`{"a": "x\\u003cy\\/z\\n${OLD} \\u0026", "n": 1.50}`, 'a: line 2'],
  [`<a b='&#x41; x=${OLD} &apos;'/>`, 'a@b: x'],
  [`a: 1\nb: |\n  X=1\n\n  Y=${OLD}\n`, 'b: Y'],
  [`a: 1\nb: "X=\\t1\\nY=${OLD}\\n"\n`, 'b: Y'],
  [`curl -H "X-Note: ${OLD}" -H "X-User: $USER" https://example.org`, 'X-Note'],
  [`curl -b 'a=1; note=${OLD}' https://example.org`, 'Cookie: note'],
  [`id,note\n1,"say ""x"" note=${OLD}"\n`, 'note, row 2: note'],
])('every other character of %s stays', (input, label) => {
  expect(replaced(input, label, NEW)).toBe(input.replace(OLD, input.includes('\\/') ? NEW.replaceAll('/', '\\/') : NEW))
})

describe('any text takes the place of a plain value', () => {
  const holds = (input, label, readBack, numRuns = 200) => {
    const texts = fc.string({ unit: fc.constantFrom(...'a é"\'\\&<>#+%41;=$`!,\n') })
    const isReadBack = (text) => void expect(readBack(replaced(input, label, text))).toEqual(text)
    fc.assert(fc.property(texts, isReadBack), { seed: 4, numRuns })
  }

  test('in JSON', () => holds('{"a": "x\\/y"}', 'a', (json) => JSON.parse(json).a))
  test('in a query', () => holds('https://example.org/?a=x&b=y#z', 'a', (url) => new URL(url).searchParams.get('a')))
  test.each(['A=x\n', "A='x'\n", 'A="x"\n'])('in the script %s', (script) =>
    holds(
      `${script}B=y\n`,
      'A',
      (text) => execFileSync('sh', ['-c', `${text}printf %s "$A"`], { encoding: 'utf8' }),
      30,
    ),
  )
})

test.each([
  ['X-Note: x\nHost: a\n', 'X-Note', 'x\nX-Admin: yes', /new header/],
  ['Cookie: a=x; b=y', 'Cookie: a', 'x; admin=1', /end the cookie/],
  ['<a><b>x</b></a>', 'a/b', 'x\0', /control characters/],
])('%s refuses a text that would break it', (input, label, text, message) => {
  expect(replaced(input, label, text)).toEqual({ ok: false, message: expect.stringMatching(message) })
})

test("a mail's short body is wrapped when it grows", () => {
  const head = 'MIME-Version: 1.0\r\nContent-Transfer-Encoding: base64\r\n\r\n'
  expect(replaced(`${head}${OLD}\r\n`, 'body', 'A'.repeat(100))).toBe(
    `${head}${'A'.repeat(76)}\r\n${'A'.repeat(24)}\r\n`,
  )
})

test('several changes add up, and each is marked', () => {
  const root = look(`{"a": "x=${OLD}&y=${OLD}", "b": "${OLD}"}`)
  const { text, changed } = replaceValues(
    root,
    root.children.map((child, i) => ({ child, source: 'YWJj'.repeat(i + 1) })),
  ).value
  expect(text).toBe('{"a": "x=YWJj&y=YWJjYWJj", "b": "YWJjYWJjYWJj"}')
  expect(changed.map(({ start, end }) => text.slice(start, end))).toEqual(['YWJj', 'YWJjYWJj', 'YWJjYWJjYWJj'])
})

test('an address lists all its parts', () => {
  const values = plainValuesOf(look('https://ana:pw@example.org:8443/a/b?x=1&y=&q=a%20b#top'))
  expect(Object.fromEntries(values.map(({ label, content }) => [label, content]))).toEqual({
    scheme: 'https',
    user: 'ana',
    password: 'pw',
    host: 'example.org',
    port: '8443',
    path: '/a/b',
    x: '1',
    y: '',
    fragment: 'top',
  })
})
