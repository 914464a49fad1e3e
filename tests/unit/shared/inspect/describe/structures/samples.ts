import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { everyFinding, look, stepsOf } from '../../helpers'

const MIMES = {
  protobuf: 'application/x-protobuf',
  grpc: 'application/grpc',
  cbor: 'application/cbor',
  msgpack: 'application/vnd.msgpack',
}
const DIGITS = ['base64', 'base64url', 'hex']
const SURROUNDINGS = [(text) => text, (text) => text, (text) => JSON.stringify({ id: 7, payload: text })]

/** So many samples of each kind from `encode.py`, each in Base64 or hex, and some inside JSON. */
export function encodedSamples(seed, count) {
  const lines = execFileSync('/usr/bin/python3', [join(__dirname, 'encode.py'), String(seed), String(count)], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((sample, index) => {
      const digits = Buffer.from(sample.hex, 'hex').toString(DIGITS[index % 3])
      return { ...sample, input: SURROUNDINGS[Math.floor(index / 3) % 3](digits) }
    })
}

/** Without spaces and with one spelling of each string. Numbers keep their digits, which JSON.parse would round. */
export const compactJson = (json) =>
  json.replace(/"(?:[^"\\]|\\.)*"|\s+/g, (token) => (token.startsWith('"') ? JSON.stringify(JSON.parse(token)) : ''))

/** "right" if the whole tree or text is as it was encoded, "left alone" if nothing is claimed, else "wrong". */
export function verdictOn({ kind, input, json }) {
  const finding = everyFinding(look(input)).find(({ layers }) => layers.length > 0)
  const isStructure = kind in MIMES
  const shown = finding?.structure?.json ?? finding?.content
  if (typeof shown !== 'string') return 'left alone'
  const isRight = isStructure
    ? finding.mime === MIMES[kind] && compactJson(shown) === compactJson(json)
    : stepsOf(finding).at(-1) === kind && shown === json
  return isRight ? 'right' : 'wrong'
}

/** Of 8 to 64 bytes. */
export const randomKeys = (seed, count) =>
  Array.from({ length: count }, (_, index) =>
    createHash('sha512')
      .update(`${seed} ${index}`)
      .digest()
      .subarray(0, 8 + (index % 57)),
  )
