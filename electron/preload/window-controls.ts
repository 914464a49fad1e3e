import { ipcRenderer } from 'electron'
import { channelOf, NO_REMOTE_FLAG, type CommandRequest, type WindowControls } from '../../shared/bridge'

type Control = CommandRequest<'controlWindow'>

/** What main hands out in place of the BrowserWindow. */
type Facade = Record<Control, () => void>

let facade: Promise<Facade> | undefined

// Loaded on first use, so that a failure inside @electron/remote cannot stop the rest of the preload.
async function loadFacade(): Promise<Facade> {
  if (process.argv.includes(NO_REMOTE_FLAG)) throw new Error('@electron/remote is not running in main.')
  const remote = await import('@electron/remote/renderer')
  return remote.getCurrentWindow() as unknown as Facade
}

async function control(name: Control): Promise<void> {
  try {
    const controls = await (facade ??= loadFacade())
    controls[name]()
  } catch {
    // @electron/remote is not tested against the newest Electron, and Esc must work all the same.
    await ipcRenderer.invoke(channelOf('controlWindow'), name)
  }
}

export const windowControls: WindowControls = {
  hide: () => control('hide'),
  setPinned: (pinned) => control(pinned ? 'pin' : 'unpin'),
}
