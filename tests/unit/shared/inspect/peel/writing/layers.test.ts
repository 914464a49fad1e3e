import { base32, base58 } from '@scure/base'
import { describe, expect, test } from 'vitest'
import { set, trySet } from '../../edit/helpers'
import { base64, base64url, look, PNG } from '../../helpers'

const OLD = 'The old value, which is long enough to be sure of.'
const NEW = 'Grüße?> ~ the new value is longer than the old one, by far ÿ~'
const split = (text, width, gap) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(gap)
const utf16 = (text) => Buffer.from(text, 'utf16le')

// Each writes both values, so the edit has to give what that writer would have given.
describe('digits', () => {
  test.each(
    Object.entries({
      Base64: base64,
      'without padding': (text) => base64url(text),
      'in lines with CRLF': (text) => `${split(base64(text), 24, '\r\n')}\r\n`,
      indented: (text) => `  ${split(base64(text), 20, '\n  ')}\n`,
      'with a short first line': (text) => `${base64(text).slice(0, 8)}\n${split(base64(text).slice(8), 20, '\n')}`,
      'with literal \\n': (text) => `${split(base64(text), 20, '\\n')}\\n`,
      'in groups': (text) => split(base64(text), 8, ' '),
      'in quotes': (text) => `"${base64(text)}",\n`,
      "in Python's b''": (text) => `b'${base64(text)}'`,
      'in an address, lower case': (text) => encodeURIComponent(base64(text)).replace(/%../g, (e) => e.toLowerCase()),
      Base32: (text) => base32.encode(Buffer.from(text)),
      Base58: (text) => base58.encode(Buffer.from(text)),
      'UTF-16 with a mark': (text) => base64(utf16(`\ufeff${text}`)),
      'UTF-16BE with a mark': (text) => base64(utf16(`\ufeff${text}`).swap16()),
      'UTF-8 with a mark': (text) => base64(`\ufeff${text}`),
      'a data URI': (text) => `data:text/plain;charset=utf-8;base64,${base64(text)}`,
      'a data URI in Latin-1': (text) => `data:text/plain;charset=latin1;base64,${base64(Buffer.from(text, 'latin1'))}`,
      Bearer: (text) => `bearer ${base64(text)}`,
    }),
  )('%s', (_, write) => expect(set(write(OLD), [], NEW)).toBe(write(NEW)))

  test('the URL-safe alphabet with padding', () => {
    const write = (text) => base64(text).replaceAll('+', '-').replaceAll('/', '_')
    expect(set(write(`??>${OLD}`), [], `${NEW}.`)).toBe(write(`${NEW}.`))
  })

  test('the standard alphabet without padding', () => {
    const write = (text) => base64(text).replaceAll('=', '')
    expect(set(write(`??>${OLD}`), [], `${NEW}.`)).toBe(write(`${NEW}.`))
  })

  test('Base32 in lower case, in groups, without padding', () => {
    const write = (text) => split(base32.encode(Buffer.from(text)).toLowerCase().replaceAll('=', ''), 4, ' ')
    expect(set(write(`${OLD}.`), [], `${NEW}.`)).toBe(write(`${NEW}.`))
  })

  // From Python's base64 module.
  test.each([
    [
      'RA^-&Z){{Bc42IFWh@|fXlY|;AZc?TY;SI7AZ2cEb!TWGbZ;PHWgv5Pa%CWIW-b',
      'M{>iw!=Gh8J|KP|bZBKDZe@2Mc42IFWguyDAZ%}LXJv9AbZB92AarPDAa87BAa8DEEFfZeAZB55Aj7|Y',
    ],
    [
      '<~<+ohcDerr,G%#30ALnsJBPCsi+DG\nm>Ci=3(+D#G/F_>A1FDi:2AKZ&:Eb-\nA3AhF~>',
      '<~7rlM[_k1L)4s5:sFD,5.DIn#7G%#\n30AKY].+Dbt6B4Z*+FD,*#+EV:.+E)\n(,+E).//0JDI+D,&&+N(sC~>',
    ],
    [
      'AHK6A83FDHI20TJ1DHQMAB10ETK6IOR841KN683CDTN6E835DPNNAPR841Q6U832CKG76TBICKG6UPHE',
      '8TPC7F63JTIJUFH0FOG78Q3541N6ATP0EPGMOTB541KN683CDTN6EPBI41Q6GOBE41Q6GP90DTM6883FDPIIO832F4G6COBI431RUVG=',
    ],
  ])('%s', (input, expected) => expect(set(input, [], NEW)).toBe(expected))

  test('slashes that PHP escaped', () => {
    const write = (text) => base64(text).replaceAll('/', '\\/')
    expect(set(write(`???${OLD}`), [], `??????${NEW}`)).toBe(write(`??????${NEW}`))
  })

  test('spaces that were pluses are damage, and are not copied', () => {
    expect(set(base64(`??>??>${OLD}`).replaceAll('+', ' '), [], `??>${NEW}`, { readAs: ['base64'] })).toBe(
      base64(`??>${NEW}`),
    )
  })

  test('bytes replace bytes, and a declared type that no longer fits is named', () => {
    const result = trySet(`data:image/png;base64,${PNG}`, [], Buffer.from('GIF89a\x01\0\x01\0'))
    expect(result.text).toBe('data:image/png;base64,R0lGODlhAQABAA==')
    expect(result.notes[0].text).toMatch(/still declares image\/png/)
  })

  test('armour that the reading passed over is not dropped', () => {
    const input = `-----BEGIN NOTE-----\n${base64(OLD)}\n-----END NOTE-----`
    expect(trySet(input, [], NEW, { readAs: ['base64'] }).message).toMatch(/would be lost/)
  })
})

