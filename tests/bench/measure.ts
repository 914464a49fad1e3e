export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export async function milliseconds(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Median milliseconds of each contender. They take turns, so that a busy moment costs all of them alike. */
export async function race(contenders, rounds) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, work] of Object.entries(contenders)) times[name].push(await milliseconds(work))
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]))
}

const figure = (value) => Number(value.toPrecision(3))

/** Prints one row. With a `peer`, `atMost` bounds the ratio to it; without, the value itself. */
export function report({ name, value, unit, peer, atMost }) {
  const judged = peer ? value / peer.value : value
  const versus = peer ? `, ${peer.name} ${figure(peer.value)} ${unit}, ratio ${figure(judged)}` : ''
  const verdict = atMost === undefined ? '    ' : judged <= atMost ? 'met ' : 'MISS'
  const target = atMost === undefined ? '' : ` (at most ${atMost})`
  console.log(`${verdict}  ${name}: ${figure(value)} ${unit}${versus}${target}`)
  if (verdict === 'MISS') process.exitCode = 1
}

/**
 * Node's options that have a process write its peak resident size, in KiB, to standard error as it ends.
 * On Linux `maxRSS` starts at the size of the parent, which is the bench.
 */
export const TELL_PEAK = [
  '--import',
  `data:text/javascript,${encodeURIComponent(`
    import { existsSync, readFileSync } from 'node:fs'
    const own = () => /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    process.on('exit', () => console.error(existsSync('/proc/self/status') ? own() : process.resourceUsage().maxRSS))`)}`,
]
