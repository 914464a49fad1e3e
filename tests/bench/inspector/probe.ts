import { bundledInspector } from './bundled'
import { RUNS, SETTINGS, withRun } from './runs'

// Looks for work that grows faster than its input: npx tsx tests/bench/inspector/probe.ts [SETTING…]

const LENGTH = 20_000
/** Linear work grows 10 times and quadratic work 100 times. Between them lies the noise of so short a measurement. */
const SUSPECT_GROWTH = 30
/** Quadratic work on LENGTH characters takes longer than this. */
const LEAST_MILLISECONDS = 15

function cpuMilliseconds(work) {
  const start = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

async function main(names) {
  const { inspect, nodePlatform } = await bundledInspector()
  const time = (input) => cpuMilliseconds(() => inspect(input, nodePlatform))
  const best = (input) => Math.min(time(input), time(input), time(input))
  for (const name of names) {
    for (const run of RUNS) {
      const input = (length) => withRun(SETTINGS[name], run, length)
      if (time(input(LENGTH)) < LEAST_MILLISECONDS) continue
      const [short, long] = [best(input(LENGTH / 10)), best(input(LENGTH))]
      if (long < LEAST_MILLISECONDS || long < SUSPECT_GROWTH * short) continue
      console.log(
        `${JSON.stringify(run)} ${name}: ${short.toFixed(1)} ms, and ${long.toFixed(0)} ms for ten times the run`,
      )
      process.exitCode = 1
    }
  }
  console.log(`${names.length * RUNS.length} shapes tried`)
}

main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETTINGS))
