import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '../../desktop/harness/desktop'
import * as x11 from '../../desktop/harness/x11'
import { report } from '../measure'
import { base64, IDLE_SECONDS, memoryOf, withApp } from './running'

const CYCLES = 500
const LETTERS = Buffer.from('abcdefghijklmnopqrstuvwxyz     \n')

const randomText = (length) =>
  randomBytes(length)
    .map((byte) => LETTERS[byte % LETTERS.length])
    .toString()

export async function measureGrowth(setting) {
  const { ask } = setting.probe
  async function copyResult(expected) {
    x11.press('ctrl+Return')
    await until('the result', () => !x11.isPopupShown(), 300)
    if ((await x11.readClipboard()) !== expected) throw new Error('The result is wrong.')
  }
  async function decode(text) {
    await x11.copy(base64(text))
    await ask('decode')
    await copyResult(text)
  }
  async function encodeByPasting(text) {
    await x11.copy(text)
    x11.press('alt+shift+space')
    await x11.untilPopupFocused()
    x11.press('ctrl+2', 'ctrl+v')
    await copyResult(base64(text))
  }
  async function memoryAfter(pid, cycles) {
    for (let cycle = 0; cycle < cycles; cycle++)
      await decode(JSON.stringify({ user: 'someone', at: performance.now() }))
    await sleep(IDLE_SECONDS * 1000)
    return memoryOf(pid)
  }
  await withApp('nibble', setting, async (pid) => {
    const warm = await memoryAfter(pid, 200)
    const cycled = await memoryAfter(pid, CYCLES)
    const name = `memory after ${CYCLES} more open, decode and close cycles`
    report({ name, value: cycled, unit: 'MB', peer: { name: 'after 200', value: warm }, atMost: 1.05 })

    const row = (name, value, atMost) =>
      report({ name, value, unit: 'MB', peer: { name: 'before', value: cycled }, atMost })
    const text = randomText(48 * 2 ** 20)
    for (const [name, job] of [
      ['decoding 64 MiB', decode],
      ['encoding a paste to 64 MiB', encodeByPasting],
    ]) {
      await job(text)
      // Until something else is copied, the result is the clipboard's and has to be kept.
      await x11.copy('something else')
      row(`memory after ${name}, left in the pane`, await memoryAfter(pid, 0))
      await job('A small text takes its place.')
      row(`memory after ${name}, once it is replaced`, await memoryAfter(pid, 0), 1.1)
    }
  })
}
