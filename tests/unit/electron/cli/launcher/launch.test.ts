import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { version } from 'electron/package.json'
import { describe, expect, test } from 'vitest'
import { startMirror, startProxy } from '../../../../mirror'
import { scratchFolder } from '../../../../scratch'

// The built command, with shell scripts in Electron's place. tests/desktop/installing.test.ts has the real one.
const CLI = resolve('out/main/cli.js')

function writeScript(path, script) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
}

function user() {
  const home = scratchFolder()
  const cache = join(home, 'cache/nibble')
  const own = { HOME: home, XDG_CACHE_HOME: join(home, 'cache'), XDG_CONFIG_HOME: home }
  writeScript(join(cache, 'electron-33.2.1/electron'), 'echo fallback')
  const nibble = (env, ...args) =>
    new Promise((done) =>
      execFile(process.execPath, [CLI, ...args], { env: { ...process.env, ...own, ...env } }, (error, stdout, stderr) =>
        done({ code: error?.code ?? 0, stdout, stderr }),
      ),
    )
  return { home, cache, own, nibble }
}

// An Electron that its own installer has put into node_modules is used as it is.
describe.skipIf(existsSync('node_modules/electron/dist'))('the download', () => {
  test("goes to the user's cache, once", async () => {
    const [mirror, { cache, nibble }] = [await startMirror('echo official'), user()]
    expect(await nibble(mirror.env)).toMatchObject({ code: 0, stdout: 'official\n' })
    expect(readdirSync(cache)).toEqual(['electron-33.2.1', `electron-${version}`])
    mirror.requests.length = 0
    expect([(await nibble(mirror.env)).stdout, mirror.requests]).toEqual(['official\n', []])
  })

  test.each([
    ['HTTP_PROXY', (address) => ({ HTTP_PROXY: `http://${address}` }), true],
    ['http_proxy without a scheme', (address) => ({ http_proxy: address }), true],
    ['NO_PROXY', (address) => ({ HTTP_PROXY: `http://${address}`, NO_PROXY: '127.0.0.1' }), false],
  ])('honours %s', async (_name, variables, isProxied) => {
    const mirror = await startMirror('echo official')
    const proxy = await startProxy(mirror)
    expect((await user().nibble({ ...mirror.env, ...variables(proxy.address) })).stdout).toBe('official\n')
    expect(proxy.asked.length > 0).toBe(isProxied)
  })

  test('names a proxy that refuses, without its password', async () => {
    const [mirror, proxy] = [await startMirror(''), await startProxy()]
    const host = `127.0.0.1:${mirror.port}`
    const env = {
      ...mirror.env,
      ELECTRON_MIRROR: `https://${host}/`,
      HTTPS_PROXY: `http://me:hunter2@${proxy.address}`,
    }
    const { stdout, stderr } = await user().nibble(env)
    expect([proxy.asked, stdout]).toEqual([[host], 'fallback\n'])
    expect(stderr).toMatch(new RegExp(`${host} is out of reach \\(proxy: ${proxy.address}\\).*407`))
    expect(stderr).not.toContain('hunter2')
  })

  test('says what the server answered, and only then falls back', async () => {
    const { stdout, stderr } = await user().nibble((await startMirror('', { status: 403 })).env)
    expect(stderr).toMatch(/out of reach: it answered 403 Forbidden[^]*third-party/)
    expect(stdout).toBe('fallback\n')
  })

  test('does not fall back for an archive with the wrong checksum', async () => {
    const { cache, nibble } = user()
    const env = { ...(await startMirror('echo forged')).env, electron_use_remote_checksums: undefined }
    expect(await nibble(env)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/checksum/i) })
    expect(readdirSync(cache)).toEqual(['electron-33.2.1'])
  })

  test('does not fall back when the cache cannot be written', async () => {
    const [mirror, { cache, nibble }] = [await startMirror(''), user()]
    const file = join(cache, 'electron-33.2.1/electron')
    expect(await nibble({ ...mirror.env, XDG_CACHE_HOME: file })).toEqual({
      code: 1,
      stdout: '',
      stderr: `nibble: Cannot store Electron in ${file}/nibble: a part of its path is not a folder.\n`,
    })
  })

  test('is not started by nibble doctor', async () => {
    const mirror = await startMirror('')
    const { code, stdout } = await user().nibble({ ...mirror.env, XDG_CACHE_HOME: scratchFolder() }, 'doctor')
    expect([code, stdout, mirror.requests]).toEqual([
      1,
      expect.stringMatching(/^Runtime +broken +Electron has not been downloaded/),
      [],
    ])
  })
})

function runtime(script) {
  const dist = scratchFolder()
  writeScript(join(dist, 'electron'), script)
  return { ELECTRON_OVERRIDE_DIST_PATH: dist }
}

test('--no-sandbox is passed on, with a warning', async () => {
  const { stdout, stderr } = await user().nibble(runtime('echo "$1 $3"'), '--no-sandbox', '--hidden')
  expect([stdout, stderr]).toEqual([
    '--no-sandbox --hidden\n',
    expect.stringContaining("warning: Chromium's sandbox is off"),
  ])
})

test('a missing system library is named, with the line that installs it', async () => {
  const env = runtime('echo "electron: error while loading shared libraries: libnss3.so: cannot open" >&2; exit 127')
  expect((await user().nibble(env, 'doctor')).stdout).toMatch(
    /^Runtime +broken +.*libnss3\.so\.\n.*apt-get install .*libnss3/,
  )
})

test.each([
  ['y', 0, (helper) => `chown root:root ${helper}\nchmod 4755 ${helper}\n`],
  ['', 1, () => ''],
])('at a terminal, the fix for the sandbox is offered, and the answer %j is followed', async (answer, code, calls) => {
  const { home, own } = user()
  const log = join(home, 'sudo.log')
  const env = runtime(
    `grep -q chmod ${log} || { echo "FATAL: The SUID sandbox helper binary was found" >&2; exit 133; }`,
  )
  const helper = join(env.ELECTRON_OVERRIDE_DIST_PATH, 'chrome-sandbox')
  for (const file of [helper, log]) writeFileSync(file, '')
  writeScript(join(home, 'sudo'), `echo "$@" >>${log}`)
  const terminal = spawn('script', ['-qec', `'${process.execPath}' '${CLI}'`, '/dev/null'], {
    env: { ...process.env, ...own, ...env, PATH: `${home}:${process.env.PATH}` },
  })
  let shown = ''
  terminal.stdout.on('data', (chunk) => (shown += chunk))
  await expect.poll(() => shown, { timeout: 30_000 }).toContain('through sudo? [y/N]')
  terminal.stdin.write(`${answer}\r`)
  expect([(await once(terminal, 'exit'))[0], readFileSync(log, 'utf8')]).toEqual([code, calls(helper)])
})
