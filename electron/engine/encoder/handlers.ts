import { convertChain, previewChain } from '../../../shared/codecs/chain/preview'
import { decodeUtf8 } from '../../../shared/codecs/charsets/utf8'
import { Comparison } from '../../../shared/codecs/digests/compare'
import type { EncoderAnswers } from '../../../shared/codecs/protocol'
import { writeChainSnippets } from '../../../shared/codecs/snippets/snippets'
import { FORMATS } from '../../../shared/codecs/tables/formats'
import type { Handlers } from '../../../shared/app/operations'
import { failed, succeeded } from '../../../shared/base/outcome'
import { platform } from './platform'

export const handlers: Handlers<keyof EncoderAnswers> = {
  previewConversion: ({ conversion, input, ...setup }) =>
    previewChain([conversion].flat(), input, { ...setup, platform }),
  writeSnippets: ({ conversion, input, ...setup }) =>
    writeChainSnippets([conversion].flat(), input, { ...setup, platform }),
  compareDigests: ({ expected, digests, fileName }) =>
    new Comparison(
      expected,
      digests.map(({ id }) => id),
      fileName,
    ).judge(digests),
  async encodeText({ format, text }) {
    const saved =
      typeof format === 'string' ? FORMATS.filter(({ id }) => id === format).map(({ id }) => ({ format: id })) : format
    if (!saved.length) return failed('There is no such format.')
    const result = await convertChain(
      saved.map((step) => ({ ...step, direction: 'encode' })),
      text,
      { platform },
    )
    if (!result.ok) return failed(result.error.message)
    const encoded = decodeUtf8(result.bytes)
    return encoded === undefined ? failed('The result is not text.') : succeeded(encoded)
  },
}
