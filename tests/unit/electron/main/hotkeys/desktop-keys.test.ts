import { expect, test } from 'vitest'
import { DesktopKeys } from '../../../../../electron/main/hotkeys/desktop-keys'
import { Hotkeys } from '../../../../../electron/main/hotkeys/hotkeys'
import { gnomeLayoutSwitches, xkbLayoutSwitches } from '../../../../../electron/main/hotkeys/keyboard'
import { canUsePortal } from '../../../../../electron/main/hotkeys/portal'
import { AppStore } from '../../../../../electron/main/state'
import { defaultSettings } from '../../../../../shared/app/settings'

// The fallback runtime has no portal, and Hyprland and KDE do not run here. sway and GNOME's settings are run in
// tests/desktop/wayland.test.ts.

async function started(
  environment,
  { hasPortal = false, options = '', hasMenuEntry = false, isFirstStart = true } = {},
) {
  const bound = []
  const portal = { register: (accelerator) => Boolean(bound.push(accelerator)), unregister: () => expect.unreachable() }
  const store = new AppStore({ platform: 'linux', settings: defaultSettings('linux'), notices: [], hasMenuEntry })
  await new DesktopKeys(store, new Hotkeys(portal, {}, 'linux'), {
    environment,
    startCommand: ['/my apps/Nibble.AppImage'],
    readKeyboard: async () => ({ layoutSwitches: xkbLayoutSwitches(options) }),
    canUsePortal: async () => hasPortal,
  }).start(isFirstStart)
  return { bound, ...store.state }
}

test('with a portal, each hotkey is asked for once, and the menu entry that it needs is offered', async () => {
  const { bound, notices } = await started('gnome', { hasPortal: true, options: 'grp:alt_shift_toggle' })
  expect(bound).toEqual(['Control+Alt+Space', 'Control+Alt+V'])
  expect(notices).toMatchObject([
    { message: expect.stringMatching(/Once your desktop agrees.*app menu/), offers: [{ offer: 'menuEntry' }] },
  ])
})

test.each([
  ['hyprland', '', "bind = ALT SHIFT, space, exec, '/my apps/Nibble.AppImage' --toggle"],
  ['hyprland', 'grp:alt_shift_toggle', "bind = CTRL ALT, space, exec, '/my apps/Nibble.AppImage' --toggle"],
  [
    'sway',
    'grp:alt_shift_toggle',
    "bindsym --to-code Control+Mod1+v exec '/my apps/Nibble.AppImage' --decode-clipboard",
  ],
  ['kde', '', "# Alt+Shift+Space\n'/my apps/Nibble.AppImage' --toggle"],
])(
  'without one, %s with the options %j is given its lines, and stored keys stay',
  async (environment, options, line) => {
    const { bound, notices, desktopKeys, settings } = await started(environment, { options, isFirstStart: false })
    expect(desktopKeys.lines.text).toContain(line)
    expect([bound, notices.length, settings]).toEqual([[], 1, defaultSettings('linux')])
  },
)

test.each([
  ['gnome', '33.2.1', ''],
  ['gnome', '45.8.2', 'x11'],
  ['hyprland', '45.8.2', ''],
])('%s on Electron %s with --ozone-platform=%s has no use of a portal', async (environment, version, ozone) => {
  expect(await canUsePortal({ environment }, version, { getSwitchValue: () => ozone })).toBe(false)
})

// The names are those of xkeyboard-config(7).
test.each([
  ['ctrl:nocaps,grp:alt_shift_toggle,grp_led:scroll', [['Alt', 'Shift']]],
  [
    'Options=grp:lctrl_lshift_toggle,grp:win_space_toggle',
    [
      ['Control', 'Shift'],
      ['Super', 'Space'],
    ],
  ],
  ['grp:alt_shift_toggle_bidir', [['Alt', 'Shift']]],
  ['grp:caps_toggle,grp:ralt_rshift_toggle,grp:alt_caps_toggle,grp:toggle', []],
])('%s switches layouts by %j', (options, chords) => {
  expect(xkbLayoutSwitches(options)).toEqual(chords)
})

test("GNOME's bindings are read too", () => {
  expect(gnomeLayoutSwitches("['<Super>space', 'XF86Keyboard', '<Shift>Alt_L']")).toEqual([
    ['Super', 'Space'],
    ['Shift', 'Alt'],
  ])
})
