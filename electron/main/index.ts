import { app, dialog, Menu } from 'electron'
import { launchAction } from '../../shared/app/launch-actions'
import { messageOf } from '../../shared/base/outcome'
import { APP_ID } from './desktop/autostart'
import { detectDesktop, switchesFor } from './desktop/platform'
import { lockDown } from './lockdown'
import { registerPageScheme } from './page'
import { applicationMenuFor } from './popup/edit-menus'
import { claimSingleInstance } from './single-instance'
import { start } from './start'

const profileFolder = app.getPath('userData')

function giveUp(error: unknown): void {
  dialog.showErrorBox('Nibble could not start', messageOf(error))
  app.exit(1)
}

function run(): void {
  const desktop = detectDesktop(process.platform, process.env)
  for (const [name, value] of switchesFor(desktop)) app.commandLine.appendSwitch(name, value)
  if (desktop.platform === 'win32') app.setAppUserModelId(APP_ID)
  // A page of text draws as fast without the GPU, in far less memory.
  app.disableHardwareAcceleration()
  // For the page's part in tidy-memory.ts.
  app.commandLine.appendSwitch('js-flags', '--expose-gc')
  const menu = applicationMenuFor(desktop.platform)
  Menu.setApplicationMenu(menu && Menu.buildFromTemplate(menu))
  registerPageScheme()
  lockDown()

  const started = app.whenReady().then(() => start(desktop, profileFolder))
  const perform = (args: string[]): void => void started.then((actions) => actions[launchAction(args)]())
  // Without a tray, as on plain GNOME, starting Nibble again is the way back in.
  app.on('second-instance', (_event, args) => perform(args))
  started.then(() => app.on('activate', () => perform([])), giveUp)
  void app.whenReady().then(() => {
    // A macOS login item takes no arguments.
    const isLoginItem = desktop.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin
    perform(isLoginItem ? ['--hidden'] : process.argv)
  })
}

// An installer's executable is called nibble too, but its fuses keep it from running as Node.
if (app.isPackaged && /^[a-z]+$/.test(process.argv[1] ?? '')) {
  console.error('nibble: This is the tray app alone. For commands, install the npm package (see the README).')
  app.exit(2)
} else if (claimSingleInstance(profileFolder) && launchAction(process.argv) !== 'quit') {
  run()
} else {
  app.exit()
}
