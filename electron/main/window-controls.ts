import type { WebContents } from 'electron'
import type { EventEmitter } from 'node:events'
import type { CommandRequest } from '../../shared/bridge'

export type WindowControlActions = Record<CommandRequest<'controlWindow'>, () => void>
export type ServeWindowControls = (page: WebContents, actions: WindowControlActions) => void

const REFUSED_REQUESTS = [
  'remote-require',
  'remote-get-builtin',
  'remote-get-global',
  'remote-get-current-web-contents',
]

/** Without a prototype there is no `constructor` to lead back into this process. */
const sealed = <Value extends object>(value: Value): Value => Object.freeze(Object.setPrototypeOf(value, null) as Value)

function facadeOf(actions: WindowControlActions): object {
  // Arguments and results are dropped, so that no object crosses in either direction.
  const members = Object.entries(actions).map(([name, action]) => [name, sealed(() => void action())] as const)
  return sealed(Object.fromEntries(members))
}

/** Starts @electron/remote for the popup's window controls and nothing else. Undefined if it cannot start. */
export async function startRemote(): Promise<ServeWindowControls | undefined> {
  try {
    const remote = await import('@electron/remote/main')
    remote.initialize()
    return (page, actions) => {
      const requests: EventEmitter = page
      const facade = facadeOf(actions)
      for (const name of REFUSED_REQUESTS) {
        // These events have no `preventDefault`; throwing is the way to refuse.
        requests.on(name, () => {
          throw new Error('Only the window controls are available through remote.')
        })
      }
      requests.on('remote-get-current-window', (event: { returnValue: unknown }) => (event.returnValue = facade))
      remote.enable(page)
    }
  } catch {
    return undefined
  }
}
