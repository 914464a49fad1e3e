import { emptyHistory, type History } from '../../../shared/calc/protocol'
import type { Settings } from '../../../shared/app/settings'
import type { AppStore } from '../state'
import { historyFormat, settingsFormat } from './formats'
import { VersionedFile, type StoredFormat } from './versioned-file'

/** All that Nibble stores: the settings, and the Calculator's history unless that is turned off. */
export class Profile {
  readonly isFirstStart: boolean
  history: History
  private readonly settingsFile: VersionedFile<Settings>
  private readonly historyFile: VersionedFile<History>
  private keepsHistory: boolean

  constructor(folder: string, store: AppStore) {
    const open = <Data extends object>(format: StoredFormat<Data>): VersionedFile<Data> =>
      new VersionedFile(folder, format, (message) => store.notify({ id: format.name, tone: 'warning', message }))
    this.settingsFile = open(settingsFormat(store.state.platform))
    this.historyFile = open(historyFormat)

    store.updateSettings(this.settingsFile.load())
    this.keepsHistory = store.state.settings.keepHistory
    this.history = this.keepsHistory ? this.historyFile.load() : emptyHistory
    this.isFirstStart = this.settingsFile.isNew
    if (this.isFirstStart) this.settingsFile.save(store.state.settings)
    store.on('settings', (settings) => this.saveSettings(settings))
  }

  saveHistory(history: History): void {
    this.history = history
    if (this.keepsHistory) this.historyFile.save(history)
  }

  async flush(): Promise<void> {
    await Promise.all([this.settingsFile.flush(), this.historyFile.flush()])
  }

  private saveSettings(settings: Settings): void {
    this.settingsFile.save(settings)
    if (settings.keepHistory === this.keepsHistory) return
    this.keepsHistory = settings.keepHistory
    // Looked at first, so that a damaged or newer file that was never loaded is not overwritten.
    if (this.keepsHistory) this.historyFile.load()
    this.historyFile.save(this.keepsHistory ? this.history : emptyHistory)
  }
}
