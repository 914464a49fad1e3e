import { gzipSync } from 'node:zlib'
import { ENCODERS } from './encoders'
import { ALPHANUMERIC } from './payloads'
import { fold } from './surroundings'

// What people copy. Each maker takes the payload makers and a seeded `random`, and gives the `lines` and the payloads
// that they hold. `isStored` says that the format declares the encoding, so that the reading has to end at the payload.

const base64 = (content) => Buffer.from(content).toString('base64')
const base64url = (content) => Buffer.from(content).toString('base64url')
const cut = (text, width) => text.match(new RegExp(`.{1,${width}}`, 'g'))
const wrapped = (text, { pick, between }) => cut(text, pick([60, 64, 64, 72, 76, 76, 80, between(40, 120)]))
const holding = (payload, write) => ({ lines: write(payload), payloads: [payload] })
const storing = (payloads, lines) => ({ lines: lines.flatMap((line) => line.split('\n')), payloads, isStored: true })

function token({ word }, { between, pick, bytes }) {
  const [alg, signatureBytes] = pick([
    ['HS256', 32],
    ['ES256', 64],
    ['RS256', 256],
  ])
  const scope = Array.from({ length: between(1, 8) }, () => `${word()}:read`).join(' ')
  const claims = JSON.stringify({ sub: word(), scope, exp: between(1_700_000_000, 1_900_000_000) })
  return { claims, text: [JSON.stringify({ alg, typ: 'JWT' }), claims, bytes(signatureBytes)].map(base64url).join('.') }
}

/** One encoded value, in which a line break means nothing. */
export const VALUES = {
  Base64: ({ text }) => holding(text(), (payload) => [base64(payload)]),
  'wrapped Base64': ({ passage }, random) => holding(passage(), (payload) => wrapped(base64(payload), random)),
  'wrapped hex': ({ passage }, { pick }) =>
    holding(passage(), (payload) => cut(ENCODERS.hex(payload), pick([32, 60, 64]))),
  'wrapped gzip': ({ passage }, random) => holding(passage(), (payload) => wrapped(base64(gzipSync(payload)), random)),
  'wrapped file': ({ file }, random) => holding(file(), (payload) => wrapped(base64(payload), random)),
  JWT(makers, random) {
    const { claims, text } = token(makers, random)
    return storing([claims], [text])
  },
  'wrapped JWT'(makers, random) {
    const { claims, text } = token(makers, random)
    return storing([claims], wrapped(text, random))
  },
}

const pemOf = (der) => ['-----BEGIN CERTIFICATE-----', ...cut(base64(der), 64), '-----END CERTIFICATE-----']

export const PEM_TEXTS = {
  PEM: ({ files }) => holding(files.certificate(), pemOf),
  'PEM chain'({ files }) {
    const chain = [files.certificate(), files.certificate()]
    return storing(chain, chain.flatMap(pemOf))
  },
}

const secretsOf = ({ text, texts, word }, { drawn, between, pick }) => [
  word(),
  pick([texts['with escapes'], () => drawn(`${ALPHANUMERIC}!#$%&*+-?@^_`, between(8, 24))])(),
  text(),
]

export const DOCUMENTS = {
  'Secret in YAML'(makers, random) {
    const secrets = secretsOf(makers, random)
    return storing(secrets, [
      'apiVersion: v1',
      'data:',
      ...['username', 'password', 'config'].map((key, i) => `  ${key}: ${base64(secrets[i])}`),
      'kind: Secret',
      'metadata:',
      '  creationTimestamp: "2026-02-11T09:14:02Z"',
      `  name: ${makers.word()}${random.pick(['', " # don't rename"])}`,
      `  resourceVersion: "${random.between(1000, 999_999)}"`,
      'type: Opaque',
    ])
  },
  'Secret in JSON'(makers, random) {
    const secrets = secretsOf(makers, random)
    const [username, password, config] = secrets.map(base64)
    const secret = { apiVersion: 'v1', data: { username, password, config }, kind: 'Secret', type: 'Opaque' }
    return storing(secrets, [JSON.stringify(secret, null, 4)])
  },
  mail({ passage, file, placeNames }, { pick, drawn }) {
    const [subject, body, attachment] = [placeNames(), passage(), file()]
    const boundary = pick(['----=_Part_', '000000000000', 'Apple-Mail=_']) + drawn('0123456789abcdef', 12)
    return storing(
      [subject, body, attachment],
      [
        ...pick([[], ['From sam@example.org Tue Mar  3 10:12:44 2026']]),
        'From: Sam Ode <sam@example.org>',
        `Subject: ${ENCODERS['mime word'](subject)}`,
        'MIME-Version: 1.0',
        `Content-Type: multipart/mixed;\n\tboundary="${boundary}"\n`,
        `--${boundary}\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: base64\n`,
        ...cut(base64(body), 76),
        `--${boundary}\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n`,
        ...cut(base64(attachment), 76),
        `--${boundary}--`,
      ],
    )
  },
  vCard({ files }, { pick }) {
    const photo = files.PNG()
    const [version, head] = pick([
      ['3.0', 'PHOTO;ENCODING=b;TYPE=PNG:'],
      ['4.0', 'PHOTO:data:image/png;base64,'],
    ])
    return storing(
      [photo],
      ['BEGIN:VCARD', `VERSION:${version}`, 'FN:Sam Ode', ...fold(head + base64(photo), 75), 'END:VCARD'],
    )
  },
  LDIF({ placeNames, passage, word }, { pick }) {
    const values = [placeNames(), passage()]
    const attributes = [`l:: ${base64(values[0])}`, `description:: ${base64(values[1])}`]
    const width = pick([76, 78])
    return storing(values, [
      `dn: uid=${word()},ou=people,dc=example,dc=org`,
      'objectClass: inetOrgPerson',
      ...attributes.flatMap((line) => fold(line, width)),
      'sn: Ode',
    ])
  },
  'HTTP request'(makers, random) {
    const { claims, text } = token(makers, random)
    return storing(
      [claims],
      ['GET /v2/orders HTTP/1.1', 'Host: example.org', `Authorization: Bearer ${text}`, 'Accept: */*'],
    )
  },
  JSON: ({ passage }) =>
    holding(passage(), (payload) =>
      JSON.stringify({ id: 7, message: { data: base64(payload), attempts: 2 } }, null, 2).split('\n'),
    ),
  'YAML block': ({ passage }) =>
    holding(passage(), (payload) => [
      'name: export',
      'content: |',
      ...cut(base64(payload), 70).map((line) => `  ${line}`),
      'mode: strict',
    ]),
  '.env': ({ texts }) =>
    holding(texts.json(), (payload) => ['PORT=8080', `SETTINGS=${base64(payload)}`, 'DEBUG=false']),
}
