import { EventEmitter } from 'node:events'
import type { AppState, Notice } from '../../shared/bridge'
import type { Settings } from '../../shared/app/settings'

/** What main, the tray and the page all show. */
export class AppStore extends EventEmitter<{ change: [AppState]; settings: [Settings]; notices: [] }> {
  constructor(public state: AppState) {
    super()
  }

  updateSettings(change: Partial<Settings>): void {
    this.update({ settings: { ...this.state.settings, ...change } })
    this.emit('settings', this.state.settings)
  }

  setPinned(pinned: boolean): void {
    this.update({ pinned })
  }

  setFacts(facts: Pick<AppState, 'hasMenuEntry' | 'desktopKeys'>): void {
    this.update(facts)
  }

  notify(notice: Notice): void {
    this.update({ notices: [...this.noticesWithout(notice.id), notice] })
  }

  dismiss(id: string): void {
    const notices = this.noticesWithout(id)
    if (notices.length < this.state.notices.length) this.update({ notices })
  }

  private noticesWithout(id: string): Notice[] {
    return this.state.notices.filter((notice) => notice.id !== id)
  }

  private update(change: Partial<AppState>): void {
    this.state = { ...this.state, ...change }
    this.emit('change', this.state)
    if (change.notices) this.emit('notices')
  }
}
