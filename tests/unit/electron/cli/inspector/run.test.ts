import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { command } from '../../../../../electron/cli/commands/inspect'
import { InputError, UsageError } from '../../../../../electron/cli/command'
import { inspectToText } from '../../../../../electron/cli/inspector/run'
import { base64, PNG } from '../../../shared/inspect/helpers'

const asJson = (input) => JSON.parse(inspectToText(Buffer.from(input), undefined, true))
const asReport = (input) => inspectToText(Buffer.from(input), undefined, false)

test('--json prints the public form', () => {
  expect(asJson('YWRtaW4=\n')).toEqual({
    label: 'input',
    steps: ['base64'],
    mime: 'text/plain',
    title: 'Text',
    size: 5,
    text: 'admin',
    facts: [],
    notes: [],
    children: [],
  })
})

test('bytes have no text', () => {
  const finding = asJson(PNG)
  expect(finding).toMatchObject({ mime: 'image/png', size: 73, facts: [{ name: 'Dimensions', value: '2 × 2' }] })
  expect(finding).not.toHaveProperty('text')
})

test('a binary file is peeled', () => {
  expect(asJson(gzipSync('some words'))).toMatchObject({ steps: ['gzip'], text: 'some words' })
})

test('the charset of a file is a note, and no layer', () => {
  const saved = (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le')
  expect(asJson(saved('YWRtaW4='))).toMatchObject({
    steps: ['base64'],
    text: 'admin',
    notes: ['Read the input as UTF-16LE.'],
  })
  expect(asJson(saved('just words')).steps).toEqual([])
})

test('the report shows the tree', () => {
  expect(asReport('Authorization: Basic Ym9iOnB3')).toBe(
    [
      'input: Headers, 29 bytes',
      '',
      '  Authorization: Basic → Credentials, 6 bytes',
      '    User      bob',
      '    Password  pw',
      '    | bob:pw',
    ].join('\n'),
  )
})

test('control and bidirectional characters never reach the terminal', () => {
  const text = 'an ordinary line of text \x1b[2J and then \u202e more ordinary words \u009b after that'
  const input = JSON.stringify({ 'key\u202e\n': base64(text) })
  for (const json of [true, false]) {
    expect(inspectToText(Buffer.from(input), undefined, json)).not.toMatch(/[^\P{Cc}\n]|\u202e/u)
  }
  expect(asReport(input)).toContain('key<U+202E><U+000A>')
  expect(asJson(input).children[0].text).toBe(text)
})

test.each([
  [['a', 'b'], UsageError],
  [['--key', '-'], UsageError],
  [['--bogus'], UsageError],
  [['no-such-file'], InputError],
])('%j is refused', (args, kind) => expect(command.run(args)).rejects.toThrow(kind))

test('--explain lists the rival readings, the chosen one first', () => {
  const { margin, readings } = JSON.parse(
    inspectToText(Buffer.from('caf%C3%A9+noir'), undefined, true, true),
  ).explanation
  expect(readings[0]).toMatchObject({ steps: ['form'], preview: 'café noir', isChosen: true })
  expect(readings.map(({ evidence }) => evidence > margin)).toEqual(readings.map(({ isChosen }) => isChosen))
  expect(inspectToText(Buffer.from('YWRtaW4='), undefined, false, true)).toMatch(/\* +\d+\.\d {2}base64 {2}"admin"/)
})

// The bytes are from Python's codecs.
test.each([
  ['a stray byte among UTF-8', 'a: Zo\xc3\xab M\xc3\xbcller \xff\n', 'a: Zoë Müller \ufffd\n', /1 stray byte/],
  [
    'a control code beside a legacy letter',
    'a: the caf\xe9 is open\x01\n',
    'a: the café is open\x01\n',
    /Windows-1252, which is a guess/,
  ],
  [
    'the charset that it declares',
    'Content-Type: text/plain; charset=koi8-r\nX: \xe4\xc1\n',
    'Content-Type: text/plain; charset=koi8-r\nX: Да\n',
    /KOI8-R\.$/,
  ],
])('a file with %s is still a document', (_, saved, text, note) => {
  const finding = asJson(Buffer.from(`${saved}b: YWRtaW4=\n`, 'latin1'))
  expect([finding.text, finding.children.map((child) => child.text)]).toEqual([`${text}b: YWRtaW4=\n`, ['admin']])
  expect(finding.notes).toEqual([expect.stringMatching(note)])
})
