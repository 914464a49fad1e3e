import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { decode } from '../../../codecs/convert'
import { utf8TextOf, type Content } from '../../model/content'
import { describeJwe, describeJws } from '../../signatures/describe-jwt'
import { signAgain } from '../../signatures/sign-again'
import type { Header, Token } from '../../signatures/token'
import { isSameContent } from '../writing/difference'
import { encodeDigits } from '../writing/digits'
import { layOutLike } from '../writing/layout'
import { asText } from '../writing/text'
import type { FoundLayer, Layer, Proposal, WriteContext } from './layer'

/** `{"`, `{ ` and `{` with a line break, in Base64. */
const START = /^e[yw]/
const BREAKS = /\s+|\\r|\\n|[\u00ad\u200b-\u200d\u2060]/g
const MAX_HEADER_LENGTH = 65_536
const PROOF = 200

function readHeader(part: string): { text: string; fields: Header } | undefined {
  const decoded = part.length <= MAX_HEADER_LENGTH ? decode('base64url', part) : undefined
  const text = decoded?.ok ? utf8TextOf(decoded.bytes) : undefined
  if (text === undefined || !/"(alg|typ)"/.test(text)) return undefined
  try {
    const fields = JSON.parse(text) as Header
    return typeof fields.alg === 'string' || fields.typ === 'JWT' ? { text, fields } : undefined
  } catch {
    return undefined
  }
}

/** A token cut anywhere still shows its beginning. */
function readPayload(part: string, isLast: boolean): Uint8Array | undefined {
  const decoded = decode('base64url', isLast && part.length % 4 === 1 ? part.slice(0, -1) : part)
  return decoded.ok ? decoded.bytes : undefined
}

/** Parts that did not change keep their bytes. The others take the alphabet and padding of the token. */
function writeToken(edited: Content, found: FoundLayer<string>, context: WriteContext): Outcome<string> {
  const { source, content, editedPart } = found
  const compact = source.replace(BREAKS, '')
  const parts = compact.split('.')
  const write = (bytes: Content): Outcome<string> =>
    encodeDigits(/[+/]/.test(compact) ? 'base64' : 'base64url', bytes, { pad: compact.includes('=') })

  const head = editedPart === undefined ? succeeded(parts[0]!) : write(editedPart)
  const header = head.ok && START.test(head.value) && readHeader(head.value)
  if (!header) return failed('A header has to be a JSON object with an "alg".')
  const old = readHeader(parts[0]!)!
  if (header.fields.b64 !== old.fields.b64 || header.fields.zip !== old.fields.zip || 'enc' in header.fields)
    return failed('The header cannot change "b64", "zip" or "enc", since they say how the payload is written.')

  const asPayload = (): Outcome<string> => (old.fields.b64 === false ? asText(edited) : write(edited))
  const payload = isSameContent(edited, content) ? succeeded(parts[1]!) : asPayload()
  if (!payload.ok) return payload
  const signed = [head.value, payload.value]
  const signature = signAgain(
    { parts, header: old.fields, headerText: old.text },
    { parts: signed, header: header.fields, headerText: header.text },
    context,
  )
  const last = signature ? write(signature) : succeeded(parts[2] ?? '')
  if (!last.ok) return last
  const token = [...signed, ...(parts.length > 2 || last.value ? [last.value] : [])].join('.')
  // A token with one part a line stays so; else its lines have a width.
  const pieces = source.split(/(\s{0,80}\.\s{0,80})/)
  if (pieces.some((piece, index) => index % 2 === 0 && /[^\w+/=-]/.test(piece)))
    return succeeded(layOutLike(source, token))
  return succeeded(token.split('.').reduce((text, part, index) => text + (pieces[2 * index - 1] ?? '.') + part))
}

export const jwt: Layer = {
  steps: { jwt: 'JWT', jwe: 'JWE' },
  propose(text, context): Proposal[] {
    if (!START.test(text) || !text.includes('.')) return []
    const compact = text.replace(BREAKS, '')
    const parts = compact.split('.', 6)
    const header = /[^\w+/=.-]/.test(compact) ? undefined : readHeader(parts[0]!)
    if (!header) return []
    const token: Token = { parts, header: header.fields, headerText: header.text }
    const common = { bits: 0, proof: PROOF, repairs: compact === text ? [] : ['removed line breaks and spaces'] }

    if (typeof header.fields.enc === 'string') {
      if (parts.length > 5) return []
      return [{ ...common, step: 'jwe', content: header.text, isFinal: true, describe: () => describeJwe(token) }]
    }
    // A space in the signature means that other words follow the token.
    if (parts.length > 3 || /\.[\w-]{43}[\w-]*[ \t]+\S[^.]*$/.test(text.slice(-1000))) return []
    const payload = header.fields.b64 === false ? parts[1]! : readPayload(parts[1]!, parts.length === 2)
    if (payload === undefined) return []
    const declares = header.fields.zip === 'DEF' ? ['deflate'] : []
    return [
      { ...common, step: 'jwt', content: payload, declares, describe: () => describeJws(token, payload, context) },
    ]
  },
  wrap: writeToken,
}
