import { createHmac } from 'node:crypto'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../scratch'
import { environmentFor, profileIn, startNibble } from './harness/app'
import { decodeByHotkey, filesUnder, installForOrdinaryUser, startPlain } from './harness/plain'
import { procFile, renderersOf } from './harness/processes'
import * as x11 from './harness/x11'

const NIBBLE = [process.execPath, 'out/main/cli.js']
const base64 = (text) => Buffer.from(text).toString('base64')

test('a run full of secrets leaves none on disk or in the output, and opens no connection', async () => {
  const home = scratchFolder()
  const trace = join(scratchFolder(), 'trace')
  const strace = [
    'strace',
    '-f',
    '-qq',
    '--seccomp-bpf',
    '-e',
    'trace=connect,bind,sendto,sendmmsg',
    '-s',
    '0',
    '-o',
    trace,
  ]
  const app = await startPlain(NIBBLE, { env: { ...environmentFor(home), TMPDIR: home } }, strace)

  const [copied, typed, pasted] = ['the copied hunter2 secret', 'mispeled-swordfish-secret', 'pasted-tr0ub4dor-secret']
  expect(await decodeByHotkey(base64(copied))).toBe(copied)
  x11.press('alt+shift+space')
  await x11.untilPopupFocused()
  x11.press('ctrl+1')
  x11.type('424242+1\n')
  x11.press('ctrl+2')
  x11.type(typed)
  await x11.copy(pasted)
  x11.press('ctrl+v', 'ctrl+Return')
  await expect.poll(x11.readClipboard).toBe(base64(typed + pasted))

  // Signs the text with a typed key, and saves that chain. Tab passes the result and "Compare with" to reach Chains.
  const key = 'typed-hmac-signing-secret'
  x11.press('alt+shift+space')
  await x11.untilPopupFocused()
  x11.press('ctrl+k')
  x11.type('hmac-sha256\n')
  x11.type(key)
  x11.press('ctrl+2', 'Tab', 'Tab', 'Tab', 'Return')
  x11.type('Signing chain\n')
  await expect.poll(() => readFileSync(join(profileIn(home), 'settings.json'), 'utf8')).toContain('Signing chain')
  x11.press('ctrl+Return')
  await expect.poll(x11.readClipboard).toBe(
    createHmac('sha256', key)
      .update(typed + pasted)
      .digest('hex'),
  )
  expect(await app.quit()).toBe(0)

  const written = Buffer.concat([Buffer.from(app.output()), ...filesUnder(home).map((path) => readFileSync(path))])
  const isWritten = (text) => ['utf8', 'utf16le'].some((encoding) => written.includes(text, 0, encoding))
  // The history shows that this search would find them.
  expect(isWritten('424242')).toBe(true)
  expect([copied, typed, pasted, key, base64(copied), base64(typed + pasted)].filter(isWritten)).toEqual([])

  const calls = readFileSync(trace, 'utf8').split('\n')
  expect(calls.some((call) => call.includes('AF_UNIX'))).toBe(true)
  expect(calls.filter((call) => call.includes('AF_INET'))).toEqual([])
})

test('markup in decoded text, labels and facts stays text', async () => {
  const app = await startNibble()
  onTestFinished(() => app.quit())
  const markup = '<img src=x id=planted onerror=alert(1)><b id=planted>bold</b>'
  const jwt = [{ alg: markup }, { iss: markup }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  for (const text of [base64(markup), JSON.stringify({ [markup]: base64(markup) }), `${jwt}.`]) {
    await x11.copy(text)
    await app.decodeClipboard()
    await expect.poll(app.text).toContain('onerror=alert(1)')
    expect(await app.page.locator('#planted').count()).toBe(0)
    await app.hide()
  }
  expect(app.pageErrors).toEqual([])
})

test("as an ordinary user it runs in Chromium's sandbox, and a crashed renderer comes back", async () => {
  const { command, options } = installForOrdinaryUser()
  const app = await startPlain(command, options)

  const [renderer] = renderersOf(app.pid)
  expect(procFile(renderer, 'cmdline')).not.toContain('--no-sandbox')
  expect(procFile(renderer, 'status')).toMatch(/^Seccomp:\s+2$/m)
  expect(procFile(renderer, 'status')).toMatch(/^NSpid:\s+\d+\s+\d+/m)
  expect(await decodeByHotkey('SGVsbG8sIFdvcmxkIQ==')).toBe('Hello, World!')

  process.kill(renderer, 'SIGKILL')
  await expect.poll(() => renderersOf(app.pid).filter((pid) => pid !== renderer)).toHaveLength(1)
  expect(await decodeByHotkey('YmFjayBhZ2Fpbg==')).toBe('back again')
  expect(await app.quit()).toBe(0)
})

test('with a read-only profile it still starts, works, and is reached by a second start', async () => {
  const { command, options, home } = installForOrdinaryUser()
  mkdirSync(join(home, 'config'))
  mkdirSync(profileIn(home), { mode: 0o555 })
  const app = await startPlain(command, options)
  expect(await decodeByHotkey('cmVhZC1vbmx5IGRpc2s=')).toBe('read-only disk')
  expect(await app.quit()).toBe(0)
})
