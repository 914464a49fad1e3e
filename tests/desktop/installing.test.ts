import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process'
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { sandboxFlags } from '../../electron/cli/launcher/runtime'
import { startMirror } from '../mirror'
import { scratchFolder } from '../scratch'
import { environmentFor } from './harness/app'
import { NOBODY, until } from './harness/desktop'
import { decodeByHotkey, filesUnder, installForOrdinaryUser, startPlain } from './harness/plain'
import { procFile, renderersOf } from './harness/processes'
import * as x11 from './harness/x11'

const SLOW = { timeout: 400_000 }
const isRoot = process.getuid() === 0

// What `npm test` tells its scripts about this checkout must not reach an npm that runs elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV$)/.test(name)),
)
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout
const onlyFile = (folder, ending) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending)),
  )

async function expectToDecodeByHotkey(command, options) {
  const app = await startPlain(command, options)
  expect(await decodeByHotkey('SGVsbG8sIFdvcmxkIQ==')).toBe('Hello, World!')
  expect(await app.quit()).toBe(0)
}

/** The working tree, as `git clone` would give it. It has no remote. */
async function freshClone() {
  const clone = scratchFolder()
  const isSource = (path) => !['.git', 'node_modules', 'out', 'dist'].includes(basename(path))
  cpSync(resolve('.'), clone, { recursive: true, filter: isSource })
  const git = (...args) => run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Copy of the working tree')
  chmodSync(clone, 0o755)
  return clone
}

/** Installs as the user of the tests. Where that is root, another user runs the result. */
async function expectToInstallGlobally(cwd, source) {
  const prefix = scratchFolder()
  chmodSync(prefix, 0o755)
  await run(cwd, 'npm', 'install', '--global', '--prefer-offline', '--prefix', prefix, source)
  const nibble = join(prefix, 'bin/nibble')
  writeFileSync(join(prefix, 'input'), 'YWRtaW4=')
  expect(await run(prefix, nibble, 'calc', '0.1+0.2')).toBe('0.3\n')
  expect(await run(prefix, nibble, 'encode', 'hex', 'input')).toMatch(/^595752746157343d\n?$/)
  expect(await run(prefix, nibble, 'decode', 'base64', 'input')).toBe('admin')
  expect(await run(prefix, nibble, 'inspect', 'input')).toContain('admin')

  const { command, options, home } = installForOrdinaryUser()
  const mirror = await startMirror(`exec '${options.env.ELECTRON_OVERRIDE_DIST_PATH}/electron' "$@"`)
  await expectToDecodeByHotkey([command[0], nibble], { ...options, env: { ...options.env, ...mirror.env } })
  expect(readdirSync(join(home, 'cache/nibble'))).toEqual([expect.stringMatching(/^electron-(?!33\.)/)])
}

test('npm install -g of the packed tarball', SLOW, async () => {
  const packed = scratchFolder()
  await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', packed)
  await expectToInstallGlobally(packed, onlyFile(packed, '.tgz'))
})

test('npm install -g of a git URL', SLOW, async () => {
  await expectToInstallGlobally(scratchFolder(), `git+file://${await freshClone()}`)
})

