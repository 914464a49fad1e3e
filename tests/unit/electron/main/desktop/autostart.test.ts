import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { setStartAtLogin } from '../../../../../electron/main/desktop/autostart'
import { APP_ID } from '../../../../../electron/main/desktop/installation'
import { hasMenuEntry, setMenuEntry } from '../../../../../electron/main/desktop/menu-entry'
import { scratchFolder } from '../../../../scratch'

function installation(
  platform,
  { isPackaged = true, execPath = '/opt/Nibble/nibble', env = {}, reports = {}, isSandboxOff } = {},
) {
  const home = scratchFolder()
  const app = {
    isPackaged,
    getPath: () => home,
    getAppPath: () => '/my src',
    setLoginItemSettings: vi.fn(),
    getLoginItemSettings: () => reports,
  }
  return { platform, app, execPath, env, isSandboxOff, home }
}

const NPM = { isPackaged: false, execPath: '/cache/electron', env: { NIBBLE_NODE: '/nvm/node' } }

test.each([
  [{}, '"/opt/Nibble/nibble-launcher"'],
  [{ env: { APPIMAGE: '/apps/My Nibble.AppImage' }, isSandboxOff: true }, '"/apps/My Nibble.AppImage"'],
  [{ isPackaged: false, execPath: '/bin/electron' }, '"/bin/electron" "/my src"'],
  [NPM, '"/nvm/node" "/my src/out/main/cli.js"'],
  [
    { ...NPM, env: { ...NPM.env, NIBBLE_RUNTIME: 'npm' }, isSandboxOff: true },
    '"/usr/bin/env" "NIBBLE_RUNTIME=npm" "/nvm/node" "/my src/out/main/cli.js" "--no-sandbox"',
  ],
  // The Desktop Entry specification: four backslashes for one, \\$ for $, %% for %.
  [{ env: { APPIMAGE: '/a\\b/$c/100%/"d"' } }, String.raw`"/a\\\\b/\\$c/100%%/\\"d\\""`],
])('writes and removes an XDG autostart file for %o', async (options, command) => {
  const linux = installation('linux', options)
  const file = join(linux.home, 'autostart/app.nibble.Nibble.desktop')
  await setStartAtLogin(linux, true)
  expect(readFileSync(file, 'utf8').split('\n')).toContain(`Exec=${command} "--hidden"`)
  await setStartAtLogin(linux, false)
  expect(existsSync(file)).toBe(false)
})

test("the deb's menu entry is covered and uncovered, and stays as it is", async () => {
  const system = scratchFolder()
  mkdirSync(join(system, 'applications'))
  writeFileSync(join(system, `applications/${APP_ID}.desktop`), '[Desktop Entry]\n')
  const deb = installation('linux', { env: { XDG_DATA_DIRS: system } })
  const cover = join(deb.home, `.local/share/applications/${APP_ID}.desktop`)
  expect(hasMenuEntry(deb)).toBe(true)
  await setMenuEntry(deb, false)
  expect([hasMenuEntry(deb), readFileSync(cover, 'utf8')]).toEqual([
    false,
    expect.stringContaining('\nNoDisplay=true\n'),
  ])
  await setMenuEntry(deb, true)
  expect([hasMenuEntry(deb), existsSync(cover)]).toEqual([true, false])
})

test('on Windows the login item names Electron and the quoted app, and is read back', async () => {
  const windows = installation('win32', { ...NPM, reports: { openAtLogin: true } })
  await setStartAtLogin(windows, true)
  expect(windows.app.setLoginItemSettings).toHaveBeenCalledWith({
    openAtLogin: true,
    path: '/cache/electron',
    args: ['"/my src"', '--hidden'],
  })
  await expect(setStartAtLogin(windows, false)).rejects.toThrow('did not accept')
})

const agentOf = ({ home }) => join(home, `Library/LaunchAgents/${APP_ID}.plist`)

test.each([
  [{ ...NPM, env: { NIBBLE_NODE: '/R&D/<node>' } }, ['/R&D/<node>', '/my src/out/main/cli.js', '--hidden']],
  [{ reports: { status: 'not-found' } }, ['/opt/Nibble/nibble', '--hidden']],
])('on macOS, %j gets a launch agent', async (options, command) => {
  const mac = installation('darwin', options)
  await setStartAtLogin(mac, true)
  const toJson = 'import json, plistlib, sys; print(json.dumps(plistlib.load(open(sys.argv[1], "rb"))))'
  expect(JSON.parse(execFileSync('python3', ['-c', toJson, agentOf(mac)]))).toEqual({
    Label: APP_ID,
    ProgramArguments: command,
    RunAtLoad: true,
  })
  expect(mac.app.setLoginItemSettings).toHaveBeenCalledExactlyOnceWith({ openAtLogin: mac.app.isPackaged })
  await setStartAtLogin(mac, false)
  expect(existsSync(agentOf(mac))).toBe(false)
})

test('on macOS, a login item is enough if it is enabled, and one that needs approval says so', async () => {
  const mac = installation('darwin', { reports: { status: 'enabled' } })
  await setStartAtLogin(mac, true)
  expect(existsSync(agentOf(mac))).toBe(false)
  await expect(
    setStartAtLogin(installation('darwin', { reports: { status: 'requires-approval' } }), true),
  ).rejects.toThrow('Login Items')
})

test('the app has one desktop name everywhere', () => {
  expect(readFileSync('electron-builder.yml', 'utf8').split('\n')).toContain(`appId: ${APP_ID}`)
  expect(JSON.parse(readFileSync('package.json', 'utf8')).desktopName).toBe(`${APP_ID}.desktop`)
})
