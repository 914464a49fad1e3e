import { hasProgram, outputOf } from './programs'

const GET = 'org.freedesktop.DBus.Properties.Get'

/** A D-Bus property as GLib's or D-Bus's own tool prints it. Undefined if there is no such service or property. */
const readProperty = (service: string, path: string, face: string, name: string): Promise<string | undefined> =>
  hasProgram('gdbus')
    ? outputOf('gdbus', 'call', '--session', '--dest', service, '--object-path', path, '--method', GET, face, name)
    : outputOf(
        'dbus-send',
        '--session',
        '--print-reply',
        `--dest=${service}`,
        path,
        GET,
        `string:${face}`,
        `string:${name}`,
      )

export async function hasShortcutsPortal(): Promise<boolean> {
  const face = 'org.freedesktop.portal.GlobalShortcuts'
  return Boolean(
    await readProperty('org.freedesktop.portal.Desktop', '/org/freedesktop/portal/desktop', face, 'version'),
  )
}

export async function hasStatusNotifierHost(): Promise<boolean> {
  const watcher = 'org.kde.StatusNotifierWatcher'
  return /\btrue\b/.test(
    (await readProperty(watcher, '/StatusNotifierWatcher', watcher, 'IsStatusNotifierHostRegistered')) ?? '',
  )
}
