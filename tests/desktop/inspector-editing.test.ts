import { createHmac } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { base64, base64url, PNG } from '../unit/shared/inspect/helpers'
import { filesUnder } from './harness/plain'
import { isPopupShown, press, readClipboard, type } from './harness/x11'
import { useInspector } from './inspector-pane'

const {
  app,
  pane,
  button,
  shows,
  textOf,
  listed,
  untilFocused,
  decode,
  decodeDocument,
  copyAndClose,
  expectAccessible,
} = useInspector()

const secret = (user, password) =>
  `$ kubectl get secret db -o yaml\napiVersion: v1\nkind: Secret\ndata:\n  user:   ${base64(user)}  # who\n  password: "${base64(password)}"\n`
const editedInput = () => textOf('Edited input')

function token(claims, key) {
  const message = `${base64url('{"alg": "HS256"}')}.${base64url(claims)}`
  return `${message}.${createHmac('sha256', key).update(message).digest('base64url')}`
}

const [NEW_PASSWORD, KEY] = ['a new-passphrase', 'the-signing-phrase']

test('a password is changed by keyboard alone, and the clipboard differs in that value only', async () => {
  await decodeDocument(secret('admin', 'old one'))
  type('pass')
  press('F2')
  type(NEW_PASSWORD)
  await editedInput().toBe(secret('admin', NEW_PASSWORD))
  expect(base64(NEW_PASSWORD)).toContain(await pane().locator('.changed').innerText())
  await expectAccessible()
  expect(await copyAndClose()).toBe(secret('admin', NEW_PASSWORD))
})

test('edits add up, are undone and redone one by one, and Ctrl+Enter waits for the last key', async () => {
  await decodeDocument(secret('admin', 'old one'))
  press('F2')
  type('root')
  press('Down', 'Return', 'Return')
  type('new')
  await editedInput().toBe(secret('root', 'new'))
  await expectAccessible()
  press('ctrl+z')
  await textOf('Decoded text').toBe('old one')
  await editedInput().toBe(secret('root', 'old one'))
  press('Escape', 'Escape', 'ctrl+z')
  await listed().toEqual([
    ['data.user', 'admin'],
    ['data.password', 'old one'],
  ])
  await shows('No edits')
  press('ctrl+y', 'ctrl+shift+z', 'F2', 'End')
  type('er')
  expect(await copyAndClose()).toBe(secret('root', 'newer'))
})

test('claims are edited as they are shown, keep their layout, and are signed again once there is a key', async () => {
  const before = token('{"sub": "ann", "n": 12345678901234567890}', KEY)
  const after = token('{"sub": "anna", "n": 12345678901234567890}', KEY)
  await decode(`Authorization: Bearer ${before}`)
  await shows('Not checked')
  press('F2', 'Down', 'End', 'Left', 'Left')
  type('a')
  await shows('signature no longer holds')
  await editedInput().toBe(`Authorization: Bearer ${after.slice(0, -43)}${before.slice(-43)}`)
  await expectAccessible()
  press('ctrl+g')
  type(KEY)
  await shows('Signed again')
  await expectAccessible()
  expect(await pane().innerText()).not.toContain('no longer holds')
  expect(await copyAndClose()).toBe(`Authorization: Bearer ${after}`)
})

test('a character that the charset lacks is refused, and no edit is lost', async () => {
  const headers = (subject, name) =>
    `Subject: =?ISO-8859-1?B?${base64(Buffer.from(subject, 'latin1'))}?=\nX-Name: ${name}\n`
  await decodeDocument(headers('café', 'one'))
  press('Down', 'F2')
  type('two')
  press('Up', 'F2', 'End')
  await untilFocused('New value of Subject')
  await app().page.keyboard.insertText('日')
  await expect.poll(() => pane().getByRole('alert').innerText()).toMatch(/^Subject: .*Your edits are kept/)
  await expectAccessible()
  press('ctrl+Return')
  await expect.poll(app().text).toContain('Nothing was copied')
  expect([isPopupShown(), await readClipboard()]).toEqual([true, headers('café', 'one')])
  press('BackSpace')
  type('s')
  expect(await copyAndClose()).toBe(headers('cafés', 'two'))
})

test('a new line in a text with CRLF line ends has them too', async () => {
  await decode(base64('first line\r\nsecond line\r\n'))
  await shows('CRLF')
  press('F2', 'End')
  type(' here\nanother')
  expect(await copyAndClose()).toBe(base64('first line here\r\nanother\r\nsecond line\r\n'))
})

test('a binary value is replaced from a file', async () => {
  const bytes = Buffer.from([0, 255, 128, 1, 2, 3, 250])
  const path = join(app().home, 'new.bin')
  writeFileSync(path, bytes)
  await app().answerDialogs({ open: path })
  await decodeDocument(secret('admin', Buffer.from(PNG, 'base64')))
  press('Down', 'ctrl+o')
  await editedInput().toBe(secret('admin', bytes))
  await button('Use as input').click()
  await listed().toEqual([
    ['data.user', 'admin'],
    ['data.password', 'Bytes · 7 bytes'],
  ])
})

test('a PEM file is not wrapped in PEM again, and replaces the text that holds a block', async () => {
  const path = resolve('tests/unit/shared/inspect/fixtures/certificate.pem')
  const pem = readFileSync(path, 'utf8')
  await app().answerDialogs({ open: path })
  await decodeDocument(secret('admin', `${pem}\n`))
  press('End', 'ctrl+o')
  await expect.poll(app().text).toContain('That file is PEM')
  press('Up', 'ctrl+o')
  await shows('1 value changed')
  expect(await copyAndClose()).toBe(secret('admin', pem))
})

test('a value is written back through the layers that Read as chose', async () => {
  await decode('a: YWRtaW4=\n')
  await textOf('Decoded text').toBe('admin')
  press('ctrl+k')
  type('as it is\n')
  await textOf('Decoded text').toBe('YWRtaW4=')
  press('F2')
  type('plain')
  expect(await copyAndClose()).toBe('a: plain\n')
})

test('a value inside another shows in its parent, and both edits hold', async () => {
  const wrapped = (name, size) => base64(`{"name":"${base64(name)}","size":${size}}`)
  await decode(wrapped('first name', 1))
  await shows('"size"')
  press('Down', 'F2')
  type('other name')
  press('Escape', 'Up')
  await textOf('Decoded text').toContain(base64('other name'))
  press('F2', 'ctrl+End', 'Left')
  type('0')
  expect(await copyAndClose()).toBe(wrapped('other name', 10))
})

test('edits that were not copied can be brought back after another input', async () => {
  await decode(base64('some text'))
  await shows('some text')
  press('F2')
  type('my work')
  await editedInput().toBe(base64('my work'))
  await decode(base64('another text'))
  await button('Bring them back').click()
  await editedInput().toBe(base64('my work'))
})

test('once the app has quit, no edit and no key has reached a file', async () => {
  await app().electron.close()
  const written = Buffer.concat(filesUnder(app().home).map((path) => readFileSync(path)))
  const isWritten = (text) => ['utf8', 'utf16le'].some((encoding) => written.includes(text, 0, encoding))
  // The settings show that this search would find them.
  expect(isWritten('hideSecrets')).toBe(true)
  expect([NEW_PASSWORD, base64(NEW_PASSWORD), KEY, 'my work'].filter(isWritten)).toEqual([])
})
