import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { InputError, UsageError } from '../../../../../electron/cli/command'
import { command as get } from '../../../../../electron/cli/commands/get'
import { command as set } from '../../../../../electron/cli/commands/set'
import { base64, base64url } from '../../../shared/inspect/helpers'

let folder
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'nibble-test-'))))
afterEach(() => {
  vi.restoreAllMocks()
  rmSync(folder, { recursive: true })
})

function file(content, name = 'input') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

async function run(command, ...args) {
  const [output, said] = [[], []]
  vi.spyOn(process.stdout, 'write').mockImplementation((bytes) => output.push(bytes) > 0)
  vi.spyOn(console, 'error').mockImplementation((line) => said.push(line))
  expect(await command.run(args)).toBe(0)
  return { bytes: Buffer.concat(output), text: Buffer.concat(output).toString(), said }
}

const secret = (password, comment = 'für die Prüfung, schöne Grüße') =>
  `# ${comment}\r\napiVersion: v1\r\nkind: Secret\r\ndata:\r\n  password: ${base64(password)}\r\n`
const AT = ['--at', 'data.password']

describe('a file keeps its bytes', () => {
  const withStrays = (text) =>
    Buffer.concat([Buffer.of(0x23, 0xff, 0xe2, 0x82, 10), Buffer.from(`${text}# éèàç ü \ufffd`), Buffer.of(0xc3)])
  test.each(
    Object.entries({
      'UTF-8': (text) => Buffer.from(text),
      'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
      'UTF-16 with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16BE without one': (text) => Buffer.from(text, 'utf16le').swap16(),
      'Windows-1252': (text) => Buffer.from(text, 'latin1'),
      'UTF-8 with stray bytes': (text) => withStrays(`${text}# éèàçäöüéèàçäöü\n`),
    }),
  )('in %s', async (_, save) => {
    const path = file(save(secret('old one')))
    expect((await run(get, ...AT, path)).text).toBe('old one')
    expect((await run(set, ...AT, '--text', 'new 🎉', path)).bytes).toEqual(save(secret('new 🎉')))
  })

  test('a character that its charset lacks is refused', async () => {
    const path = file(Buffer.from('{"note": "für die Prüfung, schöne Grüße"}', 'latin1'))
    await expect(run(set, '--at', 'note', '--text', 'שלום', path)).rejects.toThrow(/U\+05E9.*no such character/)
  })
})

test('bytes go in and come out as they are', async () => {
  const bytes = Buffer.of(0, 255, 254, 13, 10)
  const { text } = await run(set, ...AT, '--from', file(bytes, 'value'), file(secret('old one')))
  expect(text).toBe(secret(bytes))
  expect((await run(get, ...AT, file(text))).bytes).toEqual(bytes)
})

test.each(['', '-starts with a hyphen', '--from'])('--text %j', async (text) => {
  expect(
    (await run(set, ...AT, '--text', text, file(`{"kind": "Secret", "data": {"password": "b2xkIG9uZQ=="}}`))).text,
  ).toBe(`{"kind": "Secret", "data": {"password": "${base64(text)}"}}`)
})

test('the built command takes -h after --text as the value', () => {
  const args = ['out/main/cli.js', 'set', ...AT, '--text', '-h']
  expect(execFileSync(process.execPath, args, { input: secret('old one'), encoding: 'utf8' })).toBe(secret('-h'))
})

test('-o may name the input, and a refusal leaves it alone', async () => {
  const path = file(secret('old one'))
  expect((await run(set, ...AT, '--text', 'new one', '-o', path, path)).text).toBe('')
  await expect(run(set, '--at', 'nothing', '--text', 'x', '-o', path, path)).rejects.toThrow(InputError)
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual([secret('new one'), ['input']])
})

test('--as converts a value that is a document, and refuses any other', async () => {
  const path = file(secret('{"id": 12345678901234567890, "on": true}'))
  expect((await run(get, ...AT, '--as', 'yaml', path)).text).toBe('id: 12345678901234567890\n"on": true\n')
  await expect(run(get, ...AT, '--as', 'json', file(secret('just words')))).rejects.toThrow(/--as needs JSON/)
})

test('a forgotten --at does not replace a whole document', async () => {
  await expect(run(set, '--text', 'new one', file(secret('old one')))).rejects.toThrow(/--at.*"data.password"/)
})

describe('a token', () => {
  const openssl = (input, ...args) => execFileSync('openssl', args, { input, stdio: 'pipe' })
  const signedPart = (payload) => `${base64url('{"alg":"RS256"}')}.${base64url(payload)}`
  const input = () => file(`${signedPart('{"sub":"ada"}')}.${'A'.repeat(342)}\n`)
  const edit = ['--at', 'sub', '--text', 'bob']

  test('gets the signature that openssl makes', async () => {
    const key = file(openssl('', 'genrsa', '-traditional', '2048'), 'key')
    const message = signedPart('{"sub":"bob"}')
    const signature = base64url(openssl(message, 'dgst', '-sha256', '-sign', key))
    expect((await run(set, ...edit, '--key', key, input())).text).toBe(`${message}.${signature}\n`)
  })

  test('is refused without a key, unless its signature is to be kept', async () => {
    await expect(run(set, ...edit, input())).rejects.toThrow(/no longer holds.*--keep-signature/)
    const { text, said } = await run(set, ...edit, '--keep-signature', input())
    expect(text).toBe(`${signedPart('{"sub":"bob"}')}.${'A'.repeat(342)}\n`)
    expect(said).toEqual([expect.stringMatching(/no longer holds/)])
  })
})

test.each([
  [set, []],
  [set, ['--text', 'a', '--from', 'b']],
  [set, ['--at', 'a', '--text', 'a', '--at', 'b', '--text', 'b']],
  [set, ['--from', '-']],
  [get, ['one', 'two']],
  [get, ['--as', 'toml']],
])('bad usage %#', (command, args) => expect(command.run(args)).rejects.toThrow(UsageError))
