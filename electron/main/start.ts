import { app, clipboard as electronClipboard, ClipboardItem, globalShortcut, nativeImage, nativeTheme } from 'electron'
import type { AppState } from '../../shared/bridge'
import type { LaunchAction } from '../../shared/app/launch-actions'
import { failed, succeeded } from '../../shared/base/outcome'
import { defaultSettings } from '../../shared/app/settings'
import { clipboardAccess } from './clipboard/access'
import { adaptClipboard } from './clipboard/adapter'
import { readClipboardContent } from './clipboard/content'
import { clipboardHint } from './clipboard/hint'
import { InPlace } from './clipboard/in-place'
import { withLargeCopiesApart } from './clipboard/x11/large-copies'
import { withX11Reader } from './clipboard/x11/reader'
import { setStartAtLogin } from './desktop/autostart'
import { isX11, type Desktop } from './desktop/platform'
import { startEngineProcess } from './engine/process'
import { EngineSupervisor } from './engine/supervisor'
import { fileCommands, Files } from './files'
import { Hotkeys } from './hotkeys'
import { serveBridge, type CommandHandlers } from './ipc-guard'
import { addContextMenu } from './popup/edit-menus'
import { Popup } from './popup/popup'
import { createPopupWindow } from './popup/window'
import { bindStoredHotkeys, changeSettings, type SystemSettings } from './preferences'
import { AppStore } from './state'
import { Profile } from './storage/profile'
import { tidyMemoryWhenHidden } from './tidy-memory'
import { TrayIcon } from './tray/tray'
import { welcomeNotice } from './welcome'
import { startRemote, type WindowControlActions } from './window-controls'

function initialState(desktop: Desktop): AppState {
  return {
    ...desktop,
    settings: defaultSettings(desktop.platform),
    notices: [],
    pinned: false,
    locale: app.getSystemLocale(),
    version: app.getVersion(),
  }
}

/** Builds the parts of main and wires them together. Gives what each launch flag does. */
export async function start(desktop: Desktop, profileFolder: string): Promise<Record<LaunchAction, () => void>> {
  const store = new AppStore(initialState(desktop))
  const profile = new Profile(profileFolder, store)
  if (profile.isFirstStart) store.notify(welcomeNotice(store.state))
  nativeTheme.themeSource = store.state.settings.theme
  store.on('settings', ({ theme }) => (nativeTheme.themeSource = theme))

  const serveWindowControls = await startRemote()
  const window = createPopupWindow(desktop, store.state.settings.popupSize, serveWindowControls !== undefined)
  const popup = new Popup(window, desktop, store)
  const engine = new EngineSupervisor(startEngineProcess)
  const files = new Files(popup)
  const chromiumClipboard = adaptClipboard(electronClipboard, { ClipboardItem, nativeImage })
  const clipboard = isX11(desktop)
    ? withLargeCopiesApart(withX11Reader(chromiumClipboard, process.env.DISPLAY ?? ''))
    : chromiumClipboard
  const withClipboard = clipboardAccess(desktop, popup)

  const actions: Record<LaunchAction, () => void> = {
    show: () => popup.show({ kind: 'resume' }),
    toggle: () => popup.toggle(),
    'decode-clipboard': () => popup.show({ kind: 'decode', source: 'clipboard' }),
    hidden: () => undefined,
    quit: () => app.quit(),
  }
  const hotkeyActions = { toggleHotkey: actions.toggle, decodeHotkey: actions['decode-clipboard'] }
  const hotkeys = new Hotkeys(globalShortcut, hotkeyActions, desktop.platform)
  const installation = { platform: desktop.platform, app, execPath: process.execPath, env: process.env }
  const system: SystemSettings = { hotkeys, setStartAtLogin: (isOn) => setStartAtLogin(installation, isOn) }
  const windowControls: WindowControlActions = {
    hide: () => popup.hide(),
    pin: () => store.setPinned(true),
    unpin: () => store.setPinned(false),
  }

  const commands: CommandHandlers = {
    loadState: () => store.state,
    pageReady: () => {
      popup.pageReady()
      engine.setResting(!popup.isVisible)
    },
    dismissNotice: (id) => store.dismiss(id),
    changeSettings: (change) => changeSettings(store, system, change),
    suspendHotkeys: (isSuspended) => hotkeys.suspend(isSuspended),
    loadHistory: () => profile.history,
    saveHistory: (history) => profile.saveHistory(history),
    readClipboard: (source) =>
      withClipboard(() => readClipboardContent(clipboard, source, (path) => files.adopt(path))),
    waitForClipboard: async (source) => succeeded(await clipboard.whenFree?.(source)),
    readPaste: (source) => clipboard.readText(source).then(succeeded),
    writeClipboard: (text) => withClipboard(() => clipboard.writeText(text)),
    writeClipboardImage: (png) => withClipboard(() => clipboard.writePng(png)),
    clipboardHint: () => {
      // Asked once the popup is painted, which a starting engine would have slowed.
      engine.warm()
      const isWanted = store.state.settings.clipboardHint && popup.isVisible
      return isWanted ? withClipboard(() => clipboardHint(clipboard, desktop.platform, engine)) : null
    },
    ...fileCommands(files),
    controlWindow: (control) => windowControls[control](),
  }
  const tidySoon = tidyMemoryWhenHidden(popup)
  // A long job may end after the popup has hidden.
  serveBridge(window.webContents, commands, { ask: (...job) => engine.ask(...job).finally(tidySoon) })
  serveWindowControls?.(window.webContents, windowControls)
  addContextMenu(popup)
  store.on('change', (state) => popup.send('onState', state))
  popup.on('shown', () => engine.setResting(false))
  popup.on('hidden', () => engine.setResting(true))
  // A recording that is cut short must not leave the hotkeys off.
  popup.on('leaving', () => hotkeys.suspend(false))
  popup.load()

  const tray = new TrayIcon(store, new InPlace(clipboard, engine), popup, (work) =>
    withClipboard(work).finally(tidySoon),
  )
  const [refusal] = bindStoredHotkeys(store, hotkeys)
  if (refusal) tray.confirm(failed(refusal))

  app.on('before-quit', (event) => {
    event.preventDefault()
    popup.hide()
    void Promise.allSettled([profile.flush(), files.cancel()]).then(() => app.exit())
  })
  return actions
}
