import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { on } from 'node:events'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { MAX_TEXT_BYTES } from '../../shared/base/limits'
import { atomsOf } from '../../electron/main/x11/requests'
import { connectToDisplay } from '../../electron/main/x11/connect'
import { createWindow, wordsOf } from '../../electron/main/clipboard/x11/protocol'
import { transfer } from '../../electron/main/clipboard/x11/transfer'
import { startNibble } from './harness/app'
import * as x11 from './harness/x11'

let app
beforeAll(async () => {
  app = await startNibble()
  // Chromium's reader would keep each text for good, so nothing here may fall back on it.
  await app.electron.evaluate(({ clipboard }) => {
    clipboard.readText = () => Promise.reject(new Error('Read through Chromium.'))
  })
  await app.page.evaluate(() => {
    const refuse = (event) => event.isTrusted && (event.clipboardData.getData = () => 'Pasted through Chromium.')
    window.addEventListener('paste', refuse, true)
  })
})
afterAll(async () => {
  const errors = app.pageErrors
  await app.quit()
  expect(errors).toEqual([])
})

const read = (source = 'clipboard') => app.page.evaluate((source) => window.nibble.readClipboard(source), source)
const hint = () => app.page.evaluate(() => window.nibble.clipboardHint())
const digest = (text) => createHash('sha256').update(text).digest('hex')
/** Large enough to come in pieces, which then end inside characters. */
const LONG = Array.from({ length: 250_000 }, (_, i) => `${i} é€😀\r\n`).join('')

test('a text that comes in pieces is whole, from another program or from Nibble itself', async () => {
  await x11.copy(LONG)
  expect(digest((await read()).text)).toBe(digest(LONG))
  await app.page.evaluate((text) => window.nibble.writeClipboard(text), `own ${LONG}`)
  expect(digest((await read()).text)).toBe(digest(`own ${LONG}`))
})

test('a large copy is served to any program, by a process that ends when it is replaced', async () => {
  const owners = () =>
    app.electron.evaluate(({ app }) => app.getAppMetrics().filter(({ name }) => name === 'Nibble clipboard').length)
  const write = (text) => app.page.evaluate((text) => window.nibble.writeClipboard(text), text)
  const large = LONG.repeat(3)
  await write(large)
  expect(await owners()).toBe(1)
  const pasteInTk = 'puts [string length [clipboard get -type UTF8_STRING]]; exit'
  expect(Number(execFileSync('wish', { input: pasteInTk }))).toBe(large.length)
  const atOnce = await Promise.all([x11.readClipboard(), x11.readClipboard(), read().then(({ text }) => text)])
  expect(atOnce.map(digest)).toEqual(atOnce.map(() => digest(large)))
  expect(await x11.readClipboard({ target: 'image/png' })).toBe('')

  await x11.copy('from elsewhere')
  await expect.poll(owners).toBe(0)
  await write(large)
  await write('small')
  await expect.poll(owners).toBe(0)
  expect(await x11.readClipboard()).toBe('small')
})

async function ownConnection() {
  const display = await connectToDisplay(process.env.DISPLAY, () => {})
  onTestFinished(() => display.client.terminate())
  return { display, ask: (request, ...args) => promisify(display.client[request].bind(display.client))(...args) }
}

test('a clipboard manager gets several targets of a large copy in one request', async () => {
  const large = LONG.repeat(3)
  await app.page.evaluate((text) => window.nibble.writeClipboard(text), large)
  const { display, ask } = await ownConnection()
  const { client } = display
  const names = ['CLIPBOARD', 'MULTIPLE', 'ATOM_PAIR', 'TARGETS', 'UTF8_STRING', 'image/png', 'LIST', 'A', 'B', 'C']
  const [clipboard, multiple, atomPair, targets, text, png, list, a, b, c] = await atomsOf(client, names)
  const window = createWindow(display)
  const take = async (property) => (await ask('GetProperty', 1, window, property, 0, 0, 2 ** 20)).data
  const events = on(client, 'event')
  const next = async (isWanted) => {
    while (!isWanted((await events.next()).value[0]));
  }
  client.ChangeProperty(0, window, list, atomPair, 32, [targets, a, png, b, text, c])
  client.ConvertSelection(window, clipboard, multiple, list)
  await next(({ name }) => name === 'SelectionNotify')
  expect(wordsOf(await take(list))).toEqual([targets, a, png, 0, text, c])
  expect(wordsOf(await take(a))).toContain(multiple)

  // Taking the announcement of the size asks for the first piece.
  await take(c)
  const pieces = []
  while (pieces.at(-1)?.length !== 0) {
    await next(({ atom, state }) => atom === c && state === 0)
    pieces.push(await take(c))
  }
  expect(digest(Buffer.concat(pieces))).toBe(digest(large))
  await x11.copy('from elsewhere')
})

test('a read from a program that never answers leaves no listener and no window behind', async () => {
  const owner = await x11.copyFromFreezable('never sent')
  onTestFinished(owner.thaw)
  owner.freeze()
  const { display, ask } = await ownConnection()
  const windowIds = vi.spyOn(display.client, 'AllocID')
  const isThere = async () =>
    (await ask('QueryTree', display.screen[0].root)).children.includes(windowIds.mock.results[0]?.value)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const reading = transfer(display, 'CLIPBOARD', 'UTF8_STRING', 100).catch(String)
  while (!(await isThere()));
  vi.runAllTimers()
  vi.useRealTimers()
  expect(await reading).toContain('does not answer')
  await expect.poll(isThere).toBe(false)
  expect(display.client.listenerCount('event')).toBe(0)
})

