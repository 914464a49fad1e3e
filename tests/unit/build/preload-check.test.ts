import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { checkPreload } from '../../../build/preload-check'
import { scratchFolder } from '../../scratch'

function buildPreload(source) {
  const input = join(scratchFolder(), 'preload.js')
  writeFileSync(input, source)
  const options = {
    write: false,
    minify: true,
    ssr: true,
    rollupOptions: { input, external: ['electron'], output: { format: 'cjs' } },
  }
  return build({ configFile: false, logLevel: 'silent', plugins: [checkPreload()], build: options })
}

test.each([
  ['Buffer', 'console.log(Buffer.from("a"))'],
  ['Buffer', 'console.log(globalThis.a ? Buffer : 1)'],
  ['Buffer', 'console.log(globalThis.Buffer.from("a"))'],
  ['setImmediate', 'setImmediate(console.log)'],
  ['events', 'import { once } from "events"; console.log(once)'],
  ['node:timers', 'import { setTimeout } from "node:timers"; console.log(setTimeout)'],
  ['url', 'console.log(require("url"))'],
])('fails the build of a preload that needs %s', async (name, source) => {
  await expect(buildPreload(source)).rejects.toThrow(`has no ${name}.`)
})

test('passes one that needs only electron', async () => {
  const built = await buildPreload(
    'import { ipcRenderer } from "electron"; ipcRenderer.send("Buffer", new ArrayBuffer(1))',
  )
  expect(built.output[0].code).toContain('ipcRenderer')
})
