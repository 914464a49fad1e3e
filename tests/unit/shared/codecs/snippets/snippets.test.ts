import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { platform } from '../../../../../electron/engine/encoder/platform'
import { previewChain } from '../../../../../shared/codecs/chain/preview'
import { preview } from '../../../../../shared/codecs/preview'
import { writeChainSnippets, writeSnippets } from '../../../../../shared/codecs/snippets/snippets'
import { FORMATS } from '../../../../../shared/codecs/tables/formats'
import { stepsOf } from '../chain/helpers'
import { encoded } from '../helpers'
import { PNG } from '../samples'

const folder = mkdtempSync(join(tmpdir(), 'nibble-snippets-'))
afterAll(() => rmSync(folder, { recursive: true }))

const AWKWARD = `-n 'a' "b" $HOME \`touch x\` $(touch x) \\n %s {$x} ?> </script> !!\n'@\n“é” 🎉 `
const CONTROLS = `${AWKWARD}\r\n\0\t\x1b\u2028\u202e\ufeff\n`
const FILE_NAME = `-it's $(a) "b".png`
writeFileSync(join(folder, FILE_NAME), PNG)

const pipeTo =
  (program, ...args) =>
  (code) =>
    execFileSync(program, args, { input: code, cwd: folder })

function inBrowser(code) {
  let printed
  runInNewContext(code, { TextEncoder, TextDecoder, atob, btoa, console: { log: (value) => (printed = value) } })
  return Buffer.from(printed)
}

/** Starting Node for each snippet would take most of the suite's time, so only one that reads a file gets its own. */
function inNode(code) {
  if (code.includes('node:fs')) return pipeTo(process.execPath)(code)
  let printed
  runInNewContext(code, {
    Buffer,
    TextEncoder,
    TextDecoder,
    process: { stdout: { write: (value) => (printed = value) } },
  })
  return Buffer.from(printed)
}

const RUNNERS = {
  bash: pipeTo('bash'),
  'bash-macos': pipeTo('bash'),
  python: pipeTo('python3', '-S', '-'),
  node: inNode,
  browser: inBrowser,
  php: pipeTo('php'),
}

/** Runs every snippet on offer, and gives the languages that it ran. */
function check(conversion, input, fileName?) {
  const { output } = preview(conversion, input)
  const expected = Buffer.from(output.text ?? output.data)
  const snippets = writeSnippets(conversion, input, fileName).filter(({ id }) => id in RUNNERS)
  for (const { id, code } of snippets) {
    const printed = RUNNERS[id](code)
    // A shell loop ends its last line.
    const result = code.startsWith('for value') ? printed.subarray(0, -1) : printed
    expect(result.toString('latin1'), `${id}:\n${code}`).toBe(expected.toString('latin1'))
  }
  expect(readdirSync(folder)).toEqual([FILE_NAME])
  return snippets.map(({ id }) => id)
}

const ALL = Object.keys(RUNNERS)

describe.each(FORMATS.map(({ id }) => id))('%s', (format) => {
  const style = format === 'mime-header' ? 'filename' : undefined

  test('encodes', () => {
    expect(check({ direction: 'encode', format, style }, CONTROLS)).toContain('python')
  })

  test('decodes', () => {
    expect(check({ direction: 'decode', format, charset: 'utf-8' }, encoded(format, CONTROLS))).toContain('python')
  })
})

