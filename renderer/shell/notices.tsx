import type { VNode } from 'preact'
import type { Offer } from '../../shared/bridge'
import { appState } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { openSheet, visit } from '../ui/pane'
import { takeOffer } from './offers'

/** The button is about to go, and the focus with it. */
const restoreFocus = (): void => openSheet(visit.value.sheet)

const take = (offer: Offer): void => void takeOffer(offer).then(restoreFocus)

const isOpen = ({ offer }: { offer: Offer }): boolean => offer !== 'menuEntry' || !appState.value.hasMenuEntry

export function Notices(): VNode {
  function dismiss(id: string): void {
    void bridge.dismissNotice(id)
    restoreFocus()
  }

  return (
    <div class="notices" aria-live="polite">
      {appState.value.notices.map(({ id, tone, message, offers, offersSettings }) => (
        <div key={id} class={`notice ${tone}`}>
          <p>{message}</p>
          {offers?.filter(isOpen).map(({ offer, label }) => (
            <button key={offer} class="link" onClick={() => take(offer)}>
              {label}
            </button>
          ))}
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
