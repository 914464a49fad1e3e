import { execFileSync, spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { appendFileSync, closeSync, fsyncSync, mkdtempSync, openSync, rmSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join } from 'node:path'
import { bin } from '../../package.json'
import { MIB } from '../../shared/base/limits'
import { race, report } from './measure'

const SIZE_MIB = 512
const ROUNDS = 5
const MAX_MEGABYTES = 150

/** Has the process tell its own peak resident size, in KiB, as it ends. */
const TELL_PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))"

function runInto(path, program, args) {
  const output = openSync(path, 'w')
  const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', output, 'pipe'], encoding: 'utf8' })
  // Writing the input files back to disk must not run into the race.
  if (path !== devNull) fsyncSync(output)
  closeSync(output)
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`)
  return stderr
}

const digestOf = (command) =>
  execFileSync('sh', ['-c', '"$@" 2>/dev/null | cksum', 'sh', ...command], { encoding: 'utf8' })

async function compare(name, ours, theirs, atMost) {
  const nibble = [bin.nibble, ...ours]
  if (digestOf([process.execPath, ...nibble]) !== digestOf(['base64', ...theirs]))
    throw new Error(`${name}: the outputs differ`)
  const times = await race(
    { nibble: () => runInto(devNull, process.execPath, nibble), gnu: () => runInto(devNull, 'base64', theirs) },
    ROUNDS,
  )
  report({ name, value: times.nibble, unit: 'ms', peer: { name: 'GNU base64', value: times.gnu }, atMost })
  const peak = runInto(devNull, process.execPath, ['--import', TELL_PEAK, ...nibble])
    .trim()
    .split('\n')
    .at(-1)
  report({ name: `${name}, peak memory`, value: (Number(peak) * 1024) / 1e6, unit: 'MB', atMost: MAX_MEGABYTES })
}

/** Whole processes, start-up included, from a cached file to the null device. */
export async function run() {
  const folder = mkdtempSync(join(tmpdir(), 'nibble-bench-'))
  const [data, oneLine, wrapped] = ['data', 'one-line', 'wrapped'].map((name) => join(folder, name))
  try {
    for (let size = 0; size < SIZE_MIB; size += 16) appendFileSync(data, randomBytes(16 * MIB), { flush: true })
    runInto(oneLine, 'base64', ['-w', '0', data])
    runInto(wrapped, 'base64', [data])
    await compare(`encode ${SIZE_MIB} MiB`, ['encode', 'base64', data], ['-w', '0', data], 0.9)
    await compare(`encode ${SIZE_MIB} MiB, wrapping at 76`, ['encode', 'base64', '--wrap', '76', data], [data], 0.9)
    await compare(`decode ${SIZE_MIB} MiB`, ['decode', 'base64', oneLine], ['-d', oneLine], 0.6)
    await compare(`decode ${SIZE_MIB} MiB, wrapped at 76`, ['decode', 'base64', wrapped], ['-d', wrapped], 0.6)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
