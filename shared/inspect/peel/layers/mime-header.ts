import { utf8TextOf } from '../../model/content'
import { writeMimeHeader } from '../writing/mime-header'
import { ofText } from '../writing/text'
import type { Layer } from './layer'
import { decodeHeaderText } from './mime-text'

const MARKER =
  /=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=|(?:^|\*=\s?"?)(?:utf-8|iso-8859-\d+|windows-\d+|shift_jis|gbk)'[\w-]{0,20}'/i
const PROOF = 60

/** RFC 2047 words and RFC 5987 parameters such as `filename*`. */
export const mimeHeader: Layer = {
  steps: { 'mime-header': 'MIME header' },
  isInline: true,
  propose(text) {
    const decoded =
      (text.includes('=?') || text.includes("'")) && MARKER.test(text) ? decodeHeaderText(text) : undefined
    if (!decoded?.ok) return []
    return [{ step: 'mime-header', content: decoded.bytes, bits: 0, proof: PROOF, repairs: decoded.repairs }]
  },
  wrap: ofText((text, { source, content }) => writeMimeHeader(text, utf8TextOf(content)!, source)),
}
