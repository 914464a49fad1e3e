import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { MIB } from '../../shared/limits'
import { scratchFolder } from '../scratch'
import { startNibble } from './harness/app'
import * as x11 from './harness/x11'

test('large inputs are put away while the popup is hidden, and nothing of them is lost', async () => {
  const app = await startNibble()
  onTestFinished(() => app.quit())
  const button = (name) => app.page.getByRole('button', { name })

  // 17 units a line, so that the slices end at every place in one, between the halves of a pair too.
  const text = `\ufeff${'plain words, 😀\r\n'.repeat(MIB)}`
  await x11.copy(text)
  await app.decodeClipboard()
  await app.page.locator('.inspector-preview').waitFor()

  const path = join(scratchFolder(), 'large.bin')
  writeFileSync(path, Buffer.alloc(16 * MIB, 1))
  await app.answerDialogs({ open: path })
  x11.press('ctrl+2', 'ctrl+v', 'ctrl+o')
  await button('Show it here').click()
  await button('Show it here').waitFor({ state: 'detached' })

  await app.hide()
  await expect.poll(app.text, { timeout: 90_000 }).toContain('Your text of 17,825,793 characters was put away')
  await expect.poll(() => app.page.locator('.inspector-preview').count(), { timeout: 90_000 }).toBe(0)
  await app.open(3)
  await button('Discard').click()
  await expect.poll(app.text).not.toContain('put away')

  x11.press('ctrl+2')
  await button('Show it here').waitFor()
  expect(await app.accessibilityFaults()).toEqual([])
  await button('Bring it back').click()
  await button('Bring it back').waitFor({ state: 'detached' })
  x11.press('ctrl+Return')
  await x11.untilPopupHidden()
  expect((await x11.readClipboard()) === Buffer.from(text).toString('base64')).toBe(true)
  expect(app.pageErrors).toEqual([])
}, 180_000)
