/** A tray click blurs the popup before it arrives; without this wait it would reopen what it meant to close. */
const BLUR_DELAY_MS = 100
/** Some desktops take the focus away for a moment just after a window shows. */
const SETTLING_MS = 400

/** Calls `onLeft` once the focus has really gone elsewhere. */
export class BlurWatch {
  /** Surer than asking the window, which learns of its focus a moment after it shows. */
  hasLeft = false
  private timer?: NodeJS.Timeout
  private shownAt = 0

  constructor(private readonly onLeft: () => void) {}

  shown(): void {
    this.shownAt = performance.now()
    this.reset()
  }

  blurred(): void {
    this.reset()
    const wait = Math.max(BLUR_DELAY_MS, this.shownAt + SETTLING_MS - performance.now())
    this.timer = setTimeout(() => {
      this.hasLeft = true
      this.onLeft()
    }, wait)
  }

  reset(): void {
    clearTimeout(this.timer)
    this.hasLeft = false
  }
}
