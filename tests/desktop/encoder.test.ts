import { execFileSync } from 'node:child_process'
import { createHash, createHmac, randomBytes } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib'
import { createPackage } from '@electron/asar'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { scratchFolder } from '../scratch'
import { PNG } from '../unit/shared/codecs/samples'
import { startNibble } from './harness/app'
import { copy, press, readClipboard, type, untilPopupHidden } from './harness/x11'

let app
beforeAll(async () => void (app = await startNibble()))
afterAll(() => app.quit())
afterEach(() => expect(app.pageErrors).toEqual([]))

const pane = () => app.page.getByRole('region', { name: 'Encoder' })
const button = (name) => pane().getByRole('button', { name })
const input = () => pane().getByRole('textbox', { name: 'Encoder input' })
const result = () => pane().getByRole('textbox', { name: 'Encoder result' }).innerText()
const shown = () => pane().innerText()
const choose = (name) => pane().getByRole('radio', { name, exact: true }).click()

async function pickFormat(name, key = 'ctrl+k') {
  press(key)
  await pane().getByRole('combobox').waitFor()
  type(`${name}\n`)
  await pane().getByRole('combobox').waitFor({ state: 'detached' })
}

const addStep = (name) => pickFormat(name, 'ctrl+n')
const stepNames = async () => (await pane().getByRole('radiogroup', { name: 'Steps' }).innerText()).replace(/\s+/g, ' ')
const hash = (algorithm, data) => createHash(algorithm).update(data).digest('hex')

async function paste(content, options?) {
  await copy(content, options)
  press('ctrl+2', 'ctrl+v')
}

/** An example sets the format and puts every option back. */
beforeEach(async () => {
  await app.open(2)
  await pane().waitFor()
  if (
    await button('Remove')
      .filter({ hasText: /^Remove$/ })
      .count()
  )
    await button(/^Remove$/).click()
  await choose('Encode')
  press('ctrl+2', 'BackSpace')
  await button('Text to Base64').click()
  await expect.poll(result).toBe('SGVsbG8sIHfDtnJsZCDwn5GL')
  press('ctrl+2')
})

test('by keys alone: type, choose a format, swap, copy and close', async () => {
  type('Hi!')
  await pickFormat('hex')
  await expect.poll(result).toBe('486921')
  expect(await shown()).toContain('6 characters · +100% · encoding, not encryption')
  press('ctrl+r')
  await expect.poll(result).toBe('Hi!')
  press('ctrl+2')
  type('4f4b')
  press('ctrl+Return')
  await untilPopupHidden()
  expect(await readClipboard()).toBe('OK')
})

test('a pasted CRLF is kept, and a final one goes with one click', async () => {
  await paste('a\r\nb\r\n')
  await expect.poll(result).toBe('YQ0KYg0K')
  await button('Remove it').click()
  await expect.poll(result).toBe('YQ0KYg==')
  await button('Options').click()
  expect(await app.accessibilityFaults()).toEqual([])
  await pane().getByRole('radiogroup', { name: 'Line ends' }).getByRole('radio', { name: 'LF', exact: true }).click()
  await expect.poll(result).toBe('YQpi')
  await pane().getByRole('switch', { name: 'Line by line' }).click()
  await expect.poll(result).toBe('YQ==\nYg==')
  press('Escape')
  await button('Copy the input').click()
  await expect.poll(() => button('Copy the input').innerText()).toBe('Copied')
  expect(await readClipboard()).toBe('a\r\nb')
})

test('names its repairs and the charset, and marks the spot of an error', async () => {
  press('ctrl+d')
  await paste('“RwByAPYA\n3wBlAA”')
  await expect.poll(result).toBe('Größe')
  expect(await shown()).toContain(
    'Repaired: removed surrounding quotes, removed line breaks, added the missing padding.',
  )
  expect(await shown()).toContain('Text · UTF-16LE')
  await paste('“SGVs\r\nbG*8')
  await expect.poll(shown).toContain('"*" (U+002A) at line 2, column 3')
  expect(await pane().locator('.marked').innerText()).toBe('*')
  expect(await button('Copy the result').isDisabled()).toBe(true)
  expect(await app.accessibilityFaults()).toEqual([])
})

