import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { sandboxFlags } from '../../../electron/cli/launcher/runtime'
import { electronExecutable, environmentFor } from '../../desktop/harness/app'
import { procFile, processTree } from '../../desktop/harness/processes'

export const APPS = { nibble: '.', bare: 'tests/bench/bare-app' }
export const IDLE_SECONDS = 20
const HIDDEN_START_MS = 5000

export const base64 = (content) => Buffer.from(content).toString('base64')
const sum = (values) => values.reduce((total, value) => total + value, 0)

/** Proportional set size of all the app's processes, in MB. */
export const memoryOf = (pid) =>
  sum(processTree(pid).map((pid) => Number(/^Pss:\s+(\d+)/m.exec(procFile(pid, 'smaps_rollup'))?.[1] ?? 0))) / 1000

/** Milliseconds that all the app's threads have run. */
export const cpuTimeOf = (pid) =>
  sum(
    processTree(pid).flatMap((pid) =>
      readdirSync(`/proc/${pid}/task`).map((thread) => parseInt(procFile(pid, `task/${thread}/schedstat`)) / 1e6 || 0),
    ),
  )

export function startProbe() {
  const probe = spawn('python3', [join(__dirname, '../screen-probe.py')], { stdio: ['pipe', 'pipe', 'inherit'] })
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
export async function withApp(name, { probe, home, startsHidden = false }, work) {
  const app = spawn(electronExecutable(), [...sandboxFlags(), APPS[name], ...(startsHidden ? ['--hidden'] : [])], {
    env: environmentFor(home),
    stdio: 'ignore',
  })
  try {
    if (startsHidden) return await sleep(HIDDEN_START_MS).then(() => work(app.pid))
    const startMs = await probe.ask('wait')
    await sleep(1500)
    await probe.ask('close')
    return await work(app.pid, startMs)
  } finally {
    app.kill()
    await once(app, 'exit')
  }
}
