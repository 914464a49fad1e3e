import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

// `npm run bench -- encoder` runs encoder.bench.ts alone.
async function main(wanted) {
  const all = readdirSync(__dirname).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [])
  console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.versions.node}`)
  for (const name of wanted.length ? wanted : all) {
    console.log(`\n${name}`)
    await (await import(`./${name}.bench.ts`)).run()
  }
}

main(process.argv.slice(2))