/** The options that electron-builder hands to fpm, which it would otherwise download. */
async function packageTarAndDeb(clone, built) {
  const fpm = join(built, 'fpm')
  const script = 'printf "%s\\n" "$@" >"$0.arguments"; while [ "$1" != --package ]; do shift; done; touch "$2"'
  writeFileSync(fpm, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  await run(
    clone,
    'env',
    `CUSTOM_FPM_PATH=${fpm}`,
    'npm',
    'run',
    'package',
    '--',
    '--fallback-runtime',
    '--out',
    built,
    'tar.gz',
    'deb',
  )
  return readFileSync(`${fpm}.arguments`, 'utf8')
}

function expectHardened(unpacked, fuses) {
  const paths = listPackage(join(unpacked, 'resources/app.asar'))
  expect(new Set(paths.map((path) => path.split('/')[1]))).toEqual(new Set(['out', 'package.json']))
  const licences = filesUnder(join(unpacked, 'resources/licenses')).map((path) => readFileSync(path, 'utf8'))
  expect(licences.join()).toMatch(/## preact[^]*SIL OPEN FONT|SIL OPEN FONT[^]*## preact/)
  const isOn = (name) => String.fromCharCode(fuses[FuseV1Options[name]]) === '1'
  const names = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'OnlyLoadAppFromAsar',
  ]
  expect(names.filter(isOn)).toEqual(['OnlyLoadAppFromAsar'])
}

// One test, because the clone's packages take long to install.
test('a fresh clone without a remote installs with npm -g, and packages into a tar.gz that works', SLOW, async () => {
  const [clone, built, unpacked] = [await freshClone(), scratchFolder(), scratchFolder()]
  await expectToInstallGlobally(clone, '.')

  expect(await packageTarAndDeb(clone, built)).toMatch(/^libasound2t64 \| libasound2\n-d\nlibgbm1$/m)
  await run(unpacked, 'tar', 'xzf', onlyFile(built, '.tar.gz'), '--strip-components=1')
  expectHardened(unpacked, await getCurrentFuseWire(join(unpacked, 'nibble')))

  const options = { env: environmentFor(scratchFolder()), encoding: 'utf8' }
  const launcher = join(unpacked, 'nibble-launcher')
  const app = await startPlain([launcher, ...sandboxFlags()], options)
  expect(await decodeByHotkey('SGVsbG8sIFdvcmxkIQ==')).toBe('Hello, World!')
  // A copy with no executable beside it shows that none is started.
  cpSync(launcher, join(built, 'alone'))
  execFileSync(join(built, 'alone'), ['--toggle'], options)
  await x11.untilPopupFocused()
  expect(spawnSync(launcher, [...sandboxFlags(), 'doctor'], options).stdout).toMatch(
    /^Hotkeys +ok .*Nibble is running/m,
  )
  expect(await app.quit()).toBe(0)

  if (!isRoot) return
  chmodSync(unpacked, 0o755)
  await expectSandboxFix([launcher], installForOrdinaryUser().options)
})

test('the AppImage is built with the runtime that needs no libfuse2', () => {
  // Its tools come from GitHub, so it is not built here.
  expect(parse(readFileSync('electron-builder.yml', 'utf8')).toolsets.appimage).toMatch(/^1\./)
})

/** A command prefix that runs as `nobody` where no user namespace can be made, as on Ubuntu 24.04. */
async function withoutNamespaces() {
  // The limit is set in a namespace of the test's own, in which every user is still themselves.
  const holder = spawn('unshare', ['--user', 'sleep', '400'])
  onTestFinished(() => holder.kill())
  await until('the namespace', () => procFile(holder.pid, 'comm') === 'sleep\n')
  for (const map of ['uid_map', 'gid_map']) writeFileSync(`/proc/${holder.pid}/${map}`, '0 0 65536')
  const enter = ['nsenter', '--user', '--target', String(holder.pid)]
  execFileSync(enter[0], [...enter.slice(1), 'sh', '-c', 'echo 0 >/proc/sys/user/max_user_namespaces'])
  return [...enter, '--setuid', String(NOBODY), '--setgid', String(NOBODY)]
}

async function expectSandboxFix(start, { cwd, env }, alsoWhileBroken) {
  const [program, ...args] = [...(await withoutNamespaces()), ...start]
  const nibble = (...flags) => spawnSync(program, [...args, ...flags], { cwd, env, encoding: 'utf8' })
  const { status, stderr } = nibble()
  expect([status, stderr]).toEqual([1, expect.stringMatching(/sandbox cannot start, because .* user namespaces/)])
  await alsoWhileBroken?.(nibble)

  execFileSync('sh', ['-c', `sudo() { "$@"; }; ${/sudo chown .*/.exec(stderr)[0]}`])
  expect(nibble('doctor').stdout).toMatch(/^Sandbox +ok/m)
  const app = await startPlain([program, ...args], { cwd, env })
  const [renderer] = renderersOf(app.pid)
  expect(procFile(renderer, 'status')).toMatch(/^NSpid:\s+\d+\s+\d+[^]*^Seccomp:\s+2$/m)
  expect(await app.quit()).toBe(0)
}

// Only root can take the namespaces away, and run the fix.
test.runIf(isRoot)('where the sandbox cannot start, nibble says why, and the line that it gives mends it', async () => {
  const { command, options } = installForOrdinaryUser()
  await expectSandboxFix(command, options, (nibble) => {
    expect(nibble('doctor')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Sandbox +broken[^]*sudo chmod 4755/m),
    })
    expect(nibble('doctor', '--no-sandbox').stdout).toMatch(/^Sandbox +limited +Chromium's sandbox is off/m)
  })
})
