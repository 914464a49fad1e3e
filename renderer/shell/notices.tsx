import type { VNode } from 'preact'
import { appState } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { openSheet, visit } from '../ui/pane'

/** The button is about to go, and the focus with it. */
const restoreFocus = (): void => openSheet(visit.value.sheet)

export function Notices(): VNode {
  function dismiss(id: string): void {
    void bridge.dismissNotice(id)
    restoreFocus()
  }

  return (
    <div class="notices" aria-live="polite">
      {appState.value.notices.map(({ id, tone, message, offersSettings }) => (
        <div key={id} class={`notice ${tone}`}>
          <p>{message}</p>
          {offersSettings && (
            <button class="link" onClick={() => openSheet('settings')}>
              Change
            </button>
          )}
          <button class="link" onClick={() => dismiss(id)}>
            Dismiss
          </button>
        </div>
      ))}
    </div>
  )
}
