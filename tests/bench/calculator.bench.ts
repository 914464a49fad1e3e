import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { calculationOf } from '../unit/shared/calc/session'
import { median, milliseconds, race, report } from './measure'

// Variables such as NODE_EXTRA_CA_CERTS slow every start of Node, which would weigh on one side only.
const env = { PATH: process.env.PATH, HOME: process.env.HOME, LC_ALL: 'en_US.UTF-8' }
const CLI = 'out/main/cli.js'
// prettier-ignore
const EVERYDAY = [
  '0.1 + 0.2', '1,299.99 * 3 - 15%', '1920/1080', '2^32', 'sqrt(2) * 7.5', 'sin(1.2)^2', 'ln(17.3)', '1.07^30 * 2500', '5 mi to km', '2 GB / 100 Mbps to min', '0xff & ~0x0f',
  '2026-12-25 + 30 days', '-2 to i32 to hex', '5 gb to mb',
]

function execute(program, args, input = '') {
  const { stdout, error } = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    env,
  })
  if (error) throw error
  const lineCount = (text) => text.trim().split('\n').length
  if (!stdout || lineCount(stdout) < lineCount(input))
    throw new Error(`${program} ${args.join(' ')} left lines unanswered`)
}

async function everydayLines() {
  const times = []
  for (let round = 0; round < 50; round++) {
    for (const line of EVERYDAY) times.push(await milliseconds(() => calculationOf(line)))
  }
  report({ name: 'an everyday line, median', value: median(times), unit: 'ms', atMost: 1 })
}

/** Whole processes, start-up included. qalc is spared the lines that have no answer, on some of which it hangs. */
async function againstQalc() {
  const cases = readFileSync('tests/unit/shared/calc/fixtures/cases.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  const input = cases
    .filter(({ error, angle }) => !error && !angle)
    .map((sum) => `${sum.input}\n`)
    .join('')
  const settings = [
    'precision 30',
    'approximation approximate',
    'update exchange rates 0',
    'save definitions off',
    'save mode off',
  ]
  const { nibble, qalc } = await race(
    {
      nibble: () => execute(process.execPath, [CLI, 'calc', '--digits', '30'], input),
      qalc: () =>
        execute('qalc', ['--terse', ...settings.flatMap((setting) => ['--set', setting]), '--file', '-'], input),
    },
    9,
  )
  report({
    name: 'the sample cases at 30 digits',
    value: nibble,
    unit: 'ms',
    peer: { name: 'qalc', value: qalc },
    atMost: 1,
  })
}

/** In a new process each time, so that no constant is remembered. */
async function manyDigits() {
  for (const line of ['pi', 'e', 'sqrt(2)']) {
    const { time } = await race({ time: () => execute(process.execPath, [CLI, 'calc', '--digits', '10000', line]) }, 3)
    report({ name: `10,000 digits of ${line}, with start-up`, value: time, unit: 'ms', atMost: 1000 })
  }
}

async function refusals() {
  const lines = { '9^9^9^9': '9^9^9^9', '(10^9)!': '(10^9)!', '10,000 brackets': '('.repeat(10_000) }
  for (const [name, line] of Object.entries(lines)) {
    report({ name: `refusing ${name}`, value: await milliseconds(() => calculationOf(line)), unit: 'ms', atMost: 1000 })
  }
}

export async function run() {
  for (const part of [everydayLines, againstQalc, manyDigits, refusals]) await part()
}
