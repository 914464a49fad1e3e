import { createHmac, generateKeyPairSync, randomBytes } from 'node:crypto'
import { deflateSync, inflateSync } from 'node:zlib'
import { CompactSign, compactVerify } from 'jose'
import { describe, expect, test } from 'vitest'
import { at, editAll, set, trySet } from '../edit/helpers'
import { base64, base64url } from '../helpers'

const [OLD, NEW] = ['{"sub":"ada","admin":false}', '{"sub": "zoë?>", "n": 12345678901234567890}']
const hmac = (message, key = 's3cret', hash = 'sha256') =>
  `${message}.${createHmac(hash, key).update(message).digest('base64url')}`
const HEADER = '{ "typ": "JWT",\r\n "alg": "HS256" }'
const token = (payload, header = HEADER, key?, hash?) => hmac(`${base64url(header)}.${base64url(payload)}`, key, hash)
const signed = (alg, key) => new CompactSign(Buffer.from(OLD)).setProtectedHeader({ alg }).sign(key)

const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 })
const curve = (namedCurve) => generateKeyPairSync('ec', { namedCurve })
const pkcs8 = ({ privateKey }, more?) => privateKey.export({ type: 'pkcs8', format: 'pem', ...more })

describe('with a key', () => {
  test.each([
    ...['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'].map((alg) => [alg, rsa]),
    ['ES256', curve('P-256')],
    ['ES384', curve('P-384')],
    ['ES512', curve('P-521')],
    ['EdDSA', generateKeyPairSync('ed25519')],
  ])('jose accepts %s, signed with PEM, DER or a JWK', async (alg, pair) => {
    const input = await signed(alg, pair.privateKey)
    for (const key of [
      pkcs8(pair),
      pkcs8(pair, { format: 'der' }),
      JSON.stringify(pair.privateKey.export({ format: 'jwk' })),
    ]) {
      const result = trySet(input, [], NEW, { key })
      expect(result).toMatchObject({ staleSignatures: [], notes: [{ text: `Signed again with ${alg}.` }] })
      expect(Buffer.from((await compactVerify(result.text, pair.publicKey)).payload).toString()).toBe(NEW)
    }
  })

  test.each([256, 384, 512])('HS%i keeps the bytes of the header', (bits) => {
    const write = (payload) => token(payload, HEADER.replace('256', bits), 's3cret', `sha${bits}`)
    expect(set(write(OLD), [], NEW, { key: Buffer.from('s3cret\n') })).toBe(write(NEW))
  })

  test('a secret is read in the way that made the old signature', () => {
    const secret = randomBytes(32)
    for (const key of [base64(secret), secret.toString('hex'), secret])
      expect(set(token(OLD, HEADER, secret), [], NEW, { key })).toBe(token(NEW, HEADER, secret))
  })

  test('another key signs, and is said to be another', () => {
    const result = trySet(token(OLD), [], NEW, { key: 'other' })
    expect(result.text).toBe(token(NEW, HEADER, 'other'))
    expect(result.notes[0].text).toMatch(/not with the key that signed it before/)
  })

  test('in a header of a request, and wrapped', () => {
    const request = (payload) => `GET / HTTP/1.1\r\nAuthorization: Bearer ${token(payload)}\r\n\r\n`
    expect(set(request(OLD), ['Authorization'], NEW, { key: 's3cret' })).toBe(request(NEW))
    for (const layOut of [(text) => text.replace(/.{40}(?=.)/g, '$&\n  '), (text) => text.replaceAll('.', '\n.\n')])
      expect(set(layOut(token(OLD)), [], NEW, { key: 's3cret' })).toBe(layOut(token(NEW)))
  })

  test('one claim', () => {
    expect(set(token(OLD), ['sub'], 'bob', { key: 's3cret' })).toBe(token(OLD.replace('ada', 'bob')))
  })
})

describe('the header', () => {
  test('its new algorithm signs, whichever of header and payload was edited first', () => {
    const edits = [
      { path: at('Header', 'alg'), content: 'HS512' },
      { path: [], content: NEW },
    ]
    const expected = token(NEW, HEADER.replace('256', '512'), 's3cret', 'sha512')
    for (const order of [edits, edits.toReversed()])
      expect(editAll(token(OLD), order, { key: 's3cret' }).text).toBe(expected)
  })

  test('alg none takes the signature off', () => {
    expect(set(token(OLD), ['Header'], '{"alg":"none"}')).toBe(`${base64url('{"alg":"none"}')}.${base64url(OLD)}.`)
  })

  test.each(['not JSON', '{"kid":1}', '{"alg":"HS256","zip":"DEF"}'])('%s is refused', (header) => {
    expect(trySet(token(OLD), ['Header'], header).message).toMatch(/^Cannot be written as JWT\. .*header/)
  })
})

