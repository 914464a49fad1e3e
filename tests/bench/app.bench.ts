import { rmSync } from 'node:fs'
import { makeHome } from '../desktop/harness/app'
import setUpDesktop from '../desktop/harness/global-setup'
import * as x11 from '../desktop/harness/x11'
import { compareIdleCpu, compareWithBare, timeAnswers } from './app/beside-bare'
import { compareCalc, compareToggle } from './app/commands'
import { measureGrowth } from './app/memory'
import { startProbe } from './app/running'

export async function run() {
  await compareCalc()
  const stopDesktop = await setUpDesktop()
  const setting = { probe: startProbe(), home: makeHome() }
  try {
    await x11.copy('SGVsbG8sIFdvcmxkIQ==')
    await timeAnswers(setting, await compareWithBare(setting))
    for (const measure of [compareToggle, compareIdleCpu, measureGrowth]) await measure(setting)
  } finally {
    setting.probe.stop()
    stopDesktop()
    rmSync(setting.home, { recursive: true, force: true })
  }
}
