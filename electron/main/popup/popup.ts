import { app, screen, type BrowserWindow, type Point, type Rectangle } from 'electron'
import { EventEmitter, once } from 'node:events'
import { channelOf, type Events, type Intent } from '../../../shared/bridge'
import type { Desktop } from '../desktop/platform'
import { conceal, prepare, reveal, type Stage } from '../desktop/reveal'
import { PAGE_URL } from '../page'
import type { AppStore } from '../state'
import { BlurWatch } from './blur-watch'
import { fixSize, freeSize } from './floating'
import { placePopup, userChanges } from './placement'

/** Long enough for a busy compositor. */
const FOCUS_WAIT_MS = 5000
/** A page that dies sooner than this after loading is reloaded only when the user asks for the popup. */
const CRASH_LOOP_MS = 1000

/** The one popup: made once, kept warm, shown and hidden. */
export class Popup extends EventEmitter<{ shown: []; hidden: []; leaving: [] }> {
  private readonly stage: Stage
  private readonly blurWatch = new BlurWatch(() => this.hideIfLeft())
  private page: 'loading' | 'ready' | 'dead' = 'dead'
  private loadedAt = 0
  private pendingIntent?: Intent
  private placed?: Rectangle
  private leftAt?: Point
  private holds = 0

  constructor(
    readonly window: BrowserWindow,
    desktop: Desktop,
    private readonly store: AppStore,
  ) {
    super()
    this.stage = { desktop, app, window }
    prepare(this.stage)
    window.on('blur', () => {
      this.emit('leaving')
      if (this.isVisible) this.blurWatch.blurred()
    })
    window.on('focus', () => this.blurWatch.reset())
    if (desktop.isWayland) window.on('focus', () => freeSize(window))
    window.on('close', (event) => {
      event.preventDefault()
      this.hide()
    })
    window.webContents.on('render-process-gone', () => this.recover())
    window.on('unresponsive', () => window.webContents.forcefullyCrashRenderer())
    screen.on('display-removed', () => {
      if (this.isVisible) reveal(this.stage, this.place())
    })
  }

  get isVisible(): boolean {
    return this.window.isVisible()
  }

  load(): void {
    this.page = 'loading'
    this.loadedAt = performance.now()
    this.window.loadURL(PAGE_URL).catch(() => (this.page = 'dead'))
  }

  /** The page has drawn and listens. (`ready-to-show` never fires on Wayland.) */
  pageReady(): void {
    this.page = 'ready'
    const intent = this.pendingIntent
    this.pendingIntent = undefined
    if (intent) this.show(intent)
  }

  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    if (this.page !== 'dead' && !this.window.isDestroyed()) this.window.webContents.send(channelOf(name), payload)
  }

  show(intent: Intent): void {
    if (this.page !== 'ready') {
      this.pendingIntent = intent
      if (this.page === 'dead') this.load()
      return
    }
    this.send('onShown', intent)
    this.blurWatch.shown()
    if (this.isVisible) this.noteUserChanges()
    const bounds = this.place()
    if (this.stage.desktop.isWayland && !this.isVisible) fixSize(this.window, bounds)
    reveal(this.stage, bounds)
    this.emit('shown')
  }

  hide(): void {
    this.blurWatch.reset()
    if (!this.isVisible) return
    this.noteUserChanges()
    conceal(this.stage)
    this.send('onHidden', null)
    this.emit('leaving')
    this.emit('hidden')
  }

  /** A pinned popup that the user has left gets the focus back instead of hiding. */
  toggle(): void {
    if (this.isVisible && !this.blurWatch.hasLeft) this.hide()
    else this.show({ kind: 'resume' })
  }

  /** Keeps the popup open while a dialog or menu has the focus. */
  async holdOpen<Result>(work: () => Promise<Result>): Promise<Result> {
    this.holds++
    try {
      return await work()
    } finally {
      this.holds--
      this.blurWatch.shown()
    }
  }

  /** Rejects if the focus does not come. */
  async whenFocused(): Promise<void> {
    if (!this.window.isFocused()) await once(this.window, 'focus', { signal: AbortSignal.timeout(FOCUS_WAIT_MS) })
  }

  private hideIfLeft(): void {
    const { pinned, settings } = this.store.state
    if (settings.hideOnBlur && !pinned && this.holds === 0 && !this.window.isFocused()) this.hide()
  }

  /** Worked out afresh each time, because displays come and go. */
  private place(): Rectangle {
    const display = this.stage.desktop.isWayland
      ? screen.getPrimaryDisplay()
      : screen.getDisplayNearestPoint(screen.getCursorScreenPoint())
    return (this.placed = placePopup(display.workArea, this.store.state.settings.popupSize, this.leftAt))
  }

  private noteUserChanges(): void {
    if (!this.placed) return
    const { size, position } = userChanges(this.placed, this.window.getBounds())
    this.leftAt = position ?? this.leftAt
    if (size) this.store.updateSettings({ popupSize: size })
  }

  private recover(): void {
    const isLooping = this.page === 'loading' && performance.now() - this.loadedAt < CRASH_LOOP_MS
    this.page = 'dead'
    this.emit('leaving')
    this.store.notify({
      id: 'crash',
      tone: 'warning',
      message: 'The popup stopped and was reloaded, without what was typed in it.',
    })
    if (isLooping) this.hide()
    // Navigating from inside `render-process-gone` can crash main.
    else setImmediate(() => this.load())
  }
}
