import { bridge } from '../ui/bridge'
import { appState } from '../ui/app-state'
import { isShortcut } from '../ui/keys'
import { toast } from '../ui/messages'
import { openSheet, visit, type Visit } from '../ui/pane'
import { goToPane } from './clipboard-hint'
import { currentPane, PANE_IDS } from './panes'

async function copyAndClose(): Promise<void> {
  // Keys overtake main's messages. This round trip lets "decode clipboard" arrive first, or the last result would be copied.
  await bridge.loadState()
  const asked = visit.value
  const text = await currentPane().result()
  // The user may have moved on during a long wait, and copied something else.
  if (text === undefined || visit.value !== asked) return
  await bridge.writeClipboard(text).then(bridge.hide, () => toast('Nothing was copied.', 'error'))
}

export function toggleSheet(sheet: Visit['sheet']): void {
  openSheet(visit.value.sheet === sheet ? undefined : sheet)
}

export const togglePin = (): void => void bridge.setPinned(!appState.value.pinned)

function shellAction(event: KeyboardEvent): (() => void) | undefined {
  const pane = PANE_IDS.find((_, index) => isShortcut(event, String(index + 1)))
  if (pane) return () => goToPane(pane)
  if (isShortcut(event, 'Enter') && !visit.value.sheet) return () => void copyAndClose()
  if (isShortcut(event, ',')) return () => toggleSheet('settings')
  if (isShortcut(event, 'p')) return togglePin
  return event.key === 'F1' ? () => toggleSheet('help') : undefined
}

/** Before the fields see them. */
function takeShellKey(event: KeyboardEvent): void {
  const isTaken = (event.target as Element).closest('[data-takes-all-keys]')
  const action = event.isComposing || isTaken ? undefined : shellAction(event)
  if (!action) return
  event.preventDefault()
  event.stopPropagation()
  action()
}

/** After menus and fields have had their turn. */
function takeLeftoverKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return
  const { sheet } = visit.value
  if (!sheet && currentPane().onKey?.(event)) return event.preventDefault()
  if (event.key !== 'Escape') return
  if (sheet) openSheet(undefined)
  else void bridge.hide()
}

export function listenToKeys(): void {
  addEventListener('keydown', takeShellKey, { capture: true })
  addEventListener('keydown', takeLeftoverKey)
}
