import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { scratchFolder } from '../../scratch'
import { environmentFor } from './app'
import { NOBODY } from './desktop'
import * as x11 from './x11'

// For tests that run the app as a user does, with no debugger attached.

/** Starts the app and waits for its popup. `quit` asks by a second start, and gives the first one's exit code. */
export async function startPlain([command, ...args], options, wrapper = []) {
  const [first, ...rest] = [...wrapper, command, ...args]
  const child = spawn(first, rest, { stdio: ['ignore', 'pipe', 'pipe'], detached: true, ...options })
  const exit = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  onTestFinished(() => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL'))
  await x11.untilPopupFocused().catch((error) => expect.fail(`${error.message}\n${output}`))

  async function quit() {
    await once(spawn(command, [...args, '--quit'], { stdio: 'ignore', ...options }), 'exit')
    return (await exit)[0]
  }
  return { pid: child.pid, quit, output: () => output }
}

/** Decodes `encoded` by hotkey and copies the result, which it gives. */
export async function decodeByHotkey(encoded) {
  if (x11.isPopupShown()) x11.press('alt+shift+space')
  await x11.untilPopupHidden()
  await x11.copy(encoded)
  x11.press('alt+shift+v')
  await x11.untilPopupFocused()
  x11.press('ctrl+Return')
  await x11.untilPopupHidden()
  return x11.readClipboard()
}

/** A copy of the built app, and how to run it as someone other than root. */
export function installForOrdinaryUser() {
  const home = scratchFolder()
  const options = { cwd: home, env: { ...environmentFor(home), XDG_RUNTIME_DIR: home } }
  for (const name of ['out', 'package.json']) cpSync(name, join(home, name), { recursive: true })
  if (process.getuid() !== 0) return { command: [process.execPath, 'out/main/cli.js'], options, home }

  // Root's own folders and session bus are closed to other users.
  const runtime = join(home, 'runtime')
  execFileSync('cp', ['-r', process.env.ELECTRON_OVERRIDE_DIST_PATH, runtime])
  cpSync(process.execPath, join(home, 'node'))
  chownSync(home, NOBODY, NOBODY)
  const env = { ...options.env, ELECTRON_OVERRIDE_DIST_PATH: runtime, DBUS_SESSION_BUS_ADDRESS: 'disabled:' }
  return {
    command: [join(home, 'node'), 'out/main/cli.js'],
    options: { ...options, env, uid: NOBODY, gid: NOBODY },
    home,
  }
}

export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
