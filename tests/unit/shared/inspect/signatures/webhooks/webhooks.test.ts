import { createHmac, generateKeyPairSync, sign } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { describeWebhook } from '../../../../../../shared/inspect/signatures/webhooks'
import { startSearch } from '../../../../../../shared/inspect/inspect'
import { base64, factsOf, platform } from '../../helpers'

const SECRET = 'correct horse'
const BODY = '{"id":9007199254740993,"city":"Köln","url":"https://example.test/?a=1"}'
const INDENTED = '{\n  "id": 9007199254740993,\n  "city": "Köln",\n  "url": "https://example.test/?a=1"\n}'
const hmac = (message, encoding = 'hex', key = SECRET) => createHmac('sha256', key).update(message).digest(encoding)
const github = (body = BODY) => `X-Hub-Signature-256: sha256=${hmac(body)}`
const request = (headers, body, end = '\r\n') => ['POST /hook HTTP/1.1', ...headers, '', body].join(end)
const length = (body) => `Content-Length: ${Buffer.byteLength(body)}`

const described = (text, key) => describeWebhook(text, startSearch(text, platform, key))
function check(text, key = SECRET) {
  const description = described(text, key)
  return [factsOf(description).Signature, ...description.notes.map((note) => note.text)]
}
const saying = (words) => expect.stringContaining(words)

const standard = (family) => ({
  key: `whsec_${base64(SECRET)}`,
  headers: (body) => [
    `${family}-id: msg_1`,
    `${family}-signature: v1,${hmac('old', 'base64')} v1,${hmac(`msg_1.1700000000.${body}`, 'base64')}`,
    `${family}-timestamp: 1700000000`,
  ],
})

describe.each([
  { title: 'GitHub webhook', headers: (body) => [`X-Hub-Signature: sha1=${'0'.repeat(40)}`, github(body)] },
  { title: 'Shopify webhook', headers: (body) => [`X-Shopify-Hmac-SHA256: ${hmac(body, 'base64')}`] },
  {
    title: 'Stripe webhook',
    key: 'whsec_abcd',
    headers: (body) => [
      `Stripe-Signature: t=1700000000,v1=${hmac('old')},v1=${hmac(`1700000000.${body}`, 'hex', 'whsec_abcd')}`,
    ],
  },
  {
    title: 'Slack webhook',
    headers: (body) => [
      'x-slack-request-timestamp: 1700000000',
      `x-slack-signature: v0=${hmac(`v0:1700000000:${body}`)}`,
    ],
  },
  { title: 'Standard webhook', ...standard('webhook') },
  { title: 'Svix webhook', ...standard('svix') },
])('$title', ({ title, headers, key = SECRET }) => {
  const signed = [...headers(BODY), length(BODY)]

  test('is valid only for its body and secret', () => {
    expect(check(request(signed, BODY), key)).toEqual(['valid'])
    expect(check(request(signed, BODY, '\n'), Buffer.from(`${key}\r\n`))).toEqual(['valid'])
    expect(check(request(signed, BODY.replace('993', '992')), key)).toEqual(['invalid'])
    expect(check(request(signed, BODY), 'whsec_d3Jvbmc=')).toEqual(['invalid'])
  })

  test('asks for a key, and shows a signed time apart from the verdict', () => {
    const description = described(request(signed, BODY))
    const time = String(signed).includes('1700000000') && { 'Signed at': '2023-11-14T22:13:20Z' }
    expect(description).toMatchObject({ title, takesKey: true })
    expect(factsOf(description)).toEqual({ Signature: 'not checked', ...time })
    if (time) expect(check(request(signed, BODY).replace('1700000000', '1700000001'), key)).toEqual(['invalid'])
  })
})

test("the example in GitHub's documentation", () =>
  expect(
    check(
      request(
        ['X-Hub-Signature-256: sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17'],
        'Hello, World!',
      ),
      "It's a Secret to Everybody",
    ),
  ).toEqual(['valid']))

test('an Ed25519 signature needs the public key, which is never taken as a secret', () => {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const raw = Buffer.from(publicKey.export({ format: 'jwk' }).x, 'base64url')
  const signedAs = (signature) =>
    request(['webhook-id: a', 'webhook-timestamp: 1', `webhook-signature: ${signature}`], BODY)
  const text = signedAs(`v1a,${base64(sign(null, Buffer.from(`a.1.${BODY}`), privateKey))}`)
  expect(check(text, `whpk_${base64(raw)}`)).toEqual(['valid'])
  expect(check(text.replace('Köln', 'Bonn'), `whpk_${base64(raw)}`)).toEqual(['invalid'])
  expect(check(text, 'whsec_abcd')).toEqual(['not checked', saying('whpk_')])
  expect(check(signedAs(`v1,${hmac(`a.1.${BODY}`, 'base64', raw)}`), `whpk_${base64(raw)}`)).toEqual([
    'not checked',
    saying('whsec_'),
  ])
})

