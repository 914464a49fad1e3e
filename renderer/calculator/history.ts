import { batch, computed, signal } from '@preact/signals'
import { emptyHistory, type Calculation, type Entry, type History } from '../../shared/calc/protocol'
import { bridge } from '../ui/bridge'

const MAX_ENTRIES = 200
const MAX_CHARACTERS = 500_000

const history = signal(await bridge.loadHistory())

export const entries = computed(() => history.value.entries)
export const scope = computed(() => history.value.scope)

/** What was last cleared, until something else changes. */
export const cleared = signal<History>()

function save(changed: History): void {
  batch(() => {
    history.value = changed
    cleared.value = undefined
  })
  void bridge.saveHistory(changed)
}

/** Old entries can go at no cost: values live in the scope. */
function newest(all: Entry[]): Entry[] {
  let characters = 0
  return all
    .slice(all.findLastIndex(({ line }) => (characters += line.point.length) > MAX_CHARACTERS) + 1)
    .slice(-MAX_ENTRIES)
}

export function addToHistory({ entry, scope }: NonNullable<Calculation['kept']>): void {
  save({ entries: newest([...entries.value, entry]), scope })
}

export function forget(name: string): void {
  const others = scope.value.filter((binding) => binding.name !== name)
  save({ entries: entries.value, scope: others })
}

export function clearHistory(): void {
  const before = history.value
  if (before.entries.length + before.scope.length === 0) return
  save(emptyHistory)
  cleared.value = before
}

export function undoClear(): void {
  if (cleared.value) save(cleared.value)
}
