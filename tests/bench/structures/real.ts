import { readFileSync } from 'node:fs'
import { everyFinding, look, stepsOf } from '../../unit/shared/inspect/helpers'

// Judges the Inspector on what real.py wrote: npx tsx tests/bench/structures/real.ts SAMPLES

const everyField = (fields) => fields.flatMap((field) => [field, ...everyField(field.children ?? [])])

function verdictOn({ input, starts, facts = {}, mime, leaves = [], bytes, lacks }) {
  const root = look(input)
  const findings = everyFinding(root)
  if (lacks) return findings.some((finding) => stepsOf(finding).includes(lacks)) ? 'wrong' : 'right'
  if (bytes) {
    const contents = [root.content, ...root.layers.slice(1).map(({ content }) => content), root.decodedDocument ?? '']
    if (contents.some((content) => Buffer.from(content).toString('base64') === bytes)) return 'right'
    return root.layers.length > 0 ? 'wrong' : 'left alone'
  }
  if (!root.structure) return 'left alone'
  const shownStarts = new Set(everyField(root.structure.fields).map(({ start }) => start))
  const isRight =
    new RegExp(mime ?? '').test(root.mime) &&
    (starts ?? []).every((start) => shownStarts.has(start)) &&
    leaves.every((leaf) => root.structure.json.includes(JSON.stringify(leaf))) &&
    Object.entries(facts).every(([name, value]) => root.facts.find((fact) => fact.name === name)?.value === value)
  return isRight ? 'right' : 'wrong'
}

const table = {}
for (const line of readFileSync(process.argv[2], 'utf8').trim().split('\n')) {
  const sample = JSON.parse(line)
  const verdict = verdictOn(sample)
  if (verdict !== 'right') console.log(`${verdict}: ${sample.source}: ${JSON.stringify(sample.input.slice(0, 80))}`)
  for (const row of [sample.kind, 'all']) (table[row] ??= { right: 0, 'left alone': 0, wrong: 0 })[verdict]++
}
console.table(table)
