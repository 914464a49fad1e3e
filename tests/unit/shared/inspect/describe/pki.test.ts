import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { base64, everyFinding, factsOf, look, notesOf } from '../helpers'

// Every input is made by OpenSSL, and the expected values are what it was told.

const folder = mkdtempSync(join(tmpdir(), 'nibble-pki-'))
const openssl = (line) => execFileSync('openssl', line.split(' '), { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'] })
const pem = (...names) => names.map((name) => readFileSync(join(folder, name), 'utf8')).join('')
const write = (name, text) => writeFileSync(join(folder, name), text)
const findingOf = (input) => everyFinding(look(input)).find(({ structure }) => structure)
const factOfEach = (input, name) =>
  everyFinding(look(input))
    .filter(({ structure }) => structure)
    .map((finding) => factsOf(finding)[name])

const EC = '-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes'

beforeAll(() => {
  for (const name of ['root', 'twin']) openssl(`req -x509 ${EC} -keyout ${name}.key -out ${name}.crt -subj /CN=Root`)
  openssl(
    `req -x509 ${EC} -keyout leaf.key -out leaf.crt -subj /CN=leaf -CA root.crt -CAkey root.key -set_serial 0xA1B2`,
  )
  write('index.txt', 'R\t350101000000Z\t250203040506Z,keyCompromise\tA1B2\tunknown\t/CN=leaf\n')
  write('ca.cnf', '[ca]\ndefault_ca=own\n[own]\ndatabase=index.txt\ndefault_md=sha256\n')
})
afterAll(() => rmSync(folder, { recursive: true }))

describe('a certificate request', () => {
  const NAMES = '-addext subjectAltName=DNS:a.example,IP:10.0.0.1,IP:2001:db8::1,email:ops@a.example'

  test.each([
    [EC, 'EC, P-256', 'ecdsa-with-SHA256'],
    ['-newkey rsa:1024 -nodes -sha512', 'RSA, 1024 bits', 'sha512WithRSAEncryption'],
    ['-newkey rsa:1024 -nodes -sigopt rsa_padding_mode:pss', 'RSA, 1024 bits', 'rsassaPss'],
    ['-newkey ed25519 -nodes', 'Ed25519', 'ED25519'],
  ])('%s', (options, Key, Algorithm) => {
    const der = openssl(
      `req -new ${options} -keyout request.key -utf8 -subj /O=Bäcker,Co/CN=a.example ${NAMES} -outform der`,
    )
    expect(factsOf(findingOf(base64(der)))).toEqual({
      Subject: 'O=Bäcker\\,Co, CN=a.example',
      Names: 'a.example, 10.0.0.1, 2001:DB8:0:0:0:0:0:1, email:ops@a.example',
      Key,
      Algorithm,
      Signature: 'valid',
    })
    der[der.indexOf('a.example')]++
    expect(factsOf(findingOf(base64(der))).Signature).toBe('invalid')
  })

  test('an algorithm that cannot be checked is not called invalid', () => {
    const request = openssl(`req -new ${EC} -keyout request.key -subj /CN=a -sha3-256`).toString()
    expect(factsOf(findingOf(request)).Signature).toBe('not checked')
  })
})

const [SIGNED, NOT_SIGNED] = ['signed by the next certificate', 'not signed by the next certificate']

test.each([
  [['leaf.crt', 'root.crt'], SIGNED],
  [['root.crt', 'leaf.crt'], NOT_SIGNED],
  [['leaf.crt', 'twin.crt'], NOT_SIGNED],
])('a chain of %s', (names, said) => {
  expect(factOfEach(pem(...names), 'Chain')).toEqual([said, undefined])
  expect(factOfEach(pem(...names), 'Trust')).toEqual(['not checked', 'not checked'])
})

test('a private key beside certificates', () => {
  expect(factOfEach(pem('leaf.key', 'leaf.crt', 'root.crt'), 'Private key')).toEqual([undefined, 'matches', undefined])
  expect(factOfEach(pem('twin.key', 'root.crt'), 'Certificate')).toEqual(['does not match', undefined])
  expect(factOfEach(pem('twin.key'), 'Certificate')).toEqual([undefined])
  const secret = `kind: Secret\ndata:\n  tls.crt: ${base64(pem('leaf.crt'))}\n  tls.key: ${base64(pem('leaf.key'))}\n`
  expect(factOfEach(secret, 'Certificate')).toEqual([undefined, 'matches'])
})

test('a PKCS #7 bundle gives each certificate', () => {
  const bundle = openssl('crl2pkcs7 -nocrl -certfile leaf.crt -certfile root.crt').toString()
  expect(factOfEach(bundle, 'Subject')).toEqual([undefined, 'CN=leaf', 'CN=Root'])
  expect(factOfEach(bundle, 'Chain')).toEqual([undefined, SIGNED, undefined])
})

test('signed data that was streamed gives its content', () => {
  write('message.txt', 'Meet at noon.')
  const finding = findingOf(
    base64(openssl('cms -sign -in message.txt -signer leaf.crt -inkey leaf.key -stream -outform der')),
  )
  expect(factsOf(finding)).toMatchObject({ Signer: 'serial A1B2 of CN=Root', Signature: 'not checked' })
  expect(finding.children[0].content).toBe('Meet at noon.')
})

describe('revocation', () => {
  const LIST = '-gencrl -keyfile root.key -cert root.crt -crl_lastupdate 260101000000Z -crl_nextupdate 260201000000Z'

  test('a list', () => {
    expect(factsOf(findingOf(openssl(`ca -config ca.cnf ${LIST}`).toString()))).toEqual({
      Issuer: 'CN=Root',
      'This update': '2026-01-01T00:00:00Z',
      'Next update': '2026-02-01T00:00:00Z',
      Revoked: '1 certificate',
      Serials: 'A1B2',
      Algorithm: 'ecdsa-with-SHA256',
      Signature: 'not checked',
    })
  })

  test('a list too long for the tree is still counted', () => {
    const entry = (_, i) => `R\t350101000000Z\t250203040506Z\t${0x100000 + i}0\tunknown\t/CN=n${i}\n`
    write('long.txt', Array.from({ length: 6000 }, entry).join(''))
    write('long.cnf', pem('ca.cnf').replace('index.txt', 'long.txt'))
    const finding = findingOf(openssl(`ca -config long.cnf ${LIST}`).toString())
    expect(factsOf(finding).Revoked).toBe('6,000 certificates')
    expect(notesOf(finding)).toBe('The tree leaves out the last 1,000 elements of a long list.')
  })

  test('an OCSP request and its response', () => {
    openssl('ocsp -issuer root.crt -cert leaf.crt -reqout request.der')
    openssl(
      'ocsp -index index.txt -CA root.crt -rsigner root.crt -rkey root.key -reqin request.der -respout response.der',
    )
    const [request, response] = ['request.der', 'response.der'].map((name) =>
      findingOf(base64(readFileSync(join(folder, name)))),
    )
    expect([request.title, factsOf(request)]).toEqual(['OCSP request', { Serial: 'A1B2', Hash: 'sha1' }])
    expect(factsOf(response)).toMatchObject({ Response: 'successful', Serial: 'A1B2', Responder: 'CN=Root' })
    expect(response.facts.find(({ name }) => name === 'Status')).toMatchObject({
      value: 'revoked',
      remark: 'since 2025-02-03T04:05:06Z: key compromise',
    })
    expect(response.children.map(({ title }) => title)).toEqual(['Certificate'])
  })
})

test.each([
  ['PKCS #12 key store', 'pkcs12 -export -in leaf.crt -inkey leaf.key -passout pass:x'],
  ['ECDSA signature', 'dgst -sha256 -sign leaf.key ca.cnf'],
  ['PKCS #7 encrypted data', 'cms -encrypt -aes256 -in ca.cnf -outform der leaf.crt'],
])('%s is named', (title, line) => expect(findingOf(base64(openssl(line))).title).toBe(title))

test('Diffie-Hellman parameters are no RSA key', () => {
  expect(findingOf(openssl('genpkey -genparam -algorithm DH -pkeyopt group:ffdhe2048').toString()).title).toBe(
    'DH parameters',
  )
})

test('a certificate in bare Base64 that is cut says so', () => {
  expect(notesOf(look(base64(openssl('x509 -in leaf.crt -outform der').subarray(0, 150))))).toContain('truncated')
})
