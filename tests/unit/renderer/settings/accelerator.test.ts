import { expect, test } from 'vitest'
import { acceleratorOf } from '../../../../renderer/settings/accelerator'
import { hotkeyLabel } from '../../../../shared/app/hotkey-label'

test.each([
  [{ key: 'K', code: 'KeyK', ctrlKey: true, shiftKey: true }, 'linux', 'Control+Shift+K', 'Ctrl+Shift+K'],
  [{ key: ' ', code: 'Space', metaKey: true }, 'win32', 'Super+Space', 'Win+Space'],
  [{ key: '√', code: 'KeyV', altKey: true, metaKey: true }, 'darwin', 'Alt+Command+V', '⌥⌘V'],
  [{ key: 'a', code: 'KeyQ', altKey: true }, 'linux', 'Alt+A', 'Alt+A'],
  [{ key: 'м', code: 'KeyV', altKey: true }, 'linux', 'Alt+V', 'Alt+V'],
  [{ key: '?', code: 'Slash', altKey: true, shiftKey: true }, 'linux', 'Alt+Shift+/', 'Alt+Shift+/'],
  [{ key: 'F9', code: 'F9' }, 'linux', 'F9', 'F9'],
])('records %o on %s', (press, platform, accelerator, label) => {
  expect(acceleratorOf(press, platform === 'darwin')).toBe(accelerator)
  expect(hotkeyLabel(accelerator, platform)).toBe(label)
})

test('waits while only modifiers are down', () => {
  expect(acceleratorOf({ key: 'Alt', code: 'AltLeft', altKey: true }, false)).toBeUndefined()
})
