import { ENCODERS } from './encoders'
import { bytesOf, countOf, judge } from './judge'
import { HOLDS_ENCODING } from './payloads'

const ESCAPERS = [
  encodeURI,
  encodeURIComponent,
  ...['url', 'form', 'html', 'quoted-printable', 'unicode-escape'].map((name) => ENCODERS[name]),
]

const textOf = (content) => bytesOf(content).toString()

/** `a%20b` under Base64 is the very text that `a b` gives under two layers, so either reading is right. */
const isAlsoAChain = (finding, further) =>
  further.length === 1 && ESCAPERS.some((escape) => escape(textOf(finding.content)) === textOf(further[0].content))

const isTokenHeader = ({ content }) => /^\{"alg":"\w+","typ":"JWT"\}$/.test(content)

function expectationOf({ input, payloads, stages = [], isStored }) {
  /** A reading that stops early has missed the payload, and says nothing false. */
  const stopsEarly = ({ content }) => {
    const shown = textOf(content).trim()
    const isInItsDocument = (stage) =>
      input !== stages.at(-1) && shown.startsWith(input.slice(0, 8)) && shown.includes(stage)
    return (
      stages.some((stage) => shown === stage.trim() || Buffer.from(stage, 'base64').equals(bytesOf(content))) ||
      [...payloads, ...stages].some(isInItsDocument)
    )
  }
  const isInsideAPayload = ({ layers }) =>
    payloads.some((payload) => typeof payload === 'string' && mayHoldValue(payload, textOf(layers[0].content)))
  return {
    wanted: payloads.map((payload) => ({ forms: [bytesOf(payload)], isStored })),
    isTrue: (finding, further) =>
      further
        ? isAlsoAChain(finding, further)
        : stopsEarly(finding) || isInsideAPayload(finding) || isTokenHeader(finding),
  }
}

const mayHoldValue = (payload, source) =>
  (HOLDS_ENCODING.test(source) || /=[0-9A-F]{2}/.test(source)) && payload.includes(source)

export const judgeSamples = (samples, inspect) =>
  samples.map((sample) => ({ ...sample, ...judge(inspect(sample.input), expectationOf(sample)) }))

export const percentOf = (results, verdict) => (100 * countOf(results, verdict)) / results.length
