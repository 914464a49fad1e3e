import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

export const TRAY_ICON = { x: 1268, y: 12 }

export async function until(what, condition, seconds = 30) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(25)) {
    const value = await condition()
    if (value) return value
  }
  throw new Error(`Gave up waiting for ${what}`)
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
  const firstLine = async (child) => String((await once(child.stdout, 'data'))[0]).trim()
  const succeeds = (command, ...args) => spawnSync(command, args).status === 0

  const screen = ['-displayfd', '1', '-screen', '0', '1280x800x24', '-nolisten', 'tcp', '-noreset']
  process.env.DISPLAY = `:${await firstLine(start('Xvfb', screen, 'pipe'))}`
  process.env.XDG_SESSION_TYPE = 'x11'
  delete process.env.WAYLAND_DISPLAY
  const bus = start('dbus-daemon', ['--session', '--nofork', '--print-address'], 'pipe')
  process.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus)

  start('openbox', [])
  await until('the window manager', () => succeeds('xdotool', 'get_num_desktops'))
  start('trayer', '--edge top --align right --widthtype pixel --width 24 --height 24'.split(' '))
  await until('the tray', () => succeeds('xdotool', 'search', '--onlyvisible', '--class', 'trayer'))

  return stop
}
