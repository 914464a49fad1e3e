import { failed, succeeded, type Outcome } from '../../shared/base/outcome'
import type { Offer } from '../../shared/bridge'
import { appState } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { toast } from '../ui/messages'

const WORK: Record<Offer, () => Promise<Outcome<string>>> = {
  otherHotkeys: () => bridge.useOtherHotkeys(),
  gnomeShortcuts: () => bridge.addGnomeShortcuts(),
  bindingLines: () =>
    bridge.writeClipboard(`${appState.value.desktopKeys?.lines.text}\n`).then(
      () => succeeded('Copied. Settings shows the lines too.'),
      () => failed('Nothing was copied. Settings shows the lines.'),
    ),
  menuEntry: async () => {
    const outcome = await bridge.setMenuEntry(true)
    if (!outcome.ok) return outcome
    const portal = appState.value.desktopKeys?.isByPortal ? ' If the hotkeys do nothing yet, start Nibble again.' : ''
    return succeeded(`Nibble is in the app menu.${portal}`)
  },
}

export async function takeOffer(offer: Offer): Promise<void> {
  const outcome = await WORK[offer]()
  if (outcome.ok) toast(outcome.value)
  else toast(outcome.message, 'error')
}
