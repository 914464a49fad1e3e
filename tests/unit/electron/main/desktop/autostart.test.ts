import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { APP_ID, setStartAtLogin } from '../../../../../electron/main/desktop/autostart'
import { scratchFolder } from '../../../../scratch'

function installation(platform, { isPackaged = true, execPath = '/opt/Nibble/nibble', env = {} } = {}) {
  const config = scratchFolder()
  const app = { isPackaged, getPath: () => config, getAppPath: () => '/src/nibble', setLoginItemSettings: vi.fn() }
  return { platform, app, execPath, env, file: join(config, 'autostart', 'app.nibble.Nibble.desktop') }
}

test.each([
  [{}, '"/opt/Nibble/nibble" "--hidden"'],
  [{ env: { APPIMAGE: '/apps/My Nibble.AppImage' } }, '"/apps/My Nibble.AppImage" "--hidden"'],
  [{ isPackaged: false, execPath: '/bin/electron' }, '"/bin/electron" "/src/nibble" "--hidden"'],
  // The Desktop Entry specification: four backslashes for one, \\$ for $, %% for %.
  [{ execPath: '/a\\b/$c/100%/"d"' }, String.raw`"/a\\\\b/\\$c/100%%/\\"d\\"" "--hidden"`],
])('writes and removes an XDG autostart file for %o', async (options, command) => {
  const linux = installation('linux', options)
  await setStartAtLogin(linux, true)
  expect(readFileSync(linux.file, 'utf8').split('\n')).toContain(`Exec=${command}`)
  await setStartAtLogin(linux, false)
  expect(existsSync(linux.file)).toBe(false)
})

test.each(['darwin', 'win32'])('uses a login item on %s', async (platform) => {
  const system = installation(platform)
  await setStartAtLogin(system, true)
  expect(system.app.setLoginItemSettings).toHaveBeenCalledWith({
    openAtLogin: true,
    path: system.execPath,
    args: ['--hidden'],
  })
})

test('the app has one desktop name everywhere', () => {
  expect(readFileSync('electron-builder.yml', 'utf8').split('\n')).toContain(`appId: ${APP_ID}`)
  expect(JSON.parse(readFileSync('package.json', 'utf8')).desktopName).toBe(`${APP_ID}.desktop`)
})
