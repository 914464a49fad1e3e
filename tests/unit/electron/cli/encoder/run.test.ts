import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { bin } from '../../../../../package.json'
import { STEPS } from '../../../../../shared/codecs/tables/steps'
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

test('a chain streams to and from what gzip and base64 make', () => {
  const script = `{ head -c 900000 /dev/urandom; seq 400000; } > a
    nibble encode gzip,base64 --wrap 76 a | base64 -d | gunzip | cmp - a
    gzip < a | base64 | nibble decode base64,gzip -o b 2> /dev/null; cmp a b`
  expect(shell(`set -e; ${script}`)).toEqual({ status: 0, stdout: '', stderr: '' })
})

test('a chain that fails at its end names the step and leaves no file', () => {
  expect(
    shell('seq 400000 | gzip | head -c -1 | base64 -w 0 | nibble decode base64,gzip -o out; echo $?; ls -A'),
  ).toMatchObject({
    stdout: '1\n',
    stderr: 'nibble: Step 2, gzip: The gzip data is truncated: it stops before its end.\n',
  })
})

test('--check exits 0 on a match, and 1 on a miss with its likely cause', () => {
  expect(shell('printf abc > a; nibble encode sha256 --check "$(sha256sum a)" a')).toEqual({
    status: 0,
    stdout: 'Match: SHA-256.\n',
    stderr: '',
  })
  expect(shell('echo abc | nibble encode sha256 --check "$(printf abc | sha256sum)"')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'nibble: No match. It would match without the final line break.\n',
  })
  expect(shell('printf abc | nibble encode sha256 --check ""').status).toBe(1)
})

test('a key file loses one final line break, with a note, and may be hex', () => {
  const hmac = (key) =>
    shell(`printf abc | openssl dgst -sha256 -mac hmac -macopt hexkey:${key} -r`).stdout.slice(0, 64)
  expect(shell(String.raw`printf 'k\n\r\n' > k; printf abc | nibble encode hmac-sha256 --key k`)).toEqual({
    status: 0,
    stdout: hmac('6b0a'),
    stderr:
      "nibble: The key file's final line break is left out.\nnibble: The key ends with white space, which counts as part of it.\n",
  })
  expect(shell('printf abc > a; echo 00ff | nibble encode hmac-sha256 --key - --key-format hex a').stdout).toBe(
    hmac('00ff'),
  )
})

test('no error repeats a key', () => {
  const { stderr } = shell(`nibble encode hmac-sha1 --key hunter2 /dev/null
    echo hunter2 | nibble encode hmac-sha1 --key - --key-format hex /dev/null`)
  expect(stderr.split('\n')).toEqual([
    "nibble: Cannot read the key file: there is no such file or folder. --key takes a file's name, never the key.",
    'nibble: The key is not valid hex at character 1.',
    '',
  ])
})

test.each(['xxd', 'hexdump -C', 'od -A x -t x1z'])('decode hex reads the dump of %s', (tool) => {
  expect(shell(`seq 30000 > a; ${tool} a | nibble decode hex | cmp - a`).status).toBe(0)
})

test('--help lists every step', () => {
  const { stdout } = shell('nibble encode --help')
  for (const { id } of STEPS) expect(stdout).toContain(`\n  ${id} `)
})
