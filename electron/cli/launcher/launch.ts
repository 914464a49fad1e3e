import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { launchAction } from '../../../shared/app/launch-actions'
import { findRuntime, sandboxFlags } from './runtime'

/** Runs the tray app, or reaches the one that runs, and gives its exit code. */
export async function launch(appFolder: string, flags: string[]): Promise<number> {
  const isMessage = !['show', 'hidden'].includes(launchAction(flags))
  // Editors built on Electron leave this set in their terminals, which would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const app = spawn(findRuntime(appFolder, isMessage), [...sandboxFlags(), appFolder, ...flags], {
    stdio: 'inherit',
    env,
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal))
  const [code] = (await once(app, 'exit')) as [number | null]
  return code ?? (app.killed ? 0 : 1)
}
