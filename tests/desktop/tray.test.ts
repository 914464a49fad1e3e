import { once } from 'node:events'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { startNibble } from './harness/app'
import { TRAY_ICON } from './harness/desktop'
import * as x11 from './harness/x11'

let app
beforeAll(async () => (app = await startNibble()))
afterEach(() => app.page.isClosed() || app.hide())
afterAll(() => app.quit())

const down = (times) => Array(times).fill('Down')
const hint = () => app.page.evaluate(() => window.nibble.clipboardHint())

test('a menu item clicked with the mouse opens its pane', async () => {
  const menu = await x11.openTrayMenu()
  const secondItem = { x: menu.x + 60, y: menu.y + 45 }
  x11.click(secondItem)
  await x11.untilPopupFocused()
  await expect.poll(() => app.page.getByRole('region', { name: 'Encoder', exact: true }).isVisible()).toBe(true)
})

test('a click on the icon shows the popup, and the next hides it', async () => {
  x11.click(TRAY_ICON)
  await x11.untilPopupFocused()
  x11.xdotool('sleep', 0.6)
  x11.click(TRAY_ICON)
  await expect.poll(x11.isPopupShown).toBe(false)
})

test('decodes the selected text', async () => {
  await x11.copy('c2VsZWN0ZWQsIG5vdCBjb3BpZWQ=', { selection: 'primary' })
  await x11.useTrayMenu([...down(4), 'Return'])
  await expect.poll(app.text).toContain('selected, not copied')
})

test('decodes in place without the popup, and undoes it', async () => {
  await x11.copy('aW4lMjBwbGFjZSUyQyUyMHR3aWNl')
  await x11.useTrayMenu([...down(5), 'Return'])
  await expect.poll(x11.readClipboard).toBe('in place, twice')
  expect(x11.isPopupShown()).toBe(false)
  await x11.useTrayMenu([...down(7), 'Return'])
  await expect.poll(x11.readClipboard).toBe('aW4lMjBwbGFjZSUyQyUyMHR3aWNl')
})

test('encodes in place', async () => {
  await x11.copy('Grüße')
  await x11.useTrayMenu([...down(6), 'Right', 'Return'])
  await expect.poll(x11.readClipboard).toBe('R3LDvMOfZQ==')
})

test('encodes in place with a chain that was just saved', async () => {
  await app.changeSettings({ savedChains: [{ name: 'Twice', steps: [{ format: 'hex' }, { format: 'base64' }] }] })
  await x11.copy('Hi')
  await x11.useTrayMenu([...down(6), 'Right', 'Up', 'Return'])
  await expect.poll(x11.readClipboard).toBe('NDg2OQ==')
})

test('opening the popup hints at a decodable clipboard, and Ctrl+3 takes it up', async () => {
  await x11.copy('aGludGVkIGF0IGhlcmU=')
  await app.open(1)
  await expect.poll(app.text).toContain('Clipboard holds')
  expect(await app.text()).not.toContain('hinted at here')
  x11.press('ctrl+3')
  await expect.poll(app.text).toContain('hinted at here')
})

test('there is no hint for ordinary text, for a concealed secret, or when it is turned off', async () => {
  await app.open()
  await x11.copy('just some words')
  expect(await hint()).toBeNull()

  onTestFinished(await x11.copyConcealed('YWRtaW46aHVudGVyMg=='))
  expect(await hint()).toBeNull()

  await x11.copy('YWRtaW46aHVudGVyMg==')
  expect(await hint()).not.toBeNull()
  await app.changeSettings({ clipboardHint: false })
  expect(await hint()).toBeNull()
})

test('opens Settings, and quits', async () => {
  await x11.useTrayMenu(['Up', 'Up', 'Return'])
  await expect.poll(app.text).toContain('Start at login')
  const exit = once(app.electron.process(), 'exit')
  await x11.useTrayMenu(['Up', 'Return'])
  expect(await exit).toEqual([0, null])
})
