import { spawn, spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { sandboxFlags } from '../../electron/cli/launcher/runtime'
import { electronExecutable, environmentFor, makeHome } from '../desktop/harness/app'
import { until } from '../desktop/harness/desktop'
import setUpDesktop from '../desktop/harness/global-setup'
import { procFile, processTree } from '../desktop/harness/processes'
import * as x11 from '../desktop/harness/x11'
import { median, race, report } from './measure'

const APPS = { nibble: '.', bare: 'tests/bench/bare-app' }
const ROUNDS = 7
const OPENINGS = 24
const FRAME_MS = 1000 / 60
const CYCLES = 500
const IDLE_SECONDS = 20

const base64 = (content) => Buffer.from(content).toString('base64')
const sum = (values) => values.reduce((total, value) => total + value, 0)

/** Proportional set size of all the app's processes, in MB. */
const memoryOf = (pid) =>
  sum(processTree(pid).map((pid) => Number(/^Pss:\s+(\d+)/m.exec(procFile(pid, 'smaps_rollup'))?.[1] ?? 0))) / 1000

/** Milliseconds that all the app's threads have run. */
const cpuTimeOf = (pid) =>
  sum(
    processTree(pid).flatMap((pid) =>
      readdirSync(`/proc/${pid}/task`).map((thread) => parseInt(procFile(pid, `task/${thread}/schedstat`)) / 1e6 || 0),
    ),
  )

function startProbe() {
  const probe = spawn('python3', [join(__dirname, 'screen-probe.py')], { stdio: ['pipe', 'pipe', 'inherit'] })
  const answers = createInterface(probe.stdout)[Symbol.asyncIterator]()
  async function ask(command) {
    probe.stdin.write(`${command}\n`)
    const { value, done } = await answers.next()
    if (done) throw new Error('The screen probe gave up.')
    return Number(value)
  }
  return { ask, stop: () => probe.kill() }
}

/** One app at a time: two would share their pages, and their hotkey. */
async function withApp(name, { probe, home }, work) {
  const app = spawn(electronExecutable(), [...sandboxFlags(), APPS[name]], {
    env: environmentFor(home),
    stdio: 'ignore',
  })
  try {
    const startMs = await probe.ask('wait')
    await sleep(1500)
    await probe.ask('close')
    return await work(app.pid, startMs)
  } finally {
    app.kill()
    await once(app, 'exit')
  }
}

async function compareWithBare(setting) {
  // A first start also builds the system's font cache, whichever app it is.
  for (const name of Object.keys(APPS)) await withApp(name, setting, () => {})
  const runs = { nibble: [], bare: [] }
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of Object.keys(APPS)) {
      const run = await withApp(name, setting, async (pid, start) => {
        const openings = []
        for (let count = 0; count < OPENINGS; count++) {
          // A fixed pause would always meet the same moment of a frame, lucky or not.
          await sleep(150 + (FRAME_MS * count) / OPENINGS)
          openings.push(await setting.probe.ask('open'))
          await sleep(150)
          await setting.probe.ask('close')
        }
        await sleep(4000)
        return { start, hotkey: openings, memory: memoryOf(pid) }
      })
      runs[name].push(run)
    }
  }
  const row = (name, key, unit, atMost) => {
    const [value, bare] = [runs.nibble, runs.bare].map((results) => median(results.flatMap((result) => result[key])))
    report({ name, value, unit, peer: { name: 'bare app', value: bare }, atMost })
  }
  row('hotkey to painted and focused', 'hotkey', 'ms', 1.25)
  row('start to painted and focused', 'start', 'ms', 1.5)
  row('idle memory', 'memory', 'MB', 1.25)
}

async function compareIdleCpu(setting) {
  const idle = (name) =>
    withApp(name, setting, async (pid) => {
      // V8 tidies its heaps in the first half minute.
      await sleep(40_000)
      const before = cpuTimeOf(pid)
      await sleep(IDLE_SECONDS * 1000)
      return Math.max(0, cpuTimeOf(pid) - before)
    })
  const value = await idle('nibble')
  report({
    name: `CPU time in ${IDLE_SECONDS} s hidden`,
    value,
    unit: 'ms',
    peer: { name: 'bare app', value: await idle('bare') },
  })
}

async function measureGrowth(setting) {
  const { ask } = setting.probe
  async function copyResult(expected) {
    x11.press('ctrl+Return')
    await until('the result', () => !x11.isPopupShown(), 300)
    if ((await x11.readClipboard()) !== expected) throw new Error('The result is wrong.')
  }
  async function decode(text) {
    await x11.copy(base64(text))
    await ask('decode')
    await copyResult(text)
  }
  async function encodeByPasting(text) {
    await x11.copy(text)
    x11.press('alt+shift+space')
    await x11.untilPopupFocused()
    x11.press('ctrl+2', 'ctrl+v')
    await copyResult(base64(text))
  }
  async function memoryAfter(pid, cycles) {
    for (let cycle = 0; cycle < cycles; cycle++)
      await decode(JSON.stringify({ user: 'someone', at: performance.now() }))
    await sleep(IDLE_SECONDS * 1000)
    return memoryOf(pid)
  }
  await withApp('nibble', setting, async (pid) => {
    const warm = await memoryAfter(pid, 200)
    const cycled = await memoryAfter(pid, CYCLES)
    const name = `memory after ${CYCLES} more open, decode and close cycles`
    report({ name, value: cycled, unit: 'MB', peer: { name: 'after 200', value: warm }, atMost: 1.05 })

    const row = (name, value, atMost) =>
      report({ name, value, unit: 'MB', peer: { name: 'before', value: cycled }, atMost })
    async function memoryAfterJob(job, text) {
      await job(text)
      // Until something else is copied, the result is the clipboard's and has to be kept.
      await x11.copy('something else')
      await sleep(IDLE_SECONDS * 1000)
      return memoryAfter(pid, 0)
    }
    const prose = 'A line of ordinary text, 48 bytes with its end.\n'.repeat(2 ** 20)
    const noise = base64(randomBytes(36 * 2 ** 20))
    row('memory after decoding 64 MiB, left in the pane', await memoryAfterJob(decode, prose), 1.1)
    row('memory after then encoding a paste to 64 MiB', await memoryAfterJob(encodeByPasting, prose), 1.1)
    row('memory after the same with text that does not compress', await memoryAfterJob(encodeByPasting, noise))
    await encodeByPasting('small')
    row('memory once small texts have replaced them all', await memoryAfter(pid, 1), 1.1)
  })
}

/** In an empty environment, where nothing slows Node's own start and so flatters the ratio. */
async function compareCommand() {
  const node =
    (...args) =>
    () =>
      spawnSync(process.execPath, args, { env: {} })
  const times = await race({ nibble: node('out/main/cli.js', 'calc', '1+1'), node: node('-e', '0') }, 41)
  report({
    name: 'nibble calc 1+1',
    value: times.nibble,
    unit: 'ms',
    peer: { name: 'node -e 0', value: times.node },
    atMost: 2,
  })
}

export async function run() {
  await compareCommand()
  const stopDesktop = await setUpDesktop()
  const setting = { probe: startProbe(), home: makeHome() }
  try {
    await x11.copy('SGVsbG8sIFdvcmxkIQ==')
    for (const measure of [compareWithBare, compareIdleCpu, measureGrowth]) await measure(setting)
  } finally {
    setting.probe.stop()
    stopDesktop()
    rmSync(setting.home, { recursive: true, force: true })
  }
}
