import { createHmac } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { base64, base64url, PNG } from '../unit/shared/inspect/helpers'
import { startNibble } from './harness/app'
import { copy, press, readClipboard, type, untilPopupHidden } from './harness/x11'

let app
beforeAll(async () => {
  app = await startNibble()
})
afterAll(async () => {
  const errors = app.pageErrors
  await app.quit()
  expect(errors).toEqual([])
})

const pane = () => app.page.locator('.inspector')
const shows = (text) => expect.poll(() => pane().innerText()).toContain(text)
const decodedText = () => expect.poll(() => pane().getByLabel('Decoded text').innerText())

async function decode(text) {
  await copy(text)
  await app.decodeClipboard()
}

test('the empty pane offers examples', async () => {
  await app.open(3)
  await shows('A curl command')
  expect(await app.accessibilityFaults()).toEqual([])
  await pane().getByRole('button', { name: 'Four layers' }).click()
  await decodedText().toBe('You reached the last layer.')
})

test('a JWT shows its claims and expiry, and is valid only with its key', async () => {
  const claims = { sub: 'user-123', exp: Math.floor(Date.now() / 1000) - 7500 }
  const message = `${base64url('{"alg":"HS256"}')}.${base64url(JSON.stringify(claims))}`
  await decode(`Authorization: Bearer ${message}.${createHmac('sha256', 'abc').update(message).digest('base64url')}`)
  await shows('Expired 2 hours ago')
  await shows('Not checked')
  await decodedText().toContain('"sub": "user-123"')

  await pane().getByRole('button', { name: 'Add a key' }).click()
  await pane().getByLabel('Key', { exact: true }).and(app.page.locator(':focus')).waitFor()
  type('ab')
  await shows('Invalid')
  type('c')
  await shows('Valid')
  expect(await app.accessibilityFaults()).toEqual([])
  await pane().getByRole('button', { name: 'Forget the key' }).click()
  await shows('Not checked')
})

test('a Kubernetes Secret is walked, peeled and copied by keyboard', async () => {
  const packed = base64(gzipSync('correct horse'))
  await decode(`kind: Secret\ndata:\n  user: YWRtaW4=\n  password: ${packed}\n`)
  await decodedText().toBe('admin')
  press('ctrl+d')
  await expect.poll(readClipboard).toBe('kind: Secret\ndata:\n  user: admin\n  password: "correct horse"\n')

  press('Down')
  await decodedText().toBe('correct horse')
  press('Left')
  await shows('1f 8b 08')
  press('Left')
  await decodedText().toBe(packed)
  press('Right', 'Right', 'ctrl+Return')
  await untilPopupHidden()
  expect(await readClipboard()).toBe('correct horse')
})

test('an image is previewed and saved', async () => {
  await decode(PNG)
  await shows('2 × 2')
  await expect
    .poll(() =>
      pane()
        .locator('img')
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(2)
  expect(await app.accessibilityFaults()).toEqual([])
  const path = join(app.home, 'saved.png')
  await app.answerDialogs({ save: path })
  press('ctrl+s')
  await expect.poll(app.text).toContain('Saved saved.png')
  expect(readFileSync(path, 'base64')).toBe(PNG)
})

test('an SVG is only an image, and hidden characters are shown', async () => {
  await decode(
    base64(
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran=1"><text>a\u202eb</text></svg>',
    ),
  )
  await expect
    .poll(() =>
      pane()
        .locator('img')
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(9)
  await pane().getByRole('radio', { name: 'Exact' }).click()
  await shows('U+202E')
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined()
})

test('a random key is left alone until Read as forces a format', async () => {
  await decode('7Y5S96DM3f4hNHqRY5RQJtiks2oIVS1u0yCq+Xb3n0s=')
  await shows('32 opaque bytes')
  press('ctrl+k')
  await app.page.locator('.menu-search:focus').waitFor()
  type('base64')
  press('Return')
  await shows('ed 8e 52 f7')
})

test('typing replaces the input, and the arrows then move the caret', async () => {
  await decode('one\ntwo')
  await shows('Nothing to decode')
  type('YWRtaW=')
  press('Left')
  type('4')
  await decodedText().toBe('admin')
})

test('a sum shows its result and opens in the Calculator', async () => {
  await decode('12*(3+4)')
  await shows('84')
  await pane().getByRole('button', { name: 'Open in the Calculator' }).click()
  await expect.poll(() => app.page.locator(':focus').innerText()).toBe('12*(3+4)')
})

test('a copied image opens in the Encoder', async () => {
  await copy(Buffer.from(PNG, 'base64'), { target: 'image/png' })
  await app.decodeClipboard()
  await expect.poll(app.text).toContain('data:image/png;base64,')
})
