export interface Desktop {
  platform: NodeJS.Platform
  isWayland: boolean
}

export function detectDesktop(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): Desktop {
  const isWaylandSession = env.XDG_SESSION_TYPE ? env.XDG_SESSION_TYPE === 'wayland' : Boolean(env.WAYLAND_DISPLAY)
  return { platform, isWayland: platform === 'linux' && isWaylandSession }
}

export const isX11 = ({ platform, isWayland }: Desktop): boolean => platform === 'linux' && !isWayland

/** Chromium switches, as name and value. */
export function switchesFor({ platform, isWayland }: Desktop): [string, string?][] {
  // With no network to serve, that service is not worth a process of its own.
  const features = ['NetworkServiceInProcess2']
  // Wayland gives hotkeys only through the desktop portal.
  if (isWayland) features.push('GlobalShortcutsPortal')
  const switches: [string, string?][] = [['enable-features', features.join()]]
  // The popup is drawn as soon as it shows, not at the next frame. So nothing in it may animate without end.
  if (isX11({ platform, isWayland })) switches.push(['disable-frame-rate-limit'])
  // The fade-in flickers on a window that is shown often.
  if (platform === 'win32') switches.push(['wm-window-animations-disabled'])
  return switches
}
