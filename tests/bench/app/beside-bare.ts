import { randomInt } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import * as x11 from '../../desktop/harness/x11'
import { median, report } from '../measure'
import { APPS, base64, cpuTimeOf, IDLE_SECONDS, memoryOf, withApp } from './running'

const ROUNDS = 7
const OPENINGS = 24
const ANSWERS = 5
const FRAME_MS = 1000 / 60

/** Gives the bare app's time from hotkey to painted. */
export async function compareWithBare(setting) {
  // A first start also builds the system's font cache, whichever app it is.
  for (const name of Object.keys(APPS)) await withApp(name, setting, () => {})
  const runs = { nibble: [], bare: [] }
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of Object.keys(APPS)) {
      const run = await withApp(name, setting, async (pid, start) => {
        const openings = []
        for (let count = 0; count < OPENINGS; count++) {
          // A fixed pause would always meet the same moment of a frame, lucky or not.
          await sleep(150 + (FRAME_MS * count) / OPENINGS)
          openings.push(await setting.probe.ask('open'))
          await sleep(150)
          await setting.probe.ask('close')
        }
        await sleep(4000)
        return { start, hotkey: openings, memory: memoryOf(pid) }
      })
      runs[name].push(run)
    }
  }
  const row = (name, key, unit, atMost) => {
    const [value, bare] = [runs.nibble, runs.bare].map((results) => median(results.flatMap((result) => result[key])))
    report({ name, value, unit, peer: { name: 'bare app', value: bare }, atMost })
  }
  row('hotkey to painted and focused', 'hotkey', 'ms', 1.25)
  row('start to painted and focused', 'start', 'ms', 1.5)
  row('idle memory', 'memory', 'MB', 1.25)
  return median(runs.bare.flatMap(({ hotkey }) => hotkey))
}

/** Each is new, and fills the pane. */
const sampleAnswer = () =>
  JSON.stringify(
    Object.fromEntries(
      Array.from({ length: 30 }, (_, i) => [`field${i}`, `order ${randomInt(1e9)} is on its way to the depot`]),
    ),
    null,
    2,
  )

/** As after a login: the app has started hidden, so the first press also starts the engine. */
export async function timeAnswers(setting, bareHotkey) {
  const rounds = []
  for (let round = 0; round < ROUNDS; round++) {
    await withApp('nibble', { ...setting, startsHidden: true }, async () => {
      const times = []
      for (let count = 0; count < ANSWERS; count++) {
        const answer = sampleAnswer()
        await x11.copy(base64(answer))
        times.push(await setting.probe.ask('answer'))
        x11.press('ctrl+Return')
        await x11.untilPopupHidden()
        if ((await x11.readClipboard()) !== answer) throw new Error('The result is wrong.')
      }
      rounds.push(times)
    })
  }
  const row = (name, times) =>
    report({
      name: `hotkey to the decoded answer, ${name}`,
      value: median(times),
      unit: 'ms',
      peer: { name: 'bare app to painted', value: bareHotkey },
    })
  row(
    'first press',
    rounds.map(([first]) => first),
  )
  row(
    'later presses',
    rounds.flatMap((times) => times.slice(1)),
  )
}

export async function compareIdleCpu(setting) {
  const idle = (name) =>
    withApp(name, setting, async (pid) => {
      // V8 tidies its heaps in the first half minute.
      await sleep(40_000)
      const before = cpuTimeOf(pid)
      await sleep(IDLE_SECONDS * 1000)
      return Math.max(0, cpuTimeOf(pid) - before)
    })
  const value = await idle('nibble')
  report({
    name: `CPU time in ${IDLE_SECONDS} s hidden`,
    value,
    unit: 'ms',
    peer: { name: 'bare app', value: await idle('bare') },
  })
}
