import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { environmentFor, startNibble } from './harness/app'
import * as x11 from './harness/x11'

let app
beforeAll(async () => (app = await startNibble()))
afterEach(() => app.hide())
afterAll(() => app.quit())

const enginePids = () =>
  app.electron.evaluate(({ app }) =>
    app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Nibble engine' ? [pid] : [])),
  )

async function otherProgram() {
  const program = await x11.openOtherProgram()
  onTestFinished(program.close)
  return program
}

test('--hidden starts in the tray, and the hotkey shows and hides the popup', async () => {
  expect(x11.isPopupShown()).toBe(false)
  x11.press('alt+shift+space')
  await x11.untilPopupFocused()
  x11.press('alt+shift+space')
  await expect.poll(x11.isPopupShown).toBe(false)
})

test('copy Base64 elsewhere, Alt+Shift+V, Ctrl+Enter: the text is on the clipboard and the focus is back', async () => {
  await otherProgram()
  await x11.copy('SGVsbG8sIFdvcmxkIQ==')
  await app.decodeClipboard()
  await expect.poll(app.text).toContain('Hello, World!')
  x11.press('ctrl+Return')
  await x11.untilPopupHidden()
  expect(await x11.readClipboard()).toBe('Hello, World!')
  await expect.poll(x11.focusedTitle).toBe('Other')
})

test('Ctrl+1, a sum and Ctrl+Enter, with no pause between them', async () => {
  await app.open()
  x11.xdotool('key', '--delay', 0, 'ctrl+1', '0', 'period', '1', 'plus', '0', 'period', '2', 'ctrl+Return')
  await x11.untilPopupHidden()
  expect(await x11.readClipboard()).toBe('0.3')
})

test('it reopens on its last pane with the input selected', async () => {
  await app.open(2)
  x11.type('old')
  x11.press('Escape')
  await x11.untilPopupHidden()
  await app.open()
  x11.type('a')
  x11.press('ctrl+Return')
  await expect.poll(x11.readClipboard).toBe('YQ==')
})

test('an empty clipboard and invalid Base64 each get a clear message', async () => {
  await x11.copy('something')
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText(''))
  await app.decodeClipboard()
  await expect.poll(app.text).toMatch(/clipboard is empty/i)
  await x11.copy('SGVsbG8sIFdv*cmxkIQ==')
  await app.decodeClipboard()
  await expect.poll(app.text).toMatch(/\*.*column 13|column 13.*\*/)
})

test('Esc closes a sheet, then clears the sum, then hides', async () => {
  await app.open(1)
  x11.type('6*7')
  x11.press('F1')
  await expect.poll(app.text).toContain('Keys everywhere')
  x11.press('Escape')
  await expect.poll(app.text).toContain('6*7')
  x11.press('Escape')
  await expect.poll(app.text).not.toContain('6*7')
  expect(x11.isPopupShown()).toBe(true)
  x11.press('Escape')
  await expect.poll(x11.isPopupShown).toBe(false)
})

test('it hides on blur, unless it is pinned', async () => {
  const other = await otherProgram()
  await app.open()
  other.focus()
  await x11.untilPopupHidden()

  await app.open()
  x11.press('ctrl+p')
  await app.page.getByRole('button', { name: 'Pin', pressed: true }).waitFor()
  other.focus()
  await expect.poll(x11.focusedTitle).toBe('Other')
  await sleep(700)
  expect(x11.isPopupShown()).toBe(true)
  x11.press('alt+shift+space')
  await x11.untilPopupFocused()
  x11.press('ctrl+p')
  await app.page.getByRole('button', { name: 'Pin', pressed: false }).waitFor()
})

test('it stays open behind a real file dialog', async () => {
  await app.open()
  const picked = app.page.evaluate(() => window.nibble.openFile())
  await expect.poll(x11.focusedTitle).toMatch(/open/i)
  await sleep(700)
  expect(x11.isPopupShown()).toBe(true)
  x11.press('Escape')
  expect(await picked).toBeNull()
})

test('the mouse moves and resizes it, and it comes back that way', async () => {
  await app.open()
  const bounds = () => x11.boundsOf(x11.popupId())
  const before = bounds()
  await x11.drag({ x: before.x + 330, y: before.y + 22 }, { x: -100, y: -40 })
  await expect.poll(() => bounds().x).toBeLessThan(before.x - 50)
  const moved = bounds()
  await x11.drag({ x: moved.x + moved.width - 2, y: moved.y + 200 }, { x: 100, y: 0 })
  await expect.poll(() => bounds().width).toBeGreaterThan(before.width + 50)
  const changed = bounds()
  await app.hide()
  await app.open()
  await expect.poll(bounds).toEqual(changed)
})

test('the context menu pastes', async () => {
  await x11.copy('pasted by menu')
  await app.open(2)
  x11.press('BackSpace')
  const { x, y } = x11.boundsOf(x11.popupId())
  const field = await app.page.locator('.cm-focused').boundingBox()
  x11.click({ x: x + field.x + 30, y: y + field.y + 20 }, 3)
  await expect.poll(x11.openMenus).toHaveLength(1)
  const [menu] = x11.openMenus()
  x11.click({ x: menu.x + 40, y: menu.y + menu.height * 0.58 })
  await expect.poll(app.text).toContain('pasted by menu')
})

test('killing the engine costs the user nothing', async () => {
  await app.open(1)
  x11.type('2^64')
  await expect.poll(app.text).toContain('18,446,744,073,709,551,616')
  const killed = await enginePids()
  expect(killed).toHaveLength(1)
  process.kill(killed[0], 'SIGKILL')
  x11.type('-1')
  x11.press('ctrl+Return')
  await expect.poll(x11.readClipboard).toBe('18446744073709551615')
  expect(await enginePids()).not.toContain(killed[0])
})

test('a second start reaches the first', async () => {
  const nibble = async (...flags) => {
    const child = spawn('node', ['out/main/cli.js', ...flags], { env: environmentFor(app.home), stdio: 'ignore' })
    expect(await once(child, 'exit')).toEqual([0, null])
  }
  await nibble('--hidden')
  expect(x11.isPopupShown()).toBe(false)
  await nibble()
  await x11.untilPopupFocused()
  await nibble('--toggle')
  await x11.untilPopupHidden()
  await x11.copy('c2Vjb25kIHN0YXJ0')
  await nibble('--decode-clipboard')
  await expect.poll(app.text).toContain('second start')
  expect(app.pageErrors).toEqual([])
})