test.each([
  [{ format: 'base64' }, AWKWARD, ALL],
  [{ format: 'base64', wrap: 16, crlf: true, pad: false, charset: 'utf-16le', lineEnds: 'crlf' }, AWKWARD, ALL],
  [{ format: 'base64url', pad: true, wrap: 8, charset: 'utf-16be' }, '>>>???a', ALL],
  [{ format: 'base64', charset: 'shift_jis' }, '日本語です。', ['bash', 'bash-macos', 'python', 'php']],
  [{ format: 'base32', pad: false, letterCase: 'lower' }, 'abc', ['bash', 'python']],
  [{ format: 'z85' }, 'abcd', ['bash', 'python']],
  [{ format: 'hex', separator: '0x', letterCase: 'upper', charset: 'latin1' }, 'é?z', ALL],
  [{ format: 'hex', separator: 'backslash' }, 'é?z', ALL],
  [{ format: 'hex', separator: '0x', wrap: 20 }, 'abcdefghi', ['python', 'node', 'browser', 'php']],
  [{ format: 'ascii85', delimiters: true, wrap: 10, crlf: true }, AWKWARD, ['python']],
  [{ format: 'form', letterCase: 'lower', charset: 'windows-1251' }, 'я *~', ['python', 'php']],
  [{ format: 'html', style: 'named' }, AWKWARD, ['python', 'node', 'browser', 'php']],
  [{ format: 'html', style: 'numeric' }, AWKWARD, ['python', 'node', 'browser', 'php']],
  [{ format: 'unicode-escape', style: 'braces', letterCase: 'upper' }, CONTROLS, ['python', 'node', 'browser']],
  [{ format: 'unicode-escape', style: 'long' }, CONTROLS, ['python']],
  [{ format: 'mime-header' }, 'Grüße', ALL],
  [{ format: 'basic-auth', lines: true }, "a:b\n$c:'d'", ALL],
  [{ format: 'base64', lines: true }, 'a\r\n\nb\n', ['python', 'node', 'browser', 'php']],
  [{ format: 'quoted-printable', wrap: 76 }, 'é', []],
  [{ format: 'base64', charset: 'shift_jis' }, '¥', []],
])('encodes with %j where it can', (options, text, languages) => {
  expect(check({ direction: 'encode', ...options }, text)).toEqual(languages)
})

test.each([
  [{ format: 'base64' }, '“Pz8_\nYQ”', ALL],
  [{ format: 'base64' }, PNG.toString('base64'), ALL],
  [{ format: 'base64' }, 'RwByAPYA3wBlAA==', ALL],
  [{ format: 'base64url', lines: true }, 'YQ\nPz8_', ALL],
  [{ format: 'hex', lineEnds: 'lf' }, '61 0d 0a', ['python', 'node', 'browser', 'php']],
  [{ format: 'hex', charset: 'windows-1252' }, '80e9', ['bash', 'bash-macos', 'python', 'php']],
  [{ format: 'uri' }, '/a%2Fb%20%25?q=%26', ['python', 'node', 'browser', 'php']],
  [{ format: 'html' }, '&eacute;&NewLine;&#x41;', ['python', 'php']],
  [{ format: 'html' }, '&copy &#128;&#1;', ['python', 'php']],
  [{ format: 'mime-header' }, 'Re: =?ISO-8859-1?Q?Gr=FC=DFe?=', ['python']],
])('decodes with %j what was repaired or detected', (options, text, languages) => {
  expect(check({ direction: 'decode', charset: 'auto', ...options }, text)).toEqual(languages)
})

test('reads a file by its name', () => {
  const languages = check({ direction: 'encode', format: 'data-uri' }, PNG, FILE_NAME)
  expect(languages).toEqual(['bash', 'bash-macos', 'python', 'node', 'php'])
})

