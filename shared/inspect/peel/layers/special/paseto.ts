import { decode } from '../../../../codecs/convert'
import { factsOf, NOT_CHECKED } from '../../../describe/identity'
import { expiryFact, momentFact, startFact } from '../../../describe/moments'
import { utf8TextOf } from '../../../model/content'
import type { Fact } from '../../../model/finding'
import { note } from '../../../model/notes'
import { checkJson } from '../../../syntax/json'
import type { Description, Layer } from '../layer'

const TOKEN = /^v([1-4])\.(public|local)\.([\w-]{43,})(?:\.([\w-]+))?$/
/** By version, less one. */
const SIGNATURES = [
  { algorithm: 'RSA-PSS', bytes: 256 },
  { algorithm: 'Ed25519', bytes: 64 },
  { algorithm: 'ECDSA, P-384', bytes: 96 },
  { algorithm: 'Ed25519', bytes: 64 },
]
const PROOF = 200
const RFC_3339 = /^\d{4}-\d\d-\d\dT[\d:.]{8,18}(?:Z|[+-]\d\d:\d\d)$/

function claimFacts(text: string, now: number): Fact[] {
  const claims = (checkJson(text)?.state === 'whole' ? JSON.parse(text) : {}) as Record<string, unknown>
  const textOf = (name: string): string | undefined => (typeof claims[name] === 'string' ? claims[name] : undefined)
  const momentOf = (name: string): number => (RFC_3339.test(textOf(name) ?? '') ? Date.parse(textOf(name)!) : NaN)
  const named = factsOf({ Subject: textOf('sub'), Issuer: textOf('iss'), Audience: textOf('aud') })
  return [
    ...expiryFact(momentOf('exp'), now),
    ...startFact(momentOf('nbf'), now),
    ...momentFact('Issued', momentOf('iat'), now),
    ...named.map((fact) => ({ ...fact, isInContent: true })),
  ]
}

/** Its signature covers the payload, and Nibble cannot make one, so it is not written back. */
export const paseto: Layer = {
  steps: { paseto: 'PASETO' },
  propose(text, { platform }) {
    const [, version, purpose, digits, footer] = (text.startsWith('v') && TOKEN.exec(text)) || []
    const body = digits && decode('base64url', digits)
    if (!body || !body.ok) return []
    const common = { step: 'paseto', bits: 0, proof: PROOF }
    const described = (facts: Fact[]): Description => ({
      facts: [{ name: 'Version', value: `v${version}.${purpose}` }, ...facts],
      inner: footer ? [{ label: 'Footer', content: footer, declared: ['base64url'] }] : [],
    })
    if (purpose === 'local') {
      const notes = [note('partial', 'The payload is encrypted: only a footer can be read.')]
      return [{ ...common, content: body.bytes, isFinal: true, notes, describe: () => described([]) }]
    }

    const { algorithm, bytes } = SIGNATURES[Number(version) - 1]!
    const content = body.bytes.subarray(0, Math.max(0, body.bytes.length - bytes))
    const payload = utf8TextOf(content) ?? ''
    // Nothing marks where the signature starts, so a token that is cut loses the end of its payload.
    const isCut = body.bytes.length < bytes || (payload.startsWith('{') && checkJson(payload)?.state !== 'whole')
    const notes = isCut ? [note('partial', 'The token seems truncated: the end of its payload is missing.')] : []
    const describe = (): Description =>
      described([...claimFacts(payload, platform.now()), { name: 'Algorithm', value: algorithm }, NOT_CHECKED])
    return [{ ...common, content, notes, describe }]
  },
}
