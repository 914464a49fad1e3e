import { hotkeyLabel } from '../../../shared/app/hotkey-label'
import type { Notice } from '../../../shared/bridge'
import type { AppStore } from '../state'
import { choicesFor, HOTKEY_NAMES, type HotkeyName, type HotkeyPair } from './choices'
import type { Hotkeys } from './hotkeys'
import type { Keyboard } from './keyboard'
import { describeTroubles, hotkeySummary, whyNotTheDefaults } from './wording'

/** The hotkeys where Nibble holds them itself: on X11, macOS and Windows. */
export class OwnKeys {
  private troubles = new Map<HotkeyName, string>()

  constructor(
    private readonly store: AppStore,
    private readonly hotkeys: Hotkeys,
    private readonly readKeyboard: () => Promise<Keyboard>,
  ) {}

  /** Only a first start chooses for the user. Gives the warning, if a hotkey does not work. */
  async start(isFirstStart: boolean): Promise<string | undefined> {
    this.hotkeys.keyboard = await this.readKeyboard()
    this.bindStored()
    if (isFirstStart) {
      const why = whyNotTheDefaults(this.hotkeys.keyboard, this.store.state, this.troubles)
      this.useOthers()
      const message = `${why}From any program, ${hotkeySummary(this.store.state)}.`
      this.store.notify({ id: 'welcome', tone: 'info', message, offersSettings: true })
    }
    return this.announce()
  }

  /** The layout may have been set since the start, as by a login script. */
  async recheck(): Promise<void> {
    const keyboard = await this.readKeyboard()
    if (JSON.stringify(keyboard) === JSON.stringify(this.hotkeys.keyboard)) return
    const before = [...this.troubles.values()].join()
    this.hotkeys.keyboard = keyboard
    this.bindStored()
    if (before !== [...this.troubles.values()].join()) this.announce()
  }

  /** Gives the reason if it is refused. */
  async change(name: HotkeyName, accelerator: string): Promise<string | undefined> {
    this.hotkeys.keyboard = await this.readKeyboard()
    const refusal = this.hotkeys.bind(name, accelerator)
    if (refusal) return refusal
    this.adopt(name, accelerator)
    this.store.dismiss('welcome')
    this.announce()
    return undefined
  }

  /** Replaces the hotkeys that do not work, and says which hold now. */
  acceptOthers(): string {
    this.useOthers()
    this.announce()
    return `Now ${hotkeySummary(this.store.state)}.`
  }

  private useOthers(): void {
    for (const [name, other] of Object.entries(this.others()) as [HotkeyName, string][]) {
      if (!this.hotkeys.bind(name, other)) this.adopt(name, other)
    }
  }

  private adopt(name: HotkeyName, accelerator: string): void {
    this.store.updateSettings({ [name]: accelerator })
    this.troubles.delete(name)
  }

  private bindStored(): void {
    this.troubles.clear()
    for (const name of HOTKEY_NAMES) {
      const trouble = this.hotkeys.bindStored(name, this.store.state.settings[name])
      if (trouble) this.troubles.set(name, trouble)
    }
  }

  private others(): Partial<HotkeyPair> {
    const others: Partial<HotkeyPair> = {}
    for (const name of this.troubles.keys()) {
      const other = choicesFor(name, this.store.state.platform).find((choice) => this.hotkeys.isFree(choice))
      if (other) others[name] = other
    }
    return others
  }

  private announce(): string | undefined {
    if (this.troubles.size === 0) return void this.store.dismiss('hotkeys')
    const labels = Object.values(this.others()).map((other) => hotkeyLabel(other, this.store.state.platform))
    const offers: Notice['offers'] =
      labels.length > 0 ? [{ offer: 'otherHotkeys', label: `Use ${labels.join(' and ')}` }] : []
    const message = describeTroubles(this.hotkeys.keyboard, this.store.state, [...this.troubles.values()])
    this.store.notify({ id: 'hotkeys', tone: 'warning', message, offers, offersSettings: true })
    return message
  }
}