test('a decoded image has a preview, a hex view and Save with its extension', async () => {
  const save = join(scratchFolder(), 'saved')
  press('ctrl+d')
  await paste(PNG.toString('base64'))
  await expect.poll(shown).toContain('PNG image · 3 × 2')
  await expect
    .poll(() =>
      pane()
        .getByRole('img')
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(3)
  await choose('Hex')
  await expect.poll(shown).toContain('89 50 4e 47')
  await app.answerDialogs({ save })
  press('ctrl+s')
  await expect.poll(() => existsSync(save) && readFileSync(save)).toEqual(PNG)
  expect(await app.electron.evaluate(() => globalThis.lastSuggestedPath)).toMatch(/decoded\.png$/)
})

test('an image on the clipboard becomes a data URI, CSS or <img>', async () => {
  await paste(PNG, { target: 'image/png' })
  await expect.poll(result).toMatch(/^data:image\/png;base64,iVBOR/)
  const uri = await result()
  await button('Copy CSS').click()
  await expect.poll(readClipboard).toBe(`background-image: url("${uri}");`)
  await button('Copy <img>').click()
  await expect.poll(readClipboard).toBe(`<img src="${uri}" alt="" width="3" height="2">`)
  expect(await app.accessibilityFaults()).toEqual([])
})

test('Copy as code gives a program that runs', async () => {
  await button('Copy as code').click()
  await pane().getByRole('option', { name: 'Python' }).click()
  await expect.poll(readClipboard).toContain('import base64')
  expect(execFileSync('python3', { input: await readClipboard(), encoding: 'utf8' })).toBe(await result())
})

test('an opened file converts to the pane, and to itself in place', async () => {
  const path = join(scratchFolder(), 'notes.b64')
  writeFileSync(path, '\ufeffSGk=\r\n', 'utf16le')
  await app.answerDialogs({ open: path, save: path })
  press('ctrl+d', 'ctrl+o')
  await expect.poll(shown).toContain('read the input as UTF-16')
  expect(await result()).toBe('Hi')
  await button('Decode to file…').click()
  await expect.poll(shown).toContain('Saved notes.b64, 2 bytes.')
  expect(readFileSync(path, 'utf8')).toBe('Hi')
})

test('a dropped file of 20 GB shows progress, and Cancel leaves the old output', async () => {
  const folder = scratchFolder()
  const [huge, save] = [join(folder, 'huge'), join(folder, 'out')]
  writeFileSync(huge, '')
  truncateSync(huge, 20e9)
  writeFileSync(save, 'kept')
  await pickFormat('ascii85')
  await app.answerDialogs({ save })
  await app.drop(huge)
  await button('Encode to file…').click()
  await expect
    .poll(() =>
      pane()
        .getByRole('progressbar')
        .evaluate((bar) => bar.value),
    )
    .toBeGreaterThan(0)
  await button('Cancel').click()
  await expect.poll(shown).toContain('Cancelled. Nothing was written.')
  expect([readdirSync(folder), readFileSync(save, 'utf8')]).toEqual([['huge', 'out'], 'kept'])
})

test('after a 10 MiB paste, typing and the hotkey still work, and the whole result is copied', async () => {
  const text = randomBytes(5 * 1024 * 1024).toString('hex')
  await paste(text)
  await expect.poll(shown).toContain('10,485,760 characters')
  type('xyz')
  await expect.poll(async () => (await input().innerText()).trimEnd().slice(-3)).toBe('xyz')
  press('alt+shift+space')
  await untilPopupHidden()
  await app.open()
  press('ctrl+Return')
  await untilPopupHidden()
  expect((await readClipboard()) === Buffer.from(`${text}xyz`).toString('base64')).toBe(true)
})

test('by keys alone: build a chain, look into it, reorder it and swap it', async () => {
  type('a?b>')
  await addStep('url')
  await expect.poll(result).toBe('YT9iPg%3D%3D')
  await addStep('gzip')
  press('ctrl+l', 'shift+Left', 'shift+Left')
  await expect.poll(stepNames).toBe('1 gzip → 2 Base64 → 3 URL component')
  await expect.poll(shown).toMatch(/After step 1 of 3 · gzip[^]*1f 8b 08/)
  expect(await app.accessibilityFaults()).toEqual([])
  press('ctrl+Return')
  await untilPopupHidden()
  expect(gunzipSync(Buffer.from(decodeURIComponent(await readClipboard()), 'base64')).toString()).toBe('a?b>')
  await app.open()
  press('ctrl+r')
  await expect.poll(stepNames).toBe('1 URL component → 2 Base64 → 3 gzip')
  await expect.poll(result).toBe('a?b>')
  press('ctrl+l', 'Home', 'Delete')
  await expect.poll(stepNames).toBe('1 Base64 → 2 gzip')
  await paste(gzipSync('cut').subarray(0, -3).toString('base64'))
  await expect.poll(shown).toContain('Step 2, gzip: The gzip data is truncated')
  expect(await app.accessibilityFaults()).toEqual([])
})

test('by mouse: change a built-in chain, save it, use it and delete it', async () => {
  await pickFormat('saml')
  await button('Remove the step').click()
  await button('Move the step earlier').click()
  await expect.poll(stepNames).toBe('1 Base64 → 2 Raw deflate')
  await button('Move the step later').click()
  await button('Chains').click()
  await pane().getByRole('textbox', { name: 'Name of the chain' }).fill('SAML post')
  expect(await app.accessibilityFaults()).toEqual([])
  await button('Save chain').click()
  const stored = () => JSON.parse(readFileSync(join(app.profile, 'settings.json'), 'utf8')).savedChains
  await expect.poll(stored).toEqual([{ name: 'SAML post', steps: [{ format: 'deflate' }, { format: 'base64' }] }])
  await pickFormat('powershell')
  await expect.poll(result).toBe(Buffer.from('Hello, wörld 👋', 'utf16le').toString('base64'))
  await pickFormat('saml post')
  await expect
    .poll(async () => inflateRawSync(Buffer.from(await result(), 'base64')).toString())
    .toBe('Hello, wörld 👋')
  await button('Chains').click()
  await button('Delete SAML post').click()
  await expect.poll(stored).toEqual([])
  press('Escape')
})

test('hashes a text, points out its last line break, and signs it with a masked key', async () => {
  const compareWith = (value) => pane().getByRole('textbox', { name: 'Compare with' }).fill(value)
  await paste('abc\n')
  await pickFormat('sha3-256')
  await expect.poll(result).toBe(hash('sha3-256', 'abc\n'))
  expect(await shown()).toContain('The text ends with a line break, which is hashed too.')
  await compareWith(`sha256=${hash('sha256', 'abc')}`)
  await expect.poll(shown).toContain('No match. It would match without the final line break.')
  await pickFormat('hmac-sha256')
  await expect.poll(shown).toContain('An HMAC needs its key.')
  const key = pane().getByLabel('HMAC key')
  await key.fill('00ff')
  await choose('Hex')
  const signature = createHmac('sha256', Buffer.of(0, 255)).update('abc\n').digest()
  await expect.poll(result).toBe(signature.toString('hex'))
  await compareWith(signature.toString('base64'))
  await expect.poll(shown).toContain('Match: HMAC-SHA256.')
  expect([await key.getAttribute('type'), await app.accessibilityFaults()]).toEqual(['password', []])
})

test('a dropped file gets all its digests, with progress and Cancel', async () => {
  const folder = scratchFolder()
  const [huge, download, data] = [join(folder, 'huge'), join(folder, 'download'), randomBytes(9_000_000)]
  writeFileSync(huge, '')
  truncateSync(huge, 20e9)
  writeFileSync(download, data)
  await pickFormat('all digests')
  await app.drop(huge)
  await expect
    .poll(() =>
      pane()
        .getByRole('progressbar')
        .evaluate((bar) => bar.value),
    )
    .toBeGreaterThan(0)
  await button('Cancel').click()
  await button('Hash it again').click()
  await pane().getByRole('progressbar').waitFor()
  await app.drop(download)
  await expect.poll(shown).toContain(hash('sha512', data))
  expect(await shown()).toMatch(new RegExp(`MD5\\s+${hash('md5', data)}\\s+unfit for security`))
  await pane()
    .getByRole('textbox', { name: 'Compare with' })
    .fill(`${hash('sha256', '')}  other\n${hash('sha256', data)}  download\n`)
  await expect.poll(shown).toContain('Match: SHA-256.')
  expect(await app.accessibilityFaults()).toEqual([])
})

test('an .asar archive is a file like any other', async () => {
  const [folder, path] = [scratchFolder(), join(scratchFolder(), 'app.asar')]
  writeFileSync(join(folder, 'main.js'), 'inside')
  await createPackage(folder, path)
  await app.drop(path)
  await expect.poll(result).toBe(readFileSync(path, 'base64'))
  await app.answerDialogs({ save: join(folder, 'copy.asar') })
  await button('Encode to file…').click()
  await expect.poll(shown).toContain('Saved copy.asar')
  expect(readFileSync(join(folder, 'copy.asar'), 'utf8')).toBe(readFileSync(path, 'base64'))
})
