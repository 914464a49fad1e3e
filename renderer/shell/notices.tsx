import type { VNode } from 'preact'
import { appState } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { openSheet, visit } from '../ui/pane'
import { counted } from '../ui/wording'
import { bringBack, discard, putAway } from './put-away'

/** The button is about to go, and the focus with it. */
const restoreFocus = (): void => openSheet(visit.value.sheet)

function PutAwayNotice(): VNode | null {
  const { pane, sheet } = visit.value
  const kept = putAway.value[pane]
  if (!kept || sheet) return null
  const act = (action: typeof discard | typeof bringBack) => (): void => {
    void action(pane)
    restoreFocus()
  }
  return (
    <div class="notice info">
      <p>Your text of {counted(kept.characters, 'character')} was put away to free memory.</p>
      <button class="link" onClick={act(bringBack)}>
        Bring it back
      </button>
      <button class="link" onClick={act(discard)}>
        Discard
      </button>
    </div>
  )
}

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
      <PutAwayNotice />
    </div>
  )
}
