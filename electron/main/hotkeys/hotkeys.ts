import type { GlobalShortcut } from 'electron'
import { hotkeyLabel } from '../../../shared/app/hotkey-label'
import type { HotkeyName } from './choices'
import { lacksKey, switchIn, UNKNOWN_KEYBOARD } from './keyboard'

const hasStrongModifier = (accelerator: string): boolean =>
  /(^|\+)(Control|Ctrl|Alt|Option|Command|Cmd|CommandOrControl|CmdOrCtrl|Super|Meta)\+/i.test(accelerator)
const isFunctionKey = (accelerator: string): boolean => /(^|\+)F\d+$/i.test(accelerator)
/** Editing keys of every program, and the popup's own. */
const isEssential = (accelerator: string): boolean =>
  /^((Control|Command)\+([ACKSVXZ123,]|Enter)|F1)$/.test(accelerator)

/** Nibble's registrations with the system. */
export class Hotkeys {
  keyboard = UNKNOWN_KEYBOARD
  private readonly bound = new Map<HotkeyName, string>()
  private isSuspended = false

  constructor(
    private readonly shortcuts: Pick<GlobalShortcut, 'register' | 'unregister'>,
    private readonly actions: Record<HotkeyName, () => void>,
    private readonly platform: string,
  ) {}

  /** Gives the reason if the hotkey is refused; the old one then stays. */
  bind(name: HotkeyName, accelerator: string): string | undefined {
    this.suspend(false)
    return this.worded(accelerator, this.layoutTrouble(accelerator) ?? this.replace(name, accelerator))
  }

  /** Gives the reason if it does not work. It is held despite a layout switch: some X servers let both through. */
  bindStored(name: HotkeyName, accelerator: string): string | undefined {
    this.suspend(false)
    const refusal = lacksKey(this.keyboard, accelerator) ? undefined : this.replace(name, accelerator)
    return this.worded(accelerator, this.layoutTrouble(accelerator) ?? refusal)
  }

  isFree(accelerator: string): boolean {
    if (this.layoutTrouble(accelerator) ?? this.objection(accelerator) ?? this.register('toggleHotkey', accelerator))
      return false
    this.shortcuts.unregister(accelerator)
    return true
  }

  suspend(isSuspended: boolean): void {
    if (isSuspended === this.isSuspended) return
    this.isSuspended = isSuspended
    for (const [name, accelerator] of this.bound) {
      if (isSuspended) this.shortcuts.unregister(accelerator)
      else this.register(name, accelerator)
    }
  }

  private worded(accelerator: string, reason: string | undefined): string | undefined {
    return reason && `${hotkeyLabel(accelerator, this.platform)} ${reason}.`
  }

  private replace(name: HotkeyName, accelerator: string): string | undefined {
    const old = this.bound.get(name)
    if (old === accelerator) return undefined
    const refusal = this.objection(accelerator) ?? this.register(name, accelerator)
    if (refusal) return refusal
    if (old) this.shortcuts.unregister(old)
    this.bound.set(name, accelerator)
    return undefined
  }

  private layoutTrouble(accelerator: string): string | undefined {
    const layoutSwitch = switchIn(this.keyboard, accelerator)
    if (layoutSwitch)
      return `does not work, because ${hotkeyLabel(layoutSwitch, this.platform)} switches your keyboard layout`
    return lacksKey(this.keyboard, accelerator) ? 'cannot be a hotkey on this keyboard layout' : undefined
  }

  private objection(accelerator: string): string | undefined {
    if ([...this.bound.values()].includes(accelerator)) return "is already Nibble's other hotkey"
    if (isEssential(accelerator)) return 'is needed inside Nibble and other programs'
    if (hasStrongModifier(accelerator) || isFunctionKey(accelerator)) return undefined
    const modifiers = this.platform === 'darwin' ? 'Control, Option or Command' : 'Ctrl, Alt or Super'
    return `would get in the way of typing: add ${modifiers}`
  }

  private register(name: HotkeyName, accelerator: string): string | undefined {
    try {
      return this.shortcuts.register(accelerator, this.actions[name])
        ? undefined
        : 'is taken by another program or by the system'
    } catch {
      return 'is not a key combination that this system knows'
    }
  }
}
