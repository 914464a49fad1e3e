import { app, globalShortcut } from 'electron'
import { peerDependencies } from '../../package.json'
import type { Settings } from '../../shared/app/settings'
import { sendAction } from '../launch/channel'
import { formatDiagnoses, NO_SANDBOX_WARNING, type Diagnosis } from '../launch/diagnosis'
import { hasWlClipboard } from './clipboard/wayland/wl-clipboard'
import { startCommand, type Installation } from './desktop/installation'
import { hasMenuEntry } from './desktop/menu-entry'
import { isX11, type Desktop } from './desktop/platform'
import { hasStatusNotifierHost } from './desktop/session-bus'
import { bindingsOf, linesFor } from './hotkeys/bindings'
import { HOTKEY_NAMES, withoutLayoutSwitch } from './hotkeys/choices'
import { hasGnomeShortcuts } from './hotkeys/gnome'
import { Hotkeys } from './hotkeys/hotkeys'
import type { Keyboard } from './hotkeys/keyboard'
import { canUsePortal } from './hotkeys/portal'
import { readKeyboard } from './hotkeys/read-keyboard'
import { describeTroubles, hotkeySummary } from './hotkeys/wording'
import { isLocked } from './single-instance'
import { settingsFormat } from './storage/formats'
import { VersionedFile } from './storage/versioned-file'
import { atomsOf, ownerOf } from './x11/requests'
import { sharedDisplay, type GetDisplay } from './x11/connect'

// `nibble doctor`, from the moment that Electron runs. It opens no window, and works beside a running Nibble.

type Verdict = Omit<Diagnosis, 'part'>

const ok = (fact: string): Verdict => ({ state: 'ok', fact })
const limited = (fact: string, remedy: string): Verdict => ({ state: 'limited', fact, remedy })

function runtime(): Verdict {
  const fact = `Electron ${process.versions.electron}, at ${process.execPath}.`
  const wanted = parseInt(peerDependencies.electron.replace('^', ''))
  if (parseInt(process.versions.electron) >= wanted) return ok(fact)
  return limited(
    fact,
    `Nibble is made for Electron ${wanted}. It downloads that unless NIBBLE_RUNTIME or ELECTRON_OVERRIDE_DIST_PATH is set.`,
  )
}

const sandbox = ({ isSandboxOff, env }: Installation): Verdict =>
  isSandboxOff
    ? limited(
        NO_SANDBOX_WARNING,
        env.APPIMAGE
          ? 'An AppImage turns it off where user namespaces are denied. Install the deb instead.'
          : 'Start Nibble as an ordinary user, without --no-sandbox.',
      )
    : ok("Chromium's sandbox is on.")

async function hasXEmbedTray(getDisplay: GetDisplay): Promise<boolean> {
  const client = (await getDisplay())?.client
  if (!client) return false
  const [tray] = await atomsOf(client, ['_NET_SYSTEM_TRAY_S0'])
  return (await ownerOf(client, tray)) !== 0
}

async function tray(desktop: Desktop, getDisplay: GetDisplay): Promise<Verdict> {
  const hasTray =
    desktop.platform !== 'linux' ||
    (await hasStatusNotifierHost()) ||
    (isX11(desktop) && (await hasXEmbedTray(getDisplay)))
  if (hasTray) return ok("This desktop has a tray for Nibble's icon.")
  const remedy =
    desktop.environment === 'gnome' ? 'Install the AppIndicator extension.' : 'Turn on the tray in your panel or bar.'
  return limited(
    'No tray was found, so there is no icon and no tray menu.',
    `${remedy} Without one, 'nibble' shows the popup and 'nibble --quit' ends it.`,
  )
}

