import { hotkeyLabel } from '../../../shared/app/hotkey-label'
import type { Notice } from '../../../shared/bridge'
import type { DesktopEnvironment } from '../desktop/platform'
import type { AppStore } from '../state'
import { bindingsOf, linesFor, type Binding } from './bindings'
import { HOTKEY_NAMES, withoutLayoutSwitch } from './choices'
import { addGnomeShortcuts } from './gnome'
import type { Hotkeys } from './hotkeys'
import { switchIn, UNKNOWN_KEYBOARD, type Keyboard } from './keyboard'
import { hotkeySummary, whyNotTheDefaults } from './wording'

export const DESKTOP_KEYS_NOTICE = 'desktop-keys'

export interface WaylandSession {
  environment: DesktopEnvironment
  startCommand: string[]
  readKeyboard: () => Promise<Keyboard>
  canUsePortal: () => Promise<boolean>
}

/**
 * The hotkeys on Wayland, where the desktop holds them. Its portal is asked once, if there is one: it says yes to
 * everything, and takes nothing back. Otherwise the user binds Nibble's command.
 */
export class DesktopKeys {
  private keyboard = UNKNOWN_KEYBOARD

  constructor(
    private readonly store: AppStore,
    private readonly hotkeys: Pick<Hotkeys, 'bind'>,
    private readonly session: WaylandSession,
  ) {}

  async start(isFirstStart: boolean): Promise<void> {
    const [keyboard, hasPortal] = await Promise.all([this.session.readKeyboard(), this.session.canUsePortal()])
    this.keyboard = keyboard
    const why = isFirstStart ? whyNotTheDefaults(keyboard, this.store.state, new Map()) : ''
    if (isFirstStart) this.store.updateSettings(withoutLayoutSwitch(this.store.state.settings, keyboard))
    const isByPortal =
      hasPortal && HOTKEY_NAMES.every((name) => !this.hotkeys.bind(name, this.store.state.settings[name]))
    this.publish(isByPortal)
    if (!this.store.state.settings.desktopKeysExplained) this.store.notify(this.notice(isByPortal, why))
  }

  /** Until then the notice comes at every start. */
  markExplained(): void {
    if (!this.store.state.settings.desktopKeysExplained) this.store.updateSettings({ desktopKeysExplained: true })
    this.store.dismiss(DESKTOP_KEYS_NOTICE)
  }

  async addToGnome(): Promise<string> {
    const added = await addGnomeShortcuts(this.bindings(), (accelerator) => !switchIn(this.keyboard, accelerator))
    this.store.updateSettings(added)
    this.publish(this.store.state.desktopKeys?.isByPortal ?? false)
    this.markExplained()
    const isNew = Object.keys(added).length === HOTKEY_NAMES.length
    return isNew ? `Now ${hotkeySummary(this.store.state)}.` : "GNOME's keyboard settings have both shortcuts."
  }

  /** Stored keys stay as they are, but none is offered that could not fire. */
  private bindings(): Binding[] {
    return bindingsOf(withoutLayoutSwitch(this.store.state.settings, this.keyboard), this.session.startCommand)
  }

  private publish(isByPortal: boolean): void {
    const { environment } = this.session
    const lines = linesFor(environment, this.bindings(), this.keyboard)
    this.store.setFacts({ desktopKeys: { isByPortal, isGnome: environment === 'gnome', lines } })
  }

  private notice(isByPortal: boolean, why: string): Notice {
    const { hasMenuEntry, desktopKeys, settings } = this.store.state
    const menu: Notice['offers'] = [{ offer: 'menuEntry', label: 'Add to app menu' }]
    const notice = { id: DESKTOP_KEYS_NOTICE, tone: 'info' } as const
    if (isByPortal) {
      const dead = HOTKEY_NAMES.map((name) => switchIn(this.keyboard, settings[name])).find(Boolean)
      const message = dead
        ? `${hotkeyLabel(dead, 'linux')} switches your keyboard layout, so give Nibble other hotkeys in your desktop's settings.`
        : `${why}Once your desktop agrees, ${hotkeySummary(this.store.state)}.`
      return {
        ...notice,
        message: message + (hasMenuEntry ? '' : ' It may agree only to programs in the app menu.'),
        offers: menu,
      }
    }
    return desktopKeys?.isGnome
      ? {
          ...notice,
          message: 'Nibble cannot set hotkeys here, but GNOME can.',
          offers: [{ offer: 'gnomeShortcuts', label: 'Add shortcuts to GNOME' }, ...menu],
        }
      : {
          ...notice,
          message: `Nibble cannot set hotkeys on this desktop. Add them to ${desktopKeys?.lines.place}.`,
          offers: [{ offer: 'bindingLines', label: 'Copy the lines' }, ...menu],
        }
  }
}
