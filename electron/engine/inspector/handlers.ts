import type { InspectorAnswers } from '../../../shared/inspect/protocol'
import type { Handlers } from '../../../shared/operations'

export const handlers: Handlers<keyof InspectorAnswers> = {
  summarize: () => Promise.reject(new Error('Not built yet.')),
}
