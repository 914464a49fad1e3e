import { decode } from '../../codecs/convert'
import { SPARE_BITS } from '../../codecs/result'
import type { Fact } from '../model/finding'
import { note, type Note } from '../model/notes'
import type { InspectionContext } from '../peel/layers/layer'
import { algorithmOf, signedBytesOf, type Token } from './token'
import { readVerifyingKeys } from './verifying-keys'

export interface Verdict {
  fact: Fact
  notes: Note[]
}

const TONES = { valid: 'good', invalid: 'bad', 'not checked': 'warning' } as const

export const verdict = (value: keyof typeof TONES, ...remarks: string[]): Verdict => ({
  fact: {
    name: 'Signature',
    role: 'signature',
    value,
    tone: TONES[value],
    ...(value === 'invalid' && { trouble: 'invalid signature' }),
  },
  notes: remarks.map((text) => note('remark', text)),
})

/** The bytes of a signature, for the algorithms that fix them. */
function expectedLength(algorithm: string): number | undefined {
  const [, family, bits] = /^([HE]S)(256|384|512)$/.exec(algorithm) ?? []
  if (!family) return undefined
  return family === 'HS' ? Number(bits) / 8 : bits === '512' ? 132 : Number(bits) / 4
}

/** "valid" only when a key that the user gave has verified these very bytes. */
export function checkSignature(token: Token, { key, platform }: InspectionContext): Verdict {
  const { parts, header } = token
  const algorithm = algorithmOf(token)
  if (algorithm === 'none') {
    return verdict(key ? 'invalid' : 'not checked', 'The token is unsigned (alg: none): anyone could have written it.')
  }
  const [, payload, written] = parts
  if (!written) return verdict('not checked', 'The signature is cut off, so it cannot be checked.')

  const decoded = decode('base64url', written)
  const signature = decoded.ok ? decoded.bytes : undefined
  if (!signature || signature.length < (expectedLength(algorithm) ?? 0)) {
    return verdict(key ? 'invalid' : 'not checked', `The signature is truncated: it is too short for ${algorithm}.`)
  }
  if (!key) return verdict('not checked')
  if (decoded.ok && decoded.repairs.includes(SPARE_BITS)) {
    return verdict('invalid', 'The last character of the signature was altered or cut off.')
  }

  const keys = readVerifyingKeys(key, header, platform)
  if (!keys.ok) return verdict('not checked', keys.message)
  const message = signedBytesOf(token)
  let refusal = ''
  let wasChecked = false
  for (const { key: candidate, note: remark } of keys.value) {
    const outcome = platform.verify(algorithm, candidate, message, signature)
    if (outcome.ok && outcome.value) return verdict('valid', ...(remark ? [remark] : []))
    if (outcome.ok) wasChecked = true
    else refusal ||= outcome.message
  }
  if (wasChecked && !payload)
    return verdict('not checked', 'The payload is detached, so the signature cannot be checked.')
  return wasChecked ? verdict('invalid') : verdict('not checked', refusal)
}
