import { expect, test } from 'vitest'
import { base64, base64url, everyFinding, look, stepsOf } from '../../helpers'

test.each([
  'e%60',
  'seconds%3600',
  'h%24',
  'rows[i%26]',
  'let s=t%60,m=(t/60|0)%60;return m+s',
  '250x250',
  String.raw`BEGIN:VCALENDAR\r\nVERSION:2.0\r\nBEGIN:VTODO\r\nUID:20270313T123432Z-77@example.org\r\nDTSTAMP:20270313T123432Z\r\nDUE;VALUE=DATE:20270501\r\nSUMMARY:Paint the gate and oil its hinges before May\r\nCLASS:PRIVATE\r\nCATEGORIES:HARBOUR,REPAIRS\r\nSTATUS:NEEDS-ACTION\r\nEND:VTODO\r\nEND:VCALENDAR`,
  'limits:\n  cpu: 158m\n  memory: 16Mi\n',
  '24kg',
  '{"size":"144x144"}',
  '10h30m',
  'AAAAAAAAAAAAAAAA',
  'ENC[AES256_GCM,data:q3Zr8Lx1Tm/Yb7Kc,type:str]',
  'greeting = {"text": b"plain-words.here and more", "n": 1}\nprint(greeting)',
  'cafebabe9d41c07755e2a1b3',
])('%s is not decoded', (input) => expect(everyFinding(look(input)).flatMap(stepsOf)).toEqual([]))

test.each([
  ['price%24', 'price$'],
  ['report%202024', 'report 2024'],
  ['width:100%25', 'width:100%'],
  ['a%60b%60%20in%20code', 'a`b` in code'],
  [`data:text/plain;base64,${base64('a line of text').replace('=', '=3D')}`, 'a line of text'],
  ['=?iso-8859-1?Q?Müller_=E0_Köln?=', 'Müller à Köln'],
  ['68+65+6c+6c+6f+20+74+68+65+72+65', 'hello there'],
  [`Basic+${encodeURIComponent(base64('someone:a longer password'))}`, 'someone:a longer password'],
])('%s still is', (input, text) => expect(look(input).content).toBe(text))

test('Base64 keeps its pluses, the last one too', () => {
  const text = '<list><item>tea leaves</item><item>two cups</item><item>a pot</item></list>'
  expect(base64(text)).toMatch(/\+.+\+.+\+$/)
  expect(look(base64(text))).toMatchObject({ content: text, notes: [] })
  const escaped = base64(`???${text}`).replaceAll('/', '%2F')
  expect(look(escaped)).toMatchObject({ content: `???${text}`, notes: [] })
})

test.each([
  ['Ascii85 with no end', '<~<+ohcDerr,G%#30ALnsJBPCsi+DGm>Ci=3(+D#G/F_>A1FDi:2AKZ&:', true],
  ['a token that stops in its payload', `${base64url('{"alg":"HS256"}')}.${base64url('some plain payload')}`, true],
  ['spare bits before padding', base64('a sentence of some length').replace('A==', 'B=='), false],
])('whether a value is partial: %s', (_, input, isPartial) => {
  const finding = look(input)
  expect([finding.layers.length, finding.notes.some(({ kind }) => kind === 'partial')]).toEqual([1, isPartial])
})

test('a binary record with a name in UTF-16 is no text, and a list of such names is a guess', () => {
  const read = (text) => look(base64(Buffer.from(text, 'utf16le')))
  expect(stepsOf(read('The name of a volume\x01\0\x14\0'))).not.toContain('utf-16le')
  expect(read('the first name\0the second name\0\0').notes).toMatchObject([{ kind: 'guess' }])
  expect(read('the only name\0').notes).toEqual([])
})
