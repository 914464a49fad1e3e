import type { InputEvent } from 'electron'
import type { Popup } from '../../popup/popup'
import type { SystemClipboard } from '../adapter'

const PREVIEW_LENGTH = 2000
const PRESSES: InputEvent['type'][] = ['keyDown', 'rawKeyDown', 'mouseDown', 'touchStart']

/**
 * Wayland drops a write to the clipboard unless it follows a key, click or touch in the writer's window.
 * Chromium reports nothing, and reads back its own copy. So no write is left to it without such a press.
 */
export class WaylandWrites {
  private hasPress = false
  private answer?: (isAgreed: boolean) => void

  constructor(
    private readonly chromium: SystemClipboard,
    private readonly popup: Popup,
  ) {
    popup.window.webContents.on('input-event', (_event, { type }) => (this.hasPress ||= PRESSES.includes(type)))
    // A press counts only until another program copies.
    popup.on('leaving', () => (this.hasPress = false))
    popup.on('shown', () => this.settle(false)).on('hidden', () => this.settle(false))
  }

  /** Writes by showing the result in the popup, where the key that agrees is the press. */
  get byAsking(): SystemClipboard {
    return {
      ...this.chromium,
      writeText: (text) => this.ask(text.slice(0, PREVIEW_LENGTH), () => this.chromium.writeText(text)),
      writePng: (png) => this.ask('A PNG image', () => this.chromium.writePng(png)),
    }
  }

  /** For the page, whose copies nearly always follow a press. */
  afterPress(otherwise: SystemClipboard): SystemClipboard {
    const writer = (): SystemClipboard => (this.hasPress ? this.chromium : otherwise)
    return {
      ...this.chromium,
      writeText: (text) => writer().writeText(text),
      writePng: (png) => writer().writePng(png),
    }
  }

  settle(isAgreed: boolean): void {
    this.answer?.(isAgreed)
    this.answer = undefined
  }

  private async ask(preview: string, write: () => Promise<void>): Promise<void> {
    this.popup.show({ kind: 'copy', preview })
    const isAgreed = await new Promise<boolean>((resolve) => (this.answer = resolve))
    if (!isAgreed) throw new Error('Nothing was copied, so the clipboard is as it was.')
    if (!this.hasPress) throw new Error('Nothing was copied: this desktop wants a key or a click in the popup first.')
    await write()
  }
}
