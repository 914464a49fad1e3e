import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { handlers } from '../../../../../electron/engine/inspector/handlers'
import { base64, base64url, PNG } from '../../../shared/inspect/helpers'

const arithmetic = { angle: 'rad', decimalMark: 'point', digits: 15 }
const JWT = `${base64url('{"alg":"HS256"}')}.${base64url('{"exp":1700000000}')}.${'A'.repeat(43)}`

describe('inspect', () => {
  test('selects the token among the values of a command', () => {
    const text = `curl -b 'prefs=${base64(gzipSync('dark theme'))}' -H 'Authorization: Bearer ${JWT}' https://example.org`
    const { rows, best } = handlers.inspect({ text, arithmetic })
    expect(rows.filter(({ isPlain }) => !isPlain).map(({ depth, label, caption }) => [depth, label, caption])).toEqual([
      [0, 'input', '2 encoded values'],
      [1, 'Cookie: prefs', 'Base64 → gzip'],
      [1, 'Authorization', 'JWT · expired'],
      [2, 'Header', 'Base64url'],
    ])
    expect(rows[best]).toMatchObject({ label: 'Authorization', formatted: '{\n  "exp": 1700000000\n}' })
  })

  test.each([
    ['a: YWRtaW4=\nb: cm9vdA==\n', true],
    ['https://example.org/?page=2', true],
    [`Authorization: Bearer ${JWT}`, false],
    [base64('a: YWRtaW4=\nb: cm9vdA==\n'), false],
  ])('%j opens on an overview: %s', (text, opens) => {
    expect(handlers.inspect({ text, arithmetic }).opensOnOverview).toBe(opens)
  })

  test("each row's steps lead an edit to it, also among doubled labels and plain values", () => {
    const text = 'https://example.org/?id=a%20b&id=two&id=c%20d'
    const { rows } = handlers.inspect({ text, arithmetic })
    const edits = rows
      .filter(({ label }) => label === 'id')
      .map(({ step }, rank) => ({ path: [step], content: `${rank} &` }))
    expect(handlers.applyEdits({ text, edits }).text).toBe('https://example.org/?id=0%20%26&id=1%20%26&id=2%20%26')
  })

  test('sends bytes without the pool that they were cut from', () => {
    const [{ content, copy }] = handlers.inspect({ text: PNG, arithmetic }).rows
    expect(content.buffer.byteLength).toBe(content.length)
    expect(copy.text).toBe(`data:image/png;base64,${PNG}`)
  })
})

describe('listReadings', () => {
  test('offers a random key as opaque bytes, which readAs then gives', () => {
    const content = '7Y5S96DM3f4hNHqRY5RQJtiks2oIVS1u0yCq+Xb3n0s='
    const [choice] = handlers.listReadings({ content }).likely
    expect(choice).toEqual({ steps: ['base64'], label: 'Base64', detail: '32 opaque bytes' })
    expect(Buffer.from(handlers.readAs({ content, steps: choice.steps }).rows[0].content)).toEqual(
      Buffer.from(content, 'base64'),
    )
  })

  test('lists only steps that can be forced: each is taken or refused with a note', () => {
    for (const { steps } of handlers.listReadings({ content: 'two words' }).all) {
      const [{ layers, notes }] = handlers.readAs({ content: 'two words', steps }).rows
      expect(layers[0]?.step ?? notes[0].text, steps[0]).toMatch(new RegExp(`^${steps[0]}$|^Cannot be read as`))
    }
  })
})

test.each([
  ['YWRtaW4=', { description: 'Base64', text: 'admin' }],
  [`Bearer ${JWT}`, { description: 'a JWT', text: '{"exp":1700000000}' }],
  [PNG, { description: 'an encoded image' }],
  ['a: YWRtaW4=\nb: cm9vdA==\n', { description: '2 encoded values', text: 'a: admin\nb: root\n' }],
  ['just words', null],
  ['2+2', null],
  ['SGVsbG8sIFdv*cmxkIQ==', null],
])('summarize %s', (text, summary) => expect(handlers.summarize({ text })).toEqual(summary))
