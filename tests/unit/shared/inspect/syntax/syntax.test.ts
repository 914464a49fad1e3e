import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkJson, formatJson } from '../../../../../shared/inspect/syntax/json'
import { checkXml, formatXml } from '../../../../../shared/inspect/syntax/xml'

const documents = fc.dictionary(fc.string(), fc.jsonValue(), { minKeys: 1 })

test('JSON is formatted as JSON.stringify does it', () => {
  const property = fc.property(documents, (value) => {
    expect(formatJson(JSON.stringify(value), Infinity)).toBe(JSON.stringify(value, null, 2))
  })
  fc.assert(property, { seed: 1 })
})

test('every beginning of a JSON document is truncated, and formatting loses none of it', () => {
  const property = fc.property(documents, fc.nat(), (value, cut) => {
    const whole = JSON.stringify(value)
    const beginning = whole.slice(0, 2 + (cut % (whole.length - 2)))
    expect([checkJson(whole).state, checkJson(beginning).state]).toEqual(['whole', 'truncated'])
    expect(formatJson(beginning, Infinity).replace(/\s/g, '')).toBe(beginning.replace(/\s/g, ''))
  })
  fc.assert(property, { seed: 2, numRuns: 400 })
})

test('numbers keep their digits', () => {
  expect(formatJson('[1152921504606847013,1.10]', Infinity)).toBe('[\n  1152921504606847013,\n  1.10\n]')
})

test.each(['{a: 1}', '{"a": 1,}', '[1, 2] and more', '[section]'])('%s is not JSON', (text) => {
  expect(checkJson(text)).toBeUndefined()
})

test.each([
  ['<?xml version="1.0"?><a b=">"><!-- <c> --><d/></a>', 'whole'],
  ['<a><b>text</b><c d="', 'truncated'],
  ['<a><b></a>', 'broken'],
  ['<user@example.org>', undefined],
])('%s is %s XML', (text, state) => expect(checkXml(text)?.state).toBe(state))

test('XML is formatted one element a line', () => {
  expect(formatXml('<a><b c="1">text</b><d/></a>', Infinity)).toBe('<a>\n  <b c="1">text</b>\n  <d/>\n</a>')
})