describe('escapes', () => {
  test.each([
    ['url', 'caf%c3%a9%20au%20lait', 'thé à/la menthe', 'th%c3%a9%20%c3%a0%2fla%20menthe'],
    ['url', 'docs/a%20b/c%3Fd', 'docs/x/y z?', 'docs/x/y%20z%3F'],
    ['url', "it's%20(not)%20so", 'wow! *so*', 'wow!%20*so*'],
    ['url', 'café%20crème', 'thé à 100%', 'thé%20à%20100%25'],
    ['url', '%61%62%63%64', 'xyz', '%78%79%7A'],
    ['url', 'a&b%26c%20d', 'a&b&c e', 'a&b%26c%20e'],
    ['url', '100%%20sure', '100%41', '100%2541'],
    ['url', 'https://example.org/a%20b', 'https://example.org/c d?e=f', 'https://example.org/c%20d?e=f'],
    ['form', 'one+two%2C+three', '1 + 2, 3', '1+%2B+2%2C+3'],
    ['html', 'a &lt; b &amp;&amp; c', 'é > "d" & e', 'é &gt; &quot;d&quot; &amp; e'],
    ['html', 'caf&eacute; &amp; bar', 'thé à Łódź 🎉', 'th&eacute; &agrave; &Lstrok;&oacute;d&zacute; &#127881;'],
    ['html', 'caf&#xE9; &#x26; bar', 'ü < 🎉', '&#xFC; &#x3C; &#x1F389;'],
    ['html', 'it&#039;s "so" &amp; so', `"x" isn't`, '"x" isn&#039;t'],
    ['html', '<b>1 &lt; 2</b> old', '<b>1 < 2</b> new', '<b>1 &lt; 2</b> new'],
    ['unicode-escape', 'caf\\u00E9', 'ü\\🎉\n.', '\\u00FC\\\\\\uD83C\\uDF89\\n.'],
    ['unicode-escape', 'caf\\u{e9}', 'ü🎉', '\\u{fc}\\u{1f389}'],
    ['unicode-escape', 'caf\\xe9', 'ü€🎉', '\\xfc\\u20ac\\U0001f389'],
    ['unicode-escape', 'caf\\xc3\\xa9', 'ü€', '\\xc3\\xbc\\xe2\\x82\\xac'],
    ['unicode-escape', 'caf\\303\\251', 'ü1', '\\303\\2741'],
    ['json-string', '"{\\"a\\":\\"\\/\\u00e9\\"}"', '{"b":"ü/\\n"}', '"{\\"b\\":\\"\\u00fc\\/\\\\n\\"}"'],
    ['json-string', '{\\"a\\":1}', '{"é":\n2}', '{\\"é\\":\\n2}'],
    ['quoted-printable', 'caf=C3=A9\r\nend', 'a=b \r\nthé\r\nend', 'a=3Db=20\r\nth=C3=A9\r\nend'],
    [
      'quoted-printable',
      'kept as it=\n was\ncaf=C3=A9',
      'kept as it was\nthé à la menthe',
      'kept as it=\n was\nth=C3=A9 =\n=C3=A0 la =\nmenthe',
    ],
    ['quoted-printable', 'caf=C3=A9', `${'x'.repeat(74)}é`, `${'x'.repeat(74)}=\n=C3=A9`],
    ['data-uri', 'data:text/html,<b>a%20b</b>#top', '<i>#1 c</i>', 'data:text/html,<i>%231%20c</i>#top'],
    ['mime-header', '=?iso-8859-1?q?caf=E9?=', 'thé vert', '=?iso-8859-1?q?th=E9_vert?='],
    ['mime-header', 'Re: =?utf-8?B?Y2Fmw6k=?=', 'Re: thé', 'Re: =?utf-8?B?dGjDqQ==?='],
    [
      'mime-header',
      '=?UTF-8?Q?Zo=C3=AB?= <z@example.org>',
      'Léa <l@example.org>',
      '=?UTF-8?Q?L=C3=A9a?= <l@example.org>',
    ],
    [
      'mime-header',
      '=?UTF-8?Q?Zo=C3=AB?= <z@example.org>',
      'Zoë <y@example.org>',
      '=?UTF-8?Q?Zo=C3=AB?= <y@example.org>',
    ],
    ['mime-header', "utf-8'fr'caf%c3%a9.txt", 'thé vert.txt', "utf-8'fr'th%c3%a9%20vert.txt"],
    [
      'mime-header',
      `attachment; filename="cafe.txt"; filename*=UTF-8''caf%C3%A9.txt`,
      'inline; filename="cafe.txt"; filename="th\\"é.txt"',
      `inline; filename="cafe.txt"; filename*=UTF-8''th%22%C3%A9.txt`,
    ],
    [
      'mime-header',
      "name*0*=UTF-8''caf%C3%A9;\n name*1*=.txt",
      'crème brûlée',
      "name*0*=UTF-8''cr%C3%A8m;\n name*1*=e%20br%C3;\n name*2*=%BBl%C3;\n name*3*=%A9e",
    ],
  ])('%s: %j', (step, input, text, expected) => expect(set(input, [], text, { readAs: [step] })).toBe(expected))

  test('quotes and spaces around the value stay apart from those in it', () => {
    const source = 'fish &amp; chips &amp; peas'
    expect(set(`"${source}"\n`, [], 'say "c"')).toBe('"say &quot;c&quot;"\n')
    expect(set(`${source}\n`, [], ' c\n')).toBe('&#32;c&#10;\n')
    expect(set(source, [], '“c”')).toBe('&#8220;c”')
  })
})

