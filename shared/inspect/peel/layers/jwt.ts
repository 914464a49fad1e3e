import { decode } from '../../../codecs/convert'
import { utf8TextOf } from '../../model/content'
import { describeJwe, describeJws } from '../../signatures/describe-jwt'
import type { Header, Token } from '../../signatures/token'
import type { Layer, Proposal } from './layer'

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
}
