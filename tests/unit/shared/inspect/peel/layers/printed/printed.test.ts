import { execFileSync, execSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { COMMON_DUMPERS, noise, print } from '../../../../codecs/dumps/tools'
import { set, trySet } from '../../../edit/helpers'
import { everyFinding, look, stepsOf } from '../../../helpers'

const OLD = Buffer.from('Die Lieferung für Köln verzögert sich um zwei Tage.')
const NEW = Buffer.concat([Buffer.from(`Zoë's "new" value \\ is longer\n`), Buffer.alloc(48, '-'), Buffer.from('ü!')])

const decoded = (text) => everyFinding(look(text)).filter(({ layers }) => layers.length > 0)
const contentsOf = (text) => decoded(text).map(({ content }) => Buffer.from(content))
const kindsOf = (text) => decoded(text).flatMap(({ notes }) => notes.map(({ kind }) => kind))
const python = (expression) => (input) =>
  execFileSync('/usr/bin/python3', ['-c', `import sys;b=sys.stdin.buffer.read();print(${expression})`], {
    input,
  }).toString()
const hexes = (bytes, write = (digits) => digits) =>
  [...bytes].map((byte) => write(byte.toString(16).padStart(2, '0'), byte))
const octal = (bytes) =>
  bytes
    .toString('latin1')
    .replaceAll('\\', '\\\\')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)

