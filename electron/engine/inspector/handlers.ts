import { listReadings } from '../../../shared/inspect/peel/choices'
import { inspect } from '../../../shared/inspect/inspect'
import type { InspectorAnswers } from '../../../shared/inspect/protocol'
import { copyAs } from '../../../shared/inspect/present/copy-as'
import { toInspection } from '../../../shared/inspect/present/rows'
import { summarize } from '../../../shared/inspect/present/summary'
import type { Handlers } from '../../../shared/app/operations'
import { edit } from './edit'
import { nodePlatform } from './platform'

const FOR_PANE = { isForPane: true }

export const handlers: Handlers<keyof InspectorAnswers> = {
  inspect: ({ text, ...options }) => toInspection(inspect(text, nodePlatform, options), FOR_PANE),
  readAs: ({ content, steps, key }) => toInspection(inspect(content, nodePlatform, { key, readAs: steps }), FOR_PANE),
  listReadings: ({ content }) => listReadings(content, nodePlatform),
  summarize: ({ text }) => summarize(inspect(text, nodePlatform)),
  applyEdits: ({ text, edits, ...options }) => edit(text, edits, options),
  copyAs,
}
