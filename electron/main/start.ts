import { app, nativeTheme } from 'electron'
import type { AppState } from '../../shared/bridge'
import type { LaunchAction } from '../../shared/app/launch-actions'
import { failed, succeeded } from '../../shared/base/outcome'
import { defaultSettings } from '../../shared/app/settings'
import { openClipboards } from './clipboard/open'
import { readClipboardContent, refused } from './clipboard/content'
import { clipboardHint } from './clipboard/hint'
import { InPlace } from './clipboard/in-place'
import { ifRefused } from './clipboard/refusal'
import type { Installation } from './desktop/installation'
import type { Desktop } from './desktop/platform'
import { startEngineProcess } from './engine/process'
import { EngineSupervisor } from './engine/supervisor'
import { fileCommands, Files } from './files'
import { integrate } from './integration'
import { serveBridge, type CommandHandlers } from './ipc-guard'
import { addContextMenu } from './popup/edit-menus'
import { Popup } from './popup/popup'
import { createPopupWindow } from './popup/window'
import { AppStore } from './state'
import { Profile } from './storage/profile'
import { tidyMemoryWhenHidden } from './tidy-memory'
import { TrayIcon } from './tray/tray'
import { startRemote, type WindowControlActions } from './window-controls'
import { sharedDisplay } from './x11/connect'

function initialState(desktop: Desktop): AppState {
  return {
    platform: desktop.platform,
    isWayland: desktop.isWayland,
    settings: defaultSettings(desktop.platform),
    notices: [],
    pinned: false,
    locale: app.getSystemLocale(),
    version: app.getVersion(),
  }
}

/** Builds the parts of main and wires them together. Gives what each launch flag does. */
export async function start(
  desktop: Desktop,
  installation: Installation,
  profileFolder: string,
): Promise<Record<LaunchAction, () => void>> {
  const store = new AppStore(initialState(desktop))
  const profile = new Profile(profileFolder, store)
  nativeTheme.themeSource = store.state.settings.theme
  store.on('settings', ({ theme }) => (nativeTheme.themeSource = theme))

  const serveWindowControls = await startRemote()
  const window = createPopupWindow(desktop, store.state.settings.popupSize, serveWindowControls !== undefined)
  const popup = new Popup(window, desktop, store)
  const engine = new EngineSupervisor(startEngineProcess)
  const files = new Files(popup)
  const getDisplay = sharedDisplay(process.env.DISPLAY ?? '')
  const clipboards = openClipboards(desktop, popup, getDisplay)
  const { clipboard, withClipboard } = clipboards.page

  const actions: Record<LaunchAction, () => void> = {
    show: () => popup.show({ kind: 'resume' }),
    toggle: () => popup.toggle(),
    'decode-clipboard': () => popup.show({ kind: 'decode', source: 'clipboard' }),
    hidden: () => undefined,
    quit: () => app.quit(),
  }
  const integration = integrate({ desktop, installation, getDisplay }, store, popup, actions)
  const windowControls: WindowControlActions = {
    hide: () => popup.hide(),
    pin: () => store.setPinned(true),
    unpin: () => store.setPinned(false),
  }

  const commands: CommandHandlers = {
    // On Wayland the hotkeys may take seconds, and the page does not wait for them.
    loadState: () => (desktop.isWayland ? store.state : hotkeysStarted.then(() => store.state)),
    pageReady: () => {
      popup.pageReady()
      engine.setResting(!popup.isVisible)
    },
    ...integration.commands,
    loadHistory: () => profile.history,
    saveHistory: (history) => profile.saveHistory(history),
    readClipboard: (source) =>
      withClipboard(() => readClipboardContent(clipboard, source, (path) => files.adopt(path))).catch(
        ifRefused(refused),
      ),
    waitForClipboard: async (source) => succeeded(await clipboard.whenFree?.(source)),
    readPaste: (source) => clipboard.readText(source).then(succeeded),
    writeClipboard: (text) => clipboard.writeText(text),
    writeClipboardImage: (png) => clipboard.writePng(png),
    answerCopy: clipboards.answerCopy,
    clipboardHint: () => {
      // Asked once the popup is painted, which a starting engine would have slowed.
      engine.warm()
      const isWanted = store.state.settings.clipboardHint && popup.isVisible
      return isWanted
        ? withClipboard(() => clipboardHint(clipboard, desktop.platform, engine)).catch(ifRefused(() => null))
        : null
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
  popup.load()

  const tray = new TrayIcon(store, new InPlace(clipboards.tray.clipboard, engine), popup, (work) =>
    clipboards.tray.withClipboard(work).finally(tidySoon),
  )
  const hotkeysStarted = integration.startHotkeys(profile.isFirstStart).then((warning) => {
    if (warning) tray.confirm(failed(warning))
  })

  app.on('before-quit', (event) => {
    event.preventDefault()
    popup.hide()
    void Promise.allSettled([profile.flush(), files.cancel()]).then(() => app.exit())
  })
  return actions
}
