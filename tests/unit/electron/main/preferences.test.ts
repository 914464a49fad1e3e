import { beforeEach, expect, test, vi } from 'vitest'
import { Hotkeys } from '../../../../electron/main/hotkeys'
import { bindStoredHotkeys, changeSettings } from '../../../../electron/main/preferences'
import { AppStore } from '../../../../electron/main/state'
import { defaultSettings } from '../../../../shared/app/settings'

let registered, store, system
beforeEach(() => {
  registered = new Set()
  const shortcuts = {
    register(accelerator) {
      if (accelerator.endsWith('Bogus')) throw new TypeError('conversion failure')
      return accelerator !== 'Alt+Space' && Boolean(registered.add(accelerator))
    },
    unregister: (accelerator) => registered.delete(accelerator),
  }
  store = new AppStore({ settings: defaultSettings('linux'), notices: [] })
  system = { hotkeys: new Hotkeys(shortcuts, {}, 'linux'), setStartAtLogin: vi.fn() }
})

test.each([
  ['Alt+Space', 'Alt+Space is taken by another program'],
  ['Alt+Shift+V', "already Nibble's other hotkey"],
  ['Shift+A', 'get in the way of typing'],
  ['Control+C', 'Ctrl+C is needed'],
  ['Alt+Bogus', 'not a key combination'],
])('explains why %s is refused, and keeps the old hotkey', async (toggleHotkey, reason) => {
  bindStoredHotkeys(store, system.hotkeys)
  expect((await changeSettings(store, system, { toggleHotkey })).message).toContain(reason)
  expect(store.state.settings.toggleHotkey).toBe('Alt+Shift+Space')
  expect([...registered]).toEqual(['Alt+Shift+Space', 'Alt+Shift+V'])
})

test('a stored hotkey that is refused is a notice until another is chosen', async () => {
  store.updateSettings({ toggleHotkey: 'Alt+Space' })
  expect(bindStoredHotkeys(store, system.hotkeys)).toHaveLength(1)
  expect(store.state.notices).toMatchObject([{ tone: 'warning', offersSettings: true }])
  await changeSettings(store, system, { toggleHotkey: 'F9' })
  expect([store.state.notices, [...registered]]).toEqual([[], ['Alt+Shift+V', 'F9']])
})

test('hotkeys are off during a recording, and on again after it', async () => {
  bindStoredHotkeys(store, system.hotkeys)
  system.hotkeys.suspend(true)
  expect(registered.size).toBe(0)
  await changeSettings(store, system, { decodeHotkey: 'Super+D' })
  expect([...registered]).toEqual(['Alt+Shift+Space', 'Super+D'])
})

test('start at login stays off if the system refuses it', async () => {
  system.setStartAtLogin.mockRejectedValue({ code: 'EROFS' })
  expect((await changeSettings(store, system, { startAtLogin: true })).message).toContain('read-only')
  expect(store.state.settings.startAtLogin).toBe(false)
})
