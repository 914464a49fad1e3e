import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { decode, encode } from '../../../../shared/codecs/convert'
import { createPipeline } from '../../../../shared/codecs/pipeline'
import { attempt } from '../../../../shared/codecs/result'

export const SEED = 20_240_229

export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns })

/** Runs of zeros and of 0xff are where the radix codecs have their special cases. */
export const someBytes = fc
  .array(
    fc.oneof(
      fc.uint8Array({ maxLength: 30 }),
      fc.constantFrom(...[1, 4, 7].flatMap((n) => [0, 255].map((byte) => new Uint8Array(n).fill(byte)))),
    ),
    { maxLength: 6 },
  )
  .map((parts) => Buffer.concat(parts))

export const someText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.constantFrom(...'&<>"\'\\%+= \r\n\t;#?_é'),
  ),
  maxLength: 60,
})

function valueOf(result) {
  if (!result.ok) throw new Error(result.error.message)
  return result
}

export const encoded = (format, input, options?) => valueOf(encode(format, input, options)).text
export const decodedBytes = (format, input, options?) => Buffer.from(valueOf(decode(format, input, options)).bytes)
export const decoded = (format, input, options?) => decodedBytes(format, input, options).toString()
export const errorOf = (result) => (result.ok ? undefined : result.error)

/** Evaluates a Python expression of `x` for each value, in one process. Values and results are JSON. */
export function python(expression, values) {
  const program = `import base64, email.header, html, json, quopri, sys, urllib.parse as url
print(json.dumps([${expression} for x in json.load(sys.stdin)]))`
  return JSON.parse(
    execFileSync('python3', ['-c', program], {
      input: JSON.stringify(values),
      encoding: 'utf8',
      env: { ...process.env, PYTHONUTF8: '1' },
    }),
  )
}

/** Feeds the input in pieces of the given sizes, in turn, through one buffer that is spoiled after each. */
export function streamed(conversion, input, sizes, kernel?) {
  return attempt(() => {
    const { convert, report } = createPipeline(conversion, { kernel })
    const parts = []
    for (let start = 0, turn = 0; start < input.length; turn++) {
      const chunk = Uint8Array.from(input.subarray(start, (start += sizes[turn % sizes.length])))
      parts.push(Buffer.from(convert(chunk, false)))
      chunk.fill(0x2a)
    }
    parts.push(convert(new Uint8Array(), true))
    return {
      bytes: Buffer.concat(parts).toString('latin1'),
      repairs: [...report.repairs].sort(),
      notes: [...report.notes].sort(),
    }
  })
}
