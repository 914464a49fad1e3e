import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { environmentFor, recordHotkey, startNibble } from './harness/app'
import * as x11 from './harness/x11'

// Keys are pressed by their place, with X11's key codes, as on a real keyboard. The names are those of a US one.
const KEY = {
  alt: 64,
  shift: 50,
  ctrl: 37,
  super: 133,
  space: 65,
  F10: 76,
  1: 10,
  2: 11,
  q: 24,
  y: 29,
  ']': 35,
  ';': 47,
  v: 55,
  m: 58,
  ',': 59,
  '/': 61,
}
const placesOf = (chord) =>
  chord
    .split('+')
    .map((name) => KEY[name])
    .join('+')
const press = (chord) => x11.press(placesOf(chord))

const useLayout = (layout, option = '') =>
  execFileSync('setxkbmap', ['-layout', layout, '-option', '', '-option', option])
afterAll(() => useLayout('us'))

async function start(options) {
  const app = await startNibble({ args: [], ...options })
  onTestFinished(() => app.quit())
  await x11.untilPopupFocused()
  return app
}

function storedHotkeys(app) {
  const { toggleHotkey, decodeHotkey } = JSON.parse(readFileSync(join(app.profile, 'settings.json')))
  return [toggleHotkey, decodeHotkey]
}

async function expectHotkeys(app, toggle, decode) {
  press(toggle)
  await x11.untilPopupHidden()
  await x11.copy('YW55IGtleWJvYXJk')
  press(decode)
  await x11.untilPopupFocused()
  await expect.poll(app.text).toContain('any keyboard')
}

test.each([
  ['us,ru', ['Control+Alt+Space', 'Control+Alt+V'], 'ctrl+alt+v'],
  ['ru', ['Control+Alt+Space', 'Control+Shift+F10'], 'ctrl+shift+F10'],
])(
  'a first start on %s, switched by Alt+Shift, chooses hotkeys that work and says so',
  async (layout, hotkeys, decode) => {
    useLayout(layout, 'grp:alt_shift_toggle')
    const app = await start({ settings: null })
    expect(await app.page.locator('.notice').allInnerTexts()).toEqual([
      expect.stringMatching(/^Alt\+Shift switches your keyboard layout.*Ctrl\+Alt\+Space opens Nibble/),
    ])
    await expect.poll(() => storedHotkeys(app)).toEqual(hotkeys)
    await expectHotkeys(app, 'ctrl+alt+space', decode)
  },
)

test('stored hotkeys that the layout switch swallows are kept, until the user takes the offer', async () => {
  useLayout('us,ru', 'grp:alt_shift_toggle')
  const stored = { toggleHotkey: 'Alt+Shift+Space', decodeHotkey: 'Alt+Shift+V' }
  const app = await start({ settings: stored })
  expect(await app.text()).toContain(
    'Alt+Shift+Space and Alt+Shift+V do not work, because Alt+Shift switches your keyboard layout',
  )
  expect(storedHotkeys(app)).toEqual(Object.values(stored))
  expect(await app.accessibilityFaults()).toEqual([])

  const doctor = spawnSync('node', ['out/main/cli.js', 'doctor'], { env: environmentFor(app.home), encoding: 'utf8' })
  expect([doctor.status, doctor.stdout]).toEqual([1, expect.stringMatching(/^Hotkeys +broken .*Alt\+Shift switches/m)])

  await app.page.getByRole('button', { name: 'Use Ctrl+Alt+Space and Ctrl+Alt+V' }).click()
  await expect.poll(() => storedHotkeys(app)).toEqual(['Control+Alt+Space', 'Control+Alt+V'])
  expect(await app.page.locator('.notice').count()).toBe(0)
  await expectHotkeys(app, 'ctrl+alt+space', 'ctrl+alt+v')
})

describe('with the layout changed under a running app', () => {
  let app
  beforeAll(async () => {
    useLayout('us')
    app = await startNibble()
  })
  afterAll(() => app.quit())

  async function show() {
    await app.hide()
    execFileSync('node', ['out/main/cli.js'], { env: environmentFor(app.home) })
    await x11.untilPopupFocused()
  }

  async function record(chord) {
    await show()
    await app.page.getByRole('button', { name: 'Settings' }).click()
    await recordHotkey(app, 'Show or hide Nibble', placesOf(chord))
  }

  test('a layout switch that came later is noticed at the next opening', async () => {
    useLayout('us,ru', 'grp:alt_shift_toggle')
    await show()
    await expect.poll(app.text).toContain('Alt+Shift switches your keyboard layout')
  })

  test.each([
    ['de', 'ctrl+alt+y', 'Ctrl+Alt+Z'],
    ['de', 'ctrl+alt+/', 'Ctrl+Alt+-'],
    ['fr', 'ctrl+alt+m', 'Ctrl+Alt+,'],
    ['fr', 'ctrl+alt+q', 'Ctrl+Alt+A'],
    ['cz', 'ctrl+alt+2', 'Ctrl+Alt+2'],
    ['ru,us', 'ctrl+alt+m', 'Ctrl+Alt+M'],
  ])('on %s, the key in the place of %s is recorded as %s, and fires', async (layout, chord, label) => {
    useLayout(layout)
    await record(chord)
    await expect.poll(app.text).toContain(label)
    press(chord)
    await x11.untilPopupHidden()
  })

  test.each([
    ['de', 'ctrl+alt+;'],
    ['ru', 'ctrl+alt+q'],
    ['fr', 'ctrl+alt+]'],
  ])('on %s, the key in the place of %s could not fire, and is refused', async (layout, chord) => {
    const before = storedHotkeys(app)
    useLayout(layout)
    await record(chord)
    await expect.poll(app.text).toContain('cannot be a hotkey on this keyboard layout')
    expect(storedHotkeys(app)).toEqual(before)
  })

  test('Czech Ctrl+1 opens the Calculator and does not zoom', async () => {
    useLayout('cz')
    await show()
    press('ctrl+2')
    await app.page.getByRole('region', { name: 'Encoder', exact: true }).waitFor()
    press('ctrl+1')
    await app.page.getByRole('region', { name: 'Calculator', exact: true }).waitFor()
    expect(await app.inWindow((window) => window.webContents.getZoomFactor())).toBe(1)
  })

  test('Russian Ctrl+comma opens Settings', async () => {
    useLayout('ru')
    press('ctrl+,')
    await expect.poll(app.text).toContain('Start at login')
  })
})
