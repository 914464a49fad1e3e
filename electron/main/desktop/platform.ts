const KNOWN_ENVIRONMENTS = ['gnome', 'kde', 'sway', 'hyprland'] as const
export type DesktopEnvironment = (typeof KNOWN_ENVIRONMENTS)[number] | 'other'

export interface Desktop {
  platform: NodeJS.Platform
  isWayland: boolean
  environment: DesktopEnvironment
}

export function detectDesktop(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): Desktop {
  const isWaylandSession = env.XDG_SESSION_TYPE ? env.XDG_SESSION_TYPE === 'wayland' : Boolean(env.WAYLAND_DISPLAY)
  // A list, such as "ubuntu:GNOME". Electron puts "Unity" in the place of that one, and keeps it under another name.
  const names = (env.ORIGINAL_XDG_CURRENT_DESKTOP || env.XDG_CURRENT_DESKTOP || (env.SWAYSOCK ? 'sway' : ''))
    .toLowerCase()
    .split(':')
  const environment = KNOWN_ENVIRONMENTS.find((name) => names.includes(name)) ?? 'other'
  return { platform, isWayland: platform === 'linux' && isWaylandSession, environment }
}

export const isX11 = ({ platform, isWayland }: Desktop): boolean => platform === 'linux' && !isWayland

/** Chromium switches, as name and value. */
export function switchesFor(desktop: Desktop): [string, string?][] {
  const { platform, isWayland } = desktop
  // With no network to serve, that service is not worth a process of its own.
  const features = ['NetworkServiceInProcess2']
  // Wayland gives hotkeys only through the desktop portal. On GNOME, Chromium wants the second feature too.
  if (isWayland) features.push('GlobalShortcutsPortal', 'GlobalShortcutsPortalPreferredTrigger')
  const switches: [string, string?][] = [['enable-features', features.join()]]
  // The popup is drawn as soon as it shows, not at the next frame. So nothing in it may animate without end.
  if (isX11(desktop)) switches.push(['disable-frame-rate-limit'])
  // The fade-in flickers on a window that is shown often.
  if (platform === 'win32') switches.push(['wm-window-animations-disabled'])
  return switches
}
