import { deflateRawSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { base64, factsOf, look, notesOf, PNG, stepsOf, valuesOf } from '../helpers'

const TEXT = 'a "quoted", plain text'
const VALUE = base64(TEXT)
const ESCAPED = encodeURIComponent(VALUE)

test.each([
  [`{"items": [1, {"note": "${VALUE}"}]}`, 'items[1].note'],
  [`{"note": "${VALUE}", "cut": "of`, 'note'],
  [`a:\n  b:\n  - x\n  - c: '${VALUE}' # why\n`, 'a.b[1].c'],
  [`a: 1\n---\nb: &x >-\n  ${VALUE.slice(0, 16)}\n  ${VALUE.slice(16)}\n`, '[1].b'],
  [`a: 1\r\nb: |\r\n  X=1\r\n  Y=${VALUE}\r\n`, 'b: Y'],
  [`a: {{ .Values.a }}\nb: {c: ${VALUE}}\n`, 'b.c'],
  [`<job><note><![CDATA[${VALUE}]]></note></job>`, 'job/note'],
  [`<job note="${VALUE}"/>`, 'job@note'],
  [`id;note\n1;"${VALUE}"\n`, 'note, row 2'],
  [`# keys\nexport NOTE="${VALUE}"\nPORT=80\n`, 'NOTE'],
  [`https://example.org/?a=1&note=${ESCAPED}`, 'note'],
  [`https://example.org/#${VALUE}`, 'fragment'],
  [`https://example.org/open/${VALUE}/now`, 'path'],
  [`POST / HTTP/1.1\r\nHost: a\r\n\r\n{"note": "${VALUE}"}`, 'body: note'],
  [`Set-Cookie: note=${ESCAPED}; Path=/`, 'Set-Cookie: note'],
  [`curl https://example.org \\\n  -b 'a=1; note=${ESCAPED}'`, 'Cookie: note'],
  [`curl -d "a=1&note=${ESCAPED}" https://example.org`, 'body: note'],
  [`start\n10:15 WARN dropped note=${VALUE} and went on`, 'line 2: note'],
  [`1.2.3.4 - - "GET /?note=${ESCAPED} HTTP/1.1" 200`, 'note'],
  [`INFO got {"note": "${VALUE}"} in time`, 'note'],
  [`echo ${VALUE} | base64 -d`, 'line 1'],
  [`//# sourceMappingURL=data:text/plain;base64,${VALUE}`, 'sourceMappingURL'],
  [`PowerShell -NoP -eC ${base64(Buffer.from(TEXT, 'utf16le'))}`, 'EncodedCommand'],
])('%s', (input, label) => {
  expect(valuesOf(input)).toEqual({ [label]: TEXT })
})

test.each([
  [`<p>Hi <img src="data:image/png;base64,${PNG}"></p>`, 'PNG image'],
  [`a{background:url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E")}`, 'SVG image'],
])('a data URI in %s', (input, title) => {
  expect(look(input).children.map((child) => child.title)).toEqual([title])
})

describe('a Kubernetes Secret', () => {
  test('declares its data, so that short and random values decode too', () => {
    const secret = { data: { n: base64('1'), key: 'NmgaIPAQEHM=' }, kind: 'Secret' }
    const configMap = { data: { n: 'true' }, kind: 'ConfigMap' }
    expect(valuesOf(JSON.stringify({ items: [secret, configMap] }))).toEqual({
      'items[0].data.n': '1',
      'items[0].data.key': 'Bytes',
    })
  })

  test('points out a value that is not Base64', () => {
    expect(notesOf(look('kind: Secret\ndata:\n  password: hunter2!\n'))).toMatch(/Cannot be read as Base64.*"!"/)
  })
})

test('a Docker config gives its credentials, split at the first colon', () => {
  const [auth] = look(JSON.stringify({ auths: { 'example.org': { auth: base64('bob:p:w') } } })).children
  expect(factsOf(auth)).toEqual({ User: 'bob', Password: 'p:w' })
})

test('a cloud log event is opened down to the JSON in its messages', () => {
  const events = JSON.stringify({ logEvents: [{ message: '{"level":"warn"}' }] })
  const root = look(JSON.stringify({ awslogs: { data: base64(gzipSync(events)) } }))
  const [message] = root.children[0].children
  expect([message.label, stepsOf(message), message.content]).toEqual([
    'logEvents[0].message',
    ['json-string'],
    '{"level":"warn"}',
  ])
})

test('a mail gives its headers and each part, as their headers declare', () => {
  const mail = [
    'From: =?iso-8859-1?Q?J=F6rg?=',
    'Content-Type: multipart/mixed; boundary="b1"',
    '\n--b1',
    'Content-Type: text/plain; charset=iso-8859-1',
    'Content-Transfer-Encoding: quoted-printable',
    '\nGr=FC=DFe\n--b1',
    'Content-Transfer-Encoding: base64',
    `\n${PNG.slice(0, 76)}\n${PNG.slice(76)}\n--b1--`,
  ]
  expect(valuesOf(mail.join('\n'))).toEqual({ From: 'Jörg', 'part 1: body': 'Grüße', 'part 2: body': 'PNG image' })
})

describe('SAML', () => {
  const xml =
    '<p:AuthnRequest xmlns:p="urn:oasis:names:tc:SAML:2.0:protocol"><a:Issuer>https://sp.example.org</a:Issuer></p:AuthnRequest>'
  test.each([
    ['redirect', `https://example.org/sso?SAMLRequest=${encodeURIComponent(base64(deflateRawSync(xml)))}`],
    ['a POST body', `SAMLRequest=${encodeURIComponent(base64(xml))}&RelayState=x`],
    ['a form', `<form><input type="hidden" name="SAMLRequest" value="${base64(xml)}"/></form>`],
  ])('by %s', (_, input) => {
    const [request] = look(input).children
    expect(request).toMatchObject({ label: 'SAMLRequest', title: 'SAML AuthnRequest', content: xml })
    expect(factsOf(request).Issuer).toBe('https://sp.example.org')
  })
})

test('an otpauth address', () => {
  const root = look('otpauth://totp/ACME%20Co:jo%40example.org?secret=JBSWY3DPEHPK3PXP&digits=8')
  expect(factsOf(root)).toMatchObject({ Issuer: 'ACME Co', Account: 'jo@example.org', Digits: '8', Period: '30 s' })
  expect(Buffer.from(root.children[0].content).toString('hex')).toBe('48656c6c6f21deadbeef')
})

test.each([
  [`{"a": "${VALUE}", "n": 1.50}`, '{"a": "a \\"quoted\\", plain text", "n": 1.50}'],
  ['{"a": "{\\"b\\": 1}"}', '{"a": {"b": 1}}'],
  [
    `a: ${VALUE} # why\nb: ${base64('true')}\nc: ${base64('admin')}\n`,
    'a: "a \\"quoted\\", plain text" # why\nb: "true"\nc: admin\n',
  ],
  [`<a b="${VALUE}">${base64('one < two')}</a>`, '<a b="a &quot;quoted&quot;, plain text">one &lt; two</a>'],
  [`id,a\r\n1,${VALUE}\r\n`, 'id,a\r\n1,"a ""quoted"", plain text"\r\n'],
  [`A=${base64("it's $(date) now")}\nB=${PNG}\n`, `A='it'\\''s $(date) now'\nB=${PNG}\n`],
])('the decoded document keeps the syntax of %s', (input, decoded) => {
  expect(look(input).decodedDocument).toBe(decoded)
})

test.each([
  ['a value in YAML', 'user: ana\npin: <PIN> # such as VALUE\n'],
  ['a key in YAML', 'user: ana\npins: # such as VALUE\n  - none\n'],
  ['a variable', 'USER=ana\nPIN="none" # such as VALUE\n'],
])('a comment after %s is searched too', (_, input) => {
  expect(valuesOf(input.replace('VALUE', base64('a pin of some length')))).toEqual({ 'line 2': 'a pin of some length' })
})

test('statements that end in a semicolon are no table', () => {
  expect(look('package org.example;\n\nimport java.util.List;\nimport java.util.Map;\n').title).toBe('Text')
})

test.each([
  ['a call', "expect(subject).toBe('WORD')\ndone()\n"],
  ['a string of headers', "send(\n  'Subject: WORD\\r\\nTo: ana@example.org\\r\\n'\n)\n"],
])("a mail's encoded word in %s is shown without the text around it", (_, code) => {
  const input = code.replace('WORD', `=?UTF-8?B?${base64('Grüße vom Hafen')}?=`)
  expect(Object.values(valuesOf(input))).toEqual(['Grüße vom Hafen'])
})

test.each(['"""\n    part = scan(data)\n', 'Sent from my phone\n'])("a mail's Base64 body ends before %j", (after) => {
  const mail = `Content-Type: text/plain\nContent-Transfer-Encoding: base64\n\n${base64('Meet at the gate!!')}\n${after}`
  expect(valuesOf(mail)).toEqual({ body: 'Meet at the gate!!' })
})
