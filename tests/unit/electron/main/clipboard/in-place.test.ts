import { expect, test } from 'vitest'
import { clipboardAccess } from '../../../../../electron/main/clipboard/access'
import { InPlace } from '../../../../../electron/main/clipboard/in-place'

function setUp(text, answer, meanwhile) {
  const clipboard = { text, readText: async () => clipboard.text, writeText: async (text) => (clipboard.text = text) }
  const ask = async () => {
    clipboard.text = meanwhile ?? clipboard.text
    return { status: 'done', answer }
  }
  return { clipboard, inPlace: new InPlace(clipboard, { ask }) }
}

const decoded = { description: 'Base64', text: 'admin' }

test('confirms without quoting the text, and undoes once', async () => {
  const { clipboard, inPlace } = setUp('YWRtaW4=', decoded)
  expect(await inPlace.decode()).toEqual({ ok: true, value: 'Decoded Base64 on the clipboard.' })
  expect([clipboard.text, inPlace.canUndo]).toEqual(['admin', true])
  await inPlace.undo()
  expect([clipboard.text, inPlace.canUndo]).toEqual(['YWRtaW4=', false])
})

test('undo does not overwrite what was copied since', async () => {
  const { clipboard, inPlace } = setUp('YWRtaW4=', decoded)
  await inPlace.decode()
  clipboard.text = 'newer'
  expect([(await inPlace.undo()).ok, clipboard.text]).toEqual([false, 'newer'])
})

test.each([
  ['', decoded, undefined, /no text/],
  ['winter', null, undefined, /nothing to decode/],
  ['iVBORw0K', { description: 'an image' }, undefined, /not text/],
  ['YWRtaW4=', decoded, 'newer', /copied meanwhile/],
])('leaves %j alone and says why', async (text, answer, meanwhile, reason) => {
  const { clipboard, inPlace } = setUp(text, answer, meanwhile)
  expect((await inPlace.decode()).message).toMatch(reason)
  expect(clipboard.text).toBe(meanwhile ?? text)
})

test.each([
  [Buffer.from('Gr\xfc', 'latin1'), false],
  [Buffer.from('Gr\ufffd'), true],
])('with the bytes %o behind a U+FFFD, the clipboard is replaced: %s', async (bytes, isReplaced) => {
  const { clipboard, inPlace } = setUp('Gr\ufffd', { ok: true, value: 'encoded' })
  clipboard.readRaw = async () => bytes
  expect((await inPlace.encode({ id: 'hex', label: 'Hex' })).ok).toBe(isReplaced)
  expect(clipboard.text).toBe(isReplaced ? 'encoded' : 'Gr\ufffd')
})

test.each([
  [false, false, 'work'],
  [true, true, 'focused work'],
  [true, false, 'show focused work hide'],
])('with Wayland %s and the popup visible %s, the clipboard is used by: %s', async (isWayland, isVisible, expected) => {
  const steps = []
  const step = (name) => async () => steps.push(name)
  await clipboardAccess(
    { isWayland },
    { isVisible, show: step('show'), hide: step('hide'), whenFocused: step('focused') },
  )(step('work'))
  expect(steps.join(' ')).toBe(expected)
})
