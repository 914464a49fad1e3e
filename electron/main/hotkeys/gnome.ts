import { outputOf } from '../desktop/programs'
import { splitAccelerator, type Binding } from './bindings'
import { choicesFor, type HotkeyName, type HotkeyPair } from './choices'

// GNOME's custom shortcuts: a list of paths, and a name, a command and a binding under each.

const LIST = ['org.gnome.settings-daemon.plugins.media-keys', 'custom-keybindings'] as const
const FOLDER = '/org/gnome/settings-daemon/plugins/media-keys/custom-keybindings/'
const PATHS: Record<HotkeyName, string> = {
  toggleHotkey: `${FOLDER}nibble-toggle/`,
  decodeHotkey: `${FOLDER}nibble-decode/`,
}
const SYSTEM_SHORTCUTS = [
  LIST[0],
  'org.gnome.desktop.wm.keybindings',
  'org.gnome.shell.keybindings',
  'org.gnome.mutter.keybindings',
]

const schemaAt = (path: string): string => `${LIST[0]}.custom-keybinding:${path}`
/** GVariant's text form takes a string as JSON writes it. */
const textOf = (value: string | string[]): string => JSON.stringify(value)
const stringsIn = (text: string): string[] =>
  [...text.matchAll(/'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g)].map(([, single, double]) => single ?? double ?? '')

async function read(schema: string, key: string): Promise<string[]> {
  const text = await outputOf('gsettings', 'get', schema, key)
  if (text === undefined) throw new Error("gsettings could not read GNOME's keyboard settings")
  return stringsIn(text)
}

async function write(schema: string, key: string, value: string | string[]): Promise<void> {
  if ((await outputOf('gsettings', 'set', schema, key, textOf(value))) === undefined)
    throw new Error('gsettings refused the change')
}

function gtkBinding(accelerator: string): string {
  const { modifiers, key } = splitAccelerator(accelerator)
  return modifiers.map((modifier) => `<${modifier}>`).join('') + key
}

/** `<Primary><Alt>V` and `<Alt><Control>v` are the same keys. */
const keysOf = (binding: string): string =>
  (
    binding
      .toLowerCase()
      .replace(/primary|ctrl/, 'control')
      .match(/\w+/g) ?? []
  )
    .sort()
    .join()

export async function hasGnomeShortcuts(): Promise<boolean> {
  const paths = await read(...LIST).catch((): string[] => [])
  return Object.values(PATHS).every((path) => paths.includes(path))
}

/**
 * Adds Nibble's two shortcuts and leaves all others as they are. Where keys are in use, it takes the next that `works`.
 * Shortcuts that are there already get the present command, and keep their keys. Gives the keys of the new ones.
 */
export async function addGnomeShortcuts(
  bindings: Binding[],
  works: (accelerator: string) => boolean,
): Promise<Partial<HotkeyPair>> {
  const paths = await read(...LIST)
  const custom = await Promise.all(paths.map((path) => read(schemaAt(path), 'binding')))
  const system = await Promise.all(SYSTEM_SHORTCUTS.map((schema) => outputOf('gsettings', 'list-recursively', schema)))
  const inUse = new Set([...custom.flat(), ...stringsIn(system.join('\n'))].map(keysOf))

  const added: Partial<HotkeyPair> = {}
  for (const { name, title, accelerator, command } of bindings) {
    const schema = schemaAt(PATHS[name])
    await write(schema, 'command', command)
    if (paths.includes(PATHS[name])) continue
    const free = [accelerator, ...choicesFor(name, 'linux')].find(
      (choice) => works(choice) && !inUse.has(keysOf(gtkBinding(choice))),
    )
    if (!free) throw new Error('all the keys that Nibble would choose are in use')
    await write(schema, 'name', title)
    await write(schema, 'binding', gtkBinding(free))
    paths.push(PATHS[name])
    added[name] = free
  }
  await write(...LIST, paths)
  // Without its settings service, gsettings prints a warning and still reports success.
  if (!(await hasGnomeShortcuts())) throw new Error('GNOME did not store them')
  return added
}
