import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runFileConversion } from '../../../../../electron/main/engine/file-conversion'
import { scratchFolder } from '../../../../scratch'

function convertWith(behave) {
  const folder = scratchFolder()
  const abort = new AbortController()
  const startEngine = (onMessage, onExit) => {
    queueMicrotask(() => onMessage({ kind: 'ready' }))
    const post = ({ job }) => {
      if (!job) return
      writeFileSync(job.partialPath, 'half')
      behave({ die: onExit, cancel: () => abort.abort() })
    }
    return { post, kill() {} }
  }
  const paths = { inputPath: join(folder, 'in'), outputPath: join(folder, 'out') }
  return { folder, outcome: runFileConversion(startEngine, paths, { signal: abort.signal }) }
}

test('removes the partial file of an engine that died', async () => {
  const { folder, outcome } = convertWith(({ die }) => die())
  expect((await outcome).message).toMatch(/stopped unexpectedly/)
  expect(readdirSync(folder)).toEqual([])
})

test('cancels an engine that does not listen', async () => {
  const { folder, outcome } = convertWith(({ cancel }) => cancel())
  expect(await outcome).toBeNull()
  expect(readdirSync(folder)).toEqual([])
})
