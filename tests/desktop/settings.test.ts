import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../scratch'
import { profileIn, recordHotkey, startNibble } from './harness/app'
import * as x11 from './harness/x11'

async function start(options) {
  const app = await startNibble(options)
  onTestFinished(() => app.quit())
  return app
}

test('the first start shows the popup and its hotkeys; what is set then holds after a restart', async () => {
  const home = scratchFolder()
  const first = await start({ home, args: [] })
  await x11.untilPopupFocused()
  expect(await first.text()).toMatch(/Alt\+Shift\+Space opens Nibble and Alt\+Shift\+V decodes/)

  x11.press('ctrl+comma')
  await recordHotkey(first, 'Show or hide Nibble', 'alt+shift+v')
  await expect.poll(first.text).toContain("Alt+Shift+V is already Nibble's other hotkey")
  await recordHotkey(first, 'Show or hide Nibble', 'ctrl+shift+F9')
  await expect.poll(first.text).toContain('Ctrl+Shift+F9')
  await first.page.getByRole('switch', { name: 'Start at login' }).click()
  await expect.poll(() => existsSync(join(home, 'config/autostart/app.nibble.Nibble.desktop'))).toBe(true)
  await first.page.getByRole('radio', { name: 'Dark' }).click()
  await first.page.getByRole('radio', { name: 'Degrees' }).click()
  await first.page.getByRole('radio', { name: '1,5' }).click()
  await first.page.getByRole('spinbutton', { name: 'Digits' }).fill('5')
  await first.quit()

  const second = await start({ home })
  x11.press('ctrl+shift+F9')
  await x11.untilPopupFocused()
  expect(await second.text()).not.toContain('opens Nibble')
  expect(await second.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true)
  x11.type('sin(45)')
  x11.press('ctrl+Return')
  await expect.poll(x11.readClipboard).toBe('0,70711')
})

test('a hotkey that another program holds is reported, and the app stays usable', async () => {
  await start({ settings: { decodeHotkey: 'Alt+F7' } })
  const late = await start({ args: [] })
  await expect.poll(late.text).toContain('Alt+Shift+Space is taken by another program')
  await x11.copy('c3RpbGwgdXNhYmxl')
  await late.decodeClipboard()
  await expect.poll(late.text).toContain('still usable')
})

test('a damaged file is set aside, a newer one is left intact, and the user is told of both', async () => {
  const home = scratchFolder()
  const profile = profileIn(home)
  const newer = '{"version":99,"pages":[]}'
  mkdirSync(profile, { recursive: true })
  writeFileSync(join(profile, 'settings.json'), '{"version":1,"the')
  writeFileSync(join(profile, 'history.json'), newer)

  const app = await start({ home })
  await app.open(1)
  expect(await app.text()).toMatch(/settings.json was damaged[^]*history.json is from a newer version/)
  x11.type('6*7\nans+1')
  await expect.poll(app.text).toContain('43')
  expect(await app.accessibilityFaults()).toEqual([])
  await app.quit()
  expect(readFileSync(join(profile, 'history.json'), 'utf8')).toBe(newer)
  expect(readdirSync(profile).filter((name) => name.startsWith('settings.damaged'))).toHaveLength(1)
})

test('turning history off erases it from the disk', async () => {
  const app = await start()
  const path = join(app.profile, 'history.json')
  const stored = () => (existsSync(path) ? readFileSync(path, 'utf8') : '')
  await app.open(1)
  x11.type('31337+1\n')
  await expect.poll(stored).toContain('31337')
  await app.changeSettings({ keepHistory: false })
  await expect.poll(stored).not.toContain('31337')
})
