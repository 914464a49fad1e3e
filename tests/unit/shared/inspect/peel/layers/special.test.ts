import { createHash } from 'node:crypto'
import { domainToASCII } from 'node:url'
import { describe, expect, test } from 'vitest'
import { set, trySet } from '../../edit/helpers'
import { base64, base64url, everyFinding, factsOf, look, notesOf, stepsOf, valuesOf } from '../../helpers'

const peeled = (input) => {
  const finding = look(input)
  return [stepsOf(finding), finding.content]
}
const allSteps = (input) => everyFinding(look(input)).flatMap(stepsOf)

describe('punycode', () => {
  test.each(['café.example', 'пример.рф', '東京のお店.jp', '한국어shop.kr', 'ελληνικά.example'])('%s', (name) => {
    const finding = look(domainToASCII(name))
    expect([stepsOf(finding), finding.content, finding.notes]).toEqual([['punycode'], name, []])
  })

  test.each([
    ['pаypal.example', 'mixes scripts (Latin, Cyrillic)'],
    ['сосо.example', 'look like Latin'],
  ])('%s gets a warning', (name, warning) => expect(notesOf(look(domainToASCII(name)))).toContain(warning))

  test('in an address and in a document', () => {
    expect(peeled('https://xn--caf-dma.example/a%26b?x=1')).toEqual([['punycode'], 'https://café.example/a%26b?x=1'])
    expect(Object.values(valuesOf('Mirrors:\nsee xn--caf-dma.example for more\n'))).toEqual(['café.example'])
    expect(valuesOf('{"host":"xn--caf-dma.example"}')).toEqual({ host: 'café.example' })
  })

  test.each(['xn--.example', 'xn--abc-.example', 'main--branch'])('%s is none', (text) =>
    expect(allSteps(text)).toEqual([]),
  )

  test('is written back', () => {
    expect(set('xn--caf-dma.example', [], 'brücke.café.example')).toBe(domainToASCII('brücke.café.example'))
    expect(trySet('xn--caf-dma.example', [], 'Brücke.example').message).toContain('small letters')
  })
})

describe('%u escapes', () => {
  test.each(['你好 café', 'a & b = 😀', 'Привет, мир'])('%s', (text) => {
    expect(peeled(escape(text))).toEqual([['percent-u'], text])
    expect(set(escape(text), [], `${text} é € 100%`)).toBe(escape(`${text} é € 100%`))
  })

  test('a form keeps its parameters apart', () =>
    expect(valuesOf(`q=${escape('中&文')}&page=2`)).toEqual({ q: '中&文' }))

  test.each(['printf("%u items", n)', '%uD83D alone'])('%s is left alone', (text) => expect(allSteps(text)).toEqual([]))
})

describe('mojibake', () => {
  const asLatin1 = (text) => Buffer.from(text).toString('latin1')

  test.each([
    ['Itâ€™s 20Â°C', 'It’s 20°C'],
    ['cafÃ©', 'café'],
    ['ÐŸÑ€Ð¸Ð²ÐµÑ‚', 'Привет'],
    ['dÃ©jÃ\u00a0 vu', 'déjà vu'],
    ['caf\u00c3\u0192\u00c2\u00a9', 'café'],
    [asLatin1('東京へ行く'), '東京へ行く'],
    [asLatin1('Well done 👍'), 'Well done 👍'],
  ])('%s', (garbled, text) => expect(look(garbled).content).toBe(text))

  test.each([
    'Grüße aus Köln',
    'Ich weiß…',
    'Er sagte: »Gruß«',
    'CAFÉ™ and NESTLÉ®',
    'AMANHÃ… talvez',
    'É… pode ser',
    'Un café\u00a0»',
    'PÍŠE SE TO TAK',
    'Vyšší úžas',
    '3×£20 each',
    'Größe and GrÃ¶ÃŸe',
  ])('%s is prose', (text) => expect(allSteps(text)).toEqual([]))

  test('in a document', () =>
    expect(valuesOf('{"a":"MÃ¼ller","b":"dÃ©jÃ\u00a0 vu"}')).toEqual({ a: 'Müller', b: 'déjà vu' }))

  test('is written back in its own charset', () => {
    expect(set('GrÃ¼ÃŸe', [], 'Straße')).toBe('StraÃŸe')
    expect(set(asLatin1('Grüße'), [], 'Straße')).toBe(asLatin1('Straße'))
  })
})

