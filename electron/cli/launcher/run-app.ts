import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

/** Why Chromium could not start is in its first lines. */
const KEPT_ERROR_LENGTH = 16_384
/** Electron's helper processes share its standard error, and may outlive it. */
const LAST_OUTPUT_MS = 300

export interface AppRun {
  code: number
  hasCrashed: boolean
  errors: string
}

/** Runs Electron until it ends. Its standard error is passed on unless `isQuiet`. */
export async function runApp(executable: string, args: string[], isQuiet = false): Promise<AppRun> {
  const env = {
    // Electron before 38 would look for an X server, also in a Wayland session.
    ELECTRON_OZONE_PLATFORM_HINT: 'auto',
    ...process.env,
    // Editors built on Electron leave this set in their terminals, which would start plain Node.
    ELECTRON_RUN_AS_NODE: undefined,
    // Lets the app write commands that start it the same way.
    NIBBLE_NODE: process.execPath,
  }
  const app = spawn(executable, args, { stdio: ['inherit', 'inherit', 'pipe'], env })
  let errors = ''
  app.stderr.on('data', (chunk: Buffer) => {
    if (errors.length < KEPT_ERROR_LENGTH) errors += chunk.toString()
    if (!isQuiet) process.stderr.write(chunk)
  })
  const outputEnded = once(app.stderr, 'close')
  // The terminal may close while the app goes on.
  process.stderr.on('error', () => undefined)

  const signals = ['SIGINT', 'SIGTERM'] as const
  const passOn = (signal: NodeJS.Signals): void => void app.kill(signal)
  for (const signal of signals) process.on(signal, passOn)
  const [code] = (await once(app, 'exit')) as [number | null]
  for (const signal of signals) process.off(signal, passOn)
  await Promise.race([outputEnded, sleep(LAST_OUTPUT_MS, undefined, { ref: false })])
  app.stderr.destroy()
  const hasCrashed = code === null && !app.killed
  return { code: code ?? Number(hasCrashed), hasCrashed, errors }
}
