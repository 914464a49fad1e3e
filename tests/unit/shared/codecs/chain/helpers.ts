import { platform } from '../../../../../electron/engine/encoder/platform'
import { runChain } from '../../../../../shared/codecs/chain/run'

/** `options` go to the step next to the plain text. */
export function stepsOf(direction, names, options = {}) {
  const steps = names.split(',').map((format) => ({ direction, format }))
  Object.assign(steps.at(direction === 'encode' ? 0 : -1), options)
  return steps
}

/** Each piece is spoiled once the next is asked for. */
function* split(input, sizes) {
  for (let start = 0, turn = 0; start < input.length; turn++) {
    const chunk = Uint8Array.from(input.subarray(start, (start += sizes[turn % sizes.length])))
    yield chunk
    chunk.fill(0x2a)
  }
}

export async function run(steps, input, { sizes = [Infinity], ...setup } = {}) {
  const { output, report } = runChain(steps, split(Buffer.from(input), sizes), { platform, ...setup })
  const parts = []
  for await (const chunk of output) parts.push(Buffer.from(chunk))
  return { ...report, bytes: Buffer.concat(parts) }
}

export const bytesOf = async (...job) => (await run(...job)).bytes
