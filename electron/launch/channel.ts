import { chmodSync, mkdirSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { isLaunchAction, type LaunchAction } from '../../shared/app/launch-actions'

// How `nibble --toggle` reaches the running app without starting Electron: one line, the action's name, on a Unix
// socket in a folder that only its user can enter. Where there is no such socket, Electron hands the action over.
// build/nibble-launcher speaks it too.

/** macOS allows the fewest, and Node cuts a longer path short without a word. */
const MAX_SOCKET_PATH_BYTES = 103
const MAX_LINE_LENGTH = 32
/** Longer than the largest paste keeps main busy. */
const ANSWER_MS = 10_000

/** Electron's `userData` on Linux and macOS. */
export function defaultProfileFolder(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Nibble')
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'Nibble')
}

/** Undefined on Windows too, where Node cannot close a named pipe to other users. */
function socketIn(profileFolder: string): string | undefined {
  const path = join(profileFolder, 'launch', 'socket')
  return process.platform !== 'win32' && Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES ? path : undefined
}

/** Only for the holder of the single-instance lock, because it takes the place of any socket that is there. */
export function listenForActions(profileFolder: string, perform: (action: LaunchAction) => void): void {
  const path = socketIn(profileFolder)
  if (!path) return
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
    chmodSync(dirname(path), 0o700)
    rmSync(path, { force: true })
  } catch {
    return
  }
  const server = createServer((client) => {
    let line = ''
    client.on('error', () => undefined).setTimeout(ANSWER_MS, () => client.destroy())
    client.on('data', (chunk) => {
      line += chunk.toString('latin1')
      if (!line.includes('\n') && line.length <= MAX_LINE_LENGTH) return
      const action = line.replace(/\n$/, '')
      if (isLaunchAction(action)) perform(action)
      // `nibble --quit` returns once the app has gone, so that a start right after it finds none.
      if (action !== 'quit') client.destroy()
    })
  })
  server.on('error', () => undefined).listen(path)
}

/** False if no app listens. */
export function sendAction(profileFolder: string, action: LaunchAction): Promise<boolean> {
  const path = socketIn(profileFolder)
  if (!path) return Promise.resolve(false)
  return new Promise((resolve, reject) => {
    const socket = connect(path, () => socket.write(`${action}\n`))
    socket.setTimeout(ANSWER_MS, () => {
      reject(new Error('The running Nibble does not answer.'))
      socket.destroy()
    })
    socket
      .on('error', () => undefined)
      .on('close', (hadError) => resolve(!hadError))
      .resume()
  })
}
