import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { version } from 'electron/package.json'
import { strToU8, zipSync } from 'fflate'
import { onTestFinished } from 'vitest'

const UNIX = 3
const EXECUTABLE = 0o100755 << 16

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => (server.closeAllConnections(), void server.close()))
  return server.address().port
}

/** The user's own proxy and runtime must not lead a test anywhere else. */
const unset = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /_proxy$|electron|^NIBBLE_RUNTIME$/i.test(name))
    .map((name) => [name, undefined]),
)

/** A mirror of Electron's releases on this machine, whose `electron` is the shell script `script`. */
export async function startMirror(script, { status = 200 } = {}) {
  const archive = zipSync({ electron: [strToU8(`#!/bin/sh\n${script}\n`), { os: UNIX, attrs: EXECUTABLE }] })
  const name = `electron-v${version}-${process.platform}-${process.arch}.zip`
  const sums = `${createHash('sha256').update(archive).digest('hex')} *${name}\n`
  const requests = []
  const port = await listen(
    createServer(({ url }, response) => {
      requests.push(url)
      response.writeHead(status).end(url.endsWith('.zip') ? archive : sums)
    }),
  )
  return {
    port,
    requests,
    env: { ...unset, ELECTRON_MIRROR: `http://127.0.0.1:${port}/`, electron_use_remote_checksums: '1' },
  }
}

/** A proxy that notes what it is asked for, and leads only to `mirror`. Without one it refuses. */
export async function startProxy(mirror) {
  const asked = []
  const server = createServer().on('connect', ({ url }, client) => {
    asked.push(url)
    client.on('error', () => {})
    if (!mirror) return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
    client.write('HTTP/1.1 200 OK\r\n\r\n')
    client.pipe(connect(mirror.port, '127.0.0.1').on('error', () => {})).pipe(client)
  })
  return { asked, address: `127.0.0.1:${await listen(server)}` }
}