// Each prints both values, so an edit has to give what that printer would have given.
describe.each(
  Object.entries({
    ...Object.fromEntries(
      [...COMMON_DUMPERS, 'xxd -p', 'xxd -i -n saved', 'od -An -v -tx1'].map((command) => [
        command,
        (bytes) => print(command, bytes),
      ]),
    ),
    'xxd with CR line ends': (bytes) => print('xxd', bytes).replaceAll('\n', '\r'),
    'Python bytes': python('b'),
    'Python bytearray': python("'bytearray(%r)' % b"),
    'Python list': python('list(b)'),
    'Python list of hex': python('[hex(x) for x in b+b"\\n"][:-1]'),
    'Go %v': (bytes) => `[${bytes.join(' ')}]`,
    'Go source': (bytes) => `saved := []byte{${hexes(bytes, (digits) => `0x${digits}`).join(', ')}}`,
    Java: (bytes) => `[${new Int8Array(bytes).join(', ')}]`,
    'Java source': (bytes) =>
      `byte[] b = {${hexes(bytes, (digits, byte) => `${byte > 127 ? '(byte) ' : ''}0x${digits.toUpperCase()}`).join(', ')}};`,
    Rust: (bytes) => `const B: [u8; ${bytes.length}] = [${bytes.join(', ')}];`,
    'C#': (bytes) => `var b = new byte[${bytes.length}] { ${bytes.join(', ')} };`,
    Erlang: (bytes) => `<<${bytes.join(',')}>>`,
    bits: (bytes) => [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join(' '),
    Buffer: (bytes) => `<Buffer ${hexes(bytes).join(' ')}>`,
    'Buffer in JSON': (bytes) => JSON.stringify(bytes),
    'Uint8Array in JSON': (bytes) => JSON.stringify(new Uint8Array(bytes)),
    Uint8Array: (bytes) => inspect(new Uint8Array(bytes), { compact: true, breakLength: Infinity }),
    bytea: (bytes) => `\\x${bytes.toString('hex')}`,
    'bytea from COPY': (bytes) => `\\\\x${bytes.toString('hex')}`,
    "bytea's escape form": octal,
    'hex with colons, in capitals': (bytes) => hexes(bytes).join(':').toUpperCase(),
    'hex with 0x': (bytes) => `0x${bytes.toString('hex')}`,
    'hex with 0x and commas': (bytes) => hexes(bytes, (digits) => `0x${digits}`).join(', '),
  }),
)('%s', (name, write) => {
  test('is read', () => {
    expect(contentsOf(write(OLD))).toEqual([OLD])
    expect(contentsOf(write(gzipSync(OLD)))).toEqual([OLD])
  })

  test('is written as it was found', () => {
    // The old value shows no byte below 16, so not whether it would get two digits.
    const edited = name === 'Python list of hex' ? Buffer.from('Grüße') : NEW
    expect(set(write(OLD), [], edited)).toBe(write(edited))
  })
})

test.each(['xxd', 'hexdump -C', 'od -tx1', 'hexdump'])('one short row of %s shows how to write many', (command) =>
  expect(set(print(command, 'Hi all'), [], OLD)).toBe(print(command, OLD)),
)

describe('among other text', () => {
  const dump = print('hexdump -C', NEW)

  test.each(
    Object.entries({
      prompts: `me@box:~$ hexdump -C saved\n${dump}me@box:~$ `,
      "a log's prefixes": dump.replace(/^(?=.)/gm, (_, at) => `12:00:${10 + (at % 50)}.5 DEBUG [io] `),
      "pytest's prefix, which is a digit": print('od -tx1', NEW).replace(/^(?=.)/gm, 'E   '),
      "a comment's mark": `; ${octal(gzipSync(NEW))}`,
      "grep's line number": `12:${octal(gzipSync(NEW))}`,
      comments: `func main() {\n${dump.replace(/^(?=.)/gm, '\t// ')}}\n`,
      'a packet': `10:00:00.1 IP a.80 > b.5000: Flags [P.], length 81\n${print('xxd', NEW).replace(/^0000/gm, '\t0x')}`,
      'spaced hex in a log': `INFO got frame: ${hexes(NEW).join(' ')} from peer\nINFO done`,
      'rows of hex under a prefix': print('od -An -v -tx1', NEW).replace(/^(?=.)/gm, 'web-1 | '),
      'a list in a log': `2024/01/02 10:00:00 read [${NEW.join(' ')}] from the socket`,
      'a program': `#include <stdio.h>\n\n${print('xxd -i -n saved', NEW)}\nint main() {}\n`,
      "Node's object": inspect({ id: 7, body: new Uint8Array(NEW) }),
      "Python's dictionary": python("{'id': 7, 'body': b}")(NEW),
      JSON: JSON.stringify({ id: 7, scores: [72, 85, 90, 66, 78], body: NEW }),
      psql: ` id | body\n----+-----\n  7 | \\x${NEW.toString('hex')}\n(1 row)\n`,
    }),
  )('%s', (_, text) => {
    expect(contentsOf(text)).toEqual([NEW])
    expect(kindsOf(text).filter((kind) => kind !== 'repair')).toEqual([])
    expect(contentsOf(set(text, [decoded(text)[0].label], OLD))).toEqual([OLD])
  })

  test('two dumps are two values', () => expect(contentsOf(print('xxd', OLD) + print('xxd', NEW))).toEqual([OLD, NEW]))

  test('paths in git status', () => {
    const folder = mkdtempSync(`${tmpdir()}/nibble-`)
    const names = ['größe 2.md', 'отчёт за май.txt']
    for (const name of names) writeFileSync(`${folder}/${name}`, '')
    const status = execSync('git init -q && git -c core.quotePath=true status', {
      cwd: folder,
      stdio: 'pipe',
    }).toString()
    rmSync(folder, { recursive: true })
    expect(contentsOf(status).map(String)).toEqual(names)
  })
})

describe('what is not all there says so, and is not written back', () => {
  const rows = print('xxd', NEW).split('\n')

  test.each(
    Object.entries({
      'a missing row': rows.toSpliced(2, 1).join('\n'),
      'a missing beginning': rows.slice(1).join('\n'),
      'more bytes': inspect(NEW),
      'more items': inspect(new Uint8Array(NEW), { maxArrayLength: 40 }),
      'a list without its end': `[${OLD.join(', ')}`,
      'a literal without its end': python('b')(OLD).slice(0, 40),
      'half a byte of bytea': `\\x${OLD.toString('hex').slice(0, -1)}`,
    }),
  )('%s', (_, text) => {
    expect(kindsOf(text)).toContain('partial')
    expect(trySet(text, [], 'new').ok).toBe(false)
  })

  test('the cells count, not the text beside them', () => {
    const text = print('xxd', OLD).replace('Lieferung', 'Bestellun')
    expect([contentsOf(text), kindsOf(text)]).toEqual([[OLD], ['repair', 'fault']])
  })
})

test('spaces at the ends of a literal are bytes', () =>
  expect(contentsOf("b' K\\xc3\\xb6ln '").map(String)).toEqual([' Köln ']))

test('a short literal is read when it is all that was copied', () =>
  expect(["b'caf\\xc3\\xa9'", "b'\\xff\\x01'"].flatMap(contentsOf)).toEqual([
    Buffer.from('café'),
    Buffer.from([255, 1]),
  ]))

test('words before unquoted bytes may not belong to them', () =>
  expect(kindsOf(`remote: ${octal(noise(40))}`)).toContain('guess'))

test('declared bytes need not mean anything', () => {
  const bytes = noise(24)
  for (const text of [inspect(bytes), python('b')(bytes), print('od', bytes), `new byte[]{${new Int8Array(bytes)}}`])
    expect(contentsOf(text)).toEqual([bytes])
})

test.each(['Hello', 'golang', 'user:42'])('a short list that spells %s', (word) =>
  expect(stepsOf(look(`[${Buffer.from(word).join(' ')}]`))).toEqual(['byte-list']),
)

test.each([
  '44444444-7777-4444-3333-666666666666',
  'panic at 0x0000000000000000 in thread 3',
  'rax 0x0000000000414243',
  '1234567890'.repeat(10),
  '[72, 85, 90, 66, 78, 91, 59]',
  '[101, 102, 103, 104, 105, 106]',
  '[1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233]',
  '{"pulse": [98, 104, 111, 107, 113, 109, 102, 99, 106, 112, 108, 103], "colour": [100, 110, 120, 255]}',
  'bytes: [120, 200, 64, 33, 97]',
  '10 20 30 40 50 60 70 80',
  'const WIDE = /[^\\x00-\\xFF]/',
  "if line in (b'\\r\\n', b''):\n    send(b'#WELCOME#')\n",
  'week 3: 72 65 74 75 72 61 66 69 points',
  'C:\\logs\\2024\\101\\report.txt',
  "s.replace(/[\\000-\\037]/g, '')",
])('stays as it is: %s', (text) => expect(decoded(text)).toEqual([]))

describe('bytes of other printers', () => {
  const NAME = 'Fähre über den See'
  const bytes = [...Buffer.from(NAME)]
  const octal = bytes.map((byte) => (byte < 128 ? String.fromCharCode(byte) : `\\${byte.toString(8)}`)).join('')
  const prefixed = bytes.map((byte) => `0x${byte.toString(16)}`)
  const quotedByBash = execFileSync('bash', ['-c', 'printf %q "$0"', NAME], { env: { ...process.env, LC_ALL: 'C' } })

  test.each([
    ["bash's quoting", quotedByBash.toString()],
    ['the same in a command', `cp ${quotedByBash} /srv/old`],
    ["protobuf's text format", `name: "${octal}"\nid: 4\n`],
    [
      "a browser's console",
      `Uint8Array(20) [${bytes.join(', ')}, buffer: ArrayBuffer(20), byteLength: 20, length: 20]`,
    ],
    ['prefixed hex in a log', `rx: ${prefixed.join(' ')}`],
    ['rows of it', `gate got ${prefixed.slice(0, 16).join(' ')}\ngate got ${prefixed.slice(16).join(' ')}\n`],
  ])('in %s', (_, input) => {
    const decoded = everyFinding(look(input)).filter(({ layers }) => layers.length > 0)
    expect(decoded.map(({ content }) => content)).toEqual([NAME])
  })
})

test('bytes from a dump with blanked cells say that they may be a part', () => {
  const text =
    'The name:\n00000040:             54 68 65 20  6e 69 67 68 74 20 66 65   ....The  night fe\n\nand so on.\n'
  const decoded = everyFinding(look(text)).filter(({ layers }) => layers.length > 0)
  expect(decoded.map(({ notes }) => notes.some(({ kind }) => kind === 'partial'))).toEqual([true])
})

test('an empty line parts two dumps, but not the rows of one', () => {
  const [first, second] = ['The night ferry leaves at nine, from the east pier.', 'The morning boat is never late.']
  const dumpOf = (text) => execFileSync('xxd', { input: text, encoding: 'utf8' })
  const input = `Header:\n${dumpOf(first).replace('\n', '\n\n')}\n${dumpOf(second)}`
  expect(look(input).children.map(({ content }) => content)).toEqual([first, second])
})
