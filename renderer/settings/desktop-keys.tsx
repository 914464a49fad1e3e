import type { VNode } from 'preact'
import type { AppState } from '../../shared/bridge'
import { takeOffer } from '../shell/offers'
import { CopyButton } from '../ui/copy-button'

/** On Wayland there is nothing to record: the desktop holds the keys. */
export function DesktopKeys({ isByPortal, isGnome, lines }: NonNullable<AppState['desktopKeys']>): VNode {
  const lead = isByPortal
    ? 'Your desktop holds the hotkeys, so change them in its settings. If they do nothing, add them to'
    : 'Nibble cannot set hotkeys on this desktop. Unless you have done so, add them to'
  return (
    <div class="setting">
      <p>
        {lead} {lines.place}.
      </p>
      {isGnome && (
        <button class="button" onClick={() => void takeOffer('gnomeShortcuts')}>
          Add shortcuts to GNOME
        </button>
      )}
      <CopyButton text={() => lines.text} label="Copy the lines" />
      <code class="lines">{lines.text}</code>
    </div>
  )
}
