import { failed, succeeded, type Outcome } from '../../shared/base/outcome'
import type { Settings } from '../../shared/app/settings'
import { describeFileError } from '../files/errors'
import { HOTKEY_NAMES, type HotkeyName } from './hotkeys/choices'
import type { AppStore } from './state'

export interface SystemSettings {
  /** Stores it too. Gives the reason if it is refused. */
  changeHotkey: (name: HotkeyName, accelerator: string) => Promise<string | undefined>
  setStartAtLogin: (isOn: boolean) => Promise<void>
}

/** A setting is stored only once the system has accepted it. */
export async function changeSettings(
  store: AppStore,
  system: SystemSettings,
  { toggleHotkey, decodeHotkey, ...rest }: Partial<Settings>,
): Promise<Outcome<Settings>> {
  const hotkeys = { toggleHotkey, decodeHotkey }
  for (const name of HOTKEY_NAMES) {
    const accelerator = hotkeys[name]
    const refusal = accelerator && (await system.changeHotkey(name, accelerator))
    if (refusal) return failed(`${refusal} The hotkey is unchanged.`)
  }
  try {
    if (rest.startAtLogin !== undefined) await system.setStartAtLogin(rest.startAtLogin)
  } catch (error) {
    return failed(`Start at login could not be changed: ${describeFileError(error)}.`)
  }
  store.updateSettings(Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)))
  return succeeded(store.state.settings)
}
