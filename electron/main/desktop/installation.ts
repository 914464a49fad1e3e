import type { App } from 'electron'
import { dirname, join } from 'node:path'

/** Matches `appId` in electron-builder.yml and `desktopName` in package.json: Wayland's portal goes by it. */
export const APP_ID = 'app.nibble.Nibble'

/** How and where this Nibble was installed. Electron's objects are passed in, so that every kind runs under test. */
export interface Installation {
  platform: NodeJS.Platform
  app: Pick<App, 'isPackaged' | 'getAppPath' | 'getPath' | 'setLoginItemSettings' | 'getLoginItemSettings'>
  execPath: string
  env: NodeJS.ProcessEnv
  /** By the user's choice, or for want of one. */
  isSandboxOff: boolean
}

const RUNTIME_CHOICES = ['ELECTRON_OVERRIDE_DIST_PATH', 'NIBBLE_RUNTIME']

/** Starts this Nibble, or reaches it. Paths are whole, because a desktop does not have the PATH of the user's shell. */
export function startCommand({ platform, app, execPath, env, isSandboxOff }: Installation): string[] {
  // An AppImage's own executable sits in a mount that is gone once it quits. It decides about the sandbox itself.
  if (app.isPackaged && env.APPIMAGE) return [env.APPIMAGE]
  const switches = isSandboxOff ? ['--no-sandbox'] : []
  if (app.isPackaged) return [platform === 'linux' ? join(dirname(execPath), 'nibble-launcher') : execPath, ...switches]
  // On Windows, Node would open a console window.
  if (!env.NIBBLE_NODE || platform === 'win32') return [execPath, app.getAppPath(), ...switches]
  const choices = RUNTIME_CHOICES.flatMap((name) => (env[name] ? `${name}=${env[name]}` : []))
  const command = [env.NIBBLE_NODE, join(app.getAppPath(), 'out/main/cli.js'), ...switches]
  return choices.length > 0 ? ['/usr/bin/env', ...choices, ...command] : command
}
