import { spawnSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { KIB, MIB } from '../../shared/base/limits'
import { judgeSamples, percentOf } from './inspector/accuracy'
import { bundledInspector, bundledRelease, RELEASE } from './inspector/bundled'
import { readCorpus } from './inspector/corpus'
import { AT_THE_LIMITS } from './inspector/extremes'
import { DUMPS } from './inspector/printers'
import { makeSamples, seeded } from './inspector/samples'
import { LITERALS, SURROUNDINGS } from './inspector/surroundings'
import { median, milliseconds, race, report, TELL_PEAK } from './measure'

const HELD_OUT = { part: 'held-out', seed: 20_260_302, count: 5000 }
const MOST_TIMES_THE_RELEASE = 1.25
const PASSES = { warming: 2, timed: 6 }
const base64 = (content) => Buffer.from(content).toString('base64')

/** With the clock stopped, the time limit cannot make a ratio come out right. */
function unhurried({ inspect, nodePlatform }) {
  const platform = { ...nodePlatform, now: () => 0 }
  return (input) => inspect(input, platform)
}

function reportBesideRelease(name, { now, release }) {
  const versus = release && { peer: { name: `release ${RELEASE}`, value: release }, atMost: MOST_TIMES_THE_RELEASE }
  report({ name, value: now, unit: 'ms', ...versus })
}

/** Of 10,000 keys of 8 to 64 bytes. */
function percentStructured(inspect) {
  const { bytes, between, pick } = seeded(HELD_OUT.seed)
  const keys = Array.from({ length: 10_000 }, () =>
    bytes(between(8, 64)).toString(pick(['base64', 'base64url', 'hex'])),
  )
  return (100 * keys.filter((key) => inspect(key).structure).length) / keys.length
}

function accuracy(inspect) {
  const { chains, surrounded, printed, ordinary } = makeSamples(HELD_OUT)
  const groups = { 'layered inputs': chains, 'values in surroundings': surrounded, 'printed bytes': printed }
  for (const [group, samples] of Object.entries(groups)) {
    const results = judgeSamples(samples, inspect)
    const row = (name, value, atMost) => report({ name: `${group}, ${name}`, value, unit: '%', atMost })
    row('not right', 100 - percentOf(results, 'right'), 3)
    row('wrong with a note', percentOf(results, 'wrong with a note'))
    row('wrong without a note', percentOf(results, 'wrong without a note'), 0.2)
  }
  report({ name: 'random keys given a structure', value: percentStructured(inspect), unit: '%', atMost: 0.5 })
  report({ name: 'false alarms', value: percentOf(judgeSamples(ordinary, inspect), 'noisy'), unit: '%', atMost: 1 })
}

/** For each version, the median of all its warm times. The versions take turns at going first. */
async function warmMedians(versions, inputs) {
  const names = Object.keys(versions)
  const times = Object.fromEntries(names.map((name) => [name, []]))
  for (let pass = -PASSES.warming; pass < PASSES.timed; pass++) {
    for (const input of inputs) {
      for (const name of pass % 2 ? names : names.toReversed()) {
        const time = await milliseconds(() => versions[name](input))
        if (pass >= 0) times[name].push(time)
      }
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]))
}

async function smallInputs(versions) {
  const { chains, surrounded, ordinary } = makeSamples({ ...HELD_OUT, count: 500 })
  const inputsOf = (samples) => samples.map(({ input }) => input).filter(({ length }) => length <= 4 * KIB)
  const files = Object.values(readCorpus(HELD_OUT.part)).flatMap((texts) =>
    texts.filter(({ length }) => length >= 4 * KIB).slice(0, 60),
  )
  const groups = {
    'layered inputs up to 4 KiB': inputsOf(chains),
    'ordinary text up to 4 KiB': inputsOf(ordinary),
    'real files cut at 4 KiB': files.map((text) => text.slice(0, 4 * KIB)),
  }
  for (const [name, inputs] of Object.entries(groups)) {
    const medians = await warmMedians(versions, inputs)
    report({ name, value: medians.now, unit: 'ms', atMost: 5 })
    if (medians.release) reportBesideRelease(name, medians)
  }
  // The release cannot read most of these, so its time would be that of other work.
  const { now } = await warmMedians({ now: versions.now }, inputsOf(surrounded))
  report({ name: 'values in surroundings up to 4 KiB', value: now, unit: 'ms', atMost: 5 })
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
  const wrapped = base64(log.join('\n').slice(0, size * 0.75)).match(/.{1,76}/g)
  const surrounded = (name) => SURROUNDINGS[name](wrapped, seeded(1)).join('\n')
  const plain = {
    'Base64 of a log': base64(log.join('\n').slice(0, size * 0.75)),
    'Base64 of gzip': base64(gzipSync(noise)),
    'wrapped Base64 of opaque bytes': base64(noise).replace(/.{76}/g, '$&\n'),
    'JSON with encoded fields': `[${records.join(',')}]`,
    'a log with nothing encoded': log.join('\n'),
  }
  const decorated = {
    'Base64 in a quoted reply': surrounded('reply'),
    'Base64 in a timed log': surrounded('timed log'),
    'Base64 in colours': surrounded('colours'),
    'Base64 in a frame': surrounded('frame'),
    'Base64 in string literals': LITERALS.Java(wrapped).join('\n'),
    'JSON in a quoted reply': SURROUNDINGS.reply(`[${records.join(',\n')}]`.split('\n'), seeded(1)).join('\n'),
    'xxd of a log': DUMPS.xxd(Buffer.from(log.join('\n').slice(0, size / 4))),
    'a run of spaces': `${wrapped[0]}${' '.repeat(size)}x\n${wrapped[1]}`,
  }
  return { plain, decorated }
}

async function scaling({ now, release }) {
  const [small, large] = [largeInputs(MIB), largeInputs(10 * MIB)]
  for (const group of ['plain', 'decorated']) {
    for (const [name, input] of Object.entries(large[group])) {
      const contenders = {
        // Ten small runs last as long as a large one, and so meet as much of the machine's noise.
        tenSmall: () => Array.from({ length: 10 }).forEach(() => now(small[group][name])),
        now: () => now(input),
        ...(release && group === 'plain' && { release: () => release(input) }),
      }
      const times = await race(contenders, 7)
      const peer = { name: '1 MiB', value: times.tenSmall / 10 }
      report({ name: `${name}, 10 MiB`, value: times.now, unit: 'ms', peer, atMost: 12 })
      if (times.release) reportBesideRelease(`${name}, 10 MiB`, times)
    }
  }
}

/** Through the built command, so that each has a process of its own to measure. */
function memoryAtTheLimits() {
  for (const [name, { make }] of Object.entries(AT_THE_LIMITS)) {
    const options = { input: make(), encoding: 'utf8', maxBuffer: Infinity }
    const { status, stderr } = spawnSync(process.execPath, [...TELL_PEAK, 'out/main/cli.js', 'inspect'], options)
    if (status !== 0) throw new Error(`${name}: ${stderr}`)
    report({ name: `peak memory, ${name}`, value: (Number(stderr) * KIB) / 1e6, unit: 'MB', atMost: 1000 })
  }
}

export async function run() {
  const release = await bundledRelease()
  if (!release) console.log(`This checkout's history lacks release ${RELEASE}, so the ratios to it are skipped.`)
  const versions = { now: unhurried(await bundledInspector()), ...(release && { release: unhurried(release) }) }
  await smallInputs(versions)
  await scaling(versions)
  accuracy(versions.now)
  memoryAtTheLimits()
}
