import { once } from 'node:events'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../scratch'
import { startNibble } from './harness/app'
import * as x11 from './harness/x11'

/** Starts a copy of the app whose preload bundle went through `change`. */
async function startWithPreload(change) {
  const folder = scratchFolder()
  for (const name of ['out', 'package.json']) cpSync(name, join(folder, name), { recursive: true })
  const preload = join(folder, 'out/preload/index.js')
  writeFileSync(preload, change(readFileSync(preload, 'utf8')))
  const app = await startNibble({ folder })
  onTestFinished(() => app.quit())
  return app
}

describe('the page', () => {
  let app
  beforeAll(async () => (app = await startNibble()))
  afterAll(() => app.quit())

  test('has no Node, and no way to name a path', async () => {
    const types = await app.page.evaluate(() =>
      ['require', 'process', 'module', 'Buffer'].map((name) => typeof window[name]),
    )
    expect(new Set(types)).toEqual(new Set(['undefined']))
    expect(await app.page.evaluate(() => 'adoptPath' in window.nibble)).toBe(false)
    expect((await app.page.evaluate(() => window.nibble.readFile('/etc/hostname'))).ok).toBe(false)
    expect((await app.page.evaluate(() => window.nibble.adoptDroppedFile(new File([], '/etc/hostname')))).ok).toBe(
      false,
    )
  })

  test('is refused a message of the wrong shape', async () => {
    await expect(app.page.evaluate(() => window.nibble.writeClipboard({}))).rejects.toThrow('wrong shape')
    await expect(app.page.evaluate(() => window.nibble.calculate('1+1'))).rejects.toThrow('wrong shape')
    expect((await app.page.evaluate(() => window.nibble.readPaste('other'))).message).toContain('wrong shape')
    await expect(app.changeSettings({ theme: 'neon' })).rejects.toThrow('wrong shape')
  })

  test('is the only sender that main answers', async () => {
    const answer = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
      const stranger = new BrowserWindow({
        show: false,
        webPreferences: { preload: `${app.getAppPath()}/out/preload/index.js` },
      })
      await stranger.loadURL('about:blank')
      return stranger.webContents
        .executeJavaScript('nibble.loadState().catch(String)')
        .finally(() => stranger.destroy())
    })
    expect(answer).toContain('unknown sender')
  })

  test('gets no permission, window, navigation or connection', async () => {
    let connections = 0
    const server = createServer((_request, response) => response.end()).on('connection', () => connections++)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close())
    const url = `http://127.0.0.1:${server.address().port}/`

    const results = await app.page.evaluate(async (url) => {
      const image = Object.assign(new Image(), { src: url })
      const attempts = await Promise.allSettled([
        fetch(url, { mode: 'no-cors' }),
        image.decode(),
        navigator.clipboard.readText(),
      ])
      return [...attempts.map(({ status }) => status), await Notification.requestPermission(), window.open(url)]
    }, url)
    expect(results).toEqual(['rejected', 'rejected', 'rejected', 'denied', null])

    // The session refuses it too, where no content security policy applies.
    const fromSession = await app.inWindow((window, url) => window.webContents.session.fetch(url).catch(String), url)
    expect(fromSession).toContain('ERR_BLOCKED_BY_CLIENT')

    // Chromium's own traffic passes neither, and finds no name.
    const resolved = await app.inWindow((window) => window.webContents.session.resolveHost('localhost').catch(String))
    expect(resolved).toContain('ERR_NAME_NOT_RESOLVED')

    const afterNavigating = await app.inWindow(async ({ webContents }, url) => {
      const tried = new Promise((resolve) =>
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
      )
      await webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`)
      return [await tried, webContents.getURL()]
    }, url)
    expect([...afterNavigating, connections]).toEqual([true, 'nibble://app/', 0])
  })
})

test('remote reaches the window controls and nothing else, even from the preload', async () => {
  const app = await startWithPreload(
    (code) => `${code};{
      const { contextBridge, ipcRenderer } = require('electron')
      contextBridge.exposeInMainWorld('remote', (request, ...args) => {
        const { type, id, value, members, proto } = ipcRenderer.sendSync('REMOTE_BROWSER_' + request, 'test', ...args)
        return { type, id, proto, members: members?.map(({ name }) => name), value: type === 'value' ? value : undefined }
      })
    }`,
  )
  const remote = (...args) => app.page.evaluate((args) => window.remote(...args), args)

  const refused = [
    ['GET_BUILTIN', 'globalShortcut'],
    ['REQUIRE', 'electron'],
    ['GET_GLOBAL', 'process'],
    ['GET_CURRENT_WEB_CONTENTS'],
  ]
  for (const request of refused) expect((await remote(...request)).type).toBe('exception')

  const facade = await remote('GET_CURRENT_WINDOW')
  expect(facade).toMatchObject({ members: ['hide', 'pin', 'unpin'], proto: null })
  const method = await remote('MEMBER_GET', facade.id, 'hide')
  expect(method.type).toBe('function')
  for (const { id } of [facade, method]) {
    for (const name of ['constructor', '__proto__', 'prototype', 'caller', 'call', 'webContents']) {
      expect(await remote('MEMBER_GET', id, name)).toEqual({ type: 'value' })
    }
  }

  // With the other way shut, only remote can hide the popup.
  await app.electron.evaluate(({ ipcMain }) => ipcMain.removeHandler('nibble:controlWindow'))
  await app.open(2)
  x11.press('Escape')
  await expect.poll(x11.isPopupShown).toBe(false)
})

test('a failure inside @electron/remote leaves the bridge and Esc working', async () => {
  const app = await startWithPreload((code) => {
    expect(code).toContain('process.contextId')
    return code.replace('process.contextId', 'process.missing.contextId')
  })
  await app.open(1)
  x11.type('6*7')
  x11.press('ctrl+Return')
  await x11.untilPopupHidden()
  expect(await x11.readClipboard()).toBe('42')
})
