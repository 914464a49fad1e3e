import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { seeded } from '../../../../bench/inspector/samples'
import { base64, everyFinding, factsOf, look, notesOf, stepsOf, valuesOf } from '../helpers'

const SENTENCE = 'The ferry leaves at nine, and the next one does not leave until well after noon.'
const fromHex = (digits) => base64(Buffer.from(digits, 'hex'))

describe('layers', () => {
  // Legacy bytes are from Python's codecs.
  test.each([
    ['YQ==', ['base64'], 'a'],
    ['MTIz', ['base64'], '123'],
    ['e30=', ['base64'], '{}'],
    ['dmlldyBzaXpl', ['base64'], 'view size'],
    ['8J+YgA==', ['base64'], '😀'],
    ['cm9vdA', ['base64url'], 'root'],
    ['JBSWY3DP', ['base32'], 'Hello'],
    ['{0x48, 0x65, 0x6c, 0x6c, 0x6f}', ['hex'], 'Hello'],
    ['a%20b', ['url'], 'a b'],
    ['caf%C3%A9+noir', ['form'], 'café noir'],
    ['caf\\u00e9', ['unicode-escape'], 'café'],
    ['"{\\"a\\":1}"', ['json-string'], '{"a":1}'],
    ['Dear all,=20\nsee you', ['quoted-printable'], 'Dear all, \nsee you'],
    ['name=09value', ['quoted-printable'], 'name\tvalue'],
    ['<a href=3D"x">y</a>', ['quoted-printable'], '<a href="x">y</a>'],
    [base64('\0user\0secretpw'), ['base64'], '\0user\0secretpw'],
    [base64(Buffer.from('dir', 'utf16le')), ['base64', 'utf-16le'], 'dir'],
    [base64(Buffer.from('订单已经发货', 'utf16le')), ['base64', 'utf-16le'], '订单已经发货'],
    [fromHex('cff0e8e2e5f22c20eae0ea20e4e5ebe0'), ['base64', 'windows-1251'], 'Привет, как дела'],
    [fromHex('c1d6b9aec0cc20bfcfb7e1b5c7befabdc0b4cfb4d9'), ['base64', 'euc-kr'], '주문이 완료되었습니다'],
    [base64(deflateRawSync(SENTENCE)), ['base64', 'deflate'], SENTENCE],
    [base64(gzipSync(deflateSync('xy'))), ['base64', 'gzip', 'zlib'], 'xy'],
  ])('%s', (input, steps, text) => {
    const finding = look(input)
    expect([stepsOf(finding), finding.content]).toEqual([steps, text])
  })

  test('each layer keeps what it was made of', () => {
    const packed = gzipSync(SENTENCE)
    const { layers } = look(Buffer.from(base64(packed)).toString('hex'))
    expect(layers.slice(1).map(({ content }) => Buffer.from(content))).toEqual([Buffer.from(base64(packed)), packed])
  })

  test('a file of zeros is still a file', () => {
    expect(look(base64(Buffer.concat([Buffer.from('%PDF-1.4\n'), Buffer.alloc(600)]))).mime).toBe('application/pdf')
  })

  test('words inside serialised data are shown', () => {
    const protobuf = Buffer.from('\x0a\x08username\x12\x0dadministrator\x18\xac\x02\x22\x09marketing\xff', 'latin1')
    expect(factsOf(look(base64(protobuf)))['Readable text']).toContain('administrator')
  })
})

