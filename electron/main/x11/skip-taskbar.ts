import { atomsOf } from './requests'
import type { GetDisplay } from './connect'

const ADD = 1
const FROM_APPLICATION = 1
/** SubstructureNotify and SubstructureRedirect: how a message reaches the window manager. */
const TO_WINDOW_MANAGER = 0b11 << 19

/** Electron's `skipTaskbar` does nothing on Linux. The window must be showing, and the state ends when it hides. */
export async function skipTaskbar(getDisplay: GetDisplay, window: number): Promise<void> {
  const display = await getDisplay()
  if (!display) return
  const { client, screen } = display
  const [state, taskbar, pager] = await atomsOf(client, [
    '_NET_WM_STATE',
    '_NET_WM_STATE_SKIP_TASKBAR',
    '_NET_WM_STATE_SKIP_PAGER',
  ])
  const data = [ADD, taskbar, pager, FROM_APPLICATION]
  client.SendEvent(screen[0].root, 0, TO_WINDOW_MANAGER, {
    name: 'ClientMessage',
    format: 32,
    wid: window,
    message_type: state,
    data,
  })
}
