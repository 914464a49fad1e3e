import { decode } from '../../../codecs/convert'
import { bytesOf } from '../../model/content'
import type { InspectionContext } from '../../peel/layers/layer'
import { verdict, type Verdict } from '../jws'
import { reformattedBodies, sentBodies, signOfChange, type Body } from './bodies'
import type { Request } from './request'
import { readSecret } from './secrets'
import type { Claim, Sender, Signature } from './senders'

/** An HMAC of 32 bytes or a signature of 64, as an encoder writes them. */
const WELL_FORMED = {
  hex: /^[\da-f]{64}$/i,
  base64: /^(?:[A-Za-z\d+/]{42}[AEIMQUYcgkosw048]=|[A-Za-z\d+/]{85}[AQgw]==)$/,
}
/** While a secret is being replaced, a request has two. Each one costs a pass over every form of the body. */
const MOST_SIGNATURES = 8

function bytesOfSignature({ written }: Signature, { encoding }: Sender): Uint8Array[] {
  const decoded = WELL_FORMED[encoding].test(written) ? decode(encoding, written) : undefined
  return decoded?.ok ? [decoded.bytes] : []
}

/** "valid" only when the user's secret has verified the body that the request holds. */
export function checkWebhook(request: Request, sender: Sender, claim: Claim, context: InspectionContext): Verdict {
  const { key, platform, budget } = context
  const { body } = request
  if (claim.obstacle) return verdict('not checked', claim.obstacle)
  if (body === undefined) return verdict('not checked', 'The body is not here, so the signature cannot be checked.')
  if (!key) return verdict('not checked')
  const secret = readSecret(key, sender)
  if (!secret.ok) return verdict('not checked', secret.message)
  const { algorithm, keys, text } = secret.value
  const meant = claim.signatures.filter((signature) => signature.algorithm === algorithm).slice(0, MOST_SIGNATURES)
  if (claim.signatures.length === 0)
    return verdict('invalid', `The header has no signature in the form that ${sender.name} uses.`)
  if (meant.length === 0) {
    const needed = algorithm === 'HS256' ? 'the public key (whpk_…)' : 'the secret (whsec_…)'
    return verdict('not checked', `This request's signature needs ${needed}.`)
  }
  const signatures = meant.flatMap((signature) => bytesOfSignature(signature, sender))
  if (signatures.length === 0) return verdict('invalid', 'The signature is cut off or damaged.')

  let refusal: string | undefined
  const matches = (candidate: Body): boolean => {
    const message = bytesOf(claim.prefix + candidate.text)
    return keys.some((each) =>
      signatures.some((signature) => {
        const outcome = platform.verify(algorithm, each, message, signature)
        if (!outcome.ok) refusal = outcome.message
        return outcome.ok && outcome.value
      }),
    )
  }
  const sent = sentBodies(request, body).find(matches)
  if (sent) return verdict('valid', ...(sent.change ? [`The body was checked ${sent.change}.`] : []))
  if (refusal) return verdict('not checked', refusal)
  for (const other of reformattedBodies(body)) {
    if (!budget.hasTime()) break
    if (other.text !== body && matches(other))
      return verdict(
        'invalid',
        `The body was reformatted after it was signed: the signature matches it ${other.change}.`,
      )
  }
  const cause = sender.wrongKey?.pattern.test(text)
    ? `The key looks like ${sender.wrongKey.advice}.`
    : signOfChange(request, body, sender)
  return verdict('invalid', ...(cause ? [cause] : []))
}
