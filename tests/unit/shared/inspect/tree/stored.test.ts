import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { summarize } from '../../../../../shared/inspect/present/summary'
import { base64, base64url, factsOf, look, stepsOf } from '../helpers'

const secretOf = (stored) => `kind: Secret\ndata:\n  key: ${base64(stored)}\n`
const JWT = `${base64url('{"alg":"HS256"}')}.${base64url('{"sub":"ana"}')}.${'A'.repeat(43)}`

describe('a stored value', () => {
  test.each([
    ['open%20sesame%21', 'open sesame!'],
    ['fish&amp;chips&lt;3', 'fish&chips<3'],
    [base64('a second layer'), 'a second layer'],
    [JWT, '{"sub":"ana"}'],
  ])('%s stays as it is, with the guess as its child', (stored, guess) => {
    const root = look(secretOf(stored))
    const [value] = root.children
    expect([stepsOf(value), value.content, value.children.map(({ content }) => content)]).toEqual([
      ['base64'],
      stored,
      [guess],
    ])
    expect(root.decodedDocument.replaceAll('"', '')).toBe(`kind: Secret\ndata:\n  key: ${stored}\n`)
  })

  test('keeps the values inside it encoded in the decoded document', () => {
    expect(look(secretOf('db://app:p%40ss%2Fw0rd@host/x')).decodedDocument).toContain('p%40ss%2Fw0rd')
  })

  test("goes on where a checksum proves it, as in Helm's releases", () => {
    const [value] = look(secretOf(base64(gzipSync('{"name":"ferry"}')))).children
    expect([stepsOf(value), value.content]).toEqual([['base64', 'base64', 'gzip'], '{"name":"ferry"}'])
  })

  test("is an address's parameter or password too, under its own escapes", () => {
    const address = new URL('https://ana@example.org/')
    address.password = encodeURIComponent('Tr0ub%40dor')
    address.searchParams.set('pin', 'a%21b%21')
    const shown = look(address.href).children.map(({ content, children }) => [content, children[0].content])
    expect(shown).toEqual([
      ['Tr0ub%40dor', 'Tr0ub@dor'],
      ['a%21b%21', 'a!b!'],
    ])
  })

  test("is a mail's body too", () => {
    const mail = `From: a@example.org\nContent-Transfer-Encoding: base64\n\n${base64('Use a%20b and c%21d here')}\n`
    expect(look(mail).children[0].content).toBe('Use a%20b and c%21d here')
  })
})

describe('escapes under another layer', () => {
  test.each(['db://app:p%23ss@host/x', 'Use &gt; for a > sign', 'pass\\u0041word and more'])(
    'that no encoder would write, as in %s, are part of the value',
    (text) => {
      const root = look(base64(text))
      expect([stepsOf(root), root.content, root.children.map(({ label }) => label)]).toEqual([
        ['base64'],
        text,
        ['decoded further'],
      ])
    },
  )

  test('are undone with a note if they are few', () => {
    const root = look(base64('open%20sesame'))
    expect([root.content, root.notes.map(({ kind }) => kind)]).toEqual(['open sesame', ['guess']])
  })
})

describe('a decoded document keeps its meaning', () => {
  test('of an address', () => {
    const address = 'https://example.org/?q=salt%26pepper%3D1%23x%2B%2541&b=caf%C3%A9'
    const decoded = look(address).decodedDocument
    expect(decoded).toContain('café')
    expect([...new URL(decoded).searchParams]).toEqual([...new URL(address).searchParams])
  })

  test('as does the fact that shows an address unescaped', () => {
    expect(factsOf(look('https://example.org/?q=caf%C3%A9%26admin%3D1%23top'))).toEqual({
      Unescaped: 'https://example.org/?q=café%26admin=1%23top',
    })
  })

  test.each([
    ['headers', `X-Note: ${base64('hello there\r\nX-Admin: yes')}\nX-User: ${base64('admin')}\n`, `X-User: admin\n`],
    ['cookies', `Cookie: a=${base64('hello there; admin=yes')}; b=${base64('admin')}`, 'b=admin'],
    ['a spreadsheet', `id,note\n1,${base64('=HYPERLINK("http://example.org")')}\n2,${base64('admin')}\n`, '2,admin\n'],
    ['INI', `[a]\nnote = ${base64('first line\nadmin = yes')}\nuser = ${base64('admin')}\n`, 'user = admin\n'],
  ])('of %s, by leaving a value encoded', (_, input, end) => {
    const { decodedDocument } = look(input)
    expect(decodedDocument).toBe(input.replace(base64('admin'), 'admin'))
    expect(decodedDocument.endsWith(end)).toBe(true)
    expect(summarize(look(input)).remark).toBe('Left 1 value encoded.')
  })

  test('of INI, which is not shell', () => {
    expect(look(`[a]\nnote=${base64("it's $5 a day")}\n`).decodedDocument).toBe("[a]\nnote=it's $5 a day\n")
  })
})

describe('decoding in place', () => {
  const text = 'The ferry leaves at nine, and the next one does not leave until well after noon.'
  test.each([
    ['half a gzip stream', base64(gzipSync(text.repeat(3) + text.toUpperCase()).subarray(0, 90))],
    [
      "a JWE's header",
      `${base64url('{"alg":"dir","enc":"A128GCM"}')}..${'A'.repeat(16)}.${'B'.repeat(40)}.${'C'.repeat(22)}`,
    ],
    ['more values than the limit', JSON.stringify(new Array(12_000).fill(base64('one of many')))],
    ['a document with a truncated value', `a: ${base64('{"cut": "he')}\nb: ${base64('admin')}\n`],
    ['a Secret with a damaged value', `kind: Secret\ndata:\n  a: hunter2!\n  b: ${base64('admin')}\n`],
  ])('refuses %s', (_, input) => {
    expect(summarize(look(input))).toEqual({ description: expect.any(String), refusal: expect.any(String) })
  })

  test('names a repair', () => {
    expect(summarize(look(`"${base64(text)}"`))).toEqual({
      description: 'Base64',
      text,
      remark: 'Repaired: removed surrounding quotes.',
    })
  })
})
