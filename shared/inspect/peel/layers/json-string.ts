import { succeeded } from '../../../base/outcome'
import { checkJson, parseJsonString } from '../../syntax/json'
import { writeJsonEscapes } from '../writing/backslashes'
import { ofText } from '../writing/text'
import type { Layer } from './layer'

const PROOF = 40
const STARTS_AS_JSON = /^(?:\s|\\[nrt]){0,64}(?:[[{]|\\+")/

const hasQuotes = (text: string): boolean => text.length > 1 && text.startsWith('"') && text.endsWith('"')

/** JSON inside a JSON string, with or without the string's own quotes. */
export const jsonString: Layer = {
  steps: { 'json-string': 'JSON string' },
  propose(text, _, isForced) {
    const isQuoted = hasQuotes(text)
    if (!isForced && !(text.includes('\\"') && STARTS_AS_JSON.test(isQuoted ? text.slice(1) : text))) return []
    const content = parseJsonString(isQuoted ? text : `"${text}"`)
    if (content === undefined) return []
    const proposal = { step: 'json-string', content, bits: 0, proof: PROOF }
    if (isForced || checkJson(content)?.state === 'whole') return [proposal]
    return content.includes('\\"') ? [{ ...proposal, needsInnerLayer: true }] : []
  },
  wrap: ofText((text, { source }) =>
    succeeded(hasQuotes(source) ? `"${writeJsonEscapes(text, source.slice(1, -1))}"` : writeJsonEscapes(text, source)),
  ),
}
