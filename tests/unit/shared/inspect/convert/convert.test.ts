import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { convertDocument } from '../../../../../shared/inspect/convert'
import { dataFormatOf } from '../../../../../shared/inspect/tables/data-formats'

async function convert(text, from, to) {
  const outcome = await convertDocument(text, from, to)
  if (!outcome.ok) throw new Error(outcome.message)
  return outcome.value.text
}
const compact = async (text, from) => (await convert(text, from, 'json')).replace(/\n */g, '').replaceAll('": ', '":')
const notesOf = async (...job) => (await convertDocument(...job)).value.notes.map(({ text }) => text)
const XML = '<?xml version="1.0" encoding="UTF-8"?>\n'

/** Reads each text with a function of Python's. */
const python = (reader, texts) =>
  JSON.parse(
    execFileSync(
      '/usr/bin/python3',
      [
        '-c',
        `import csv,io,json,sys,yaml,xml.etree.ElementTree as E;print(json.dumps([${reader} for t in json.load(sys.stdin)]))`,
      ],
      { input: JSON.stringify(texts) },
    ),
  )

describe('what survives', () => {
  const JSON_TEXT = '{"z":12345678901234567890123,"10":"007","2":1.10,"__proto__":-0,"a":[null,true,{}]}'

  test('big integers, leading zeros and the order of keys, through YAML', async () => {
    const yaml = await convert(JSON_TEXT, 'json', 'yaml')
    expect(yaml).toBe(
      'z: 12345678901234567890123\n"10": "007"\n"2": 1.10\n__proto__: -0\na:\n  - null\n  - true\n  - {}\n',
    )
    expect(await compact(yaml, 'yaml')).toBe(JSON_TEXT)
  })

  test('the same through CSV', async () => {
    const csv = await convert('[{"z":9007199254740993,"10":"007"},{"2":-5,"z":null}]', 'json', 'csv')
    expect(csv).toBe('z,10,2\n9007199254740993,007,\n,,-5\n')
    expect(await compact(csv, 'csv')).toBe('[{"z":"9007199254740993","10":"007","2":""},{"z":"","10":"","2":"-5"}]')
  })

  test.each([
    [
      'a: 007\nb: 0x1F\nc: +.5\nd: .inf\ne: no\nf: 2024-01-01\n007: 1.\n',
      '{"a":"007","b":31,"c":0.5,"d":".inf","e":"no","f":"2024-01-01","007":1.0}',
    ],
    ['a: &x {p: 1, q: 2}\nb:\n  q: 3\n  <<: *x\nc: &x 4\nd: *x\n', '{"a":{"p":1,"q":2},"b":{"q":3,"p":1},"c":4,"d":4}'],
    ['---\na: 1\n---\nb: !!binary aGk=\n---\n', '[{"a":1},{"b":"aGk="}]'],
  ])('YAML %j', async (yaml, json) => expect(await compact(yaml, 'yaml')).toBe(json))

  test('CSV with other delimiters, quotes and a byte-order mark', async () =>
    expect(await compact('\ufeffname;"a,b"\r\n"x;""y""";1,5\r\n', 'csv')).toBe('[{"name":"x;\\"y\\"","a,b":"1,5"}]'))

  test('CSV with mixed line ends, and a delimiter before each', async () =>
    expect(await compact('a,b,\n5" disk,"x\r\ny",\r\n1,2,\r', 'csv')).toBe(
      '[{"a":"5\\" disk","b":"x\\r\\ny"},{"a":"1","b":"2"}]',
    ))

  test('XML there and back', async () => {
    const xml = `${XML}<s:shop xmlns:s="urn:s" id="007">\n  <item sku="a&amp;b">one &lt; two</item>\n  <item>2</item>\n  <none/>\n</s:shop>\n`
    expect(await compact(xml, 'xml')).toBe(
      '{"s:shop":{"@xmlns:s":"urn:s","@id":"007","item":[{"@sku":"a&b","#text":"one < two"},"2"],"none":""}}',
    )
    expect(await convert(await convert(xml, 'xml', 'yaml'), 'yaml', 'xml')).toBe(xml)
  })

  test('a table as XML, and back', async () => {
    const xml = await convert('id,city\n01,Köln\n02,Łódź\n', 'csv', 'xml')
    const item = (id, city) => `  <item>\n    <id>${id}</id>\n    <city>${city}</city>\n  </item>\n`
    expect(xml).toBe(`${XML}<root>\n${item('01', 'Köln')}${item('02', 'Łódź')}</root>\n`)
    expect(await convert(xml, 'xml', 'csv')).toBe('id,city\n01,Köln\n02,Łódź\n')
  })
})

test('no cell or column name becomes a formula, and the user is told', async () => {
  const job = ['[{"=h":"=1+1","b":"@SUM(A1)","c":" -2+3","d":"\\t=x","e":-2,"f":"+49.5","g":"=a\\nb"}]', 'json', 'csv']
  expect(await convert(...job)).toBe(`'=h,b,c,d,e,f,g\n'=1+1,'@SUM(A1),' -2+3,"'\t=x",-2,+49.5,"'=a\nb"\n`)
  expect(await notesOf(...job)).toEqual([expect.stringContaining('formula')])
})

