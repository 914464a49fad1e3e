import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { rootCertificates } from 'node:tls'
import { KIB } from '../../shared/base/limits'
import { encodedSamples, randomKeys, verdictOn } from '../unit/shared/inspect/describe/structures/samples'
import { bundledInspector, bundledRelease, RELEASE } from './inspector/bundled'
import { race, report, TELL_PEAK } from './measure'
import { EXTREMES } from './structures/extremes'

const HELD_OUT_SEED = 20_261_220
const MOST_TIMES_THE_RELEASE = 1.25
const CLI = join(__dirname, '../../out/main/cli.js')

const percent = (items, isCounted) => (100 * items.filter(isCounted).length) / items.length

function accuracy(inspect, keys) {
  const samples = encodedSamples(HELD_OUT_SEED, 500)
  for (const kind of new Set(samples.map((sample) => sample.kind))) {
    const value = percent(
      samples.filter((sample) => sample.kind === kind),
      (sample) => verdictOn(sample) !== 'right',
    )
    report({ name: `${kind}, not read whole`, value, unit: '%', atMost: 3 })
  }
  const value = percent(keys, (key) => inspect(key).structure)
  report({ name: 'random keys given a structure', value, unit: '%', atMost: 0.5 })
}

async function speed(now, release, keys) {
  const inputs = {
    '10,000 random keys': keys,
    'the root certificates of Node': [rootCertificates.join('\n')],
  }
  for (const [name, texts] of Object.entries(release ? inputs : {})) {
    const times = await race({ now: () => texts.forEach(now), release: () => texts.forEach(release) }, 7)
    const peer = { name: `release ${RELEASE}`, value: times.release }
    report({ name, value: times.now, unit: 'ms', peer, atMost: MOST_TIMES_THE_RELEASE })
  }
}

function extremes() {
  for (const [name, make] of Object.entries(EXTREMES)) {
    const input = make().toString('base64')
    const start = performance.now()
    const { stdout, stderr } = spawnSync(process.execPath, [...TELL_PEAK, CLI, 'inspect', '--json'], {
      input,
      maxBuffer: Infinity,
    })
    report({ name: `${name}, time`, value: (performance.now() - start) / 1000, unit: 's' })
    report({ name: `${name}, memory`, value: Number(stderr) / KIB, unit: 'MiB', atMost: 950 })
    if (JSON.parse(stdout).notes.length === 0) throw new Error(`${name} gave no note`)
  }
}

export async function run() {
  const [now, release] = [await bundledInspector(), await bundledRelease()].map(
    (version) => version && ((input) => version.inspect(input, { ...version.nodePlatform, now: () => 0 })),
  )
  const keys = randomKeys(HELD_OUT_SEED, 10_000).map((key) => key.toString('base64'))
  accuracy(now, keys)
  await speed(now, release, keys)
  extremes()
}
