import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { structureText } from '../../../../../../shared/inspect/describe/structures/text'
import { listReadings } from '../../../../../../shared/inspect/peel/choices'
import { base64, everyFinding, factsOf, look, notesOf, platform, PNG, stepsOf } from '../../helpers'
import { compactJson } from './samples'

const fromHex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')
const readAs = (step, digits) => look(fromHex(digits), { readAs: [step] })
const jsonOf = ({ structure }) => compactJson(structure.json)
const kindsOf = ({ notes }) => notes.map(({ kind }) => kind)

const varint = (value) => (value < 128 ? [value] : [128 | (value % 128), ...varint(Math.floor(value / 128))])
const field = (number, ...parts) => {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)))
  return Buffer.concat([Buffer.from([8 * number + 2, ...varint(bytes.length)]), bytes])
}
const frame = (flag, bytes) => Buffer.concat([Buffer.from([flag, 0, 0, 0, bytes.length]), Buffer.from(bytes)])
const ORDER = Buffer.concat([field(1, 'green pencil'), fromHex('10 07')])

describe('protobuf', () => {
  test('gives numbers, wire types, offsets and the other readings', () => {
    const { structure } = readAs('protobuf', '08 feffffffffffffffff01  15 0000c03f  19 00000000000004c0  22 03 038e02')
    const others = (readings) => Object.entries(readings).map(([name, value]) => ({ name, value }))
    expect(structure.fields).toEqual([
      {
        ...{ name: '1', type: 'varint', start: 0, end: 11, value: '18446744073709551614 (signed -2)' },
        otherReadings: others({ signed: '-2', zigzag: '9223372036854775807' }),
      },
      {
        ...{ name: '2', type: 'fixed32', start: 11, end: 16, value: '1069547520 (float 1.5)' },
        otherReadings: others({ signed: '1069547520', float: '1.5' }),
      },
      {
        ...{ name: '3', type: 'fixed64', start: 16, end: 25, value: '13836183955189006336 (double -2.5)' },
        otherReadings: others({ signed: '-4610560118520545280', double: '-2.5' }),
      },
      {
        ...{ name: '4', type: 'bytes', start: 25, end: 30, value: '038e02' },
        otherReadings: others({ 'packed varints': '3, 270' }),
      },
    ])
  })

  test('prints as indented text, and says that names are unknown', () => {
    const finding = look(base64(Buffer.concat([field(1, ORDER), field(2, 'two\nlines')])))
    expect(structureText(finding.structure)).toBe(
      '1: message\n  1: string "green pencil"\n  2: varint 7\n2: string "two\\nlines"',
    )
    expect(notesOf(finding)).toContain('names are unknown')
  })

  test('reads a group', () => expect(jsonOf(readAs('protobuf', '0b 1005 0c 1801'))).toBe('{"1":{"2":5},"3":1}'))

  test('too little evidence leaves it to "Read as"', () => {
    expect(look('CAEQAg==').layers).toEqual([])
    expect(listReadings('CAEQAg==', platform).likely.map(({ steps }) => steps)).toContainEqual(['base64', 'protobuf'])
    expect(jsonOf(look('CAEQAg==', { readAs: ['base64', 'protobuf'] }))).toBe('{"1":1,"2":2}')
  })

  test('strings and bytes inside are inspected in turn', () => {
    const inner = Buffer.concat([field(1, base64('admin:open sesame')), field(2, gzipSync('packed away'))])
    const { children } = look(base64(Buffer.concat([field(1, inner), field(2, Buffer.from(PNG, 'base64'))])))
    expect(
      children.map((child) => [
        child.label,
        stepsOf(child),
        typeof child.content === 'string' ? child.content : child.title,
      ]),
    ).toEqual([
      ['1.1', ['base64'], 'admin:open sesame'],
      ['1.2', ['gzip'], 'packed away'],
      ['2', [], 'PNG image'],
    ])
  })

  test('is found in a log line', () => {
    const [found] = look(`12:00:01 dropped ${base64(ORDER)} after 3 tries`).children
    expect(jsonOf(found)).toBe('{"1":"green pencil","2":7}')
  })
})

