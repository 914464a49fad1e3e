import * as v from 'valibot'
import { emptyHistory, historySchema, type History } from '../../../shared/calc/protocol'
import { MEMORY } from '../../../shared/calc/tables/names'
import { defaultSettings, settingsSchema, type Settings } from '../../../shared/app/settings'
import type { StoredFormat } from './versioned-file'

export const settingsFormat = (platform: string): StoredFormat<Settings> => ({
  name: 'settings',
  version: 1,
  empty: defaultSettings(platform),
  // A missing setting takes its default, so adding one needs no new version.
  parse: (content) => v.parse(settingsSchema, { ...defaultSettings(platform), ...content }),
})

/** In version 1 letter case did not tell names apart, so a function may spell a name as it was before it was redefined. */
function withExactNames({ entries, scope }: History): History {
  const spelled = (name: string): string => (name.toLowerCase() === MEMORY ? MEMORY : name)
  const current = (used: string): string =>
    spelled(scope.find(({ name }) => name.toLowerCase() === used.toLowerCase())?.name ?? used)
  return {
    entries,
    scope: scope.map((binding) =>
      binding.kind === 'function'
        ? { ...binding, uses: binding.uses.map(current) }
        : { ...binding, name: spelled(binding.name) },
    ),
  }
}

export const historyFormat: StoredFormat<History> = {
  name: 'history',
  version: 2,
  empty: emptyHistory,
  parse(content, version) {
    const history = v.parse(historySchema, content)
    return version === 1 ? withExactNames(history) : history
  },
}
