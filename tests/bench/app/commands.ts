import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { sandboxFlags } from '../../../electron/cli/launcher/runtime'
import { electronExecutable, environmentFor } from '../../desktop/harness/app'
import { startWayland } from '../../desktop/harness/wayland'
import { median, milliseconds, race, report } from '../measure'

const RUNS = 41
const CLI = 'out/main/cli.js'

/** In a nearly empty environment, where nothing slows Node's own start and so flatters the ratio. */
const node = (args, env = {}) => spawnSync(process.execPath, args, { env })
const row = (name, value, bare, atMost) =>
  report({ name, value, unit: 'ms', peer: { name: 'node -e 0', value: bare }, atMost })

export async function compareCalc() {
  const times = await race({ nibble: () => node([CLI, 'calc', '1+1']), node: () => node(['-e', '0']) }, RUNS)
  row('nibble calc 1+1', times.nibble, times.node, 2)
}

/** On sway, where the command is the hotkey. A window gets the focus there once it has drawn itself. */
export async function compareToggle({ home }) {
  const wayland = await startWayland()
  const env = { ...environmentFor(home), ...wayland.env }
  const toggle = () => spawn(process.execPath, [CLI, '--toggle'], { env: { XDG_CONFIG_HOME: env.XDG_CONFIG_HOME } })
  const app = spawn(electronExecutable(), [...sandboxFlags(), '.'], { env, stdio: 'ignore' })
  await wayland.untilPopupFocused()
  const watcher = spawn('swaymsg', ['--raw', '--monitor', '--type', 'subscribe', '["window"]'], { env })
  const events = createInterface(watcher.stdout)[Symbol.asyncIterator]()
  const until = async (change) => {
    while (JSON.parse((await events.next()).value).change !== change);
  }
  const times = { nibble: [], node: [] }
  try {
    for (let run = 0; run < RUNS; run++) {
      await sleep(run === 0 ? 3000 : 300)
      toggle()
      await until('close')
      await sleep(300)
      times.node.push(await milliseconds(() => node(['-e', '0'])))
      times.nibble.push(await milliseconds(() => (toggle(), until('focus'))))
    }
  } finally {
    watcher.kill()
    app.kill()
    await once(app, 'exit')
    wayland.stop()
  }
  row('nibble --toggle to painted and focused, on sway', median(times.nibble), median(times.node), 3)
}
