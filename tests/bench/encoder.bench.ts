import { execFileSync, spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { appendFileSync, closeSync, fsyncSync, mkdtempSync, openSync, rmSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join } from 'node:path'
import { bin } from '../../package.json'
import { platform } from '../../electron/engine/encoder/platform'
import { KIB, MIB } from '../../shared/base/limits'
import { createPipeline } from '../../shared/codecs/pipeline'
import { wrapLines } from '../../shared/codecs/stream/wrap'
import { race, report, TELL_PEAK } from './measure'

const SIZE_MIB = 512
const ROUNDS = 5
const MAX_MEGABYTES = 150

function runInto(path, program, args) {
  const output = openSync(path, 'w')
  const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', output, 'pipe'], encoding: 'utf8' })
  // Writing the input files back to disk must not run into the race.
  if (path !== devNull) fsyncSync(output)
  closeSync(output)
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`)
  return stderr
}

const inShell = (command, ...args) => ['sh', '-c', command, 'sh', ...args]
const printed = ([program, ...args]) => execFileSync(program, args, { encoding: 'utf8' })

/** `canon` is a filter that brings both outputs to one form. */
async function compare(name, ours, peer, theirs, atMost, { canon = 'cat', rounds = ROUNDS } = {}) {
  const nibble = [process.execPath, bin.nibble, ...ours]
  const [one, other] = [nibble, theirs].map((command) =>
    printed(inShell(`"$@" 2>/dev/null | ${canon} | cksum`, ...command)),
  )
  if (one !== other) throw new Error(`${name}: the outputs differ`)
  const discarding =
    ([program, ...args]) =>
    () =>
      runInto(devNull, program, args)
  const times = await race({ nibble: discarding(nibble), peer: discarding(theirs) }, rounds)
  report({ name, value: times.nibble, unit: 'ms', peer: { name: peer, value: times.peer }, atMost })
  const peak = runInto(devNull, process.execPath, [...TELL_PEAK, ...nibble.slice(1)])
    .trim()
    .split('\n')
    .at(-1)
  report({ name: `${name}, peak memory`, value: (Number(peak) * 1024) / 1e6, unit: 'MB', atMost: MAX_MEGABYTES })
}

/** Whole processes, start-up included, from a cached file to the null device. */
async function compareCommands(folder) {
  const [data, oneLine, wrapped] = ['data', 'one-line', 'wrapped'].map((name) => join(folder, name))
  for (let size = 0; size < SIZE_MIB; size += 16) appendFileSync(data, randomBytes(16 * MIB), { flush: true })
  runInto(oneLine, 'base64', ['-w', '0', data])
  runInto(wrapped, 'base64', [data])
  const size = `${SIZE_MIB} MiB`
  const withGnu = (name, ours, theirs, atMost) => compare(name, ours, 'GNU base64', ['base64', ...theirs], atMost)
  await withGnu(`encode ${size}`, ['encode', 'base64', data], ['-w', '0', data], 0.9)
  await withGnu(`encode ${size}, wrapping at 76`, ['encode', 'base64', '--wrap', '76', data], [data], 0.9)
  await withGnu(`decode ${size}`, ['decode', 'base64', oneLine], ['-d', oneLine], 0.6)
  await withGnu(`decode ${size}, wrapped at 76`, ['decode', 'base64', wrapped], ['-d', wrapped], 0.6)
  const basenc = (flag) => ['basenc', flag, '-w', '0', data]
  await compare(`hex of ${size}`, ['encode', 'hex', '--case', 'upper', data], 'basenc', basenc('--base16'), 1.25)
  await compare(`Base32 of ${size}`, ['encode', 'base32', data], 'basenc', basenc('--base32'), 1.25)
  const openssl = ['openssl', 'dgst', '-sha256', '-r', data]
  await compare(`SHA-256 of ${size}`, ['encode', 'sha256', data], 'openssl dgst', openssl, 1.25, {
    canon: 'head -c 64',
  })
  const pipe = inShell('gzip -c "$1" | base64 -w 0', data)
  // One round takes half a minute, and varies little.
  await compare(`gzip,base64 of ${size}`, ['encode', 'gzip,base64', data], 'gzip | base64', pipe, 1, {
    canon: 'base64 -d | gunzip',
    rounds: 1,
  })
}

/** The WebAssembly stays only while it takes a fifth less time than the best other way. */
async function compareKernels() {
  const [block, blocks, slice] = [randomBytes(240 * KIB), 1000, 48 * KIB]
  const target = Buffer.alloc(2 * block.length)
  const byBuffer = (encoding) => () => {
    let at = 0
    for (let start = 0; start < block.length; start += slice)
      at += target.write(block.toString(encoding, start, start + slice), at, 'latin1')
    return target.subarray(0, at)
  }
  const byCore = (options, kernel?) => {
    const { convert } = createPipeline({ direction: 'encode', ...options }, { kernel })
    return () => convert(block, false)
  }
  const wrap = wrapLines({ wrap: 76 })
  const rows = [
    ['Base64 in lines', { format: 'base64', wrap: 76 }, 'Buffer', () => wrap(byBuffer('base64')(), false)],
    ['hex', { format: 'hex' }, 'Buffer', byBuffer('hex')],
    ['Base32', { format: 'base32' }, 'JavaScript', byCore({ format: 'base32' })],
  ]
  const repeated = (work) => () => {
    for (let done = 0; done < blocks; done++) work()
  }
  for (const [name, options, peer, other] of rows) {
    const times = await race({ wasm: repeated(byCore(options, platform.kernel)), peer: repeated(other) }, ROUNDS)
    report({
      name: `WebAssembly, ${name}`,
      value: times.wasm,
      unit: 'ms',
      peer: { name: peer, value: times.peer },
      atMost: 0.8,
    })
  }
}

export async function run() {
  await compareKernels()
  const folder = mkdtempSync(join(tmpdir(), 'nibble-bench-'))
  try {
    await compareCommands(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
