import { expect, test, vi } from 'vitest'
import { Hotkeys } from '../../../../../electron/main/hotkeys/hotkeys'
import { OwnKeys } from '../../../../../electron/main/hotkeys/own-keys'
import { changeSettings } from '../../../../../electron/main/preferences'
import { AppStore } from '../../../../../electron/main/state'
import { defaultSettings } from '../../../../../shared/app/settings'

async function started({
  platform = 'linux',
  stored,
  taken = ['Alt+Space'],
  layoutSwitches = [],
  isFirstStart = false,
} = {}) {
  const registered = new Set()
  const shortcuts = {
    register(accelerator) {
      if (accelerator.endsWith('Bogus')) throw new TypeError('conversion failure')
      return !taken.includes(accelerator) && Boolean(registered.add(accelerator))
    },
    unregister: (accelerator) => registered.delete(accelerator),
  }
  const store = new AppStore({ platform, settings: { ...defaultSettings(platform), ...stored }, notices: [] })
  const hotkeys = new Hotkeys(shortcuts, {}, platform)
  const keys = new OwnKeys(store, hotkeys, async () => ({ layoutSwitches }))
  const system = { changeHotkey: (...change) => keys.change(...change), setStartAtLogin: vi.fn() }
  const warning = await keys.start(isFirstStart)
  return { registered, store, hotkeys, system, warning, change: (change) => changeSettings(store, system, change) }
}

test.each([
  ['Alt+Space', 'Alt+Space is taken by another program'],
  ['Alt+Shift+V', "already Nibble's other hotkey"],
  ['Shift+A', 'get in the way of typing'],
  ['Control+C', 'Ctrl+C is needed'],
  ['Alt+Bogus', 'not a key combination'],
  ['Control+Shift+J', 'Ctrl+Shift switches your keyboard layout'],
])('explains why %s is refused, and keeps the old hotkey', async (toggleHotkey, reason) => {
  const { change, store, registered } = await started({ layoutSwitches: [['Control', 'Shift']] })
  expect((await change({ toggleHotkey })).message).toContain(reason)
  expect(store.state.settings.toggleHotkey).toBe('Alt+Shift+Space')
  expect([...registered]).toEqual(['Alt+Shift+Space', 'Alt+Shift+V'])
})

test('a stored hotkey that is refused stays stored, and is a notice until another is chosen', async () => {
  const { change, store, registered, warning } = await started({ stored: { toggleHotkey: 'Alt+Space' } })
  expect([warning, store.state.settings.toggleHotkey]).toEqual([expect.stringContaining('is taken'), 'Alt+Space'])
  expect(store.state.notices).toMatchObject([{ tone: 'warning', offers: [{ label: 'Use Alt+Shift+Space' }] }])
  await change({ toggleHotkey: 'F9' })
  expect([store.state.notices, [...registered]]).toEqual([[], ['Alt+Shift+V', 'F9']])
})

test.each([
  [{ platform: 'win32' }, ['Control+Alt+Space', 'Alt+Super+V']],
  [{ platform: 'win32', taken: ['Alt+Super+V'] }, ['Control+Alt+Space', 'Control+Shift+F10']],
  [{ taken: ['Alt+Shift+Space'] }, ['Control+Alt+Space', 'Alt+Shift+V']],
  [{ layoutSwitches: [['Alt', 'Space']] }, ['Control+Shift+Space', 'Alt+Shift+V']],
])('a first start with %j stores and holds %j', async (desktop, hotkeys) => {
  const { store, registered, warning } = await started({ ...desktop, isFirstStart: true })
  expect([store.state.settings.toggleHotkey, store.state.settings.decodeHotkey]).toEqual(hotkeys)
  expect([registered, warning]).toEqual([new Set(hotkeys), undefined])
})

test('hotkeys are off during a recording, and on again after it', async () => {
  const { change, hotkeys, registered } = await started()
  hotkeys.suspend(true)
  expect(registered.size).toBe(0)
  await change({ decodeHotkey: 'Super+D' })
  expect([...registered]).toEqual(['Alt+Shift+Space', 'Super+D'])
})

test('start at login stays off if the system refuses it', async () => {
  const { change, store, system } = await started()
  system.setStartAtLogin.mockRejectedValue({ code: 'EROFS' })
  expect((await change({ startAtLogin: true })).message).toContain('read-only')
  expect(store.state.settings.startAtLogin).toBe(false)
})
