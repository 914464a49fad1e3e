import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { getValue } from '../../../../../shared/inspect/edit/get'
import { whyReadOnly } from '../../../../../shared/inspect/edit/read-only'
import { base64, look } from '../helpers'
import { at, editAll, set, trySet } from './helpers'
import { stepTo } from '../../../../../shared/inspect/edit/find-by-path'

const secret = (data) =>
  `apiVersion: v1\nkind: Secret\ndata:\n${Object.entries(data)
    .map(([name, value]) => `  ${name}: ${base64(value) || '""'} # ${name}\n`)
    .join('')}`
const config = (token, port = 80) => `{"port": ${port}, "token": "${base64(token)}"}`
const get = (input, ...labels) => {
  const found = getValue(look(input), labels)
  return found.ok ? found.value.finding.content : found
}

describe('paths', () => {
  test('a plain value is reached like an encoded one', () => {
    expect(get(config('an inner token'), 'port')).toBe('80')
    expect(set('https://example.org/?a=1&b=two', ['b'], 'x&y')).toBe('https://example.org/?a=1&b=x%26y')
  })

  test('an unknown label lists the others', () => {
    expect(get(config('an inner token'), 'tokn').message).toBe(
      'No value is labelled "tokn". The labels are "port", "token".',
    )
  })

  test('of many labels, the nearest come first', () => {
    const input = JSON.stringify(Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`name${i}`, i])))
    expect(get(input, 'name317x').message).toMatch(/^[^\n]+ The nearest labels are "name317", .*, and 480 more\.$/)
  })

  test('a doubled label lists its lines, and takes a rank', () => {
    const input = `A=${base64('the first value')}\nB=1\nA=plain\n`
    expect(get(input, 'A').message).toBe('2 values are labelled "A". Choose one of "A#1" (line 1), "A#2" (line 3).')
    expect(set(input, ['A#2'], 'other')).toBe(input.replace('plain', 'other'))
    const byStart = editAll(input, [{ path: [{ label: 'A', start: 2 }], content: 'another value' }])
    expect(byStart.text).toBe(`A=${base64('another value')}\nB=1\nA=plain\n`)
  })

  test('values inside one string are told apart', () => {
    const write = (first, second) => JSON.stringify({ log: `sent ${base64(first)} and then ${base64(second)}` })
    const input = write('the first message', 'the second message')
    const path = [stepTo(look(input).children[1])]
    expect(editAll(input, [{ path, content: 'another one' }]).text).toBe(write('the first message', 'another one'))
    expect(get(input, 'log').message).toMatch(/^2 values/)
  })

  test('two edits of one plain value are one', () => {
    const edits = ['first', 'second'].map((content) => ({ path: at('name'), content }))
    expect(editAll('{"name": "ada"}', edits).text).toBe('{"name": "second"}')
  })

  test('a value past the limit of findings is not taken for a plain one', () => {
    const input = JSON.stringify(Array.from({ length: 10_050 }, (_, i) => base64(`this is value ${i}`)))
    expect(trySet(input, ['[10040]'], 'new').message).toMatch(/limit of 10,000/)
    expect(set(input, ['[3]'], 'new')).toBe(input.replace(base64('this is value 3'), 'bmV3'))
  })
})

describe('several edits', () => {
  const input = secret({ user: 'admin', config: config('an inner token'), password: 'hunter2' })

  test('add up, and the changed spans hold the new values', () => {
    const result = editAll(input, [
      { path: at('data.password'), content: 'first try' },
      { path: at('data.user'), content: 'a longer name' },
      { path: at('data.config', 'token'), content: 'another token' },
      { path: at('data.password'), content: 'second try' },
    ])
    const data = { user: 'a longer name', config: config('another token'), password: 'second try' }
    expect(result.text).toBe(secret(data))
    expect(result.changed.map(({ start, end }) => result.text.slice(start, end))).toEqual(
      Object.values(data).map(base64),
    )
    expect(result.holders).toEqual([
      { path: at('data.config'), content: data.config },
      { path: [], content: result.text },
    ])
  })

  test("a parent's new text replaces earlier edits inside it, and takes later ones", () => {
    const inner = { path: at('data.config', 'token'), content: 'another token' }
    const outer = { path: at('data.config'), content: config('x', 8080) }
    const expected = (text) => secret({ user: 'admin', config: text, password: 'hunter2' })
    expect(editAll(input, [inner, outer]).text).toBe(expected(config('x', 8080)))
    // Alone, so short a token would not be known for Base64.
    expect(editAll(input, [outer, inner]).text).toBe(expected(config('another token', 8080)))
  })

  test('a refusal says which value it is about', () => {
    const result = editAll(input, [
      { path: at('data.user'), content: 'fine' },
      { path: at('data.password'), content: 'half a pair: \ud83c' },
    ])
    expect(result).toMatchObject({ ok: false, path: at('data.password'), message: expect.stringMatching(/surrogate/) })
  })
})

test('a value that was forced is written through the forced layers', () => {
  const path = [{ label: 'pin', readAs: ['base64'] }]
  expect(editAll('{"pin": "AQID"}', [{ path, content: Uint8Array.of(4, 5, 6) }]).text).toBe('{"pin": "BAUG"}')
  const leftWhole = [{ label: 'token', readAs: [] }]
  expect(editAll(config('an inner token'), [{ path: leftWhole, content: 'raw' }]).text).toBe(
    '{"port": 80, "token": "raw"}',
  )
})

test('an unchanged value gives back the input, as text or as bytes', () => {
  const input = ` ${base64(gzipSync('a text worth compressing', { level: 1 })).replaceAll('=', '')} `
  for (const content of ['a text worth compressing', Buffer.from('a text worth compressing')])
    expect(trySet(input, [], content)).toMatchObject({ text: input, changed: [] })
})

test('JSON that an edit breaks is written, with a remark', () => {
  const result = trySet(base64('{"debug": true}'), [], '{"debug": true')
  expect(result).toMatchObject({ text: base64('{"debug": true'), notes: [{ text: expect.stringMatching(/was JSON/) }] })
})

test('an input of bytes gives bytes', () => {
  const written = set(gzipSync(config('an inner token')), ['token'], 'another token')
  expect(gunzipSync(written).toString()).toBe(config('another token'))
})

test.each(['', '{"abc', '<a>b', 'Tr0ub%40dor', ' x \n'])(
  'the stored password %j is read and replaced whole',
  (password) => {
    expect(get(secret({ password }), 'data.password')).toBe(password)
    expect(get(set(secret({ password }), ['data.password'], 'new'), 'data.password')).toBe('new')
    expect(get(set(secret({ password: 'old' }), ['data.password'], password), 'data.password')).toBe(password)
  },
)

describe('a piece of a value', () => {
  const text = JSON.stringify({ note: 'a text that is long enough to be cut, and then some more of it' })
  test.each([
    ['cut gzip', base64(gzipSync(text).subarray(0, -12))],
    ['cut JSON', base64(text).slice(0, 60)],
    ['an ellipsis', `${base64('a sentence that was shortened for show').slice(0, 40)}…`],
    ['spare bits', base64('a sentence that was shortened for show').slice(0, 42)],
  ])('%s is neither given nor written', (_, input) => {
    expect(whyReadOnly(look(input), undefined)).toMatch(/^Only a whole value/)
    expect(trySet(input, [], 'new').message).toMatch(/^Only a whole value/)
    expect(get(input).ok).toBe(false)
  })

  test('a whole value in a cut document can be edited', () => {
    const cut = (token) => `{"token": "${base64(token)}", "next": "and so o`
    expect(set(cut('an inner token'), ['token'], 'another token')).toBe(cut('another token'))
  })
})

test.each([
  ['YAML', 'user: YWRtaW4=\npin: VALUE\n'],
  ['variables', 'user=YWRtaW4=\npin=VALUE'],
  ['an address', 'https://example.org/?user=YWRtaW4=&pin=VALUE'],
])("the last value of %s keeps a % that looks like zsh's mark", (_, document) => {
  const input = document.replace('VALUE', '4ever%')
  const valueAt = (label) => getValue(look(input), [label]).value.finding.content
  expect([valueAt('user'), valueAt('pin')]).toEqual(['admin', '4ever%'])
  expect(set(input, ['pin'], 'never')).toBe(document.replace('VALUE', 'never'))
})
