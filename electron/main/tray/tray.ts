import { app, Menu, Notification, Tray } from 'electron'
import { failed, messageOf, type Outcome } from '../../../shared/base/outcome'
import type { WithClipboard } from '../clipboard/access'
import type { InPlace } from '../clipboard/in-place'
import type { Popup } from '../popup/popup'
import type { AppStore } from '../state'
import { trayIcon, type TrayMood } from './icons'
import { trayMenu, type TrayActions } from './menu'

const CONFIRMATION_MS = 2000

/** The tray icon and its menu. */
export class TrayIcon {
  private readonly tray = new Tray(trayIcon('idle', process.platform))
  private readonly actions: TrayActions
  private message?: string
  private moodTimer?: NodeJS.Timeout

  constructor(
    private readonly store: AppStore,
    private readonly inPlace: InPlace,
    popup: Popup,
    withClipboard: WithClipboard,
  ) {
    const confirmed = (work: () => Promise<Outcome<string>>): void =>
      void withClipboard(work)
        .catch((error) => failed(messageOf(error)))
        .then((outcome) => this.confirm(outcome))
    this.actions = {
      show: (intent) => popup.show(intent),
      decodeInPlace: () => confirmed(() => inPlace.decode()),
      encodeInPlace: (format) => confirmed(() => inPlace.encode(format)),
      undo: () => confirmed(() => inPlace.undo()),
      quit: () => app.quit(),
    }
    this.tray.setToolTip('Nibble')
    // On macOS a click opens the menu.
    if (process.platform !== 'darwin') this.tray.on('click', () => popup.toggle())
    this.tray.on('drag-enter', () => popup.show({ kind: 'pane', pane: 'encoder' }))
    store.on('notices', () => this.drawMenu())
    let { savedChains } = store.state.settings
    store.on('settings', (settings) => {
      if (settings.savedChains !== savedChains) this.drawMenu()
      savedChains = settings.savedChains
    })
    this.drawMenu()
  }

  /** By notification, and by the icon itself, which shows on desktops that have none. */
  confirm(outcome: Outcome<string>): void {
    this.message = outcome.ok ? outcome.value : outcome.message
    this.drawMenu()
    this.setMood(outcome.ok ? 'done' : 'failed')
    clearTimeout(this.moodTimer)
    this.moodTimer = setTimeout(() => this.setMood('idle'), CONFIRMATION_MS)
    const undo = outcome.ok && this.inPlace.canUndo ? ' Undo is in the tray menu.' : ''
    if (Notification.isSupported())
      new Notification({ title: 'Nibble', body: this.message + undo, silent: true }).show()
  }

  private setMood(mood: TrayMood): void {
    this.tray.setImage(trayIcon(mood, process.platform))
  }

  /** Linux shows a change only when the whole menu is set again. */
  private drawMenu(): void {
    const status = { canUndo: this.inPlace.canUndo, message: this.message }
    this.tray.setContextMenu(Menu.buildFromTemplate(trayMenu(this.store.state, status, this.actions)))
  }
}
