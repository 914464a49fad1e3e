import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../scratch'
import { environmentFor, makeHome, startNibble } from './harness/app'
import { startWayland } from './harness/wayland'

let wayland

/** As the launcher starts it, in a session of its own. */
async function start(options) {
  wayland = await startWayland()
  const app = await startNibble({ ...options, env: { ...wayland.env, NIBBLE_NODE: process.execPath, ...options?.env } })
  return { ...app, quit: () => app.quit().finally(wayland.stop) }
}
const environmentOf = (app, env) => ({ ...environmentFor(app.home), ...wayland.env, ...env })
const nibble = (app, ...args) =>
  spawnSync(process.execPath, ['out/main/cli.js', ...args], { env: environmentOf(app), encoding: 'utf8' })
const notices = (app) => app.page.locator('.notice')

async function open(app, flag = '--toggle') {
  nibble(app, flag)
  await wayland.untilPopupFocused()
}

async function pressButton(app, name) {
  await app.page.getByRole('button', { name }).first().focus()
  wayland.press('Return')
}

async function useTray(label) {
  ;(await wayland.trayMenu()).click(label)
}
const trayLabels = async () => (await wayland.trayMenu()).labels

describe('on sway', () => {
  let app
  beforeAll(async () => (app = await start({ settings: null, args: [] })))
  afterAll(() => app.quit())

  test('the first start floats, with one true notice whose lines work', async () => {
    await wayland.untilPopupFocused()
    expect(wayland.popup()).toMatchObject({ type: 'floating_con', window_rect: { width: 760, height: 520 } })
    await expect
      .poll(() => notices(app).allInnerTexts())
      .toEqual([expect.stringContaining('cannot set hotkeys on this desktop')])
    expect(await app.accessibilityFaults()).toEqual([])

    await pressButton(app, 'Copy the lines')
    await expect.poll(wayland.paste).toContain('bindsym')
    const lines = (await wayland.paste()).trim().split('\n')
    expect(lines.map((line) => line.split(' ').slice(0, 3).join(' '))).toEqual([
      'bindsym Mod1+Shift+space exec',
      'bindsym Mod1+Shift+v exec',
    ])
    // sway may run as another user here. So its keys get another command, and the real one is run in its place.
    const mark = join(wayland.env.XDG_RUNTIME_DIR, 'pressed')
    wayland.run('swaymsg', lines[0].replace(/ exec .*/, ` exec touch ${mark}`))
    wayland.press('alt+shift+space')
    await expect.poll(() => existsSync(mark)).toBe(true)
    const toggle = () =>
      execFileSync('/bin/sh', ['-c', lines[0].split(' exec ')[1]], { env: environmentOf(app, { PATH: '' }) })
    toggle()
    await wayland.untilPopupHidden()
    toggle()
    await wayland.untilPopupFocused()
  })

  test('the notice offers the menu entry, and stays away once dismissed', async () => {
    await pressButton(app, 'Add to app menu')
    await expect.poll(() => existsSync(join(app.home, 'data/applications/app.nibble.Nibble.desktop'))).toBe(true)
    await expect.poll(app.text).not.toContain('Add to app menu')
    await pressButton(app, 'Dismiss')
    await expect.poll(() => notices(app).count()).toBe(0)
    await expect
      .poll(() => JSON.parse(readFileSync(join(app.profile, 'settings.json'))).desktopKeysExplained)
      .toBe(true)
    wayland.press('ctrl+comma')
    await expect.poll(app.text).toContain('bindsym Mod1+Shift+space')
    expect(await app.accessibilityFaults()).toEqual([])
  })

  test('it can be resized, and floats at that size the next time', async () => {
    wayland.run('swaymsg', '[title="^Nibble$"] resize set 900 600')
    await expect.poll(() => app.page.evaluate(() => innerWidth)).toBeGreaterThan(880)
    const { width, height } = wayland.popup().window_rect
    nibble(app, '--toggle')
    await wayland.untilPopupHidden()
    await open(app)
    expect(wayland.popup()).toMatchObject({ type: 'floating_con', window_rect: { width, height } })
    nibble(app, '--toggle')
    await wayland.untilPopupHidden()
  })

  test('what one program copied is decoded, and another can paste the result', async () => {
    for (const text of ['Grüße from Wayland', 'and a second time']) {
      await wayland.copy(Buffer.from(text).toString('base64'))
      await open(app, '--decode-clipboard')
      await expect.poll(app.text).toContain(text)
      wayland.press('ctrl+Return')
      await wayland.untilPopupHidden()
      await expect.poll(wayland.paste).toBe(text)
    }
  })

  test('a paste arrives in the field', async () => {
    await wayland.copy('6*7')
    await open(app)
    wayland.press('ctrl+1', 'ctrl+v')
    await expect.poll(app.text).toContain('6*7')
    wayland.press('ctrl+Return')
    await wayland.untilPopupHidden()
    await expect.poll(wayland.paste).toBe('42')
  })

  test('a copy that follows no key, as by a screen reader, is not lost', async () => {
    await wayland.copy('before')
    await open(app)
    await app.page.evaluate(() => window.nibble.writeClipboard('no key was pressed'))
    expect(await wayland.paste()).toBe('no key was pressed')
    nibble(app, '--toggle')
    await wayland.untilPopupHidden()
  })

  test('the tray decodes in place and undoes it, without the popup', async () => {
    await wayland.copy('aW4gcGxhY2Ugb24gV2F5bGFuZA==')
    await useTray('Decode clipboard in place')
    await expect.poll(trayLabels).toContain('Decoded')
    expect([await wayland.paste(), wayland.popup()]).toEqual(['in place on Wayland', undefined])
    await useTray('Undo clipboard change')
    await expect.poll(wayland.paste).toBe('aW4gcGxhY2Ugb24gV2F5bGFuZA==')
  })

  test('nibble doctor gives the same lines', () => {
    const { stdout, status } = nibble(app, 'doctor')
    expect(stdout).toMatch(
      /^Tray +ok[^]*^Hotkeys +limited[^]*bindsym Mod1\+Shift\+v exec .* --decode-clipboard$[^]*^Clipboard +ok/m,
    )
    expect(status).toBe(0)
  })
})

