import { textCost } from './text-cost'

const SAMPLE_BYTES = 2048
const RUN_BITS = 16
/** Less than this could be chance, or a damaged text. */
const LEAST_EVIDENCE = 40

/** The words inside binary data, as `strings` finds them: protobuf, pickles and serialised objects have them. */
export function readableRuns(bytes: Uint8Array): { runs: string[]; evidence: number } {
  const runs: string[] = []
  let evidence = 0
  let start = 0
  const length = Math.min(bytes.length, SAMPLE_BYTES)
  for (let i = 0; i <= length; i++) {
    if (i < length && bytes[i]! >= 32 && bytes[i]! < 127) continue
    if (i - start >= 5) {
      const run = String.fromCharCode(...bytes.subarray(start, i))
      const saved = 8 * run.length - textCost(run) - RUN_BITS
      if (saved > 0 && new Set(run).size > 3) {
        runs.push(run)
        evidence += saved
      }
    }
    start = i + 1
  }
  // In random data, luck adds up with length.
  return evidence >= LEAST_EVIDENCE + length / 16 ? { runs, evidence } : { runs: [], evidence: 0 }
}
