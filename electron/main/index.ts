import { app, dialog, Menu } from 'electron'
import { launchAction, type LaunchAction } from '../../shared/app/launch-actions'
import { messageOf } from '../../shared/base/outcome'
import { listenForActions } from '../launch/channel'
import { NO_SANDBOX_WARNING } from '../launch/diagnosis'
import { APP_ID, type Installation } from './desktop/installation'
import { detectDesktop, switchesFor } from './desktop/platform'
import { lockDown } from './lockdown'
import { registerPageScheme } from './page'
import { applicationMenuFor } from './popup/edit-menus'
import { claimSingleInstance } from './single-instance'
import { start } from './start'

const profileFolder = app.getPath('userData')
const desktop = detectDesktop(process.platform, process.env)
const installation: Installation = {
  platform: desktop.platform,
  app,
  execPath: process.execPath,
  env: process.env,
  isSandboxOff: app.commandLine.hasSwitch('no-sandbox'),
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Nibble could not start', messageOf(error))
  app.exit(1)
}

function configure(): void {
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
}

function run(): void {
  configure()
  // For an npm install, the launcher has said so.
  if (installation.isSandboxOff && app.isPackaged) console.error(`nibble: warning: ${NO_SANDBOX_WARNING}`)
  const started = app.whenReady().then(() => start(desktop, installation, profileFolder))
  const perform = (action: LaunchAction): void => void started.then((actions) => actions[action]())
  listenForActions(profileFolder, perform)
  // Without a tray, as on plain GNOME, starting Nibble again is the way back in.
  app.on('second-instance', (_event, args) => perform(launchAction(args)))
  started.then(() => app.on('activate', () => perform('show')), giveUp)
  void app.whenReady().then(() => {
    // A macOS login item takes no arguments.
    const isLoginItem = desktop.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin
    perform(isLoginItem ? 'hidden' : launchAction(process.argv))
  })
}

async function runDoctor(): Promise<void> {
  configure()
  const [{ examine }] = await Promise.all([import('./doctor'), app.whenReady()])
  app.exit(await examine(desktop, installation, profileFolder))
}

const subcommand = app.isPackaged ? process.argv.slice(1).find((argument) => argument !== '--no-sandbox') : undefined

if (subcommand === 'doctor' || process.argv.includes('--doctor')) {
  runDoctor().catch(giveUp)
} else if (/^[a-z]+$/.test(subcommand ?? '')) {
  // An installer's executable is called nibble too, but its fuses keep it from running as Node.
  console.error('nibble: This is the tray app alone. For commands, install the npm package (see the README).')
  app.exit(2)
} else if (claimSingleInstance(profileFolder) && launchAction(process.argv) !== 'quit') {
  run()
} else {
  app.exit()
}
