import { momentFact } from '../../describe/moments'
import { noteIf } from '../../model/notes'
import type { Description, InspectionContext } from '../../peel/layers/layer'
import { checkWebhook } from './check'
import { readRequest } from './request'
import { SENDERS } from './senders'

const SIGNATURE_HEADER = new RegExp(
  `(?<![\\w-])(?:-H)?(?=(?:${SENDERS.map(({ header }) => header).join('|')})"? ?:)`,
  'i',
)
const MAY_BE_SIGNED = /-(?:signature|hmac-sha256)/i
/** More than any server takes for a request's headers. */
const LONGEST_HEAD = 65_536

/** Undefined unless the text is a request that one of the known senders signed. */
export function describeWebhook(text: string, context: InspectionContext): Description | undefined {
  const head = text.slice(0, LONGEST_HEAD)
  const match = MAY_BE_SIGNED.test(head) ? SIGNATURE_HEADER.exec(head) : null
  const request = match && readRequest(text, match.index + match[0].length)
  const sender = SENDERS.find(({ header }) => request?.headers.get(header))
  if (!request || !sender) return undefined
  const claim = sender.read(request.headers.get(sender.header)!, request.headers)
  const { fact, notes } = checkWebhook(request, sender, claim, context)
  const seconds = /^\d{1,12}$/.test(claim.timestamp ?? '') ? Number(claim.timestamp) : NaN
  return {
    title: sender.name.endsWith('Webhooks') ? 'Standard webhook' : `${sender.name} webhook`,
    facts: [fact, ...momentFact('Signed at', 1000 * seconds, context.platform.now())],
    notes: [
      ...notes,
      ...noteIf(Boolean(request.hasSequel && context.key), 'remark', 'The text after the body was not checked.'),
    ],
    takesKey: true,
  }
}
