import { encode } from '../../../shared/codecs/convert'
import type { EncoderAnswers } from '../../../shared/codecs/protocol'
import { FORMATS } from '../../../shared/codecs/tables/formats'
import type { Handlers } from '../../../shared/operations'
import { failed, succeeded } from '../../../shared/outcome'

export const handlers: Handlers<keyof EncoderAnswers> = {
  encodeText({ format: id, text }) {
    const format = FORMATS.find((row) => row.id === id)
    if (!format) return failed(`There is no format "${id}".`)
    const result = encode(format.id, text)
    return result.ok ? succeeded(result.text) : failed(result.error.message)
  },
}
