import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { plainValuesOf } from '../../../../../shared/inspect/tree/plain-values'
import { replaceValues } from '../../../../../shared/inspect/tree/replace'
import { base64, look, valuesOf } from '../helpers'

// The `yaml` package writes the documents, and judges what is written back.

const word = fc.constantFrom(
  'rope',
  "it's",
  'a "b"',
  '#1',
  'x: y',
  'ü',
  'no',
  '007',
  '-',
  '[a]',
  'a,b',
  '\\',
  '{',
  '*',
  "''",
)
const line = fc.array(word, { minLength: 2, maxLength: 30 }).map((words) => words.join(' '))
const text = fc.oneof(
  word,
  line,
  fc.tuple(line, line, fc.constantFrom('', '\n')).map(([a, b, end]) => `${a}\n${b}${end}`),
)
const style = fc.record({
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'),
  defaultKeyType: fc.constant('PLAIN'),
  indentSeq: fc.boolean(),
  indent: fc.constantFrom(2, 4),
})
const documentOf = ([first, second, third]) => ({ name: first, spec: { items: [{ note: second }, third] } })
const LABELS = ['name', 'spec.items[0].note', 'spec.items[1]']

function print(texts, options, isFlow) {
  const { name, spec } = documentOf(texts)
  const flow = stringify(spec, {
    ...options,
    collectionStyle: 'flow',
    lineWidth: 0,
    doubleQuotedMinMultiLineLength: Infinity,
    defaultStringType: 'QUOTE_DOUBLE',
  })
  return isFlow ? `${stringify({ name }, options)}spec: ${flow}` : stringify({ name, spec }, options)
}

const valuesIn = (yaml) => plainValuesOf({ content: yaml, children: [] })
const documents = [fc.tuple(text, text, text), style, fc.boolean()]

test('each scalar is read as the yaml package reads it', () => {
  const isRead = (texts, options, isFlow) => {
    const read = valuesIn(print(texts, options, isFlow)).map(({ label, content }) => [label, content])
    expect(read).toEqual(LABELS.map((label, i) => [label, texts[i]]))
  }
  fc.assert(fc.property(...documents, isRead), { seed: 5, numRuns: 600 })
})

test('any new text is written so that it reads back, and the others stay', () => {
  const isWritten = (texts, options, isFlow, index, edited) => {
    const content = print(texts, options, isFlow)
    const changed = replaceValues({ content }, [{ child: valuesIn(content)[index], source: edited }])
    expect(parse(changed.value.text, { version: '1.1', schema: 'failsafe' })).toEqual(
      documentOf(texts.with(index, edited)),
    )
  }
  fc.assert(fc.property(...documents, fc.nat(2), fc.oneof(text, fc.string({ unit: 'binary-ascii' })), isWritten), {
    seed: 6,
    numRuns: 600,
  })
})

test.each([
  `kind: Secret\ndata:\n  pin: ${base64('71')} # it's "the" pin\n`,
  `kind: Secret\ndata:\n  pin: '${base64('71')}' # don't\n`,
  `kind: Secret\ndata:\n  pin: ${base64('71')}\n    # isn't used\n`,
  `kind: Secret\ndata: {pin: ${base64('71')}}\n`,
  `kind: Secret\ndata:\n  pin:\n    ${base64('71')}\n  other: {{ .Values.x | b64enc }}\n`,
])('%s', (input) => expect(valuesOf(input)).toEqual({ 'data.pin': '71' }))

test("openssl's text is not YAML", () => {
  expect(look('Certificate:\n    Data:\n        Version: 3 (0x2)\n        Serial Number: 1\n').title).toBe('Text')
})

test.each(['aws:SourceArn', 'Fn::Base64', 'größe', 'size (kB)'])('%s is a key', (key) => {
  const text = `kind: Rule\nrule:\n  - <<: *usual\n    when:\n      ${key}: ${base64('a value of some length')}\n`
  expect(valuesOf(`version: 1\nname: a\n${text}`)).toEqual({ [`rule[0].when.${key}`]: 'a value of some length' })
})

test('an escaped backslash before digits is no byte in octal', () => {
  const text = stringify({ a: 1, path: 'C:\\123\\x' }, { defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN' })
  expect(plainValuesOf(look(text)).at(-1).content).toBe('C:\\123\\x')
})