test.each([
  ['a: 1 # why\n', 'yaml', 'json', 'Comments'],
  ['a,b\n1\n', 'csv', 'json', 'fewer cells'],
  ['[{"a":{"b":1}}]', 'json', 'csv', 'dotted names'],
  ['<r><a/><b/><a/></r>', 'xml', 'json', 'others stood between'],
])('%j from %s to %s has a note', async (text, from, to, said) =>
  expect(await notesOf(text, from, to)).toEqual([expect.stringContaining(said)]),
)

const bomb = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`).join('\n')

test.each([
  ['[{"tags":[1]}]', 'json', 'csv', 'cannot hold a list, as "tags" does in item 1'],
  ['{"total":1,"items":[{"a":1}]}', 'json', 'csv', '"items" has values of its own, with "total" beside it'],
  ['[{"a":1},2]', 'json', 'csv', 'item 2 has no named values'],
  ['[{"a.b":1,"a":{"b":2}}]', 'json', 'csv', '"a.b" is there twice'],
  ['{"a":1,"a":2}', 'json', 'yaml', '"a" is there twice'],
  ['{"a":\n[1,', 'json', 'yaml', 'cut off'],
  ['{"a":1}\n{"a":2}', 'json', 'yaml', 'not valid at line'],
  ['['.repeat(600), 'json', 'yaml', 'levels of nesting'],
  ['{"first name":1}', 'json', 'xml', '"first name" cannot be a name'],
  ['{"a:b":1}', 'json', 'xml', '"a:b" cannot be a name'],
  ['{"a":"\\u0000"}', 'json', 'xml', 'U+0000'],
  ['a: 1\nb: !Ref c\n', 'yaml', 'json', 'the tag "!Ref" at line 2'],
  ['? [a]\n: 1\n', 'yaml', 'json', 'as a key'],
  ['a: &a [*a]\n', 'yaml', 'json', 'levels of nesting'],
  ['a: 1\n b: 2\n', 'yaml', 'json', 'not valid at line 1'],
  [`a0: &a0 x\n${bomb}`, 'yaml', 'json', 'aliases repeat too much'],
  ['a,b\n1,2,3\n', 'csv', 'json', 'Row 2 has 3 cells'],
  ['a,b\n1,"2\n', 'csv', 'json', 'row 2'],
  ['<p>Hello <b>you</b></p>', 'xml', 'json', 'mix text and elements, as <p>'],
  ['<a>\n<b></a>', 'xml', 'json', 'not valid at line 2'],
  ['<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'xml', 'json', 'not valid'],
])('refusal %#', async (text, from, to, why) =>
  expect(await convertDocument(text, from, to)).toEqual({ ok: false, message: expect.stringContaining(why) }),
)

describe('Python reads the same values', () => {
  const awkward = ['no', 'on', '~', '0644', '1_000', '1:20', '2024-01-01', '<<', '=', '- ', ': ', ' #', '\n', '\r', ' ']
  const unit = fc.constantFrom(...awkward, ...'\t"\',;&<>é\u0085\u2028😀a')
  const text = fc.string({ unit, maxLength: 5 })
  const rows = fc.sample(fc.array(fc.record({ a: text, b: text }), { minLength: 1 }), { seed: 1, numRuns: 200 })
  const plain = (value) => JSON.parse(JSON.stringify(value))
  const all = (values, to) => Promise.all(values.map((value) => convert(JSON.stringify(value), 'json', to)))

  test('YAML', async () => {
    const values = plain([...rows, ...fc.sample(fc.dictionary(text, text), { seed: 2, numRuns: 200 })])
    const written = await all(values, 'yaml')
    expect(python('yaml.safe_load(t)', written)).toEqual(values)
    expect(await Promise.all(written.map(async (yaml) => JSON.parse(await convert(yaml, 'yaml', 'json'))))).toEqual(
      values,
    )
  })

  test('XML', async () =>
    expect(python("[{c.tag:c.text or '' for c in i} for i in E.fromstring(t)]", await all(rows, 'xml'))).toEqual(
      plain(rows),
    ))

  test('CSV', async () => {
    const values = rows.map((list) => list.map(({ a, b }) => ({ a: `x${a}`, b: `y${b}` })))
    expect(python("list(csv.DictReader(io.StringIO(t,newline='')))", await all(values, 'csv'))).toEqual(values)
  })
})

test('the format of a media type', () =>
  expect(['application/json', 'image/svg+xml', 'application/yaml', 'text/csv', 'text/plain'].map(dataFormatOf)).toEqual(
    ['json', 'xml', 'yaml', 'csv', undefined],
  ))

describe('a document as it was copied', () => {
  const YAML = 'kind: the night ferry to the islands\ndecks: 2\n'
  test.each([
    ['under a prompt', `ana@dock:~$ cat ship.yaml\n${YAML}ana@dock:~$ `],
    ['in a fence', `\`\`\`yaml\n${YAML}\`\`\`\n`],
    ['in a reply', YAML.replace(/^(?=.)/gm, '> ')],
    ['in colours', YAML.replace(/^\w+/gm, '\x1b[36m$&\x1b[0m')],
  ])('%s is converted without its surroundings', async (_, text) => {
    expect(await compact(text, 'yaml')).toBe('{"kind":"the night ferry to the islands","decks":2}')
    expect(await notesOf(text, 'yaml', 'json')).toEqual(['Left out what copying had put around the document.'])
  })

  test('keeps a last % that may be part of its value', async () => {
    expect(await compact('name: ferry\npin: 4ever%\n', 'yaml')).toBe('{"name":"ferry","pin":"4ever%"}')
  })
})
