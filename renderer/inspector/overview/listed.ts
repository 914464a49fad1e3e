import { batch, computed, untracked } from '@preact/signals'
import type { Row } from '../../../shared/inspect/protocol'
import { fileSize } from '../../ui/wording'
import { contentOf } from '../editing/state'
import { valueOfFact } from '../facts'
import { secrecyOf, shownOf } from '../secrets/state'
import { filter, rows, select, selectedIndex } from '../state'

/** More than the widest row shows. */
const PREVIEW_LENGTH = 400

/** A value on one line. Bytes are told by what they are. */
export function previewOf(row: Row): string {
  const content = contentOf(row)
  if (typeof content === 'string') {
    const start = shownOf(row, content.slice(0, 2 * PREVIEW_LENGTH)).slice(0, PREVIEW_LENGTH)
    return start.replace(/\r?\n[ \t]*/g, row.formatted ? ' ' : '↵').replaceAll('\t', '⇥')
  }
  if (content !== row.content) return fileSize(content.length)
  const [fact] = row.facts
  return [row.title, fact ? valueOfFact(row, fact) : fileSize(row.size)].join(' · ')
}

/** A hidden value cannot be found by guessing at it. */
function searchedTextOf(row: Row): string {
  const content = contentOf(row)
  const value = typeof content === 'string' && !secrecyOf(row) ? content : previewOf(row)
  return `${row.label}\n${value}`.toLowerCase()
}

/** The parts of an address inside a value are in plain view in that value's row. */
const isListable = ({ depth, layers, isPart, isPlain }: Row): boolean =>
  depth === 0 ? layers.length > 0 : !isPart && !(isPlain && depth > 1)

/** The indexes of the rows that an overview has. */
export const listable = computed(() => rows.value.flatMap((row, index) => (isListable(row) ? index : [])))

/** Those that hold each word of the filter. A row does not go away while it is edited. */
export const listed = computed(() => {
  const words = filter.value.toLowerCase().split(' ').filter(Boolean)
  const [all, indexes] = [rows.value, listable.value]
  if (words.length === 0) return indexes
  return untracked(() =>
    indexes.filter((index) => {
      const text = searchedTextOf(all[index]!)
      return words.every((word) => text.includes(word))
    }),
  )
})

/** The selection follows, to the first label that matches if there is one. */
export function setFilter(text: string): void {
  batch(() => {
    filter.value = text
    const wanted = text.trim().toLowerCase()
    const named = wanted
      ? listed.value.find((index) => rows.value[index]!.label.toLowerCase().includes(wanted))
      : undefined
    const kept = listed.value.includes(selectedIndex.value) ? selectedIndex.value : listed.value[0]
    select(named ?? kept ?? selectedIndex.value)
  })
}
