import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { fs } from '../../../../electron/files/fs'
import { replaceFile } from '../../../../electron/files/replace'
import { writeWhole } from '../../../../electron/files/write-whole'
import { scratchFolder } from '../../../scratch'

// Windows does not run here, so its refusals are put into the real file system's way.
const refusal = (code) => Object.assign(new Error(code), { code })
afterEach(() => vi.restoreAllMocks())

function oldAndNew() {
  const folder = scratchFolder()
  for (const name of ['old', 'new']) writeFileSync(join(folder, name), name)
  return { folder, old: join(folder, 'old'), fresh: join(folder, 'new') }
}

test('saves to a disk on which the native realpath fails, as a RAM disk on Windows', async () => {
  const { old } = oldAndNew()
  vi.spyOn(fs.promises, 'realpath').mockRejectedValue(refusal('EISDIR'))
  vi.spyOn(fs.realpathSync, 'native').mockImplementation(() => expect.unreachable())
  expect(await writeWhole(old, Buffer.from('saved'))).toEqual({ ok: true, value: 'old' })
  expect(readFileSync(old, 'utf8')).toBe('saved')
})

test('on Windows, waits for a scanner to let go of the file', async () => {
  const { folder, old, fresh } = oldAndNew()
  vi.spyOn(fs.promises, 'rename').mockRejectedValueOnce(refusal('EPERM')).mockRejectedValueOnce(refusal('EBUSY'))
  await replaceFile(fresh, old, 'win32')
  expect([readdirSync(folder), readFileSync(old, 'utf8')]).toEqual([['old'], 'new'])
})

test.each([
  ['win32', 'ENOSPC'],
  ['linux', 'EPERM'],
])('on %s, %s is final', async (platform, code) => {
  const { old, fresh } = oldAndNew()
  vi.spyOn(fs.promises, 'rename').mockRejectedValueOnce(refusal(code))
  await expect(replaceFile(fresh, old, platform)).rejects.toThrow(code)
  expect(readFileSync(old, 'utf8')).toBe('old')
})
