import type { AppState, Notice } from '../../shared/bridge'
import { hotkeyLabel } from '../../shared/app/hotkey-label'

export function welcomeNotice({ settings, platform, isWayland }: AppState): Notice {
  const toggle = hotkeyLabel(settings.toggleHotkey, platform)
  const decode = hotkeyLabel(settings.decodeHotkey, platform)
  // Wayland may accept a hotkey and never deliver it, so the way round is given up front.
  const byHand = isWayland ? ' If they do nothing, bind "nibble --toggle" in your keyboard settings.' : ''
  const message = `From any program, ${toggle} opens Nibble and ${decode} decodes the clipboard.${byHand}`
  return { id: 'welcome', tone: 'info', message, offersSettings: true }
}
