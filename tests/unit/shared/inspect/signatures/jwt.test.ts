import { constants, createHmac, generateKeyPairSync, sign, X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { base64, base64url, factsOf, look, notesOf, NOW, stepsOf } from '../helpers'

const CLAIMS = '{"sub":12345678901234567890,"aud":["a","b"]}'
const hmac =
  (secret, hash = 'sha256') =>
  (message) =>
    createHmac(hash, secret).update(message).digest()

function token(header, signer = hmac('s3cret'), payload = CLAIMS) {
  const message = `${base64url(JSON.stringify(header))}.${base64url(payload)}`
  return `${message}.${base64url(signer(Buffer.from(message)))}`
}

const TOKEN = token({ alg: 'HS256' })
const verdict = (input, key) => factsOf(look(input, { key })).Signature
const pemOf = (key) => key.export({ type: 'spki', format: 'pem' })
const jwkOf = (key) => key.export({ format: 'jwk' })
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 })
const curve = (namedCurve) => generateKeyPairSync('ec', { namedCurve })
const ECDSA = { dsaEncoding: 'ieee-p1363' }

describe('reading', () => {
  test.each([
    ['bare', TOKEN],
    ['after Bearer', `bearer ${TOKEN}`],
    ['in quotes', `"${TOKEN}",`],
    ['wrapped', TOKEN.replace(/.{40}/g, '$&\r\n  ')],
    ['without its signature', TOKEN.replace(/\.[^.]*$/, '')],
  ])('%s', (_, input) => {
    const finding = look(input)
    expect(finding.content).toBe(CLAIMS)
    expect(finding.children[0]).toMatchObject({ label: 'Header', content: '{"alg":"HS256"}' })
    expect(factsOf(finding)).toEqual({
      Subject: '12345678901234567890',
      Audience: 'a, b',
      Algorithm: 'HS256',
      Signature: 'not checked',
    })
  })

  test("the header's certificates", () => {
    const { raw } = new X509Certificate(readFileSync(join(__dirname, '../fixtures/certificate.pem')))
    const [, certificate] = look(token({ alg: 'HS256', x5c: [base64(raw)] })).children
    expect([certificate.label, Buffer.from(certificate.content)]).toEqual(['Header: x5c[0]', raw])
  })

  test('times', () => {
    const seconds = NOW / 1000
    const claims = JSON.stringify({ exp: seconds - 7300, nbf: seconds + 180, iat: seconds - 86_400 })
    expect(look(token({ alg: 'HS256' }, undefined, claims)).facts.slice(0, 3)).toEqual([
      {
        name: 'Expires',
        value: '2026-12-31T21:58:20Z',
        remark: 'expired 2 hours ago',
        tone: 'bad',
        trouble: 'expired',
        moment: NOW - 7_300_000,
      },
      {
        name: 'Not before',
        value: '2027-01-01T00:03:00Z',
        remark: 'not yet in force, starts in 3 minutes',
        tone: 'bad',
        trouble: 'not yet in force',
        moment: NOW + 180_000,
      },
      {
        name: 'Issued',
        isInContent: true,
        value: '2026-12-31T00:00:00Z',
        remark: '1 day ago',
        moment: NOW - 86_400_000,
      },
    ])
  })

  test.each([
    [token({ alg: 'NoNe' }, () => ''), /alg: none/],
    [`${base64url('{"alg":"HS256"}')}.${base64('{"a":"???>>>"}')}.${base64url('x'.repeat(32))}`, /\+ or \//],
    [token({ alg: 'HS256' }, undefined, '{"exp":1700000000000}'), /milliseconds/],
    [token({ alg: 'HS256' }, undefined, '{"exp":1e999}'), /not a number of seconds/],
    [TOKEN.slice(0, -10), /signature is truncated/],
  ])('warns of %s', (input, warning) => expect(notesOf(look(input))).toMatch(warning))

  test('a payload need not be JSON', () => {
    expect(look(token({ alg: 'HS256' }, undefined, 'just words')).content).toBe('just words')
  })

  test('a JWE shows its header', () => {
    const finding = look(`${base64url('{"alg":"dir","enc":"A256GCM"}')}..abcd.efgh.ijkl`)
    expect([stepsOf(finding), factsOf(finding)]).toEqual([['jwe'], { Algorithm: 'dir', Encryption: 'A256GCM' }])
  })
})

describe('verifying', () => {
  test.each([
    ['RS256', rsa, 'sha256'],
    ['RS512', rsa, 'sha512'],
    ['PS384', rsa, 'sha384', { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 48 }],
    ['ES256', curve('P-256'), 'sha256', ECDSA],
    ['ES384', curve('P-384'), 'sha384', ECDSA],
    ['ES512', curve('P-521'), 'sha512', ECDSA],
    ['EdDSA', generateKeyPairSync('ed25519'), null],
  ])('%s', (alg, { publicKey, privateKey }, hash, options = {}) => {
    const signed = token({ alg, kid: 'b' }, (message) => sign(hash, message, { key: privateKey, ...options }))
    const forged = signed.replace(base64url(CLAIMS), base64url('{"sub":0}'))
    const set = {
      keys: [
        { ...jwkOf(curve('P-256').publicKey), kid: 'a' },
        { ...jwkOf(publicKey), kid: 'b' },
      ],
    }
    const pem = pemOf(publicKey)
    const keys = [
      pem,
      JSON.stringify(pem),
      pem.replaceAll('\n', ' '),
      JSON.stringify(jwkOf(publicKey)),
      JSON.stringify(set),
    ]
    for (const key of keys) expect([verdict(signed, key), verdict(forged, key)]).toEqual(['valid', 'invalid'])
  })

  test('the example of RFC 7515, appendix A.1', () => {
    const example =
      'eyJ0eXAiOiJKV1QiLA0KICJhbGciOiJIUzI1NiJ9.eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFtcGxlLmNvbS9pc19yb290Ijp0cnVlfQ.dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk'
    const k = 'AyM1SysPpbyDfgZld3umj1qzKObwVMkoqQ-EstJQLr_T-1qS0gZH75aKtMN3Yj0iPS4hcgUuTwjAzZr1Z9CAow'
    expect(verdict(example, JSON.stringify({ kty: 'oct', k }))).toBe('valid')
  })

  test.each(['s3cret', 's3cret\r\n', '"s3cret"', base64('s3cret'), Buffer.from('\ufeffs3cret\r\n', 'utf16le')])(
    'the secret as %j',
    (key) => expect(verdict(TOKEN, key)).toBe('valid'),
  )

  test('another secret, a cut or altered signature, and no signature are never valid', () => {
    const lastDigitRaised = TOKEN.slice(0, -1) + String.fromCharCode(TOKEN.charCodeAt(TOKEN.length - 1) + 1)
    expect(verdict(TOKEN, 'other')).toBe('invalid')
    expect(verdict(TOKEN.slice(0, -3), 's3cret')).toBe('invalid')
    expect(verdict(lastDigitRaised, 's3cret')).toBe('invalid')
    expect(
      verdict(
        token({ alg: 'none' }, () => ''),
        's3cret',
      ),
    ).toBe('invalid')
    expect(verdict(TOKEN.replace(/[^.]*$/, ''), 's3cret')).toBe('not checked')
  })

  const der = rsa.publicKey.export({ type: 'spki', format: 'der' })
  test.each([
    ['PEM', pemOf(rsa.publicKey)],
    ['damaged PEM', pemOf(rsa.publicKey).slice(0, 100)],
    ['Base64 of PEM', base64(pemOf(rsa.publicKey))],
    ['DER', der],
    ['Base64 of DER', base64(der)],
    ['hex of DER', der.toString('hex')],
    ['JWK', JSON.stringify(jwkOf(rsa.publicKey))],
    ['damaged JWK', JSON.stringify(jwkOf(rsa.publicKey)).slice(0, -1)],
    ['SSH', 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIA=='],
  ])('a public key as %s is never an HMAC secret', (_, key) => {
    expect(verdict(token({ alg: 'HS256' }, hmac(key)), key)).toBe('not checked')
  })

  test('a key of another kind, ID or purpose checks nothing, and says why', () => {
    const signed = token({ alg: 'RS256', kid: 'b' }, (message) => sign('sha256', message, rsa.privateKey))
    const jwk = jwkOf(rsa.publicKey)
    for (const key of [
      's3cret',
      pemOf(curve('P-256').publicKey),
      JSON.stringify({ keys: [{ ...jwk, kid: 'a' }] }),
      JSON.stringify({ ...jwk, use: 'enc' }),
    ]) {
      const finding = look(signed, { key })
      expect([factsOf(finding).Signature, finding.notes.length]).toEqual(['not checked', 1])
    }
  })
})

test.each([
  ['Flask', `${base64url('{"id":42}')}.ZeL8Kw.${'y'.repeat(27)}`, '2024-03-02T10:15:07Z'],
  ['Flask', `.${base64url(deflateSync('{"id":42}'))}.ZeL8Kw.${'y'.repeat(27)}`, '2024-03-02T10:15:07Z'],
  ['Django', `${base64url('{"id":42}')}:1rgN7X:${'y'.repeat(43)}`, '2024-03-02T11:01:35Z'],
  ['Rails', `${base64('{"id":42}')}--${'ab12'.repeat(10)}`, undefined],
  ['Express', encodeURIComponent(`s:j:{"id":42}.${'y'.repeat(43)}`), undefined],
])('a %s cookie', (framework, cookie, signed) => {
  const finding = look(cookie)
  expect(finding.content).toBe('{"id":42}')
  expect(factsOf(finding)).toEqual({ Format: `${framework} signed cookie`, Signed: signed, Signature: 'not checked' })
})