describe('a signature that no longer holds', () => {
  test('without a key, the old one stays', () => {
    const result = trySet(token(OLD), [], NEW)
    expect(result.text).toBe(`${base64url(HEADER)}.${base64url(NEW)}.${token(OLD).split('.')[2]}`)
    expect(result.staleSignatures).toEqual(["The token's signature no longer holds. Give a key to sign it again."])
    expect(trySet(token(OLD), [], OLD).staleSignatures).toEqual([])
  })

  test.each([
    [
      'a public key',
      rsa.publicKey.export({ type: 'spki', format: 'pem' }),
      /needs a private key, and this is a public key/,
    ],
    ['a secret', 's3cret', /this is a secret/],
    ['a key of another kind', pkcs8(curve('P-256')), /not of the kind that RS256 needs/],
    ['an encrypted key', pkcs8(rsa, { cipher: 'aes-128-cbc', passphrase: 'words' }), /encrypted/],
  ])('with %s', async (_, key, why) => {
    expect(trySet(await signed('RS256', rsa.privateKey), [], NEW, { key }).staleSignatures).toEqual([
      expect.stringMatching(why),
    ])
  })

  test('a PEM key is never taken as a secret', () => {
    expect(trySet(token(OLD), [], NEW, { key: pkcs8(rsa) }).staleSignatures[0]).toMatch(/needs a shared secret/)
  })

  test.each([
    ['Flask', (payload) => `${base64url(payload)}.Z0AAAA.${'s'.repeat(27)}`],
    ['Django', (payload) => `${base64url(payload)}:1tAAAA:${'s'.repeat(43)}`],
    ['Rails', (payload) => `${base64(payload)}--${'5'.repeat(40)}`],
    ['Express', (payload) => `s:j:${payload}.${'s'.repeat(43)}`],
  ])('a cookie of %s', (framework, write) => {
    const result = trySet(write(OLD), [], NEW)
    expect(result).toMatchObject({ text: write(NEW), staleSignatures: [expect.stringContaining(framework)] })
  })

  test('a webhook', () => {
    const request = `POST /hook HTTP/1.1\nHost: example.org\nX-Hub-Signature-256: sha256=${'5a'.repeat(32)}\n\n${OLD}`
    expect(trySet(request, [], request.replace(OLD, NEW)).staleSignatures).toEqual([expect.stringContaining('webhook')])
  })

  test('a compressed cookie stays compressed', () => {
    const [, payload] = set(`.${base64url(deflateSync(OLD))}.Z0AAAA.${'s'.repeat(27)}`, [], NEW).split('.')
    expect(inflateSync(Buffer.from(payload, 'base64url')).toString()).toBe(NEW)
  })

  const signature =
    '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignatureValue>c2ln</SignatureValue></Signature>'
  const saml = (name, signed = signature) =>
    `<Response xmlns="urn:oasis:names:tc:SAML:2.0:protocol" ID="a">${signed}<NameID>${name}</NameID></Response>`

  test('SAML, as long as it holds its old signature', () => {
    const stale = (...edit) => trySet(base64(saml('ada')), ...edit).staleSignatures
    expect(stale([], saml('bob'))).toEqual([expect.stringMatching(/SAML signature no longer holds/)])
    expect(stale(['Response/NameID'], 'bob')).toHaveLength(1)
    expect(stale([], saml('bob', ''))).toEqual([])
  })

  test("SAML's redirect, for the parameters that it signs", () => {
    const address = `https://example.org/sso?SAMLRequest=${encodeURIComponent(base64(saml('ada', '')))}&lang=en&Signature=c2ln`
    expect(trySet(address, ['SAMLRequest'], saml('bob', '')).staleSignatures).toHaveLength(1)
    expect(trySet(address, ['lang'], 'fr').staleSignatures).toEqual([])
  })
})

test('an encrypted token is refused', () => {
  const jwe = `${base64url('{"alg":"dir","enc":"A128GCM"}')}..aXY.Y2lwaGVy.dGFn`
  expect(trySet(jwe, [], '{"alg":"dir"}').message).toBe('An encrypted token cannot be written back.')
})
