import { batch } from '@preact/signals'
import { toast } from '../ui/messages'
import { contentOf, replaceFromFile, whyNotEditable } from './editing/state'
import { focusOn, focusValues } from './focus'
import { listable, listed } from './overview/listed'
import { shown } from './shown'
import * as state from './state'

const PAGE = 8
/** A longer value has no room in its row of the overview. */
const LONGEST_INLINE = 200

export const fitsInline = (text: string): boolean => text.length <= LONGEST_INLINE && !/[\r\n]/.test(text)

export function showOverview(isShown: boolean): void {
  batch(() => {
    state.pickedOverview.value = isShown
    const index = state.selectedIndex.value
    state.select(isShown ? (listable.value.findLast((listed) => listed <= index) ?? listable.value[0]) : index)
    if (!listed.value.includes(state.selectedIndex.value)) state.filter.value = ''
    focusValues()
  })
}

/** Puts the caret in the selected value, in a view that can be typed in. */
export function editInDetail(): void {
  batch(() => {
    state.pickedOverview.value = false
    state.isEditingInline.value = false
    state.selectLayer(Infinity)
    if (!shown.value?.write) state.pickedView.value = 'exact'
    focusOn('content')
  })
}

export function editSelected(): void {
  const row = state.selected.value
  if (!row) return
  const [refusal, content] = [whyNotEditable(row), contentOf(row)]
  if (refusal) toast(refusal)
  else if (typeof content !== 'string') void replaceFromFile(row)
  else if (state.isOverview.value && fitsInline(content) && !row.formatted) state.isEditingInline.value = true
  else editInDetail()
}

/** Where a key leads in a list, from the item at `at`. */
export function stepOf(key: string, at: number, count: number): number | undefined {
  const steps: Record<string, number | undefined> = {
    ArrowUp: at - 1,
    ArrowDown: at + 1,
    PageUp: at - PAGE,
    PageDown: at + PAGE,
    Home: 0,
    End: count,
  }
  const to = steps[key]
  return to === undefined ? undefined : Math.max(0, Math.min(to, count - 1))
}

function moveThroughValues(key: string): boolean {
  const indexes = state.isOverview.value ? listed.value : [...state.rows.value.keys()]
  const to = stepOf(key, indexes.indexOf(state.selectedIndex.value), indexes.length)
  if (to !== undefined && indexes.length > 0) state.select(indexes[to])
  return to !== undefined
}

/** Up and down go through the values, left and right through the layers, and Enter further in. */
export function navigate(key: string): boolean {
  if (state.rows.value.length === 0) return false
  if (moveThroughValues(key)) return true
  if (!['Enter', 'ArrowLeft', 'ArrowRight'].includes(key)) return false
  if (state.isOverview.value) {
    if (listed.value.length === 0) return true
    showOverview(false)
  } else if (key === 'Enter') focusOn('content')
  if (key !== 'Enter') state.selectLayer(state.openLayer.value + (key === 'ArrowLeft' ? -1 : 1))
  return true
}