describe('gRPC', () => {
  test('frames with a compressed message and trailers', () => {
    const finding = look(
      base64(Buffer.concat([frame(0, ORDER), frame(1, gzipSync(ORDER)), frame(128, 'grpc-status: 0\r\n')])),
    )
    expect(finding.structure.fields.map(({ type }) => type)).toEqual(['message', 'compressed message', 'trailers'])
    expect(jsonOf(finding.children[0])).toBe('{"1":"green pencil","2":7}')
  })

  test('a status is named by its header', () => {
    const status = base64(Buffer.concat([fromHex('08 05'), field(2, 'no such parcel')])).replaceAll('=', '')
    const [found] = look(`grpc-status: 5\ngrpc-status-details-bin: ${status}\n`).children
    expect(factsOf(found)).toEqual({ Status: 'NOT_FOUND', Message: 'no such parcel' })
    expect(look(status).title).toBe('Protobuf message')
  })

  test('a status is named by its details', () => {
    const detail = field(3, field(1, 'type.googleapis.com/google.rpc.ErrorInfo'), field(2, field(1, 'TOO_HEAVY')))
    const finding = look(base64(Buffer.concat([fromHex('08 03'), detail])))
    expect(factsOf(finding)).toEqual({ Status: 'INVALID_ARGUMENT', Details: 'google.rpc.ErrorInfo' })
    expect(jsonOf(finding)).toBe(
      '{"code":3,"details":{"type_url":"type.googleapis.com/google.rpc.ErrorInfo","value":{"1":"TOO_HEAVY"}}}',
    )
  })
})

// Written from the formats' definitions.
test.each([
  ['cbor', '82 1b ffffffffffffffff 3b ffffffffffffffff', '[18446744073709551615,-18446744073709551616]'],
  ['cbor', '82 c2 49 020000000000000000 c3 41 09', '[36893488147419103232,-10]'],
  ['cbor', '85 f9 3e00 f9 0001 f9 8000 f9 fc00 fa 3e800000', '[1.5,5.960464477539063e-8,-0.0,"-Infinity",0.25]'],
  ['cbor', 'bf 61 61 7f 61 62 62 6364 ff 01 5f 41 ff 41 fe ff 02 9f f5 ff ff', '{"a":"bcd","1":"fffe","2":[true]}'],
  ['cbor', 'a2 69 5f5f70726f746f5f5f 01 69 5f5f70726f746f5f5f 02', '{"__proto__":1,"__proto__":2}'],
  ['cbor', 'd9d9f7 c1 1a 65e70940', '{"tag 55799":{"value":{"tag 1":1709640000}}}'],
  ['cbor', 'a1 01 02 a1 01 03', '[{"1":2},{"1":3}]'],
  ['msgpack', '93 cf ffffffffffffffff d3 8000000000000000 e0', '[18446744073709551615,-9223372036854775808,-32]'],
  ['msgpack', '92 d6ff 65e70940 d7ff 00000004 65e70940', '["2024-03-05T12:00:00Z","2024-03-05T12:00:00.000000001Z"]'],
  ['msgpack', 'de 0001 d9 01 6b c7 02 05 abcd', '{"k":{"extension 5":"abcd"}}'],
  ['asn1', '30 80 02 01 ff 01 01 ff 0000', '{"SEQUENCE":[{"INTEGER":-1},{"BOOLEAN":true}]}'],
  ['asn1', '30 0b 02 09 00ffffffffffffffff', '{"SEQUENCE":[{"INTEGER":18446744073709551615}]}'],
  ['asn1', '31 0b 06 03 883707 1e 04 00e920ac', '{"SET":[{"OBJECT IDENTIFIER":"2.999.7"},{"BMPString":"é€"}]}'],
  ['asn1', '7f 49 03 81 01 2a', '{"[APPLICATION 73]":[{"[1]":"2a"}]}'],
])('%s: %s', (step, digits, json) => {
  const finding = readAs(step, digits)
  expect([jsonOf(finding), kindsOf(finding)]).toEqual([json, []])
})

