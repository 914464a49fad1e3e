import { parseArgs } from 'node:util'
import { judgeSamples } from './accuracy'
import { bundledInspector } from './bundled'
import { explain, printVerdicts, VERDICTS } from './judge'
import { makeSamples } from './samples'

// Lists the generated inputs of one group that are not right, worst and shortest first, from the corpus's tuning part:
// npx tsx tests/bench/inspector/failures.ts chains|surrounded|printed|ordinary [--seed N] [--count N] [--show N]

async function main() {
  const number = (initial) => ({ type: 'string', default: String(initial) })
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seed: number(1), count: number(1000), show: number(20) },
  })
  const { inspect, nodePlatform } = await bundledInspector()
  const samples = makeSamples({ part: 'tuning', seed: Number(values.seed), count: Number(values.count) })
  const results = judgeSamples(samples[positionals[0]], (input) => inspect(input, nodePlatform))
  const failures = results
    .filter(({ verdict }) => verdict !== 'right')
    .sort((a, b) => VERDICTS.indexOf(b.verdict) - VERDICTS.indexOf(a.verdict) || a.input.length - b.input.length)
  for (const failure of failures.slice(0, Number(values.show)))
    console.log(`${failure.recipe.join(', ')}\n  ${JSON.stringify(failure.input)}\n  ${explain(failure)}`)
  printVerdicts(results)
}

main()
