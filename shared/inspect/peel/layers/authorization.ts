import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { detectText } from '../../../codecs/charsets/detect'
import { decode } from '../../../codecs/convert'
import { utf8TextOf } from '../../model/content'
import { noteIf } from '../../model/notes'
import { textCost } from '../evidence/text-cost'
import { writeInCharset } from '../writing/charset'
import { writeBase64 } from '../writing/digits'
import { ofText } from '../writing/text'
import { proposeBase64 } from './base64'
import type { Layer, Proposal } from './layer'

const SCHEME = /^(basic|bearer)\s+/i
const PROOF = 40

function asCredentials(proposal: Proposal): Proposal[] {
  const bytes = proposal.content as Uint8Array
  // RFC 7617 leaves the charset open, and older clients send Latin-1.
  const utf8 = utf8TextOf(bytes)
  const text = utf8 ?? detectText(bytes)?.text
  const colon = text?.indexOf(':') ?? -1
  if (text === undefined || colon < 0) return []
  if ((utf8 === undefined || /\p{Cc}./su.test(text)) && textCost(text) > 7 * bytes.length) return []
  const facts = [
    { name: 'User', value: text.slice(0, colon) },
    { name: 'Password', value: text.slice(colon + 1) },
  ]
  const notes = [
    ...noteIf(utf8 === undefined, 'guess', 'The credentials are not UTF-8; their charset is a guess.'),
    ...noteIf(text.endsWith('\n'), 'remark', 'The password ends with a line break, as `echo` without -n leaves it.'),
  ]
  const description = { title: 'Credentials', facts, notes }
  return [{ ...proposal, step: 'basic-auth', content: text, proof: PROOF, isFinal: true, describe: () => description }]
}

function writeCredentials(text: string, old: string, source: string): Outcome<string> {
  if (!text.includes(':')) return failed('Basic credentials need a colon between the user and the password.')
  const decoded = decode('base64', source, { plusAsSpace: !source.includes('\n') })
  if (!decoded.ok) return failed(decoded.error.message)
  const charset = utf8TextOf(decoded.bytes) === undefined ? detectText(decoded.bytes)?.charset : undefined
  const bytes = charset ? writeInCharset(text, old, decoded.bytes, charset) : succeeded(text)
  return bytes.ok ? writeBase64(bytes.value, { step: 'base64', source, content: decoded.bytes }) : bytes
}

/** The value of an Authorization or Proxy-Authorization header. */
export const authorization: Layer = {
  steps: { 'basic-auth': 'Basic', bearer: 'Bearer' },
  propose(text, { platform }, isForced) {
    const [prefix = '', scheme = isForced ? 'basic' : ''] = SCHEME.exec(text) ?? []
    if (!scheme) return []
    const content = text.slice(prefix.length)
    if (scheme.toLowerCase() === 'basic') return proposeBase64(content, platform).flatMap(asCredentials)
    return [{ step: 'bearer', content, bits: 0, proof: 0, needsInnerLayer: true }]
  },
  wrap: ofText((text, { step, source, content }) => {
    const [prefix = ''] = SCHEME.exec(source) ?? []
    if (step === 'bearer') return succeeded(prefix + text)
    const digits = writeCredentials(text, utf8TextOf(content) ?? '', source.slice(prefix.length))
    return digits.ok ? succeeded(prefix + digits.value) : digits
  }),
}
