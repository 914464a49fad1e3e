import { readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Display } from 'x11/lib/xcore'
import { isX11, type Desktop } from '../desktop/platform'
import { outputOf } from '../desktop/programs'
import { atomsOf, readProperty } from '../x11/requests'
import type { GetDisplay } from '../x11/connect'
import { gnomeLayoutSwitches, UNKNOWN_KEYBOARD, xkbLayoutSwitches, type Keyboard } from './keyboard'

const MAX_RULES_BYTES = 1024

async function askXServer({ client, screen, min_keycode: first, max_keycode: last }: Display): Promise<Keyboard> {
  const [rulesNames] = await atomsOf(client, ['_XKB_RULES_NAMES'])
  const rules = await readProperty(client, screen[0].root, rulesNames, MAX_RULES_BYTES)
  const keysyms = await promisify(client.GetKeyboardMapping.bind(client))(first, last - first + 1)
  return { layoutSwitches: xkbLayoutSwitches(rules.data.toString('latin1')), keysyms }
}

/** Wayland tells a program nothing of this, so each desktop's own settings are read. */
async function xkbOptionsOf({ environment }: Desktop): Promise<string | undefined> {
  if (environment === 'gnome') return outputOf('gsettings', 'get', 'org.gnome.desktop.input-sources', 'xkb-options')
  if (environment === 'hyprland') return outputOf('hyprctl', 'getoption', 'input:kb_options')
  if (environment === 'sway')
    return (await outputOf('swaymsg', '--pretty', '--type', 'get_config'))?.replace(/^[ \t]*#.*/gm, '')
  const config = process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
  return environment === 'kde' ? readFile(join(config, 'kxkbrc'), 'utf8').catch(() => undefined) : undefined
}

async function readLayout(desktop: Desktop, getDisplay: GetDisplay): Promise<Keyboard> {
  if (desktop.isWayland) {
    return { layoutSwitches: xkbLayoutSwitches(`${await xkbOptionsOf(desktop)} ${process.env.XKB_DEFAULT_OPTIONS}`) }
  }
  const display = isX11(desktop) ? await getDisplay() : undefined
  return display ? askXServer(display) : UNKNOWN_KEYBOARD
}

export async function readKeyboard(desktop: Desktop, getDisplay: GetDisplay): Promise<Keyboard> {
  const [keyboard, bindings = ''] = await Promise.all([
    readLayout(desktop, getDisplay),
    // GNOME's shell switches layouts by a binding of its own too.
    desktop.environment === 'gnome'
      ? outputOf('gsettings', 'get', 'org.gnome.desktop.wm.keybindings', 'switch-input-source')
      : '',
  ])
  return { ...keyboard, layoutSwitches: [...keyboard.layoutSwitches, ...gnomeLayoutSwitches(bindings)] }
}
