import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { settingsFormat } from '../../../../../electron/main/storage/formats'
import { VersionedFile } from '../../../../../electron/main/storage/versioned-file'
import { scratchFolder } from '../../../../scratch'

const format = settingsFormat('linux')

function open(content, folder = scratchFolder()) {
  const path = join(folder, 'settings.json')
  if (content !== undefined) writeFileSync(path, content)
  const reports = []
  const file = new VersionedFile(folder, format, (message) => reports.push(message))
  const save = (change) => {
    file.save({ ...format.empty, ...change })
    return file.flush()
  }
  return { folder, path, reports, file, save, loaded: file.load() }
}

test('starts from the defaults, and writes a version', async () => {
  const { path, file, loaded, save, reports } = open()
  expect([loaded, file.isNew]).toEqual([format.empty, true])
  save({ digits: 20 })
  await save({ digits: 21 })
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ version: 1, digits: 21 })
  expect(reports).toEqual([])
})

const edited = '\ufeff{\r\n"version": 1, "digits": 40}\r\n'
test.each([
  ['UTF-8', Buffer.from(edited)],
  ['UTF-16LE', Buffer.from(edited, 'utf16le')],
  ['UTF-16BE', Buffer.from(edited, 'utf16le').swap16()],
])('reads a file that an editor saved as %s with a byte-order mark', (_charset, content) => {
  expect(open(content)).toMatchObject({ loaded: { ...format.empty, digits: 40 }, reports: [] })
})

test.each(['', '{"version":1,"dig', 'null', '[]', '{"digits":3}', '{"version":1,"theme":7}', '\0\0\0'])(
  'sets the damaged %j aside and says so',
  async (content) => {
    const { folder, loaded, reports, save } = open(content)
    await save({})
    const [aside, ...rest] = readdirSync(folder).sort()
    expect([readFileSync(join(folder, aside), 'utf8'), rest]).toEqual([content, ['settings.json']])
    expect([loaded, reports]).toEqual([format.empty, [expect.stringContaining(aside)]])
  },
)

test('leaves a file from a newer version intact', async () => {
  const content = '{"version":2,"theme":{"name":"dusk"}}'
  const { path, reports, save } = open(content)
  await save({ digits: 20 })
  expect([readFileSync(path, 'utf8'), reports]).toEqual([content, [expect.stringContaining('newer version')]])
})

test('reports a failed write, and writes again when it can', async () => {
  const { path, reports, save } = open()
  mkdirSync(path)
  await save({ digits: 20 })
  expect(reports).toEqual([expect.stringContaining('Cannot write settings.json')])
  rmSync(path, { recursive: true })
  await save({ digits: 21 })
  expect(JSON.parse(readFileSync(path, 'utf8')).digits).toBe(21)
})

function writer(folder, body, shellPrefix = '') {
  const script = `
    const { VersionedFile } = require(${JSON.stringify(resolve('electron/main/storage/versioned-file.ts'))})
    const file = new VersionedFile(${JSON.stringify(folder)}, { name: 'settings', version: 1 }, console.log)
    const save = (digits) => (file.save({ digits, padding: 'x'.repeat(2e6) }), file.flush())
    ;(async () => { ${body} })()`
  const node = [process.execPath, '--import', 'tsx', '-e', script]
  return spawn('sh', ['-c', `${shellPrefix} exec "$@"`, 'sh', ...node], { stdio: ['ignore', 'pipe', 'inherit'] })
}

test.each([0, 3, 7, 15])('a kill %i ms into a run of writes loses nothing that was saved', async (delay) => {
  const folder = scratchFolder()
  const child = writer(folder, 'for (let digits = 100; ; digits++) console.log((await save(digits), digits))')
  const [saved] = await once(child.stdout, 'data')
  await sleep(delay)
  child.kill('SIGKILL')
  await once(child, 'exit')
  const { loaded, reports } = open(undefined, folder)
  expect(reports).toEqual([])
  expect(loaded.digits).toBeGreaterThanOrEqual(parseInt(saved))
})

test('a disk that fills up during a write is reported, and the old file stays', async () => {
  const { folder, path } = open('{"version":1,"digits":40}')
  const child = writer(folder, 'await save(50)', "trap '' XFSZ; ulimit -f 1000;")
  expect(await text(child.stdout)).toContain('Cannot write settings.json')
  expect(readFileSync(path, 'utf8')).toBe('{"version":1,"digits":40}')
})
