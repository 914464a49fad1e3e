import { expect, test } from 'vitest'
import { chooseRuntime, sandboxFlags } from '../../../../../electron/cli/launcher/runtime'

function choose(env, { installed, downloadable, supportsFallback = true, hasFallback = false, isUrgent } = {}) {
  const said = []
  let triedDownload = false
  const sources = {
    installed: () => installed,
    download: () => ((triedDownload = true), downloadable),
    supportsFallback,
    hasFallback: () => hasFallback,
    fallback: () => 'fallback',
    say: (message) => said.push(message),
  }
  return { path: chooseRuntime(env, sources, isUrgent), triedDownload, said: said.join() }
}

test("the user's own runtime wins over everything", () => {
  const env = { ELECTRON_OVERRIDE_DIST_PATH: '/mine', NIBBLE_RUNTIME: 'npm' }
  expect(choose(env, { installed: 'official' })).toEqual({ path: '/mine/electron', triedDownload: false, said: '' })
})

test('the official runtime is downloaded once', () => {
  expect(choose({}, { downloadable: 'official' })).toEqual({ path: 'official', triedDownload: true, said: '' })
  expect(choose({}, { installed: 'official' })).toEqual({ path: 'official', triedDownload: false, said: '' })
})

test('a failed download falls back, and says so', () => {
  expect(choose({})).toMatchObject({
    path: 'fallback',
    said: expect.stringMatching(/could not be downloaded.*33\.2\.1/),
  })
  expect(() => choose({}, { supportsFallback: false })).toThrow(/linux-x64 only/)
})

test('NIBBLE_RUNTIME=npm tries no download', () => {
  expect(choose({ NIBBLE_RUNTIME: 'npm' }, { installed: 'official' })).toMatchObject({
    path: 'fallback',
    triedDownload: false,
  })
})

test('a message to the running app does not wait for a download', () => {
  expect(choose({}, { hasFallback: true, isUrgent: true })).toMatchObject({ path: 'fallback', triedDownload: false })
})

test('only root goes without the sandbox', () => {
  expect([sandboxFlags(0), sandboxFlags(1000)]).toEqual([['--no-sandbox'], []])
})
