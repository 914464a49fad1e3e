import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { firstLine, NOBODY, until } from './desktop'

const nodesOf = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(nodesOf)]

/**
 * Starts a private Wayland session: headless sway with a keyboard, and a tray's D-Bus service.
 * Gives its environment, and what a user and other programs can do there.
 * Start the app before the first `press`: after one, sway gives a new program no key map, and Chromium crashes.
 */
export async function startWayland() {
  const folder = mkdtempSync(join(tmpdir(), 'nibble-wayland-'))
  const session = {
    XDG_RUNTIME_DIR: folder,
    XDG_SESSION_TYPE: 'wayland',
    XDG_CURRENT_DESKTOP: 'sway',
    WAYLAND_DISPLAY: 'wayland-1',
    ELECTRON_OZONE_PLATFORM_HINT: 'wayland',
    DISPLAY: undefined,
  }
  const env = () => ({ ...process.env, ...session })
  const children = []
  const start = (command, args, options) => {
    children.push(spawn(command, args, { env: env(), stdio: ['ignore', 'pipe', 'ignore'], ...options }))
    return children.at(-1)
  }
  const killAll = () => children.splice(0).forEach((child) => child.kill())
  process.once('exit', killAll)
  const run = (command, ...args) => spawnSync(command, args, { env: env(), encoding: 'utf8' }).stdout

  session.DBUS_SESSION_BUS_ADDRESS = await firstLine(start('dbus-daemon', ['--session', '--nofork', '--print-address']))
  const watcher = start('/usr/bin/python3', [join(__dirname, 'tray-watcher.py')])
  let trayService
  const watcherLines = createInterface(watcher.stdout)
  await once(watcherLines, 'line')
  watcherLines.on('line', (name) => (trayService = name))

  writeFileSync(join(folder, 'config'), `output HEADLESS-1 resolution 1280x800\nxwayland disable\n`)
  // sway refuses to run as root; its clients may.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  if (user.uid) chownSync(folder, NOBODY, NOBODY)
  const headless = { WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman', WLR_LIBINPUT_NO_DEVICES: '1' }
  start('sway', ['-c', join(folder, 'config')], { ...user, env: { ...env(), ...headless, WAYLAND_DISPLAY: undefined } })
  session.SWAYSOCK = join(
    folder,
    await until('sway', () => readdirSync(folder).find((name) => name.startsWith('sway-ipc'))),
  )
  await until('its answer', () => run('swaymsg', '-t', 'get_outputs').includes('HEADLESS'))
  // Without a keyboard no window gets the focus, and so none gets the clipboard.
  start('wtype', ['-s', '2000000'])
  await until('the keyboard', () => run('swaymsg', '-t', 'get_inputs').includes('keyboard'))

  const popup = () => nodesOf(JSON.parse(run('swaymsg', '-t', 'get_tree'))).find(({ name }) => name === 'Nibble')
  const paste = (...args) =>
    promisify(execFile)('wl-paste', ['--no-newline', ...args], { env: env(), timeout: 10_000 }).then(
      ({ stdout }) => stdout,
      () => '',
    )

  return {
    env: session,
    run,
    popup,
    paste,
    untilPopupFocused: () => until('the popup', () => popup()?.focused),
    untilPopupHidden: () => until('the popup to hide', () => !popup()),

    /** `press('ctrl+Return')`. Each call plugs in a keyboard, whose map a program needs a moment to take up. */
    press(...chords) {
      const strokes = chords.flatMap((chord) => {
        const modifiers = chord.split('+')
        const key = modifiers.pop()
        return [...modifiers.flatMap((name) => ['-M', name]), '-k', key, ...modifiers.flatMap((name) => ['-m', name])]
      })
      run('wtype', '-s', '200', ...strokes, '-s', '100')
    },

    async copy(text) {
      const copier = spawn('wl-copy', ['--type', 'text/plain'], { env: env(), stdio: ['pipe', 'ignore', 'ignore'] })
      copier.stdin.end(text)
      await until('the clipboard', async () => (await paste()) === String(text))
    },

    /** Reads the tray menu, and clicks in it, as a panel does: over D-Bus, with no input to the app's window. */
    async trayMenu() {
      await until(
        'the tray icon',
        () => trayService && run('gdbus', 'introspect', '--session', '--dest', trayService, '--object-path', '/'),
      )
      const call = (method, ...args) =>
        run(
          'gdbus',
          'call',
          '--session',
          '--dest',
          trayService,
          '--object-path',
          '/com/canonical/dbusmenu',
          '--method',
          `com.canonical.dbusmenu.${method}`,
          '--',
          ...args,
        )
      const layout = call('GetLayout', '0', '-1', "['label']")
      const items = [...layout.matchAll(/\((\d+), \{'label': <(['"])(.*?)\2>/g)].map(([, id, , label]) => ({
        id,
        label,
      }))
      return {
        labels: items.map(({ label }) => label).join('\n'),
        click: (wanted) => call('Event', items.find(({ label }) => label === wanted).id, 'clicked', '<0>', '0'),
      }
    },

    stop() {
      killAll()
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
