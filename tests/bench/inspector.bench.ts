import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { nodePlatform } from '../../electron/engine/inspector/platform'
import { KIB, MIB } from '../../shared/base/limits'
import { measureAccuracy } from './inspector/accuracy'
import { bundledInspector } from './inspector/bundled'
import { readCorpus } from './inspector/corpus'
import { AT_THE_LIMITS } from './inspector/extremes'
import { makeSamples, seeded } from './inspector/samples'
import { median, milliseconds, race, report } from './measure'

const HELD_OUT = { part: 'held-out', seed: 20_260_302, count: 5000 }
const base64 = (content) => Buffer.from(content).toString('base64')

function accuracy() {
  const { percentRight, percentAlarms, alarms } = measureAccuracy(HELD_OUT)
  const unexplained = alarms.filter(({ mayHoldEncoding }) => !mayHoldEncoding).length
  report({ name: 'layered inputs missed', value: 100 - percentRight, unit: '%', atMost: 3 })
  report({ name: 'false alarms', value: percentAlarms, unit: '%', atMost: 1 })
  report({ name: 'false alarms in text without escapes', value: (100 * unexplained) / HELD_OUT.count, unit: '%' })
}

async function warmMedian(inspect, inputs) {
  const times = []
  for (let pass = 0; pass < 2; pass++) for (const input of inputs) inspect(input, nodePlatform)
  for (const input of inputs) times.push(await milliseconds(() => inspect(input, nodePlatform)))
  return median(times)
}

async function smallInputs(inspect) {
  const { chains, ordinary } = makeSamples({ ...HELD_OUT, count: 500 })
  const inputsOf = (samples) => samples.map(({ input }) => input).filter(({ length }) => length <= 4 * KIB)
  const files = Object.values(readCorpus(HELD_OUT.part)).flatMap((texts) =>
    texts.filter(({ length }) => length >= 4 * KIB).slice(0, 60),
  )
  const groups = {
    'layered inputs up to 4 KiB': inputsOf(chains),
    'ordinary text up to 4 KiB': inputsOf(ordinary),
    'real files cut at 4 KiB': files.map((text) => text.slice(0, 4 * KIB)),
  }
  for (const [name, inputs] of Object.entries(groups))
    report({ name, value: await warmMedian(inspect, inputs), unit: 'ms', atMost: 5 })
}

/** Ids have six digits at either size, so that both hold the same kind of line. */
function largeInputs(size) {
  const random = seeded(1)
  const lines = (make) => {
    const all = []
    for (let length = 0; length < size; length += all.at(-1).length + 1) all.push(make(100_000 + all.length))
    return all
  }
  const log = lines((id) => `2026-01-09T08:00:41Z INFO request finished id=${id} took=${random.between(1, 900)}ms`)
  const records = lines((id) =>
    JSON.stringify({ id, name: 'a plain name', note: id % 200 ? 'none' : base64(`note number ${id}`) }),
  )
  const noise = Buffer.alloc(size * 0.75, random.bytes(64 * KIB))
  return {
    'Base64 of a log': base64(log.join('\n').slice(0, size * 0.75)),
    'Base64 of gzip': base64(gzipSync(noise)),
    'wrapped Base64 of opaque bytes': base64(noise).replace(/.{76}/g, '$&\n'),
    'JSON with encoded fields': `[${records.join(',')}]`,
  }
}

async function scaling(inspect) {
  // With the clock stopped, the time limit cannot make the ratio come out right.
  const unhurried = { ...nodePlatform, now: () => 0 }
  const [small, large] = [largeInputs(MIB), largeInputs(10 * MIB)]
  for (const name of Object.keys(small)) {
    // Ten small runs last as long as a large one, and so meet as much of the machine's noise.
    const tenSmall = () => Array.from({ length: 10 }).forEach(() => inspect(small[name], unhurried))
    const times = await race({ tenSmall, large: () => inspect(large[name], unhurried) }, 7)
    report({
      name: `${name}, 10 MiB`,
      value: times.large,
      unit: 'ms',
      peer: { name: '1 MiB', value: times.tenSmall / 10 },
      atMost: 12,
    })
  }
}

/** Through the built command, so that each has a process of its own to measure. */
function memoryAtTheLimits() {
  const folder = mkdtempSync(join(tmpdir(), 'nibble-bench-'))
  const [probe, peak] = [join(folder, 'probe.cjs'), /peak (\d+)$/]
  writeFileSync(probe, "process.on('exit', () => require('fs').writeSync(1, 'peak ' + process.resourceUsage().maxRSS))")
  try {
    for (const [name, { make }] of Object.entries(AT_THE_LIMITS)) {
      const options = { input: make(), encoding: 'utf8', maxBuffer: Infinity }
      const output = execFileSync(process.execPath, ['-r', probe, 'out/main/cli.js', 'inspect'], options)
      report({
        name: `peak memory, ${name}`,
        value: (Number(peak.exec(output.slice(-40))[1]) * KIB) / 1e6,
        unit: 'MB',
        atMost: 1000,
      })
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export async function run() {
  accuracy()
  const { inspect } = await bundledInspector()
  await smallInputs(inspect)
  await scaling(inspect)
  memoryAtTheLimits()
}