describe('a chain', () => {
  const WEB = { TextEncoder, TextDecoder, atob, btoa, Blob, Response, CompressionStream, DecompressionStream, crypto }

  /** These programs wait, and load Node's modules. */
  async function inScript(code) {
    let printed
    const print = (value) => (printed = value)
    const { env, getBuiltinModule } = process
    const globals = {
      ...WEB,
      Buffer,
      console: { log: print },
      process: { env, getBuiltinModule, stdout: { write: print } },
    }
    await runInNewContext(`(async () => {${code}\n})()`, globals)
    return Buffer.from(printed)
  }
  const runners = {
    ...RUNNERS,
    browser: inScript,
    node: (code) => (code.includes('node:fs') ? inNode(code) : inScript(code)),
  }

  /** Compressors differ, so what they make is judged by `undo`. */
  async function checkChain(steps, input, setup = {}, undo = async (bytes) => bytes) {
    const { output } = await previewChain(steps, input, { platform, ...setup })
    const expected = await undo(Buffer.from(output.text ?? output.data))
    const snippets = (await writeChainSnippets(steps, input, { platform, ...setup })).filter(({ id }) => id in runners)
    for (const { id, code } of snippets)
      expect(await undo(await runners[id](code)), `${id}:\n${code}`).toEqual(expected)
    return snippets.map(({ id }) => id).join(' ')
  }
  const EVERY = ALL.join(' ')

  test.each([
    ['gzip,base64,url', {}, 'python node browser php'],
    ['gzip,hex', { level: 9 }, EVERY],
    ['deflate,base64url', { charset: 'utf-16le' }, 'python node php'],
    ['zlib', {}, 'python node browser php'],
    ['brotli,base64', {}, 'bash bash-macos node'],
    ['zstd,base32', {}, 'bash'],
    ['url,url,html,base64', {}, 'python node browser php'],
    ['base64,data-uri', { charset: 'utf-16be' }, EVERY],
  ])('%s %j runs both ways', async (names, options, languages) => {
    const steps = stepsOf('encode', names, options)
    const back = stepsOf('decode', names.split(',').reverse().join(), { charset: 'auto', ...options })
    const undo = async (bytes) => (await previewChain(back, bytes, { platform })).output.text
    expect(await checkChain(steps, AWKWARD, {}, undo)).toBe(languages)
    const { output } = await previewChain(steps, AWKWARD, { platform })
    writeFileSync(join(folder, 'packed'), output.data ?? '')
    expect(await checkChain(back, output.text ?? output.data, { fileName: output.data && 'packed' })).not.toBe('')
    rmSync(join(folder, 'packed'))
  })

  test.each([
    ['sha256', { letterCase: 'upper' }, EVERY],
    ['md5,base64', {}, 'bash bash-macos python node php'],
    ['sha384', { style: 'integrity' }, EVERY],
    ['sha3-256,sha1', {}, 'bash python node php'],
    ['crc32', { charset: 'utf-16le' }, 'python node php'],
    ['digests', {}, ''],
    ['sha256', { lines: true }, ''],
  ])('%s %j gives the same digest', async (names, options, languages) => {
    expect(await checkChain(stepsOf('encode', names, options), CONTROLS)).toBe(languages)
  })

  test('reads a file by its name', async () => {
    expect(await checkChain(stepsOf('encode', 'sha1'), PNG, { fileName: FILE_NAME })).toBe(
      'bash bash-macos python node php',
    )
  })

  test.each([
    ['text', 'sécret'],
    ['hex', '00ff73'],
    ['base64', 'AP9z'],
  ])('takes a %s key from the environment, and never holds it', async (format, text) => {
    vi.stubEnv('HMAC_KEY', text)
    const [steps, key] = [stepsOf('encode', 'hmac-sha256,base64'), { text, format }]
    expect(await checkChain(steps, AWKWARD, { key })).toBe('python node php')
    expect(JSON.stringify(await writeChainSnippets(steps, AWKWARD, { platform, key }))).not.toContain(text)
  })

  test('leaves out the languages that read only the first gzip member', async () => {
    const joined = Buffer.concat([gzipSync('one'), gzipSync('two')]).toString('base64')
    expect(await checkChain(stepsOf('decode', 'base64,gzip', { charset: 'auto' }), joined)).toBe(
      'bash bash-macos python node',
    )
  })
})

describe('PowerShell', () => {
  const codeOf = (id, text) =>
    writeSnippets({ direction: 'encode', format: 'base64' }, text).find((snippet) => snippet.id === id).code

  test('doubles single quotes', () => {
    expect(codeOf('powershell', "it's $a `b").split('\n')[0]).toBe("$text = 'it''s $a `b'")
  })

  test('holds only ASCII, which version 5.1 reads alike in every code page', () => {
    expect(codeOf('powershell', 'é‘🎉').split('\n')[0]).toBe(
      '$text = "$([char]0x00E9)$([char]0x2018)$([char]0xD83C)$([char]0xDF89)"',
    )
  })

  test("keeps a line holding '@ inside a one-line string", () => {
    expect(codeOf('powershell', `$a "b” \`\r\n'@\0`).split('\n')[0]).toBe(
      '$text = "`$a `"b$([char]0x201D) ```r`n\'@$([char]0x0000)"',
    )
  })

  test('-EncodedCommand takes UTF-16LE, whichever charset is chosen', () => {
    const digits = Buffer.from('dir é', 'utf16le').toString('base64')
    expect(codeOf('encoded-command', 'dir é')).toBe(`powershell -NoProfile -EncodedCommand ${digits}`)
  })
})
