import { failed, succeeded, type Outcome } from '../../shared/base/outcome'
import type { Settings } from '../../shared/app/settings'
import { describeFileError } from '../files/errors'
import { HOTKEY_NAMES, type Hotkeys } from './hotkeys'
import type { AppStore } from './state'

export interface SystemSettings {
  hotkeys: Pick<Hotkeys, 'bind'>
  setStartAtLogin: (isOn: boolean) => Promise<void>
}

/** Registers the stored hotkeys. Gives the reasons for those that were refused, which also become notices. */
export function bindStoredHotkeys(store: AppStore, hotkeys: SystemSettings['hotkeys']): string[] {
  return HOTKEY_NAMES.flatMap((name) => {
    const refusal = hotkeys.bind(name, store.state.settings[name])
    if (!refusal) return []
    const message = `The hotkey ${refusal} Choose another, or use the tray menu.`
    store.notify({ id: name, tone: 'warning', message, offersSettings: true })
    return [message]
  })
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
    if (accelerator === undefined) continue
    const refusal = system.hotkeys.bind(name, accelerator)
    if (refusal) return failed(`${refusal} The hotkey is unchanged.`)
    store.updateSettings({ [name]: accelerator })
    store.dismiss(name)
    store.dismiss('welcome')
  }
  try {
    if (rest.startAtLogin !== undefined) await system.setStartAtLogin(rest.startAtLogin)
  } catch (error) {
    return failed(`Start at login could not be changed: ${describeFileError(error)}.`)
  }
  store.updateSettings(Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)))
  return succeeded(store.state.settings)
}
