import { generateKeyPairSync } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { base64, everyFinding, factsOf, look, notesOf } from '../helpers'

// The expected values are what `openssl x509` and `ssh-keygen -l` print for the fixtures.
const fixture = (name) => readFileSync(join(__dirname, '../fixtures', name), 'utf8')
const PEM = fixture('certificate.pem')
const BODY = PEM.replace(/-----.*|\n/g, '')

test.each([
  ['PEM', PEM, 1],
  ['a chain', PEM + PEM, 2],
  ['DER', Buffer.from(BODY, 'base64'), 1],
  ['bare Base64', BODY, 1],
  ['a JSON string', JSON.stringify({ ca: PEM }), 1],
  ['a Secret', `kind: Secret\ndata:\n  tls.crt: ${base64(PEM)}\n`, 1],
])('a certificate in %s', (_, input, count) => {
  const certificates = everyFinding(look(input)).filter(({ mime }) => mime === 'application/pkix-cert')
  expect(certificates).toHaveLength(count)
  expect(factsOf(certificates.at(-1))).toMatchObject({
    Subject: 'O=Example, CN=shop.example.org',
    Issuer: 'O=Example, CN=shop.example.org',
    Names: 'shop.example.org, 10.0.0.1',
    'Not before': '2026-12-20T01:59:15Z',
    Expires: '2027-01-19T01:59:15Z',
    Key: 'EC, P-256',
    'SHA-256 fingerprint':
      '7A:4D:CB:11:A9:16:29:85:20:3C:9E:A3:1B:86:7F:8B:D6:33:1A:6E:9A:5C:14:18:EC:DF:F5:52:EF:4F:06:81',
  })
})

test.each([200, 201, 202, 203])('PEM cut after %i characters says so', (length) => {
  expect(notesOf(look(PEM.slice(0, length)))).toContain('truncated')
})

const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 })
const ec = generateKeyPairSync('ec', { namedCurve: 'P-384' })

test.each([
  ['Public key', 'RSA, 1024 bits', rsa.publicKey, { type: 'pkcs1' }],
  ['Private key', 'RSA, 1024 bits', rsa.privateKey, { type: 'pkcs1' }],
  ['Private key', 'EC, P-384', ec.privateKey, { type: 'sec1' }],
  ['Public key', 'EC, P-384', ec.publicKey, { type: 'spki' }],
  ['Private key', 'Ed25519', generateKeyPairSync('ed25519').privateKey, { type: 'pkcs8' }],
  ['Encrypted private key', undefined, ec.privateKey, { type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'x' }],
])('%s: %s', (title, kind, key, options) => {
  const [finding] = look(key.export({ format: 'pem', ...options })).children
  expect([finding.title, factsOf(finding).Key]).toEqual([title, kind])
})

test('SSH public keys', () => {
  expect(look(fixture('authorized_keys')).children.map(factsOf)).toMatchObject([
    { Key: 'Ed25519', Fingerprint: 'SHA256:BrdFc8BBNq74HcAgV5R81jTd32ZTJIGtE3Mi4q+DXJ8' },
    { Key: 'RSA, 2048 bits', Fingerprint: 'SHA256:xv+Aafcg2oQKckLszjFP0kifqO7hIEbZuYXFJQuHh+w' },
    { Key: 'ECDSA, P-384', Fingerprint: 'SHA256:7uxhRTekFhb0ndo4euFNCD8E/gxUeW5y2bcYS1wTIhE' },
  ])
})
