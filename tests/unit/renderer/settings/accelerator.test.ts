import { expect, test } from 'vitest'
import { acceleratorOf, isModifier } from '../../../../renderer/settings/accelerator'
import { hotkeyLabel } from '../../../../shared/app/hotkey-label'

test.each([
  [{ key: 'K', code: 'KeyK', keyCode: 75, ctrlKey: true, shiftKey: true }, 'linux', 'Control+Shift+K', 'Ctrl+Shift+K'],
  [{ key: ' ', code: 'Space', metaKey: true }, 'win32', 'Super+Space', 'Win+Space'],
  [{ key: '√', code: 'KeyV', altKey: true, metaKey: true }, 'darwin', 'Alt+Command+V', '⌥⌘V'],
  [{ key: 'a', code: 'KeyQ', keyCode: 65, altKey: true }, 'linux', 'Alt+A', 'Alt+A'],
  [{ key: 'м', code: 'KeyV', keyCode: 86, altKey: true }, 'linux', 'Alt+V', 'Alt+V'],
  [{ key: '?', code: 'Slash', keyCode: 191, altKey: true, shiftKey: true }, 'linux', 'Alt+Shift+/', 'Alt+Shift+/'],
  [{ key: ',', code: 'KeyM', keyCode: 188, altKey: true, shiftKey: false }, 'win32', 'Alt+,', 'Alt+,'],
  [{ key: 'ö', code: 'Semicolon', metaKey: true }, 'darwin', 'Command+;', '⌘;'],
  [{ key: 'F9', code: 'F9' }, 'linux', 'F9', 'F9'],
])('records %o on %s', (press, platform, accelerator, label) => {
  expect(acceleratorOf(press, platform === 'darwin')).toBe(accelerator)
  expect(hotkeyLabel(accelerator, platform)).toBe(label)
})

test('waits while only modifiers are down', () => {
  const presses = [
    { key: 'Alt', code: 'AltLeft' },
    { key: 'GroupNext', code: 'ShiftLeft' },
    { key: 'a', code: 'KeyA' },
  ]
  expect(presses.map(isModifier)).toEqual([true, true, false])
})
