import { connect } from 'node:net'
import type { Display } from 'x11/lib/xcore'

/** Undefined for a display on another machine: Nibble opens no network connection. */
export function socketOf(display: string): string | undefined {
  const number = /^(?:unix)?:(\d+)(?:\.\d+)?$/.exec(display)?.[1]
  return number && `/tmp/.X11-unix/X${number}`
}

/** Undefined if the server cannot be reached, or refuses. `onLost` is told when the connection ends, then or later. */
export async function connectToDisplay(display: string, onLost: () => void): Promise<Display | undefined> {
  const path = socketOf(display)
  if (!path) return undefined
  const { createClient } = await import('x11/lib/xcore')
  return new Promise((resolve) => {
    // Left to open the socket itself, the library would go on to try TCP.
    const stream = connect(path).once('close', onLost)
    // An `auth` that is given as undefined makes it read the user's Xauthority file.
    const options = { display, stream, auth: undefined, disableBigRequests: true }
    let isConnected = false
    const giveUp = (): void => {
      stream.destroy()
      resolve(undefined)
    }
    createClient(options, (error, connected) => {
      isConnected = !error
      if (isConnected) resolve(connected)
      else giveUp()
    })
      // A later error is about one request, such as for a window that has closed.
      .on('error', () => isConnected || giveUp())
      .setMaxListeners(0)
  })
}

export type GetDisplay = () => Promise<Display | undefined>

/** One connection for all who ask: made on first use, and again after it is lost. */
export function sharedDisplay(name: string): GetDisplay {
  let connection: Promise<Display | undefined> | undefined
  return () => (connection ??= connectToDisplay(name, () => (connection = undefined)))
}
