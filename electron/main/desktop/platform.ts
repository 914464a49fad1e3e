export interface Desktop {
  platform: NodeJS.Platform
  isWayland: boolean
}

export function detectDesktop(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): Desktop {
  const isWaylandSession = env.XDG_SESSION_TYPE ? env.XDG_SESSION_TYPE === 'wayland' : Boolean(env.WAYLAND_DISPLAY)
  return { platform, isWayland: platform === 'linux' && isWaylandSession }
}

/** Chromium switches, as name and value. */
export function switchesFor({ platform, isWayland }: Desktop): [string, string?][] {
  // The fade-in flickers on a window that is shown often.
  if (platform === 'win32') return [['wm-window-animations-disabled']]
  // Wayland gives hotkeys only through the desktop portal.
  return isWayland ? [['enable-features', 'GlobalShortcutsPortal']] : []
}
