import { decodeUtf8Loosely } from '../../../shared/codecs/charsets/utf8'
import { convert } from '../../../shared/codecs/convert'
import { preview } from '../../../shared/codecs/preview'
import type { EncoderAnswers } from '../../../shared/codecs/protocol'
import { writeSnippets } from '../../../shared/codecs/snippets/snippets'
import { FORMATS } from '../../../shared/codecs/tables/formats'
import type { Handlers } from '../../../shared/app/operations'
import { failed, succeeded } from '../../../shared/base/outcome'
import { nativeBase64 } from './native-base64'

export const handlers: Handlers<keyof EncoderAnswers> = {
  previewConversion: ({ conversion, input }) => preview(conversion, input, nativeBase64),
  writeSnippets: ({ conversion, input, fileName }) => writeSnippets(conversion, input, fileName),
  encodeText({ format: id, text }) {
    const format = FORMATS.find((row) => row.id === id)
    if (!format) return failed(`There is no format "${id}".`)
    const result = convert({ direction: 'encode', format: format.id }, text, nativeBase64)
    return result.ok ? succeeded(decodeUtf8Loosely(result.bytes)) : failed(result.error.message)
  },
}
