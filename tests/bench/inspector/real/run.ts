import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { bundledInspector, bundledRelease, RELEASE } from '../bundled'
import { bytesOf, explain, judge, printVerdicts } from '../judge'

// Judges the Inspector on what expect.py wrote: npx tsx tests/bench/inspector/real/run.ts SAMPLES [--failures] [--release]

const ESCAPES = [
  'url',
  'uri',
  'form',
  'html',
  'unicode-escape',
  'json-string',
  'mime-header',
  'quoted-printable',
  'wrapped-link',
]
/** A shorter reading may lie inside a longer one by chance. */
const LEAST_PIECE_BYTES = 12

const fromBase64 = (text) => Buffer.from(text, 'base64')
const spaced = (text) => text.replace(/\s+/g, ' ').trim()

function expectationOf({ wanted, allowed, unescaped }) {
  const readings = allowed.map(fromBase64)
  const texts = unescaped.map(spaced)
  return {
    wanted: wanted.map((value) => ({ ...value, forms: value.forms.map(fromBase64) })),
    isTrue({ content, layers }) {
      const shown = bytesOf(content)
      if (readings.some((reading) => reading.equals(shown))) return true
      return ESCAPES.includes(layers.at(-1).step) && texts.some((text) => text.includes(spaced(shown.toString())))
    },
    isMisread({ content, layers }) {
      const shown = bytesOf(content)
      const holds = (whole, part) => part.length >= LEAST_PIECE_BYTES && whole.includes(part)
      const mayHoldJunk = !ESCAPES.includes(layers.at(-1).step)
      return readings.some((reading) => holds(reading, shown) || (mayHoldJunk && holds(shown, reading)))
    },
  }
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { failures: { type: 'boolean' }, release: { type: 'boolean' } },
  })
  const inspector = await (values.release ? bundledRelease() : bundledInspector())
  if (!inspector) throw new Error(`This checkout's history lacks release ${RELEASE}.`)
  const results = readFileSync(positionals[0], 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const sample = JSON.parse(line)
      const result = judge(inspector.inspectFile(fromBase64(sample.input)), expectationOf(sample))
      if (values.failures && result.verdict !== 'right') console.log(`${sample.name}\n  ${explain(result)}`)
      return { verdict: result.verdict, kind: sample.kind }
    })
  printVerdicts(results)
}

main()