describe('charsets', () => {
  const latin1 = (text) => base64(Buffer.from(text, 'latin1'))

  test('a character that the charset lacks is named', () => {
    const { message } = trySet(latin1('Grüße aus Köln, schöne Grüße'), [], 'Preis: 5 ₪')
    expect(message).toMatch(/Windows-1252.*U\+20AA.*line 1, column 10/)
  })

  test('a file in UTF-8 is converted', () => {
    expect(set(base64(utf16(OLD)), [], Buffer.from(NEW))).toBe(base64(utf16(NEW)))
    expect(trySet(base64(utf16(OLD)), [], Buffer.of(0x80, 0x81)).message).toMatch(/not UTF-8/)
  })

  test('a character with two codes keeps the one that it had', () => {
    // Shift_JIS has ≒ at 81E0 and at 8790.
    const write = (text) => base64(Buffer.concat([Buffer.of(0x87, 0x90), Buffer.from(text), Buffer.of(0x87, 0x90)]))
    expect(set(write(' old '), [], '≒ newer ≒', { readAs: ['base64', 'shift_jis'] })).toBe(write(' newer '))
  })

  test('Basic credentials keep their charset, and need a colon', () => {
    const input = `Basic ${latin1('jürgen:schöne grüße')}`
    expect(set(input, [], 'jürgen:größer')).toBe(`Basic ${latin1('jürgen:größer')}`)
    expect(trySet(input, [], 'jürgen').message).toMatch(/colon/)
    expect(look(input).content).toBe('jürgen:schöne grüße')
  })
})
