import { X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { replaceValues } from '../../../../../shared/inspect/tree/replace'
import { base64, base64url, look, notesOf, PNG, valuesOf } from '../helpers'

const PROSE =
  'The night ferry leaves at nine, and the next one does not leave until well after noon. Passengers with bicycles board first, by the ramp at the stern.'
const CLAIMS = JSON.stringify({ sub: 'ferry', scope: 'tickets:read tickets:write timetable:read', iat: 1_700_000_000 })
const JWT = `${base64url('{"alg":"HS256"}')}.${base64url(CLAIMS)}.${base64url('0123456789abcdefghijklmnopqrstuv')}`
const PEM = readFileSync(join(__dirname, '../fixtures/certificate.pem'), 'utf8').trim()
const SECRET = `apiVersion: v1\ndata:\n  pin: ${base64('71')}\nkind: Secret\nmetadata:\n  name: ferry`
const MAIL = 'Subject: x\nContent-Type: text/plain; charset=koi8-r\nContent-Transfer-Encoding: base64\n\n5MEu'

const wrap = (text, width) => text.match(new RegExp(`.{1,${width}}`, 'g')).join('\n')
const eachLine = (decorate) => (text) => text.split('\n').map(decorate).join('\n')
const contentsOf = (input) => {
  const root = look(input)
  return (root.layers.length > 0 ? [root] : root.children).map(({ content }) =>
    typeof content === 'string' ? content : Buffer.from(content),
  )
}

const AROUND_LINES = {
  'a mail quote': (text) => `Ana wrote:\n${eachLine((line) => `> ${line}`.trimEnd())(text)}\n\nThanks`,
  'a quote of a quote': (text) => `> Ana wrote:\n${eachLine((line) => `>> ${line}`)(text)}\n> Thanks\n`,
  'a quote without spaces': eachLine((line) => `>${line}`),
  'added lines': eachLine((line) => `+${line}`),
  'removed lines': (text) => `--- a/x\n+++ /dev/null\n@@ -1,9 +0,0 @@\n${eachLine((line) => `-${line}`)(text)}\n`,
  'slash comments': (text) => `func main() {\n${eachLine((line) => `\t//${line}`)(text)}\n}`,
  'a block comment': (text) => `/*\n${eachLine((line) => ` * ${line}`)(text)}\n */`,
  'SQL comments': eachLine((line) => `-- ${line}`),
  'a comment in YAML': (text) => `a: 1\nb: 2\n${eachLine((line) => `# ${line}`)(text)}\nc: 3\n`,
  'docker compose': (text) => `db-1   | ready\n${eachLine((line) => `web-1  | ${line}`)(text)}\ndb-1   | bye\n`,
  syslog: eachLine((line, i) => `Mar  3 09:15:${58 + i} harbour gate[812]: ${line}`),
  'a log with levels': (text) =>
    `10:00:01.5 [INFO] go\n${eachLine((line, i) => `10:00:02.${i * 47} [DEBUG] ${line}`)(text)}\n10:00:03.0 [INFO] end`,
  'line numbers': eachLine((line, i) => `${String(i + 8).padStart(6)}\t${line}`),
  grep: eachLine((line, i) => `keys/a.txt${i ? `-${i + 9}-` : ':9:'}${line}`),
  'grep -n': eachLine((line, i) => `${i + 98}:${line}`),
  bat: eachLine((line, i) => `${String(i + 1).padStart(4)}   │ ${line}`),
  'a frame': (text) =>
    `┌${'─'.repeat(92)}┐\n${eachLine((line) => `│ ${line.padEnd(90)} │`)(text)}\n└${'─'.repeat(92)}┘`,
  colours: eachLine((line) => `\x1b[38;5;208m${line}\x1b[0m\x1b[K`),
  'colours that a pager spelled out': eachLine((line) => `^[[32m${line}^[[0m`),
  'a padded screen': eachLine((line) => line.padEnd(100)),
  'cat -A': eachLine((line) => `${line}^M$`),
  'a prefix like a key': eachLine((line) => `remote: ${line}`),
  'a cell of psql': (text) =>
    `${'-'.repeat(92)}\n${eachLine((line) => ` ${line.padEnd(90)}+`)(text).replace(/ *\+$/, '')}\n(1 row)`,
  'a prompt': (text) => `(env) ana@dock:~/gate$ cat x\n${text}\n(env) ana@dock:~/gate$ `,
  PowerShell: (text) => `PS C:\\Users\\ana> type x\r\n${text.replaceAll('\n', '\r\n')}\r\nPS C:\\Users\\ana> `,
  'a prompt glued to the end': (text) => `ana@dock:~$ cat x\n${text}ana@dock:~$ `,
  'a fence': (text) => `It gives\n~~~text\n${text}\n~~~\nand then stops.`,
  'carriage returns': (text) => `${text.replaceAll('\n', '\r')}\r`,
  indentation: (text) => `Here it is, as asked.\n\n${eachLine((line) => `    ${line}`)(text)}\n\nBye.`,
}
const BLOCKS = {
  'wrapped text': [wrap(base64(PROSE), 76), PROSE],
  'wrapped gzip': [wrap(base64(gzipSync(PROSE)), 64), PROSE],
  'a narrow image': [wrap(PNG, 40), Buffer.from(PNG, 'base64')],
  'a wrapped JWT': [wrap(JWT, 57), CLAIMS],
  'wrapped hex': [wrap(Buffer.from(PROSE).toString('hex'), 60), PROSE],
  'a certificate': [PEM, new X509Certificate(PEM).raw],
  'a Secret': [SECRET, '71'],
  'a Secret in JSON': [JSON.stringify({ kind: 'Secret', data: { pin: base64('71') } }, null, 2), '71'],
}

describe.each(Object.entries(AROUND_LINES))('in %s', (_, surround) => {
  test.each(Object.entries(BLOCKS))('%s is read whole', (_, [block, content]) => {
    const input = surround(block)
    expect(contentsOf(input)).toEqual([content])
    expect(notesOf(look(input))).not.toMatch(/part|cut off|truncated/)
  })

  test('a changed value goes back under the same decoration', () => {
    const root = look(surround(SECRET))
    const changed = replaceValues(root, [{ child: root.children[0], source: base64('1234567') }])
    expect(changed.value.text.replace(/ +(?=[│+]?$)/gm, '')).toBe(
      surround(SECRET.replace(base64('71'), base64('1234567'))).replace(/ +(?=[│+]?$)/gm, ''),
    )
  })
})

describe.each([
  [
    'a JSON log',
    eachLine((line, i) => JSON.stringify({ log: `${line}\n`, stream: 'stdout', time: `10:00:0${i}.${i * 37}Z` })),
  ],
  ['a JSON array', (text) => JSON.stringify({ lines: text.split('\n') }, null, 2)],
  ["git's word diff", eachLine((line) => `{+${line}+}`)],
  ['changing log levels', eachLine((line, i) => `10:00:0${i % 10} ${i % 2 ? 'INFO ' : 'DEBUG'} ${line}`)],
  ['a split screen', eachLine((line, i) => `${line.padEnd(78)}│ ${'other pane '.repeat(i % 3)}`)],
  ['a list in source code', (text) => `const lines = [\n${eachLine((line) => `  "${line}",`)(text)}\n].join('\\n')`],
  ['fields after the value', eachLine((line, i) => `${line}  [worker ${i + 9}]`)],
])('between the two sides of %s', (_, surround) => {
  test.each(['wrapped text', 'wrapped gzip', 'a certificate'])('%s is read whole', (name) => {
    const [block, content] = BLOCKS[name]
    expect(contentsOf(surround(block))).toEqual([content])
  })
})

describe('a value on several lines', () => {
  const digits = base64(PROSE)
  const pieces = (width) => wrap(digits, width).split('\n')
  const FOLDED = {
    LDIF: `dn: cn=ana\n${wrap(`note:: ${digits}`, 75).replaceAll('\n', '\n ')}\ncn: ana\n`,
    vCard: `BEGIN:VCARD\r\n${wrap(`NOTE;ENCODING=b:${digits}`, 74).replaceAll('\n', '\r\n ')}\r\nEND:VCARD\r\n`,
    psql: `${' '.repeat(30)}encode\n${'-'.repeat(78)}\n ${pieces(76).join('+\n ')}\n(1 row)\n`,
    'psql with columns': ` id | note | n\n----+------+---\n  1 | ${pieces(76).join('+|  \n    | ')}  | \n(1 row)\n`,
    'a terminal': wrap(`Setting the note to ${digits} for now`, 80),
    'a variable in a terminal': `PORT=80\nHOST=dock\nMODE=test\n${wrap(`NOTE=${digits}`, 80)}\nLANG=C\n`,
    'YAML in a terminal': `a: 1\nb: 2\nc: 3\nd:\n${wrap(`  note: ${digits}`, 80)}\ne: 4\n`,
    'a shell script': `echo ${pieces(60).join('\\\n')} | base64 -d\n`,
    Java: `String note = "${pieces(50).join('" +\n    "')}";`,
    PHP: `$note = '${pieces(33).join("'\n  . '")}';`,
    'ragged C': `char *note = "${digits.slice(0, 21)}"\n  "${digits.slice(21, 130)}"\n  "${digits.slice(130)}";`,
    'a list of lines': `note = [\n  "${pieces(64).join('",\n  "')}",\n]`,
    'a page': `<p>${pieces(76).join('<br>\n')}</p>`,
    'words without punctuation': `Here it is\n${pieces(76).join('\n')}\nThanks`,
  }

  test.each(Object.entries(FOLDED))('in %s is read whole', (_, input) => expect(contentsOf(input)).toEqual([PROSE]))

  test.each(Object.entries(FOLDED))('in %s takes any longer or shorter value', (_, input) => {
    const root = look(input)
    const [child] = root.children
    const lengths = fc.integer({ min: 30, max: 2 * PROSE.length })
    const rewrite = (length) => {
      const text = `${PROSE} ${PROSE}`.slice(0, length)
      const source = child.layers[0].content.includes('\n') ? wrap(base64(text), 75) : base64(text)
      const changed = replaceValues(root, [{ child, source }]).value
      const [start, end] = [changed.changed[0].start, changed.changed.at(-1).end]
      expect([changed.text.slice(0, start), changed.text.slice(end)]).toEqual([
        input.slice(0, child.place.start),
        input.slice(child.place.end),
      ])
      expect(changed.text.slice(start, end).replace(/<br>|\+\|? *\n|[^\w+/=]| \+/g, '')).toBe(base64(text))
    }
    fc.assert(fc.property(lengths, rewrite), { seed: 3, numRuns: 25 })
  })

  test('keeps its width and its prefix when it grows', () => {
    const quote = (text) => `Ana wrote:\n${eachLine((line) => `> ${line}`)(wrap(base64(text), 76))}\n`
    const root = look(quote(PROSE))
    expect(replaceValues(root, [{ child: root.children[0], source: base64(PROSE.repeat(2)) }]).value.text).toBe(
      quote(PROSE.repeat(2)),
    )
  })

  test('a certificate in string literals', () => {
    expect(contentsOf(`cert = "${PEM.split('\n').join('\\n" +\n  "')}";`)).toEqual([new X509Certificate(PEM).raw])
  })

  test('an image is not given the words after it as bytes', () => {
    expect(contentsOf(`${wrap(PNG.replace(/=+$/, 'AA'), 76)}\nany idea why`)).toEqual([
      Buffer.from(PNG.replace(/=+$/, 'AA'), 'base64'),
    ])
  })

  test('a mail under quotes keeps its declared charset', () => {
    expect(contentsOf(AROUND_LINES['a mail quote'](MAIL))).toEqual(['Да.'])
  })

  test('quoted-printable under quotes loses the quotes at its soft line breaks', () => {
    const first = 'Die n=C3=A4chste F=C3=A4hre legt erst am sp=C3=A4ten Nachmittag ab, weil de='
    expect(contentsOf(`> ${first}\n> r Wind zunimmt.`)).toEqual([
      'Die nächste Fähre legt erst am späten Nachmittag ab, weil der Wind zunimmt.',
    ])
  })
})

test('lines that cannot be joined say that each may be a part', () => {
  const [first, second, third] = wrap(base64(PROSE), 76).split('\n')
  const { children } = look(`[ana] ${first}\n(ben jones) ${second}\n<cleo> ${third}\n`)
  expect(children.map(({ notes }) => notes.map(({ kind }) => kind))).toEqual([['partial'], ['partial'], ['partial']])
})

describe('separate values', () => {
  test.each([
    ['on lines of one length', (values) => `Found these:\n${values.join('\n')}\n`],
    ['under one key', (values) => values.map((value, i) => `10:00:0${i} got token: ${value}`).join('\n')],
    ['in a list', (values) => `names = [\n  "${values.join('",\n  "')}"\n]`],
  ])('%s stay separate', (_, print) => {
    const texts = ['first of the names', 'other of the names', 'third of the names']
    expect(contentsOf(print(texts.map(base64)))).toEqual(texts)
  })

  test("in Terraform's plan stay separate", () => {
    expect(contentsOf(`- "pw" = "${base64('old password')}"\n + "pw" = "${base64('new password')}"\n`)).toEqual([
      'old password',
      'new password',
    ])
  })

  test('under keys of one length stay separate', () => {
    const texts = [PROSE.slice(0, 48), 'a shorter one']
    expect(contentsOf(`Got:\n│ "username": "${base64(texts[0])}",\n│ "password": "${base64(texts[1])}",\n`)).toEqual(
      texts,
    )
  })

  test('two whole tokens of one length stay two', () => {
    const texts = [
      '{"user":"ana","harbour":"north","berth":1234567}',
      '{"user":"ben","harbour":"south","berth":7654321}',
    ]
    expect(contentsOf(`Tokens:\n${texts.map(base64).join('\n')}\n`)).toEqual(texts)
  })
})

describe('a diff', () => {
  const hunk = (lines) => `diff --git a/s b/s\n--- a/s\n+++ b/s\n@@ -1,5 +1,5 @@\n${lines.join('\n')}\n`

  test('has two sides, and shows what they share once', () => {
    const lines = [
      ' kind: Secret',
      ' data:',
      `   user: ${base64('ana')}`,
      `-  pin: ${base64('71')}`,
      `+  pin: ${base64('72')}`,
    ]
    expect(valuesOf(hunk(lines))).toEqual({ 'data.user': 'ana', 'removed: data.pin': '71', 'added: data.pin': '72' })
  })

  test('gives both values where only one of their lines differs', () => {
    const edited = PROSE.replace('Passengers', 'Travellers')
    const [before, after] = [PROSE, edited].map((text) => wrap(base64(text), 76).split('\n'))
    expect(contentsOf(hunk([` ${before[0]}`, `-${before[1]}`, `+${after[1]}`, ` ${before[2]}`]))).toEqual([
      PROSE,
      edited,
    ])
  })

  test('says when a value may go on beyond its hunk', () => {
    const lines = wrap(base64(PROSE.repeat(3)), 76).split('\n')
    expect(notesOf(look(`@@ -3,2 +3,3 @@\n ${lines[2]}\n+${lines[3]}\n ${lines[4]}\n`))).toContain('only a part')
  })
})

describe('a short value in a terminal', () => {
  const value = base64('s3cret-harbour1')
  test.each([
    `${value}%`,
    `${value}⏎\n`,
    `$ cat x\n${value}%    \n$ `,
    `${value}bash-5.2$ `,
    `${value}ana@dock:~/gate$ `,
    `[ana@dock ~]$ cat x\n${value}[ana@dock ~]$ `,
    `+${value}\n`,
  ])('%s', (input) => expect(contentsOf(input)).toEqual(['s3cret-harbour1']))
})

test('no-break spaces are spacing in a document, and stay in its values', () => {
  expect(valuesOf(SECRET.replaceAll(' ', '\u00a0'))).toEqual({ 'data.pin': '71' })
  expect(valuesOf('{"a": "x\u00a0y%20z%21", "b": 1}')).toEqual({ a: 'x\u00a0y z!' })
})

test('a text that is mostly one document takes its title', () => {
  expect(look(AROUND_LINES['a prompt'](SECRET)).title).toBe('Kubernetes Secret')
})

test('what was taken off is named', () => {
  expect(notesOf(look(AROUND_LINES['line numbers'](BLOCKS['wrapped text'][0])))).toBe(
    'Repaired: removed what stood on every line, joined its lines.',
  )
})
