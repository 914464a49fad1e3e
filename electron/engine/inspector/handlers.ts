import { listReadings } from '../../../shared/inspect/peel/choices'
import { inspect } from '../../../shared/inspect/inspect'
import type { InspectorAnswers } from '../../../shared/inspect/protocol'
import { toInspection } from '../../../shared/inspect/present/rows'
import { summarize } from '../../../shared/inspect/present/summary'
import type { Handlers } from '../../../shared/app/operations'
import { nodePlatform } from './platform'

export const handlers: Handlers<keyof InspectorAnswers> = {
  inspect: ({ text, ...options }) => toInspection(inspect(text, nodePlatform, options)),
  readAs: ({ content, steps, key }) => toInspection(inspect(content, nodePlatform, { key, readAs: steps })),
  listReadings: ({ content }) => listReadings(content, nodePlatform),
  summarize: ({ text }) => summarize(inspect(text, nodePlatform)),
}
