import type { GlobalShortcut } from 'electron'
import { hotkeyLabel } from '../../shared/app/hotkey-label'

export const HOTKEY_NAMES = ['toggleHotkey', 'decodeHotkey'] as const
export type HotkeyName = (typeof HOTKEY_NAMES)[number]

const hasStrongModifier = (accelerator: string): boolean =>
  /(^|\+)(Control|Ctrl|Alt|Option|Command|Cmd|CommandOrControl|CmdOrCtrl|Super|Meta)\+/i.test(accelerator)
const isFunctionKey = (accelerator: string): boolean => /(^|\+)F\d+$/i.test(accelerator)
/** Editing keys of every program, and the popup's own. */
const isEssential = (accelerator: string): boolean =>
  /^((Control|Command)\+([ACKSVXZ123,]|Enter)|F1)$/.test(accelerator)

export class Hotkeys {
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
    const old = this.bound.get(name)
    if (old === accelerator) return undefined
    const refusal = this.objection(accelerator) ?? this.register(name, accelerator)
    if (refusal) return `${hotkeyLabel(accelerator, this.platform)} ${refusal}.`
    if (old) this.shortcuts.unregister(old)
    this.bound.set(name, accelerator)
    return undefined
  }

  suspend(isSuspended: boolean): void {
    if (isSuspended === this.isSuspended) return
    this.isSuspended = isSuspended
    for (const [name, accelerator] of this.bound) {
      if (isSuspended) this.shortcuts.unregister(accelerator)
      else this.register(name, accelerator)
    }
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
