import type { App } from 'electron'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'

/** Matches `appId` in electron-builder.yml and `desktopName` in package.json: Wayland's portal goes by it. */
export const APP_ID = 'app.nibble.Nibble'

export interface Installation {
  platform: NodeJS.Platform
  app: Pick<App, 'isPackaged' | 'getAppPath' | 'getPath' | 'setLoginItemSettings'>
  execPath: string
  env: NodeJS.ProcessEnv
}

function startCommand({ app, execPath, env }: Installation): [string, ...string[]] {
  // An AppImage's own executable sits in a mount that is gone by the next login.
  return app.isPackaged ? [env.APPIMAGE ?? execPath, '--hidden'] : [execPath, app.getAppPath(), '--hidden']
}

/** The Desktop Entry specification escapes twice: once for the argument, once for the value that holds it. */
function quoteForExec(argument: string): string {
  const quoted = `"${argument.replace(/["`$\\]/g, '\\$&')}"`
  return quoted.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('%', '%%')
}

export async function setStartAtLogin(installation: Installation, isOn: boolean): Promise<void> {
  const { platform, app } = installation
  const command = startCommand(installation)
  if (platform !== 'linux') {
    const [path, ...args] = command
    return app.setLoginItemSettings({ openAtLogin: isOn, path, args })
  }
  const file = join(app.getPath('appData'), 'autostart', `${APP_ID}.desktop`)
  if (!isOn) return rm(file, { force: true })
  const lines = ['[Desktop Entry]', 'Type=Application', 'Name=Nibble', `Exec=${command.map(quoteForExec).join(' ')}`]
  await mkdir(dirname(file), { recursive: true })
  await writeFile(file, `${lines.join('\n')}\n`)
}