test.each([
  ...[
    'password',
    'REVERSE',
    'INSTANCE',
    'OPTIONAL',
    'deadbeef',
    'AAAAAAAA',
    '20212223',
    '44444444',
    '101010101010',
    '12:30:45',
    'a+b+c+d',
  ],
  ...[
    'printf("%20s %3d")',
    '100%',
    'mode=3D',
    'limit=20',
    'set month=09',
    'node >=20\nnpm ci',
    'let a=20\nlet b[0]=20\n',
    '{"node": ">=20"}',
    'face=97&onyx=97',
    'width=80 height=95',
    'lang=DE&state=CA',
    'color=FF0000',
    'C:\\users\\new\\x64',
    'Basic understanding',
  ],
  ...['<p>Fish &amp; chips</p>', "s.replace(/&/g, '&amp;')", "text.replace(/^\\uFEFF/, '')", '/[\\u0400-\\u04ff]/'],
  ...['NmgaIPAQEHM=', 'KkfA0peY+B663fGdzK+arvsoudrxSbvO', '{"html": "\\u003cb\\u003e"}', ''],
])('%s is left alone, without a warning', (input) => {
  expect(everyFinding(look(input)).flatMap(({ layers, notes }) => [...layers, ...notes])).toEqual([])
})

test.each([
  ['a list of numbers', `[${'1,'.repeat(500)}1]`],
  ['a rule of dashes', '-'.repeat(300)],
  ['a row of brackets', '('.repeat(3000)],
  ['a large encrypted blob', `blob: ${seeded(1).bytes(300_000).toString('base64')}`],
  ['a wrapped encrypted blob', seeded(2).bytes(30_000).toString('base64').replace(/.{76}/g, '$&\n')],
  ['a list of UUIDs', '["6c6c6568-6f20-4f77-a26c-642068657265", "123e4567-e89b-12d3-a456-426614174000"]'],
])('%s is left alone', (_, input) => expect(everyFinding(look(input)).flatMap(stepsOf)).toEqual([]))

describe('damage', () => {
  test.each([
    ['SGVs*G8=', /"\*".*line 1, column 5/],
    ['SGVsbG8sIFdv*cmxkIQ==', /"\*".*line 1, column 13/],
    ['SGVsbG8sIFdvcmxkI', /column 17.*truncated/],
  ])('%s is explained, and no piece passes for the whole', (input, cause) => {
    const finding = look(input)
    expect([finding.layers, finding.children]).toEqual([[], []])
    expect(notesOf(finding)).toMatch(cause)
  })

  test('a piece of a damaged field says so, and stays out of the decoded document', () => {
    const finding = look('{"note": "SGVsbG8sIFdv*cmxkIQ=="}')
    expect(notesOf(finding)).toMatch(/only a part.*"\*"/)
    expect(finding.decodedDocument).toBeUndefined()
  })

  test.each([
    ['Base64', base64(SENTENCE).slice(0, 61), SENTENCE.slice(0, 45)],
    ['Base64 with an ellipsis', `${base64(SENTENCE).slice(0, 60)}…`, SENTENCE.slice(0, 45)],
    ['UTF-8', base64(Buffer.from('Заказ отправлен').subarray(0, -1)), 'Заказ отправле'],
    ['gzip', base64(gzipSync(SENTENCE).subarray(0, -8)), SENTENCE],
    ['JSON', base64('{"name": "Zoë", "tags": ["a'), '{"name": "Zoë", "tags": ["a'],
    ['XML', base64('<order><item>rope</item><it'), '<order><item>rope</item><it'],
  ])('truncated %s shows its beginning and says so', (_, input, text) => {
    const finding = look(input)
    expect(finding.content).toBe(text)
    expect(notesOf(finding)).toContain('truncated')
  })

  test('gzip whose checksum fails is not shown as its content', () => {
    const packed = gzipSync(SENTENCE)
    packed[packed.length - 6] ^= 1
    const finding = look(base64(packed))
    expect([stepsOf(finding), finding.mime]).toEqual([['base64'], 'application/gzip'])
    expect(notesOf(finding)).toContain('damaged')
  })

  test('repairs are named', () => {
    expect(look('“SGVsbG8s\nIFdvcmxkIQ==”').notes).toEqual([
      { kind: 'repair', text: 'Repaired: removed surrounding quotes, removed line breaks.' },
    ])
  })
})

