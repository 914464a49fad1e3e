import { expect, test } from 'vitest'
import { detectDesktop, switchesFor } from '../../../../../electron/main/desktop/platform'
import { conceal, prepare, reveal, windowOptionsFor } from '../../../../../electron/main/desktop/reveal'

function callsOf(step, platform, isWayland = false) {
  const calls = []
  const spy = (name, own = {}) =>
    new Proxy(own, { get: (_, method) => own[method] ?? (() => calls.push(`${name}${method}`)) })
  step({ desktop: { platform, isWayland }, app: spy('app.', { dock: spy('dock.') }), window: spy('') }, {})
  return calls.join(' ')
}

test.each([
  ['linux', false, 'setBounds show focus', 'hide'],
  ['linux', true, 'show focus', 'hide'],
  ['darwin', false, 'app.show setBounds show focus', 'hide app.hide'],
  ['win32', false, 'show restore setBounds setBounds focus', 'minimize hide'],
])('shows and hides on %s (Wayland: %s)', (platform, isWayland, showing, hiding) => {
  expect(callsOf(reveal, platform, isWayland)).toBe(showing)
  expect(callsOf(conceal, platform, isWayland)).toBe(hiding)
})

test('on macOS the popup is a panel on every Space, with no Dock icon', () => {
  expect(callsOf(prepare, 'darwin')).toBe('dock.hide setVisibleOnAllWorkspaces')
  expect(callsOf(prepare, 'linux')).toBe('')
  expect(windowOptionsFor({ platform: 'darwin' })).toEqual({ type: 'panel' })
})

test.each([
  ['linux', { XDG_SESSION_TYPE: 'wayland' }, true],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, true],
  ['linux', { XDG_SESSION_TYPE: 'x11', WAYLAND_DISPLAY: 'wayland-0' }, false],
  ['linux', {}, false],
  ['darwin', { WAYLAND_DISPLAY: 'wayland-0' }, false],
])('asks for the hotkey portal on %s with %o: %s', (platform, env, isWayland) => {
  expect(switchesFor(detectDesktop(platform, env)).join().includes('GlobalShortcutsPortal')).toBe(isWayland)
})

test.each([
  ['linux', false, true],
  ['linux', true, false],
  ['darwin', false, false],
  ['win32', false, false],
])('on %s with Wayland %s, frames are drawn without waiting: %s', (platform, isWayland, expected) => {
  expect(switchesFor({ platform, isWayland }).flat().includes('disable-frame-rate-limit')).toBe(expected)
})
