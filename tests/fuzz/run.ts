import { readdirSync } from 'node:fs'
import { parseArgs } from 'node:util'
import fc from 'fast-check'

// Each *.fuzz.ts exports `targets`: name → { input: a fast-check arbitrary, check: throws on a fault }.
const HANG_MS = 10_000

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '20' }, seed: { type: 'string', default: String(Date.now() >>> 0) } },
})

async function fuzz(name, { input, check }) {
  const property = fc.asyncProperty(input, async (value) => {
    const start = performance.now()
    await check(value)
    if (performance.now() - start > HANG_MS) throw new Error(`took more than ${HANG_MS} ms`)
  })
  const end = Date.now() + Number(values.seconds) * 1000
  let inputs = 0
  for (let seed = Number(values.seed); Date.now() < end; seed++) {
    const result = await fc.check(property, { seed, numRuns: 100 })
    inputs += result.numRuns
    if (result.failed) {
      console.log(`FAULT ${name}\n${fc.defaultReportMessage(result)}\n${result.errorInstance?.stack}`)
      process.exitCode = 1
      return
    }
  }
  console.log(`ok    ${name}: ${inputs} inputs`)
}

async function main() {
  const all = readdirSync(__dirname).flatMap((file) => /^(.+)\.fuzz\.ts$/.exec(file)?.[1] ?? [])
  console.log(`seed ${values.seed}, ${values.seconds} s a target`)
  for (const area of positionals.length ? positionals : all) {
    const { targets } = await import(`./${area}.fuzz.ts`)
    for (const [name, target] of Object.entries(targets)) await fuzz(`${area}: ${name}`, target)
  }
}

main()