describe('COSE and WebAuthn', () => {
  const [x, y, hash] = ['9f', 'c4', '17'].map((seed) => Buffer.from(platform.sha256(fromHex(seed))).toString('hex'))
  const KEY = `a5 0102 0326 2001 215820${x} 225820${y}`
  const DATA = `${hash} 45 00000009 000102030405060708090a0b0c0d0e0f 0004 fffefdfc ${KEY}`
  const DATA_FACTS = {
    'Relying party hash': hash,
    Flags: 'user present, user verified, attested credential',
    Counter: '9',
    AAGUID: '00010203-0405-0607-0809-0a0b0c0d0e0f',
    'Credential ID': '__79_A',
    Key: 'EC, P-256',
    Algorithm: 'ES256',
  }
  const text = (word) => (0x60 + word.length).toString(16) + Buffer.from(word).toString('hex')

  test.each([
    ['COSE public key', KEY, { Key: 'EC, P-256', Algorithm: 'ES256' }],
    ['COSE private key', `a4 0101 2006 215820${x} 235820${y}`, { Key: 'Ed25519' }],
    [
      'COSE_Sign1 message',
      `d2 84 43a10126 a1 04 426b31 42 6869 5840${x}${y}`,
      { Algorithm: 'ES256', 'Key ID': 'k1', Signature: 'not checked' },
    ],
    ['WebAuthn authenticator data', DATA, DATA_FACTS],
    [
      'WebAuthn authenticator data',
      `${hash} 01 00000102`,
      { 'Relying party hash': hash, Flags: 'user present', Counter: '258' },
    ],
    [
      'WebAuthn attestation',
      `a3 ${text('fmt')}${text('none')} ${text('attStmt')} a0 ${text('authData')} 5888 ${DATA}`,
      { Format: 'none', ...DATA_FACTS },
    ],
  ])('%s', (title, digits, facts) => {
    const finding = look(fromHex(digits).toString('base64url'))
    expect([finding.title, factsOf(finding)]).toEqual([title, facts])
  })
})

describe('bytes that do not end well', () => {
  test.each([
    ['protobuf', '0a ffffffff0f 61'],
    ['grpc', '00 ffffffff 0801'],
    ['cbor', '9b ffffffffffffffff 01'],
    ['cbor', '5b 7fffffffffffffff 01'],
    ['msgpack', 'df ffffffff 01'],
    ['asn1', '30 84 ffffffff 0500'],
    ['webauthn', '0102'],
  ])('%s with a length past the input: %s', (step, digits) =>
    expect(kindsOf(readAs(step, digits))).toEqual(['partial']),
  )

  test('bytes that are no such structure say where', () =>
    expect(notesOf(readAs('protobuf', '0801 0f'))).toBe('Cannot be read as Protobuf message from byte 2 on.'))

  test('a message that is cut gets a note and no tree', () => {
    const whole = Buffer.concat(
      ['north gate', 'south gate', 'east gate', 'the river road'].map((name, i) => field(i + 1, field(1, name))),
    )
    const finding = look(base64(whole.subarray(0, -4)))
    expect([finding.structure, kindsOf(finding)]).toEqual([undefined, ['partial']])
  })

  test('a length of 4 GiB after two sound fields gets a note', () =>
    expect(kindsOf(look(base64(Buffer.concat([ORDER, fromHex('1a ffffffff0f 61')]))))).toEqual(['partial']))

  const nested = Array.from({ length: 2000 }).reduce((inner) => field(1, inner), ORDER)
  test.each([
    ['protobuf', nested],
    ['CBOR arrays', Buffer.concat([Buffer.alloc(100_000, 0x81), fromHex('00')])],
    ['MessagePack arrays', Buffer.concat([Buffer.alloc(100_000, 0x91), fromHex('00')])],
    ['BER', Buffer.concat([Buffer.alloc(100_000, '3080', 'hex'), Buffer.alloc(100_000)])],
  ])('deep nesting in %s ends with a note', (_, bytes) => {
    expect(notesOf(look(base64(bytes)))).toContain('100 levels of nesting')
  })

  test('too many fields end with a note', () => {
    const finding = look(Buffer.alloc(16 * 60_000, ORDER))
    expect(everyFinding(finding).flatMap(kindsOf)).toEqual(['limit'])
  })
})
