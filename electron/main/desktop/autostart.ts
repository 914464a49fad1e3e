import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { execValue, writeDesktopEntry, writeWithFolder } from './desktop-entry'
import { APP_ID, startCommand, type Installation } from './installation'

const loginCommand = (installation: Installation): string[] => [...startCommand(installation), '--hidden']

function setOnLinux(installation: Installation, isOn: boolean): Promise<void> {
  const file = join(installation.app.getPath('appData'), 'autostart', `${APP_ID}.desktop`)
  return isOn ? writeDesktopEntry(file, { Exec: execValue(loginCommand(installation)) }) : rm(file, { force: true })
}

function setOnWindows(installation: Installation, isOn: boolean): void {
  const [path, ...words] = loginCommand(installation)
  // Electron joins these as they are.
  const item = { path, args: words.map((word) => (word.includes(' ') ? `"${word}"` : word)) }
  installation.app.setLoginItemSettings({ openAtLogin: isOn, ...item })
  if (installation.app.getLoginItemSettings(item).openAtLogin !== isOn) throw new Error('Windows did not accept it')
}

function launchAgent(command: string[]): string {
  const strings = command.map((word) => `<string>${word.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</string>`)
  return `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0"><dict>
  <key>Label</key><string>${APP_ID}</string>
  <key>ProgramArguments</key><array>${strings.join('')}</array>
  <key>RunAtLoad</key><true/>
</dict></plist>
`
}

/**
 * A login item starts the bundle that asks for it, with no arguments: for an npm install that is bare Electron.
 * macOS may also drop an unsigned app's request without a word. A launch agent serves in both cases.
 */
async function setOnMac(installation: Installation, isOn: boolean): Promise<void> {
  const { app } = installation
  const agent = join(app.getPath('home'), 'Library', 'LaunchAgents', `${APP_ID}.plist`)
  await rm(agent, { force: true })
  app.setLoginItemSettings({ openAtLogin: isOn && app.isPackaged })
  if (!isOn) return
  const { status } = app.getLoginItemSettings()
  if (app.isPackaged && status === 'enabled') return
  if (app.isPackaged && status === 'requires-approval') {
    throw new Error('allow Nibble under System Settings, General, Login Items, and try again')
  }
  await writeWithFolder(agent, launchAgent(loginCommand(installation)))
}

export async function setStartAtLogin(installation: Installation, isOn: boolean): Promise<void> {
  if (installation.platform === 'win32') return setOnWindows(installation, isOn)
  await (installation.platform === 'darwin' ? setOnMac : setOnLinux)(installation, isOn)
}
