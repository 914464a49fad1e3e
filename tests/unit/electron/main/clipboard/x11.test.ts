import { expect, test } from 'vitest'
import { sharedDisplay, socketOf } from '../../../../../electron/main/x11/connect'
import { withX11Reader } from '../../../../../electron/main/clipboard/x11/reader'

// The transfers themselves are tested against a real server, in tests/desktop/clipboard.test.ts.

test.each([
  [':0', '/tmp/.X11-unix/X0'],
  [':12.1', '/tmp/.X11-unix/X12'],
  ['unix:3', '/tmp/.X11-unix/X3'],
  ['localhost:10.0', undefined],
  ['tcp/:0', undefined],
  ['', undefined],
])('the display %j has the socket %s', (display, socket) => {
  expect(socketOf(display)).toBe(socket)
})

test.each(['localhost:10', ':987654321'])('with the display %s out of reach, Chromium reads', async (display) => {
  const chromium = {
    readText: async (source) => `text of the ${source}`,
    has: async (format) => format === 'held',
    readRaw: async (format) => Buffer.from(format),
    readPng: async () => Buffer.from('png'),
  }
  const clipboard = withX11Reader(chromium, sharedDisplay(display))
  expect(await clipboard.readText('selection')).toBe('text of the selection')
  expect(await clipboard.has('held')).toBe(true)
  expect(`${await clipboard.readRaw('raw')} ${await clipboard.readPng()}`).toBe('raw png')
})