const plain = request([github()], BODY, '\n')
const chunked = Buffer.from(BODY).subarray(10)

test.each([
  ['a final line break', `${plain}\n`, 'without its final line break'],
  [
    'one that Content-Length rules out',
    request([github(), length(BODY)], `${BODY}\r\n`),
    'without its final line break',
  ],
  ['one that was signed', request([github(`${BODY}\n`)], `${BODY}\n`)],
  ['one that was lost', request([github(`${BODY}\n`), length(`${BODY}\n`)], BODY), 'with a final line break'],
  ['CRLF from copying', request([github(INDENTED), length(INDENTED)], INDENTED.replaceAll('\n', '\r\n')), 'with LF'],
  ['lines after the body', request([github(), length(BODY)], `${BODY}\n\nThanks`), 'without the lines after'],
  [
    'chunks',
    request(
      [github(), 'Transfer-Encoding: chunked'],
      `a\r\n${BODY.slice(0, 10)}\r\n${chunked.length.toString(16)}\r\n${chunked}\r\n0\r\n\r\n`,
    ),
    'chunks',
  ],
  [
    "a mail's quotes",
    request([github(INDENTED)], INDENTED, '\n')
      .replace(/^/gm, '> ')
      .replace('> \n', '>\n'),
  ],
  ['a fence', `Look:\n\`\`\`http\n${plain}\n\`\`\`\n`],
  ['prompts', `me@box:~$ nc -l 8080\n${plain}me@box:~$ `, 'after the body'],
  ['a second request', `${plain}\n${plain}`, 'after the body'],
  ['a page of deliveries', `Headers\nRequest method: POST\n${github()}\nPayload\n${BODY}`],
  ['curl', `curl -X POST https://example.test \\\n  -H '${github()}' \\\n  --data-raw '${BODY}'\n`],
  ['curl after a prompt', `me@box:~$ curl -d"${BODY.replaceAll('"', '\\"')}" -H"${github()}" example.test`],
  [
    'a cloud event',
    JSON.stringify({ headers: Object.fromEntries([github().split(': ')]), body: base64(BODY), isBase64Encoded: true }),
  ],
])('valid with %s', (_, text, said) => expect(check(text)).toEqual(said ? ['valid', saying(said)] : ['valid']))

test.each([
  ['indented JSON', request([github()], INDENTED), 'matches it as compact JSON'],
  ['compacted JSON', request([github(INDENTED)], BODY), 'matches it as JSON indented'],
  ['undone escapes', request([github(BODY.replace('ö', '\\u00f6'))], BODY), 'with \\u escapes'],
  ['other line ends', request([github(INDENTED)], INDENTED.replaceAll('\n', '\r\n')), 'with LF line ends'],
  [
    'a line break that Content-Length counts',
    request([github(), length(`${BODY}\n`)], `${BODY}\n`),
    'without its final',
  ],
  ["a line break in curl's quotes", `curl -H '${github()}' -d '${BODY}\n'`, 'without its final'],
  ['indented JSON that is not the same', request([github('{}')], INDENTED), 'may have been reformatted'],
  ['more on the line than Content-Length', request([github(), length(BODY)], `${BODY}{}`), 'Content-Length says 72'],
  ['a cut signature', request([github().slice(0, -2)], BODY), 'cut off'],
  ["only Stripe's v0", request([`Stripe-Signature: t=1,v0=${hmac(`1.${BODY}`)}`], BODY), 'no signature in the form'],
])('invalid with %s', (_, text, said) => expect(check(text)).toEqual(['invalid', saying(said)]))

test('a token in place of the secret is named', () =>
  expect(check(plain, 'ghp_abc')).toEqual(['invalid', saying('access token')]))

test.each([
  [`POST / HTTP/1.1\n${github()}\n\n`, 'body is not here'],
  [`curl -H '${github()}' --data-binary @payload.json`, 'body is not here'],
  [`> POST / HTTP/1.1\n> ${github()}\n>\n* upload completely sent off\n< HTTP/1.1 200 OK`, 'body is not here'],
  [request([`X-Slack-Signature: v0=${hmac('')}`], BODY), 'X-Slack-Request-Timestamp'],
  [request([`X-Hub-Signature: sha1=${'0'.repeat(40)}`], BODY), 'SHA-1'],
])('not checked: %j', (text, said) => expect(check(text)).toEqual(['not checked', saying(said)]))

test.each([
  'Read the Stripe-Signature: header first.',
  "const s = req.headers['x-hub-signature-256']",
  '{"stripe-signature": "t=1"}',
])('no webhook: %s', (text) => expect(described(text, SECRET)).toBeUndefined())
