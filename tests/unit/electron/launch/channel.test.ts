import { once } from 'node:events'
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listenForActions, sendAction } from '../../../../electron/launch/channel'
import { scratchFolder } from '../../../scratch'

function listening(profile = scratchFolder()) {
  const performed = []
  listenForActions(profile, (action) => performed.push(action))
  return { profile, performed }
}

test('takes the launch actions and nothing else, and tells nothing', async () => {
  const { profile, performed } = listening()
  for (const line of ['--toggle\n', 'constructor\n', 'toggle\nshow\n', 'toggle '.repeat(10), '\n']) {
    const socket = connect(join(profile, 'launch/socket')).on('error', () => {})
    socket.write(line)
    await once(socket.resume(), 'close')
    expect(socket.bytesRead).toBe(0)
  }
  for (const action of ['toggle', 'decode-clipboard', 'show']) expect(await sendAction(profile, action)).toBe(true)
  expect(performed).toEqual(['toggle', 'decode-clipboard', 'show'])
})

test('closes its folder to other users, and takes the place of what a killed app left', async () => {
  const profile = scratchFolder()
  mkdirSync(join(profile, 'launch'), { mode: 0o755 })
  writeFileSync(join(profile, 'launch/socket'), '')
  expect(await sendAction(profile, 'toggle')).toBe(false)
  listening(profile)
  expect(statSync(join(profile, 'launch')).mode & 0o777).toBe(0o700)
  expect(await sendAction(profile, 'toggle')).toBe(true)
})

test('makes no socket where the path is too long for one', async () => {
  const folder = scratchFolder()
  const { profile } = listening(join(folder, 'long'.repeat(30)))
  expect([await sendAction(profile, 'toggle'), readdirSync(folder)]).toEqual([false, []])
})
