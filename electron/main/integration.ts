import { app, globalShortcut } from 'electron'
import type { LaunchAction } from '../../shared/app/launch-actions'
import { failed, succeeded, type Outcome } from '../../shared/base/outcome'
import { describeFileError } from '../files/errors'
import { NO_SANDBOX_WARNING } from '../launch/diagnosis'
import { setStartAtLogin } from './desktop/autostart'
import { startCommand, type Installation } from './desktop/installation'
import { hasMenuEntry, setMenuEntry } from './desktop/menu-entry'
import { isX11, type Desktop } from './desktop/platform'
import { DESKTOP_KEYS_NOTICE, DesktopKeys } from './hotkeys/desktop-keys'
import { Hotkeys } from './hotkeys/hotkeys'
import type { Keyboard } from './hotkeys/keyboard'
import { OwnKeys } from './hotkeys/own-keys'
import { canUsePortal } from './hotkeys/portal'
import { readKeyboard } from './hotkeys/read-keyboard'
import type { CommandHandlers } from './ipc-guard'
import type { Popup } from './popup/popup'
import { changeSettings, type SystemSettings } from './preferences'
import type { AppStore } from './state'
import type { GetDisplay } from './x11/connect'
import { skipTaskbar } from './x11/skip-taskbar'

/** Well after the popup is painted. */
const KEYBOARD_RECHECK_MS = 500

export interface Host {
  desktop: Desktop
  installation: Installation
  getDisplay: GetDisplay
}

export interface Integration {
  commands: Pick<
    CommandHandlers,
    'dismissNotice' | 'changeSettings' | 'suspendHotkeys' | 'useOtherHotkeys' | 'addGnomeShortcuts' | 'setMenuEntry'
  >
  /** Gives the warning, if a hotkey does not work. */
  startHotkeys: (isFirstStart: boolean) => Promise<string | void>
}

const attempt = <Value>(trouble: string, work: Promise<Value>): Promise<Outcome<Value>> =>
  work.then(succeeded, (error) => failed(`${trouble}: ${describeFileError(error)}.`))

/** Ties Nibble into the desktop: its hotkeys, its menu entry and its start at login. */
export function integrate(
  { desktop, installation, getDisplay }: Host,
  store: AppStore,
  popup: Popup,
  actions: Record<LaunchAction, () => void>,
): Integration {
  const hotkeyActions = { toggleHotkey: actions.toggle, decodeHotkey: actions['decode-clipboard'] }
  const hotkeys = new Hotkeys(globalShortcut, hotkeyActions, desktop.platform)
  const keyboard = (): Promise<Keyboard> => readKeyboard(desktop, getDisplay)
  const ownKeys = new OwnKeys(store, hotkeys, keyboard)
  const desktopKeys = new DesktopKeys(store, hotkeys, {
    environment: desktop.environment,
    startCommand: startCommand(installation),
    readKeyboard: keyboard,
    canUsePortal: () => canUsePortal(desktop, process.versions.electron, app.commandLine),
  })
  const system: SystemSettings = {
    changeHotkey: async (name, accelerator) =>
      desktop.isWayland
        ? "On Wayland, hotkeys are changed in the desktop's settings."
        : ownKeys.change(name, accelerator),
    setStartAtLogin: (isOn) => setStartAtLogin(installation, isOn),
  }

  const showMenuEntry = (): void => store.setFacts({ hasMenuEntry: hasMenuEntry(installation) })
  if (desktop.platform === 'linux') showMenuEntry()
  // Root has no choice, and is told on the terminal.
  if (installation.isSandboxOff && process.getuid?.() !== 0) {
    store.notify({
      id: 'sandbox',
      tone: 'warning',
      message: `${NO_SANDBOX_WARNING} "nibble doctor" tells how to turn it on.`,
    })
  }
  // A recording that is cut short must not leave the hotkeys off.
  popup.on('leaving', () => hotkeys.suspend(false))
  if (isX11(desktop)) {
    popup.window.on('focus', () => void skipTaskbar(getDisplay, popup.window.getNativeWindowHandle().readUInt32LE()))
    let timer: NodeJS.Timeout | undefined
    popup.on(
      'shown',
      () =>
        (timer ??= setTimeout(() => void ownKeys.recheck().finally(() => (timer = undefined)), KEYBOARD_RECHECK_MS)),
    )
  }

  return {
    startHotkeys: (isFirstStart) => (desktop.isWayland ? desktopKeys : ownKeys).start(isFirstStart),
    commands: {
      dismissNotice: (id) => (id === DESKTOP_KEYS_NOTICE ? desktopKeys.markExplained() : store.dismiss(id)),
      changeSettings: (change) => changeSettings(store, system, change),
      suspendHotkeys: (isSuspended) => hotkeys.suspend(isSuspended && !desktop.isWayland),
      useOtherHotkeys: () => succeeded(ownKeys.acceptOthers()),
      addGnomeShortcuts: () => attempt('The shortcuts were not added', desktopKeys.addToGnome()),
      setMenuEntry: (isOn) =>
        attempt('The app menu could not be changed', setMenuEntry(installation, isOn).finally(showMenuEntry)),
    },
  }
}
