import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'

export const TRAY_ICON = { x: 1268, y: 12 }
/** The ordinary user that root's tests run things as. */
export const NOBODY = 65534

export async function until(what, condition, seconds = 30) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(25)) {
    const value = await condition()
    if (value) return value
  }
  throw new Error(`Gave up waiting for ${what}`)
}

export const firstLine = async (child) => (await once(createInterface(child.stdout), 'line'))[0]

export async function startXvfb() {
  const screen = ['-displayfd', '1', '-screen', '0', '1280x800x24', '-nolisten', 'tcp', '-noreset']
  const server = spawn('Xvfb', screen, { stdio: ['ignore', 'pipe', 'ignore'] })
  return { server, display: `:${await firstLine(server)}` }
}

/** Starts a private X11 desktop with a window manager, a tray and a session bus, and points `process.env` at it. */
export async function startDesktop() {
  const children = []
  const start = (command, args, output = 'ignore') => {
    children.push(spawn(command, args, { stdio: ['ignore', output, 'ignore'] }))
    return children.at(-1)
  }
  const stop = () => children.splice(0).forEach((child) => child.kill())
  process.once('exit', stop)
  const succeeds = (command, ...args) => spawnSync(command, args).status === 0

  const { server, display } = await startXvfb()
  children.push(server)
  process.env.DISPLAY = display
  process.env.XDG_SESSION_TYPE = 'x11'
  for (const name of ['WAYLAND_DISPLAY', 'XDG_CURRENT_DESKTOP', 'ORIGINAL_XDG_CURRENT_DESKTOP', 'SWAYSOCK'])
    delete process.env[name]
  const bus = start('dbus-daemon', ['--session', '--nofork', '--print-address'], 'pipe')
  process.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus)

  start('openbox', [])
  await until('the window manager', () => succeeds('xdotool', 'get_num_desktops'))
  start('trayer', '--edge top --align right --widthtype pixel --width 24 --height 24'.split(' '))
  await until('the tray', () => succeeds('xdotool', 'search', '--onlyvisible', '--class', 'trayer'))

  return stop
}
