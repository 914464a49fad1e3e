import * as v from 'valibot'
import { emptyHistory, historySchema, type History } from '../../../shared/calc/protocol'
import { defaultSettings, settingsSchema, type Settings } from '../../../shared/app/settings'
import type { StoredFormat } from './versioned-file'

export const settingsFormat = (platform: string): StoredFormat<Settings> => ({
  name: 'settings',
  version: 1,
  empty: defaultSettings(platform),
  // A missing setting takes its default, so adding one needs no new version.
  parse: (content) => v.parse(settingsSchema, { ...defaultSettings(platform), ...content }),
})

export const historyFormat: StoredFormat<History> = {
  name: 'history',
  version: 1,
  empty: emptyHistory,
  parse: (content) => v.parse(historySchema, content),
}
