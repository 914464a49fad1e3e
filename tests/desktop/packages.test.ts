import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { expect, test } from 'vitest'
import { sandboxFlags } from '../../electron/cli/launcher/runtime'
import { scratchFolder } from '../scratch'
import { environmentFor } from './harness/app'
import { decodeByHotkey, filesUnder, startPlain } from './harness/plain'

const SLOW = { timeout: 300_000 }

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

async function expectToDecodeByHotkey(command) {
  const app = await startPlain(command, { env: environmentFor(scratchFolder()) })
  expect(await decodeByHotkey('SGVsbG8sIFdvcmxkIQ==')).toBe('Hello, World!')
  expect(await app.quit()).toBe(0)
}

async function expectToInstall(source) {
  const project = scratchFolder()
  writeFileSync(join(project, 'package.json'), '{}')
  await run(project, 'npm', 'install', '--prefer-offline', source)
  const nibble = join(project, 'node_modules/.bin/nibble')
  writeFileSync(join(project, 'input'), 'YWRtaW4=')
  expect(await run(project, nibble, 'calc', '0.1+0.2')).toBe('0.3\n')
  expect(await run(project, nibble, 'encode', 'hex', 'input')).toMatch(/^595752746157343d\n?$/)
  expect(await run(project, nibble, 'decode', 'base64', 'input')).toBe('admin')
  expect(await run(project, nibble, 'inspect', 'input')).toContain('admin')
  // It fetches its own Electron through this package.
  expect(readdirSync(join(project, 'node_modules/electron'))).toContain('install.js')
  await expectToDecodeByHotkey([nibble])
}

test('the tar.gz, unpacked elsewhere, is hardened and decodes the clipboard by hotkey', SLOW, async () => {
  const [built, unpacked] = [scratchFolder(), scratchFolder()]
  await run('.', 'npx', 'tsx', 'build/package.ts', '--fallback-runtime', '--out', built, 'tar.gz')
  await run(unpacked, 'tar', 'xzf', onlyFile(built, '.tar.gz'), '--strip-components=1')

  const paths = listPackage(join(unpacked, 'resources/app.asar'))
  expect(new Set(paths.map((path) => path.split('/')[1]))).toEqual(new Set(['out', 'package.json']))
  const licences = filesUnder(join(unpacked, 'resources/licenses')).map((path) => readFileSync(path, 'utf8'))
  expect(licences.join()).toMatch(/## preact[^]*SIL OPEN FONT|SIL OPEN FONT[^]*## preact/)
  const fuses = await getCurrentFuseWire(join(unpacked, 'nibble'))
  const isOn = (name) => String.fromCharCode(fuses[FuseV1Options[name]]) === '1'
  expect(
    [
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'OnlyLoadAppFromAsar',
    ].filter(isOn),
  ).toEqual(['OnlyLoadAppFromAsar'])

  await expectToDecodeByHotkey([join(unpacked, 'nibble'), ...sandboxFlags()])
})

test('npm installs a working nibble from the packed tarball', SLOW, async () => {
  const packed = scratchFolder()
  await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', packed)
  await expectToInstall(onlyFile(packed, '.tgz'))
})

test('npm installs a working nibble from a git URL', SLOW, async () => {
  const repository = scratchFolder()
  const isSource = (path) => !['.git', 'node_modules', 'out', 'dist'].includes(basename(path))
  cpSync(resolve('.'), repository, { recursive: true, filter: isSource })
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Copy of the working tree')
  await expectToInstall(`git+file://${repository}`)
})
