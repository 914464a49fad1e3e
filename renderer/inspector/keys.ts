import { batch } from '@preact/signals'
import { isShortcut } from '../ui/keys'
import { toast } from '../ui/messages'
import { find, isCopyAsOpen, isMoreOpen } from './actions'
import { copyAndTell } from './copying'
import { hasEdits, redo, undo } from './editing/history'
import { isSignedEdit, replaceFromFile } from './editing/state'
import { focusValues } from './focus'
import { pasteAsInput, toggleEditing } from './input-bar'
import { addKey } from './key-field'
import { editSelected, navigate, showOverview } from './navigation'
import { setFilter } from './overview/listed'
import { toggleSecrets } from './secrets/state'
import { saveShown, shown } from './shown'
import * as state from './state'

async function copyDecodedDocument(): Promise<void> {
  await state.settled()
  const text = state.rows.value[0]?.decodedDocument
  if (text === undefined) toast('There is no document with values to decode.')
  else if (hasEdits.value) toast('That would leave out your edits. Choose “Use as input” first.')
  else await copyAndTell(text, 'Copied with its values decoded')
}

/** A menu belongs to one value, so its key goes into that first. */
const opening = (isOpen: typeof isMoreOpen) => (): void => {
  if (!state.selected.value) return
  if (!state.isOverview.value) return void (isOpen.value = true)
  showOverview(false)
  // A menu that has just been drawn starts closed.
  setTimeout(() => (isOpen.value = true))
}

function goToKey(): void {
  const [root, row] = [state.rows.value[0], state.selected.value]
  if (isSignedEdit.value || (state.isOverview.value && root?.takesKey)) return addKey()
  const signed = row?.takesKey ? state.selectedIndex.value : state.rows.value.findIndex(({ takesKey }) => takesKey)
  if (signed < 0) return toast('Nothing here has a signature that a key can check.')
  batch(() => {
    state.select(signed)
    state.pickedOverview.value = false
    addKey()
  })
}

const SHORTCUTS: Record<string, () => unknown> = {
  b: () => state.hasOverview.value && showOverview(!state.isOverview.value),
  d: copyDecodedDocument,
  e: toggleEditing,
  f: find,
  g: goToKey,
  j: opening(isCopyAsOpen),
  k: () => state.canReadAs.value && opening(state.isReadAsOpen)(),
  l: toggleSecrets,
  o: () => state.selected.value && replaceFromFile(state.selected.value),
  s: saveShown,
  '.': opening(isMoreOpen),
}

/** In a field with text of its own, these keep their usual meaning. */
const SHORTCUTS_OUTSIDE_TEXT: Record<string, () => unknown> = {
  c: () => shown.value?.copy && copyAndTell(shown.value.copy.text, 'Copied'),
  v: pasteAsInput,
  y: redo,
  z: undo,
}

function shortcutFor(event: KeyboardEvent): (() => unknown) | undefined {
  const target = event.target as HTMLElement
  const isInText = target.closest('.text-field, [popover]') !== null || getSelection()?.type === 'Range'
  const isInFilter = target instanceof HTMLInputElement && target.value !== ''
  const isFree = !isInText && !(isInFilter && isShortcut(event, 'v'))
  if (isFree && event.shiftKey && (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z') return redo
  const shortcuts = { ...SHORTCUTS, ...(isFree && SHORTCUTS_OUTSIDE_TEXT) }
  return Object.entries(shortcuts).find(([key]) => isShortcut(event, key))?.[1]
}

/** One step out: from a value's text, from the value, from the filter. False when only hiding is left. */
function goBack(target: Element): boolean {
  if (target.closest('.inspector-content .well, .inspector-key, .inspector-result .well')) focusValues()
  else if (state.opensOnOverview.value && !state.isOverview.value) showOverview(true)
  else if (state.isOverview.value && state.filter.value) setFilter('')
  else return false
  return true
}

export function onKey(event: KeyboardEvent): boolean {
  const target = event.target as Element
  const shortcut = shortcutFor(event) ?? (event.key === 'F2' ? editSelected : undefined)
  if (shortcut) {
    shortcut()
    return true
  }
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return false
  if (event.key === 'Escape') return goBack(target)
  const usesKeyItself = target.closest(
    `.text-field, .hex-view, .inspector-facts-view, [popover], input${event.key === 'Enter' ? ', button' : ''}`,
  )
  return !usesKeyItself && navigate(event.key)
}