describe('wrapped links', () => {
  const LINK = 'https://shop.example/a_b?q=1+2&r=x-y#top'
  const escaped = encodeURIComponent(LINK)

  test.each([
    ['Microsoft Safe Links', `https://eur01.safelinks.protection.outlook.com/?url=${escaped}&data=05%7C01&reserved=0`],
    ['Google', `https://www.google.co.uk/url?sa=t&q=&url=${escaped}&usg=AOv`],
    ['Google', `https://www.google.com/url?q=${escaped}&sa=D`],
    ['Bing', `https://www.bing.com/ck/a?!&&p=1f&u=a1${base64url(LINK)}&ntb=1`],
    ['DuckDuckGo', `https://duckduckgo.com/l/?uddg=${escaped}&rut=1`],
    ['Yahoo', `https://r.search.yahoo.com/_ylt=A/RV=2/RU=${escaped}/RK=2/RS=x-`],
    ['Meta', `https://l.facebook.com/l.php?u=${escaped}&h=AT`],
    ['Sophos', `https://eu-west-1.protection.sophos.com/?d=shop.example&u=${base64(LINK)}&i=1`],
    ['Proofpoint', 'https://urldefense.com/v2/url?u=https-3A__shop.example_a-5Fb-3Fq-3D1-2B2-26r-3Dx-2Dy-23top&d=D'],
    ['Proofpoint', `https://urldefense.com/v3/__https://shop.example/a_b?q=1*2&r=x-y*top__;${base64url('+#')}!!A!b$`],
  ])('%s: %s', (name, wrapped) => {
    expect(peeled(wrapped)).toEqual([['wrapped-link'], LINK])
    expect(factsOf(look(wrapped))['Wrapped by']).toBe(name)
  })

  test.each([
    `https://google.com.evil.example/url?q=${escaped}`,
    `https://www.google.com@evil.example/url?q=${escaped}`,
    `https://www.google.com/search?q=${escaped}`,
  ])('%s is no wrapper', (address) => expect(look(address).layers).toEqual([]))

  test('is written back, or says that it cannot be', () => {
    expect(set(`https://slack-redir.net/link?url=${escaped}&v=3`, [], 'https://b.example/?a=1&b')).toBe(
      `https://slack-redir.net/link?url=${encodeURIComponent('https://b.example/?a=1&b')}&v=3`,
    )
    expect(trySet('https://urldefense.com/v3/__https://a.example__;!!A!b$', [], LINK).message).toContain(
      'does not write',
    )
  })
})

describe('PASETO', () => {
  const PAYLOAD = '{"sub":"ada","exp":"2020-01-02T03:04:05+01:00"}'
  const token = (version, size) =>
    `v${version}.public.${base64url(Buffer.concat([Buffer.from(PAYLOAD), Buffer.alloc(size, 0xa7)]))}`

  test.each([
    [1, 256],
    [2, 64],
    [3, 96],
    [4, 64],
  ])('version %i', (version, size) => {
    const finding = look(`${token(version, size)}.${base64url('{"kid":"k1"}')}`)
    expect([finding.content, finding.children.map(({ label, content }) => [label, content])]).toEqual([
      PAYLOAD,
      [['Footer', '{"kid":"k1"}']],
    ])
    expect(factsOf(finding)).toMatchObject({ Expires: '2020-01-02T02:04:05Z', Signature: 'not checked' })
  })

  test('behind Bearer', () => expect(look(`Authorization: Bearer ${token(4, 64)}`).children[0].content).toBe(PAYLOAD))
  test('cut', () => expect(notesOf(look(token(4, 64).slice(0, -8)))).toContain('truncated'))
  test('local', () => expect(notesOf(look(token(4, 64).replace('public', 'local')))).toContain('encrypted'))
  test('is not written back', () =>
    expect(trySet(token(4, 64), [], '{}').message).toBe('PASETO cannot be written back.'))
})

describe('SD-JWT', () => {
  const digestOf = (digits) => createHash('sha256').update(digits).digest('base64url')
  const town = base64url('["s1", "town", "Łódź"]')
  const address = base64url(`["s2", "address", {"_sd":["${digestOf(town)}"]}]`)
  const number = base64url('["s,3", 9007199254740993]')
  const payload = JSON.stringify({ _sd: [digestOf(address)], ids: [{ '...': digestOf(number) }], _sd_alg: 'sha-256' })
  const jwtOf = (claims) => `${base64url('{"alg":"ES256"}')}.${base64url(claims)}.${'A'.repeat(86)}`

  test('gives the payload, each disclosure and the key binding', () => {
    const finding = look([jwtOf(payload), town, address, number, jwtOf('{"nonce":"n"}')].join('~'))
    expect([stepsOf(finding), finding.content, notesOf(finding).includes('no digest')]).toEqual([
      ['sd-jwt', 'jwt'],
      payload,
      false,
    ])
    expect(factsOf(finding)).toMatchObject({ 'Disclosed town': 'Łódź', 'Disclosed element': '9007199254740993' })
    expect(finding.children.map(({ label }) => label)).toEqual([
      'Header',
      'Disclosure 1: town',
      'Disclosure 2: address',
      'Disclosure 3',
      'Key binding',
    ])
  })

  test('a disclosure that the token does not vouch for is no claim', () => {
    const finding = look(`${jwtOf(payload)}~${town}~`)
    expect(factsOf(finding)).not.toHaveProperty('Disclosed town')
    expect(notesOf(finding)).toContain('no digest for 1 disclosure')
  })

  test('cut inside a disclosure', () =>
    expect(notesOf(look(`${jwtOf(payload)}~${address.slice(0, 20)}`))).toContain('truncated'))

  test('keeps its disclosures when the payload is edited', () => {
    expect(set(`${jwtOf(payload)}~${number}~`, [], '{"a":1}', { keepsSignature: true })).toBe(
      `${jwtOf('{"a":1}')}~${number}~`,
    )
  })
})
