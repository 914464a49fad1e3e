import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../scratch'
import { environmentFor, startNibble } from './harness/app'
import { startXvfb, until } from './harness/desktop'
import * as x11 from './harness/x11'

const nibble = (env, ...args) => spawnSync(process.execPath, ['out/main/cli.js', ...args], { env, encoding: 'utf8' })

describe('a running Nibble', () => {
  let app
  beforeAll(async () => (app = await startNibble({ env: { NIBBLE_NODE: process.execPath } })))
  afterAll(() => app.quit())

  test('is reached without any Electron', async () => {
    const env = { ...environmentFor(app.home), ELECTRON_OVERRIDE_DIST_PATH: scratchFolder() }
    await x11.copy('d2l0aG91dCBFbGVjdHJvbg==')
    expect(nibble(env, '--decode-clipboard')).toMatchObject({ status: 0, stderr: '' })
    await expect.poll(app.text).toContain('without Electron')
    await x11.untilPopupFocused()
    expect(nibble(env, '--toggle').status).toBe(0)
    await x11.untilPopupHidden()
  })

  test('stays out of the taskbar, each time it shows', async () => {
    for (let time = 0; time < 2; time++) {
      await app.open()
      await expect
        .poll(() => `${execFileSync('xprop', ['-id', x11.popupId(), '_NET_WM_STATE'])}`)
        .toContain('SKIP_TASKBAR')
      await app.hide()
    }
  })

  test('adds a menu entry that opens it, and removes it again', async () => {
    const entry = join(app.home, 'data/applications/app.nibble.Nibble.desktop')
    const menuSwitch = (checked) => app.page.getByRole('switch', { name: 'Show in the app menu', checked })
    await app.open()
    x11.press('ctrl+comma')
    await menuSwitch(false).click()
    await menuSwitch(true).waitFor()
    expect(spawnSync('desktop-file-validate', [entry], { encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' })
    const icon = /^Icon=(.*)$/m.exec(readFileSync(entry, 'utf8'))[1]
    expect(readFileSync(icon).equals(readFileSync('build/icons/app.png'))).toBe(true)

    await app.hide()
    execFileSync('gio', ['launch', entry], { env: environmentFor(app.home), stdio: 'ignore' })
    await x11.untilPopupFocused()
    x11.press('ctrl+comma')
    await menuSwitch(true).click()
    await menuSwitch(false).waitFor()
    expect([entry, icon].filter(existsSync)).toEqual([])
  })
})

test('nibble doctor finds all well on this desktop, and says so where there is none', () => {
  const env = environmentFor(scratchFolder())
  const { status, stdout } = nibble(env, 'doctor')
  expect(stdout).toMatch(
    /^Runtime .*Electron[^]*^Sandbox [^]*^Tray +ok .*\nHotkeys +ok +Alt\+Shift\+Space opens.*\nClipboard +ok/m,
  )
  expect(status).toBe(0)
  expect(nibble({ ...env, DISPLAY: undefined }, 'doctor')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Display +broken/m),
  })
})

test('the popup floats in i3, and nibble doctor misses the tray there', async () => {
  const { server, display } = await startXvfb()
  const env = { ...environmentFor(scratchFolder()), DISPLAY: display }
  const config = join(env.HOME, 'i3')
  writeFileSync(config, '# i3 config file (v4)\nfont pango:monospace 8\n')
  const i3 = spawn('i3', ['-c', config], { env, stdio: 'ignore' })
  const tree = () => spawnSync('i3-msg', ['-t', 'get_tree'], { env, encoding: 'utf8' }).stdout
  const floating = (node) => [...node.floating_nodes.flatMap(({ nodes }) => nodes), ...node.nodes.flatMap(floating)]
  onTestFinished(async () => {
    for (const child of [i3, server]) if (child.kill()) await once(child, 'exit')
  })
  await until('i3', tree)
  const app = await startNibble({ args: [], env: { DISPLAY: display } })
  onTestFinished(() => app.quit())
  await expect
    .poll(() => floating(JSON.parse(tree())))
    .toMatchObject([{ name: 'Nibble', focused: true, window_rect: { width: 760, height: 520 } }])
  expect(nibble(env, 'doctor').stdout).toMatch(/^Tray +limited +No tray was found/m)
})
