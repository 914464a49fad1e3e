import { Readable } from 'node:stream'
import { afterEach, expect, test, vi } from 'vitest'
import { localeDecimalMark } from '../../../../../electron/cli/calc/options'
import { UsageError } from '../../../../../electron/cli/command'
import { command } from '../../../../../electron/cli/commands/calc'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

async function calc(args, chunks = []) {
  const written = { stdout: '', stderr: '' }
  vi.stubEnv('LC_ALL', 'C')
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(chunks.map((chunk) => Buffer.from(chunk))))
  for (const name of ['stdout', 'stderr']) {
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((written[name] += text)))
  }
  return { code: await command.run(args), ...written }
}

test.each([
  [['1', '+', '1'], '2'],
  [['-2^2'], '-4'],
  [['-pi', '--digits', '3'], '≈ -3.14'],
  [['--', '--e', '-', 'e'], '0'],
  [['--plain', '--digits=4', '2/3'], '0.6667'],
  [['--angle', 'deg', 'sin(30)'], '0.5'],
  [['--decimal-mark', 'comma', '1,5 / 2'], '0,75'],
  [['255 to hex'], '0xff'],
])('%j prints %s', async (args, line) => {
  expect(await calc(args)).toEqual({ code: 0, stdout: `${line}\n`, stderr: '' })
})

test('an error goes to standard error, on one line, with its place', async () => {
  const stderr = "nibble: column 3: Unknown name 'sqr'. Did you mean 'sqrt'?\n"
  expect(await calc(['1+sqr(4)'])).toEqual({ code: 1, stdout: '', stderr })
})

test.each([
  ['--digits', '0'],
  ['--digits', '100001'],
  ['--digits', '1.5'],
  ['--digits'],
  ['--angle', 'turn'],
  ['--nope'],
  ['--json', '--plain'],
])('%s %s is bad usage', (...args) => expect(calc(['1', ...args])).rejects.toThrow(UsageError))

test('lines share their names, each gets one answer, and an error does not stop them', async () => {
  const { code, stdout, stderr } = await calc([], ['x = 1/3\n1/0\n\nf(a) = 3a\nf(x)\nplot x\n* 2'])
  expect(stdout.split('\n').map((line) => line.slice(0, 9))).toEqual([
    '≈ 0.33333',
    'error: Ca',
    '',
    'f(a) defi',
    '1',
    'error: A ',
    '2',
    '',
  ])
  expect([code, stderr.split('\n')[0]]).toEqual([1, 'nibble: line 2, column 3: Cannot divide by 0.'])
})

test('JSON has the documented fields, and a point under either mark', async () => {
  const { stdout } = await calc(
    ['--json', '--decimal-mark', 'comma'],
    ['5 mi to km\n2+*3\n1/3 to fraction\nf(x) = x\n'],
  )
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { ok: true, value: '8.04672', exact: true, unit: 'km' },
    { ok: false, error: { message: expect.any(String), start: 2, end: 3 } },
    { ok: true, value: '0.333333333333333', exact: false, text: '1/3' },
    { ok: true, defined: 'f(x)' },
  ])
})

const utf16 = Buffer.from('\ufeff2×3\r\n√4\r\n', 'utf16le')

test.each([
  ['a byte-order mark and CRLF', ['\ufeff2×3\r\n√4\r\n']],
  ['bare CR', ['2×3\r√4']],
  ['UTF-16', [utf16]],
  ['big-endian UTF-16', [Buffer.from(utf16).swap16()]],
  ['one byte at a time', Array.from(Buffer.from('2×3\r\n√4\r\n'), (byte) => [byte])],
])('input with %s is read', async (_, chunks) => {
  expect(await calc([], chunks)).toEqual({ code: 0, stdout: '6\n2\n', stderr: '' })
})

test('an endless line is refused, and the next is answered', async () => {
  const { stdout } = await calc([], [...Array(20).fill('1'.repeat(65_536)), '\n1+1\n'])
  expect(stdout).toMatch(/^error: .*100,000 characters\.\n2\n$/)
})

test.each([
  [{ LANG: 'de_DE.UTF-8' }, 'comma'],
  [{ LANG: 'fr_FR@euro' }, 'comma'],
  [{ LANG: 'de_CH.UTF-8' }, 'point'],
  [{ LANG: 'en_US.UTF-8', LC_NUMERIC: 'pt_BR.UTF-8' }, 'comma'],
  [{ LANG: 'de_DE.UTF-8', LC_NUMERIC: 'de_DE.UTF-8', LC_ALL: 'C.UTF-8' }, 'point'],
  [{ LANG: 'not a locale' }, 'point'],
])('under %j the decimal mark is a %s', (env, mark) => expect(localeDecimalMark(env)).toBe(mark))
