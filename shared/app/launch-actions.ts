/** The tray app's flags. A second start hands its action to the running app. */
export const LAUNCH_FLAGS = {
  hidden: 'Start in the tray without showing the popup',
  toggle: 'Show or hide the popup',
  'decode-clipboard': 'Open the Inspector on what was copied',
  quit: 'Quit the running app',
} as const

export type LaunchAction = keyof typeof LAUNCH_FLAGS | 'show'

export const isLaunchAction = (name: string): name is LaunchAction =>
  name === 'show' || Object.hasOwn(LAUNCH_FLAGS, name)

/** Anything else in `args` is Chromium's business. */
export function launchAction(args: readonly string[]): LaunchAction {
  const flags = Object.keys(LAUNCH_FLAGS) as (keyof typeof LAUNCH_FLAGS)[]
  return flags.findLast((flag) => args.includes(`--${flag}`)) ?? 'show'
}
