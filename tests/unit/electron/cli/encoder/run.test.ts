import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { bin } from '../../../../../package.json'
import { FORMATS } from '../../../../../shared/codecs/tables/formats'
import { scratchFolder } from '../../../../scratch'

// These run the built command.
const CLI = resolve(bin.nibble)

function shell(script, cwd = scratchFolder()) {
  const env = { ...process.env, NODE: process.execPath, CLI }
  const program = `set -o pipefail; nibble() { "$NODE" "$CLI" "$@"; }; ${script}`
  const { status, stdout, stderr } = spawnSync('bash', ['-c', program], { cwd, env, encoding: 'utf8' })
  return { status, stdout, stderr }
}

test('writes the bytes alone, and the repairs to standard error', () => {
  expect(shell(`echo '"SGk"' | nibble decode base64`)).toEqual({
    status: 0,
    stdout: 'Hi',
    stderr: 'nibble: Repaired: removed surrounding quotes, added the missing padding.\n',
  })
})

test('a short bad input writes nothing and exits 1 with one line; bad usage exits 2', () => {
  const refused = shell(`{ head -c 6000 /dev/zero | base64; echo '*'; } | nibble decode base64`)
  expect(refused).toMatchObject({ status: 1, stdout: '' })
  expect(refused.stderr).toMatch(/^nibble: Unexpected "\*" \(U\+002A\) at line 107, column 1: .*\n$/)
  expect(shell('nibble decode base65').status).toBe(2)
})

test('wrapped output equals that of GNU base64, from a file and from a pipe', () => {
  const script = `head -c 2500000 /dev/urandom > a; base64 a > b
    nibble encode base64 --wrap 76 a | cmp - b && cat b | nibble decode base64 | cmp - a`
  expect(shell(script).status).toBe(0)
})

test('-o /dev/stdout writes where standard output stands', () => {
  expect(shell('echo old > log; printf a | nibble encode hex -o /dev/stdout >> log; cat log').stdout).toBe('old\n61')
})

test('a named pipe is written, not replaced', () => {
  expect(shell('mkfifo p; cat p & printf a | nibble encode hex -o p; wait; test -p p')).toMatchObject({
    status: 0,
    stdout: '61',
  })
})

test('refuses to append to its own input', () => {
  expect(shell('printf a > a; nibble encode hex a >> a; cat a')).toMatchObject({
    stdout: 'a',
    stderr: expect.stringContaining('-o'),
  })
})

test('a full disk is an error, and a reader that stops is not', () => {
  expect(shell('printf a | nibble encode hex > /dev/full')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('full'),
  })
  expect(shell('nibble encode hex /dev/zero | head -c 4')).toEqual({ status: 0, stdout: '0000', stderr: '' })
})

test.each(['SIGINT', 'SIGTERM'])('%s leaves no partial file, and the old one as it was', async (signal) => {
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'out'), 'kept')
  const child = spawn(process.execPath, [CLI, 'encode', 'hex', '-o', 'out'], { cwd })
  child.stdin.write('never ended')
  await vi.waitUntil(() => readdirSync(cwd).length === 2, { timeout: 30_000 })
  child.kill(signal)
  expect(await once(child, 'exit')).toEqual([null, signal])
  expect([readdirSync(cwd), readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([['out'], 'kept'])
})

test('--help lists every format', () => {
  const { stdout } = shell('nibble encode --help')
  for (const { id } of FORMATS) expect(stdout).toContain(`\n  ${id} `)
})
