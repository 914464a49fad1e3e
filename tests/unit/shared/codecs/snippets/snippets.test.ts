import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { afterAll, describe, expect, test } from 'vitest'
import { preview } from '../../../../../shared/codecs/preview'
import { writeSnippets } from '../../../../../shared/codecs/snippets/snippets'
import { FORMATS } from '../../../../../shared/codecs/tables/formats'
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

describe('PowerShell', () => {
  const codeOf = (id, text) =>
    writeSnippets({ direction: 'encode', format: 'base64' }, text).find((snippet) => snippet.id === id).code

  test('doubles every kind of single quote', () => {
    expect(codeOf('powershell', "it's ‘$a’ `b").split('\n')[0]).toBe("$text = 'it''s ‘‘$a’’ `b'")
  })

  test("keeps a line holding '@ inside a one-line string", () => {
    expect(codeOf('powershell', `$a "b” \`\r\n'@\0`).split('\n')[0]).toBe(
      '$text = "`$a `"b`” ```r`n\'@$([char]0x0000)"',
    )
  })

  test('-EncodedCommand takes UTF-16LE, whichever charset is chosen', () => {
    const digits = Buffer.from('dir é', 'utf16le').toString('base64')
    expect(codeOf('encoded-command', 'dir é')).toBe(`powershell -NoProfile -EncodedCommand ${digits}`)
  })
})