function ownKeys({ platform }: Desktop, settings: Settings, keyboard: Keyboard, isRunning: boolean): Verdict {
  // A running Nibble holds the keys, and would pass for another program.
  const shortcuts = isRunning ? { register: () => true, unregister: () => undefined } : globalShortcut
  const hotkeys = new Hotkeys(shortcuts, { toggleHotkey: () => undefined, decodeHotkey: () => undefined }, platform)
  hotkeys.keyboard = keyboard
  const troubles = HOTKEY_NAMES.flatMap((name) => hotkeys.bindStored(name, settings[name]) ?? [])
  if (troubles.length > 0)
    return {
      state: 'broken',
      fact: describeTroubles(keyboard, { settings, platform }, troubles),
      remedy: "Run 'nibble', which offers others.",
    }
  const caveat = isRunning ? ' Nibble is running: its popup says so if another program had them first.' : ''
  return ok(`${hotkeySummary({ settings, platform })}.${caveat}`)
}

async function desktopKeys(
  desktop: Desktop,
  installation: Installation,
  settings: Settings,
  keyboard: Keyboard,
): Promise<Verdict> {
  if (desktop.environment === 'gnome' && (await hasGnomeShortcuts()))
    return ok("GNOME's keyboard settings have Nibble's two shortcuts.")
  if (await canUsePortal(desktop, process.versions.electron, app.commandLine)) {
    if (hasMenuEntry(installation))
      return ok("The desktop's portal holds them. They are changed in the desktop's settings.")
    return limited(
      "The desktop's portal may refuse them, because Nibble is not in the app menu.",
      "Turn on 'Show in the app menu' in Nibble's Settings.",
    )
  }
  const bindings = bindingsOf(withoutLayoutSwitch(settings, keyboard), startCommand(installation))
  const { place, text } = linesFor(desktop.environment, bindings, keyboard)
  const remedy =
    desktop.environment === 'gnome'
      ? "Press 'Add shortcuts to GNOME' in Nibble's Settings."
      : `Unless you have done so, add these to ${place}:\n${text}`
  return limited('Nibble cannot set hotkeys on this Wayland desktop.', remedy)
}

async function clipboard(desktop: Desktop, getDisplay: GetDisplay): Promise<Verdict> {
  if (desktop.isWayland) {
    if (hasWlClipboard()) return ok("Wayland's, with wl-clipboard for the tray's in-place commands.")
    return limited(
      "The tray's in-place commands open the popup, and wait for Enter.",
      'Install wl-clipboard, and start Nibble again.',
    )
  }
  if (!isX11(desktop) || (await getDisplay()))
    return ok(isX11(desktop) ? "X11's, with the primary selection." : "The system's.")
  return limited(
    "The X server's socket is out of reach, so a program that hangs can hold up a paste.",
    "Use a local display, not 'ssh -X'.",
  )
}

/** Prints the report, and gives the exit code. */
export async function examine(desktop: Desktop, installation: Installation, profileFolder: string): Promise<number> {
  const getDisplay = sharedDisplay(process.env.DISPLAY ?? '')
  const keyboard = await readKeyboard(desktop, getDisplay)
  const settings = new VersionedFile(profileFolder, settingsFormat(desktop.platform), console.log).load()
  const isRunning =
    desktop.platform === 'win32' ? isLocked(profileFolder) : await sendAction(profileFolder, 'hidden').catch(() => true)
  const diagnoses: Diagnosis[] = [
    { part: 'Runtime', ...runtime() },
    { part: 'Sandbox', ...sandbox(installation) },
    { part: 'Tray', ...(await tray(desktop, getDisplay)) },
    {
      part: 'Hotkeys',
      ...(desktop.isWayland
        ? await desktopKeys(desktop, installation, settings, keyboard)
        : ownKeys(desktop, settings, keyboard, isRunning)),
    },
    { part: 'Clipboard', ...(await clipboard(desktop, getDisplay)) },
  ]
  await new Promise((resolve) => process.stdout.write(`${formatDiagnoses(diagnoses)}\n`, resolve))
  return Number(diagnoses.some(({ state }) => state === 'broken'))
}
