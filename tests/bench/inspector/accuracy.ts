import { nodePlatform } from '../../../electron/engine/inspector/platform'
import { inspect } from '../../../shared/inspect/inspect'
import { makeSamples } from './samples'

const findingsOf = (finding) => [finding, ...finding.children.flatMap(findingsOf)]
const decodedIn = (input) => findingsOf(inspect(input, nodePlatform)).filter(({ layers }) => layers.length > 0)

/** A chain is right if some decoded finding's text is exactly its payload. Any layer in ordinary text is a false alarm. */
export function measureAccuracy(options) {
  const { chains, ordinary } = makeSamples(options)
  const missed = chains.filter(({ input, payload }) => !decodedIn(input).some(({ content }) => content === payload))
  const alarms = ordinary.filter(({ input }) => decodedIn(input).length > 0)
  return {
    missed,
    alarms,
    percentRight: 100 - (100 * missed.length) / chains.length,
    percentAlarms: (100 * alarms.length) / ordinary.length,
  }
}