test("a cookie's name is not taken as the first digits of its value", () => {
  const record = Buffer.from(
    '\x0b\xc7-\x00harbour ferry ticket office\x00\x00\x01\x9f\x00\x00\x00northern pier',
    'latin1',
  )
  const root = look(JSON.stringify({ value: `SESSION=${record.toString('base64url')}` }))
  expect(root.children.map(({ label, content }) => [label, Buffer.from(content)])).toEqual([['value: SESSION', record]])
})

test('ASCII with long runs of spaces is not taken for UTF-16', () => {
  const table = `| name${' '.repeat(200)}| date |`
  expect(look(base64(gzipSync(table))).content).toBe(table)
})

test.each(['E   ', 'REM ', '/// '])('the prefix "%s" is no part of the value after it', (prefix) => {
  expect(valuesOf(prefix + base64('{"ferry":"leaves at nine"}'))).toEqual({ 'line 1': '{"ferry":"leaves at nine"}' })
})

test('a time before bytea is no hex', () => {
  expect(valuesOf(`20:49:22  \\x${Buffer.from(SENTENCE).toString('hex')}`)).toEqual({ 'line 1': SENTENCE })
})

test.each([
  ['04:12:34  ', ' '],
  ['1020 ', '-'],
])('"%s" is no part of the hex after it', (prefix, separator) => {
  const digits = Buffer.from(SENTENCE).toString('hex').match(/../g).join(separator)
  expect(valuesOf(prefix + digits)).toEqual({ 'line 1': SENTENCE })
})

test('a bytes literal from a web page has plain spaces', () => {
  expect(look("b'caf\\xc3\\xa9\u00a0au\u00a0lait'").content).toBe('café au lait')
})

test('a sign before unquoted bytes may be no part of them, and a note says so', () => {
  expect(look('> Gr\\303\\274\\303\\237e').notes.map(({ kind }) => kind)).toEqual(['guess'])
})

describe('lines', () => {
  test('wrapped lines are one value', () => {
    expect(look(base64(SENTENCE).replace(/.{76}/, '$&\n')).content).toBe(SENTENCE)
  })

  test('ragged lines are a list, in which a short value follows its neighbours', () => {
    expect(valuesOf(['first value', 'Bob', 'bravo2'].map(base64).join('\n'))).toEqual({
      'line 1': 'first value',
      'line 2': 'Bob',
      'line 3': 'bravo2',
    })
  })
})

describe('a value that recurs', () => {
  const contentsOf = (input) => look(input).children.map(({ content }) => content)

  test('is found each time', () => {
    expect(contentsOf('["YWRtaW4=", "x-1", "x-1", "YWRtaW4="]')).toEqual(['admin', 'admin'])
  })

  // Too unlike a word to be believed in running text.
  const faint = base64('x7k2q9')

  test('is read again under a key that says more', () => {
    expect(contentsOf(`saw ${faint} and ${faint} and then base64: ${faint} too`)).toEqual(['x7k2q9'])
  })

  test('is read again once its key has held an encoded value', () => {
    const lines = [faint, base64(SENTENCE), faint].map((value) => `got k: ${value} and more`)
    expect(contentsOf(`Start.\n${lines.join('\n')}`)).toEqual([SENTENCE, 'x7k2q9'])
  })
})

test('an address is no Z85, however regular its query', () => {
  const spacedHex = [...Buffer.from(base64(Buffer.from(SENTENCE, 'utf16le')))].map((byte) => byte.toString(16))
  expect(valuesOf(`https://example.org/app#ctx=${spacedHex.join('%2B')}`)).toEqual({ ctx: SENTENCE })
})

describe('forced readings', () => {
  test('go on searching below the forced step', () => {
    expect(stepsOf(look('5957527461573439', { readAs: ['hex'] }))).toEqual(['hex', 'base64'])
  })

  test('may peel nothing', () => {
    expect(look('YWRtaW4=', { readAs: [] })).toMatchObject({ content: 'YWRtaW4=', children: [] })
  })

  test('say why they fail', () => {
    expect(notesOf(look('no way!', { readAs: ['base32'] }))).toMatch(/Cannot be read as Base32.*column 7/)
  })
})
