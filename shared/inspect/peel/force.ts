import { decodeText, resolveCharset } from '../../codecs/charsets/charsets'
import { decode } from '../../codecs/convert'
import { FORMATS } from '../../codecs/tables/formats'
import { failed, succeeded, type Outcome } from '../../base/outcome'
import { bytesOf, utf8TextOf, type Content } from '../model/content'
import { BYTE_LAYERS, TEXT_LAYERS, titleOfStep } from './layers'
import { cutNotes } from './layers/cut'
import type { Proposal, InspectionContext } from './layers/layer'
import { unwrap, withRepairs } from './unwrap'

function proposeForced(step: string, content: Content, context: InspectionContext): Proposal[] {
  const ofBytes = BYTE_LAYERS.find(({ steps }) => Object.hasOwn(steps, step))
  if (ofBytes) return ofBytes.propose(bytesOf(content), context, true)
  const ofText = TEXT_LAYERS.find(({ steps }) => Object.hasOwn(steps, step))
  const copied = ofText && utf8TextOf(content)
  if (!ofText || copied === undefined) return []
  const { text, repairs } = ofText.isInline ? { text: copied, repairs: [] } : unwrap(copied)
  return withRepairs(ofText.propose(text, context, true), repairs)
}

/** Takes off a layer that the user or the document named, whatever it looks like. Gives at least one proposal. */
export function forceStep(step: string, content: Content, context: InspectionContext): Outcome<Proposal[]> {
  const proposals = proposeForced(step, content, context).filter((proposal) => proposal.step === step)
  if (proposals.length > 0) return succeeded(proposals)

  const refusal = (cause: string): Outcome<never> => failed(`Cannot be read as ${titleOfStep(step)}. ${cause}`.trim())
  const format = FORMATS.find(({ id }) => id === step)
  if (format) {
    const decoded = decode(format.id, content)
    if (!decoded.ok) return refusal(decoded.error.message)
    const { bytes, repairs } = decoded
    return succeeded([{ step, content: bytes, bits: 0, repairs, notes: cutNotes(repairs, utf8TextOf(content)) }])
  }
  if (!resolveCharset(step)) return refusal('')
  const decoded = decodeText(bytesOf(content), step)
  if (!decoded.ok) return refusal(decoded.error.message)
  return succeeded([{ step, content: decoded.text.replace(/^\ufeff/, ''), bits: 0 }])
}