test('without wl-clipboard, the tray shows the result, and confirms only once a key has copied it', async () => {
  const app = await start({ settings: { desktopKeysExplained: true }, env: { PATH: scratchFolder() } })
  onTestFinished(() => app.quit())
  const prompt = app.page.getByRole('dialog', { name: 'Copy this result?' })
  const encoded = 'b25lIGtleSBjb3BpZXMgaXQ='
  await wayland.copy(encoded)

  await useTray('Decode clipboard in place')
  expect(await prompt.innerText()).toContain('one key copies it')
  expect(await app.accessibilityFaults()).toEqual([])
  wayland.press('Escape')
  await expect.poll(trayLabels).toContain('Nothing was copied')
  await wayland.untilPopupHidden()
  expect(await wayland.paste()).toBe(encoded)

  await useTray('Decode clipboard in place')
  await prompt.waitFor()
  expect(await trayLabels()).not.toContain('Decoded')
  wayland.press('Return')
  await expect.poll(trayLabels).toContain('Decoded')
  await wayland.untilPopupHidden()
  expect(await wayland.paste()).toBe('one key copies it')
})

test("on GNOME, one button adds both shortcuts, on keys that work, and keeps the user's own", async () => {
  const home = makeHome()
  const env = { XDG_CURRENT_DESKTOP: 'ubuntu:GNOME', GSETTINGS_BACKEND: 'keyfile', LC_ALL: 'C.UTF-8' }
  const gsettings = (...args) =>
    execFileSync('gsettings', args, { env: { ...environmentFor(home), ...env }, encoding: 'utf8' }).trim()
  const keys = 'org.gnome.settings-daemon.plugins.media-keys'
  const pathOf = (name) => `/org/gnome/settings-daemon/plugins/media-keys/custom-keybindings/${name}/`
  const shortcut = (name) => `${keys}.custom-keybinding:${pathOf(name)}`
  gsettings('set', keys, 'custom-keybindings', `['${pathOf('custom0')}']`)
  gsettings('set', shortcut('custom0'), 'binding', '<Primary><Alt>v')
  gsettings('set', shortcut('custom0'), 'command', 'my-own')
  gsettings('set', 'org.gnome.desktop.wm.keybindings', 'switch-input-source', "['<Alt>Shift_L']")
  const own = gsettings('list-recursively', shortcut('custom0'))
  const node = join(home, "Zoë's node")
  symlinkSync(process.execPath, node)

  const app = await start({ home, args: [], env: { ...env, NIBBLE_NODE: node } })
  onTestFinished(() => app.quit().then(() => rmSync(home, { recursive: true, force: true })))
  await wayland.untilPopupFocused()
  await pressButton(app, 'Add shortcuts to GNOME')
  await expect.poll(app.text).toContain('Now Ctrl+Alt+Space opens Nibble and Alt+Super+V decodes')
  expect(await notices(app).count()).toBe(0)
  const list = `['${['custom0', 'nibble-toggle', 'nibble-decode'].map(pathOf).join("', '")}']`
  expect(gsettings('get', keys, 'custom-keybindings')).toBe(list)
  expect(gsettings('list-recursively', shortcut('custom0'))).toBe(own)
  const bindings = () => ['nibble-toggle', 'nibble-decode'].map((name) => gsettings('get', shortcut(name), 'binding'))
  expect(bindings()).toEqual(["'<Control><Alt>space'", "'<Alt><Super>v'"])

  gsettings('set', shortcut('nibble-toggle'), 'binding', '<Super>n')
  expect(await app.page.evaluate(() => window.nibble.addGnomeShortcuts())).toMatchObject({ ok: true })
  expect([gsettings('get', keys, 'custom-keybindings'), ...bindings()]).toEqual([list, "'<Super>n'", "'<Alt><Super>v'"])

  // GLib reads the command and runs it, as GNOME does.
  const runAsGnome =
    'import sys; from gi.repository import GLib; GLib.spawn_command_line_sync(GLib.Variant.parse(None, sys.argv[1]).unpack())'
  execFileSync('/usr/bin/python3', ['-c', runAsGnome, gsettings('get', shortcut('nibble-toggle'), 'command')], {
    env: environmentOf(app),
  })
  await wayland.untilPopupHidden()
})
