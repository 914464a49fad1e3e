import type { CommandLine } from 'electron'
import type { Desktop } from '../desktop/platform'
import { hasShortcutsPortal } from '../desktop/session-bus'

const FIRST_ELECTRON_WITH_PORTAL = 35

/** Whether a hotkey that Electron registers can reach Nibble on this Wayland desktop. Registering does not tell. */
export async function canUsePortal(
  { environment }: Desktop,
  electronVersion: string,
  commandLine: Pick<CommandLine, 'getSwitchValue'>,
): Promise<boolean> {
  const isUnderXWayland = commandLine.getSwitchValue('ozone-platform') === 'x11'
  // Hyprland's portal binds no key until its configuration names one.
  if (parseInt(electronVersion) < FIRST_ELECTRON_WITH_PORTAL || isUnderXWayland || environment === 'hyprland')
    return false
  return hasShortcutsPortal()
}
