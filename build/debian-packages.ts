// `tsx build/debian-packages.ts run|test|bench` installs what is missing for that purpose.
import { spawnSync } from 'node:child_process'

const run = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libnotify4', 'unzip']
const desktop = ['xvfb', 'openbox', 'trayer', 'xdotool', 'xclip', 'x11-utils', 'dbus-x11', 'tk', 'fonts-dejavu-core']
const otherDesktops = ['sway', 'wtype', 'wl-clipboard', 'i3-wm', 'x11-xkb-utils', 'xkb-data']
const gnome = [
  'libglib2.0-bin',
  'gnome-settings-daemon-common',
  'gsettings-desktop-schemas',
  'python3-gi',
  'desktop-file-utils',
]
const oracles = [
  'python3',
  'python3-mpmath',
  'php-cli',
  'openssl',
  'python3-yaml',
  'python3-protobuf',
  'python3-cbor2',
  'python3-msgpack',
  'brotli',
  'zstd',
  'xxd',
  'bsdextrautils',
  'tzdata',
]
const test = [...run, ...desktop, ...otherDesktops, ...gnome, ...oracles, 'git', 'strace', '7zip']
const PURPOSES: Record<string, string[]> = { run, test, bench: [...test, 'qalc'] }

const output = (command: string, ...args: string[]): string =>
  spawnSync(command, args, { encoding: 'utf8' }).stdout ?? ''
const succeeds = (line: string): boolean => spawnSync(line, { shell: true, stdio: 'inherit' }).status === 0

/** Newer releases rename some libraries with a `t64` ending. */
const namesOf = (name: string): string[] => [`${name}t64`, name]

function missingPackages(wanted: string[]): string[] {
  const listing = output('dpkg-query', '--show', '--showformat=${db:Status-Status} ${Package}\n')
  const installed = new Set(listing.split('\n'))
  return wanted.filter((name) => !namesOf(name).some((known) => installed.has(`installed ${known}`)))
}

function install(missing: string[]): boolean {
  const installLine = (names: string[]): string => `apt-get install -y -qq --no-install-recommends ${names.join(' ')}`
  const available = (name: string): string => namesOf(name).find((known) => output('apt-cache', 'show', known)) ?? name
  const sudo = process.getuid?.() === 0 ? '' : `sudo ${process.stdin.isTTY ? '' : '-n '}`

  console.log(`Installing Debian packages: ${missing.join(' ')}`)
  // One unreachable source fails the update, though the others may have all that is needed.
  succeeds(`${sudo}apt-get update -qq`)
  const line = installLine(missing.map(available))
  if (succeeds(`${sudo}env DEBIAN_FRONTEND=noninteractive ${line} >/dev/null`)) return true
  console.error(`Run this, then try again:\n\n  sudo apt-get update && sudo ${line}\n`)
  return false
}

const purpose = process.argv[2] ?? 'test'
const wanted = PURPOSES[purpose] ?? []
if (output('apt-get', '--version')) {
  const missing = missingPackages(wanted)
  if (missing.length > 0 && !install(missing)) process.exitCode = 1
} else if (purpose !== 'run') {
  console.log(`This system has no apt. The tests need its equivalents of: ${wanted.join(' ')}`)
}
