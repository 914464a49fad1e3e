import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readCorpus } from './corpus'

// Writes shared/inspect/peel/evidence/pair-costs.json: npx tsx tests/bench/inspector/train.ts
const SYMBOLS = 96
const LINE_BREAK = 95
const WEIGHTS = { prose: 0.55, source: 0.25, configuration: 0.2 }
const SMOOTHING = 0.06
const CHARACTERS_A_FILE = 20_000

const symbolOf = (code) => (code === 10 ? LINE_BREAK : code >= 32 && code < 127 ? code - 32 : undefined)
const sum = (values) => values.reduce((a, b) => a + b, 0)
const emptyTable = () => Array.from({ length: SYMBOLS }, () => new Array(SYMBOLS).fill(0))

/** Without indentation, and without hashes and encoded values, which the model must find surprising. */
const ordinaryPart = (text) =>
  text
    .slice(0, CHARACTERS_A_FILE)
    .replace(/[\w+/=]{24,}|\S*%[0-9A-F]{2}\S*|&#?\w+;|\\[ux][0-9a-f{]+/gi, '')
    .replace(/[ \t]+/g, ' ')

function pairFrequencies(corpus) {
  const table = emptyTable()
  for (const [kind, weight] of Object.entries(WEIGHTS)) {
    const text = corpus[kind].map(ordinaryPart).join('\n')
    for (let i = 1; i < text.length; i++) {
      const [before, after] = [symbolOf(text.charCodeAt(i - 1)), symbolOf(text.charCodeAt(i))]
      if (before !== undefined && after !== undefined) table[before][after] += weight / text.length
    }
  }
  return table
}

const table = pairFrequencies(readCorpus('training'))
const singles = table.map(sum)
const rows = table.map((row, before) => {
  const quarterBits = row.map((frequency, after) => {
    const chance = (1 - SMOOTHING) * (frequency / singles[before]) + (SMOOTHING * (singles[after] + 1 / SYMBOLS)) / 2
    return Math.round(-4 * Math.log2(chance))
  })
  return String.fromCharCode(...quarterBits.map((quarters) => 48 + quarters))
})
writeFileSync(
  join(__dirname, '../../../shared/inspect/peel/evidence/pair-costs.json'),
  JSON.stringify(rows, null, 2) + '\n',
)