test('an image is copied as an image, and a broken one leaves the clipboard alone', async () => {
  const write = (bytes) =>
    app.page.evaluate((bytes) => window.nibble.writeClipboardImage(Uint8Array.from(bytes)), [...bytes])
  const png = readFileSync('build/icons/window.png')
  await x11.copy('before')
  await expect(write(png.subarray(0, 20))).rejects.toThrow()
  expect(await x11.readClipboard()).toBe('before')
  await write(png)
  const pasted = await x11.readClipboard({ target: 'image/png', encoding: 'buffer' })
  // Chromium encodes it anew: the signature and the size stay.
  expect(pasted.subarray(0, 24)).toEqual(png.subarray(0, 24))
})

test('reads that overlap each get their own answer', async () => {
  await x11.copy(LONG)
  await x11.copy('marked', { selection: 'primary' })
  const texts = (await Promise.all([read(), read('selection'), read()])).map(({ text }) => digest(text))
  expect(texts).toEqual([LONG, 'marked', LONG].map(digest))
})

test.each([
  ['STRING', Buffer.from('Grüße', 'latin1'), 'Grüße'],
  ['STRING', Buffer.from('Grüße'), 'Grüße'],
  ['text/plain;charset=utf-8', Buffer.from('\ufeffa\0b'), '\ufeffa\0b'],
  ['application/pdf', Buffer.from('%PDF-'), undefined],
])('%s holding %o is read as %j', async (target, bytes, text) => {
  await x11.copy(bytes, { target })
  expect(await read()).toEqual(text ? { kind: 'text', text } : { kind: 'empty' })
})

test('what is too large for a hint, or for a pane, is still there for other programs', async () => {
  await app.open(1)
  await x11.copy('QUJD'.repeat(MAX_TEXT_BYTES / 4) + 'QQ')
  expect(await hint()).toBeNull()
  expect((await read()).message).toContain('more than 64 MiB')
  expect((await x11.readClipboard()).length).toBe(MAX_TEXT_BYTES + 2)
})

test('a program that does not answer is named, holds up nothing, and serves again when it wakes', async () => {
  const owner = await x11.copyFromFreezable(LONG)
  onTestFinished(owner.thaw)
  owner.freeze()
  const reading = read()
  const first = await Promise.race([reading, app.page.evaluate(() => window.nibble.loadState())])
  expect(first).toHaveProperty('settings')
  expect((await reading).message).toContain('does not answer')
  owner.thaw()
  expect(digest((await read()).text)).toBe(digest(LONG))
})

test('a paste is in the field before the next key', async () => {
  await x11.copy('6 *\n7\n')
  await app.open(1)
  x11.press('ctrl+v', 'plus', '1', 'ctrl+Return')
  await x11.untilPopupHidden()
  expect(await x11.readClipboard()).toBe('43')
})

test('a paste while the hint is being read waits for it', async () => {
  await app.open(2)
  await x11.copy('QUJD'.repeat(2 ** 20))
  // One hint after another until the last paste, so that some key comes in the middle of a transfer.
  await app.page.evaluate(() => {
    window.pastes = 0
    addEventListener('paste', ({ isTrusted }) => (window.pastes += Number(isTrusted)), { capture: true })
    const keepHinting = () => window.pastes >= 8 || window.nibble.clipboardHint().then(keepHinting)
    void keepHinting()
  })
  for (let pastes = 1; pastes <= 8; pastes++) {
    x11.press('ctrl+a', 'ctrl+v')
    await expect.poll(() => app.page.evaluate(() => window.pastes)).toBe(pastes)
  }
  await expect.poll(app.text).toContain('4,194,304')
  x11.press('ctrl+a', 'BackSpace')
})

test('a paste in the same frame as the change of pane draws only the lines that show', async () => {
  await app.open(1)
  await app.page.getByLabel('Expression').and(app.page.locator(':focus')).waitFor()
  const linesDrawn = await app.page.evaluate(async () => {
    // Time for the Encoder's field to find that it is hidden.
    await new Promise((resolve) => setTimeout(resolve, 500))
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '2', ctrlKey: true, bubbles: true }))
    await Promise.resolve()
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'line\n'.repeat(5000))
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
    return document.activeElement.querySelectorAll('.cm-line').length
  })
  expect(linesDrawn).toBeGreaterThan(5)
  expect(linesDrawn).toBeLessThan(1000)
  x11.press('ctrl+a', 'BackSpace')
})

test('a paste from a program that does not answer says so, and freezes nothing', async () => {
  await app.open(1)
  const owner = await x11.copyFromFreezable('6*7')
  onTestFinished(owner.thaw)
  owner.freeze()
  x11.press('ctrl+v')
  await expect.poll(app.text).toContain('does not answer')
  await app.hide()
})

test('a middle click pastes the selected text, and Ctrl+V what was copied', async () => {
  await app.open(2)
  const input = app.page.getByLabel('Encoder input')
  await x11.copy('copied')
  await x11.copy('marked ', { selection: 'primary' })
  const [popup, box] = [x11.boundsOf(x11.popupId()), await input.boundingBox()]
  x11.click({ x: popup.x + box.x + 50, y: popup.y + box.y + 10 }, 2)
  await expect.poll(() => input.innerText()).toBe('marked ')
  x11.press('ctrl+v')
  await expect.poll(() => input.innerText()).toBe('marked copied')
})
