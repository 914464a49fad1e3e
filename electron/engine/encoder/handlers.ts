import type { EncoderAnswers } from '../../../shared/codecs/protocol'
import type { Handlers } from '../../../shared/operations'

export const handlers: Handlers<keyof EncoderAnswers> = {
  encodeText: () => Promise.reject(new Error('Not built yet.')),
}
