import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { MAX_TEXT_BYTES } from '../../../../shared/base/limits'
import { errorCode } from '../../../files/errors'
import { hasProgram } from '../../desktop/programs'
import type { SystemClipboard } from '../adapter'
import { CLIPBOARD_TOO_LARGE, ClipboardRefusal, NO_ANSWER } from '../refusal'

const TEXT = 'text/plain;charset=utf-8'
/** Enough for 64 MiB on a busy machine. */
const TRANSFER_MS = 10_000
const NOT_COPIED = 'The desktop did not take the copy from wl-copy.'

/**
 * wl-copy leaves a process behind that serves the copy. Chromium's descriptors are inherited, so that process would
 * keep Nibble's sockets and shared memory alive after a quit. Only a shell in between can close them.
 */
const WL_COPY = 'for fd in /proc/$$/fd/*; do fd=${fd##*/}; ((fd > 2)) && exec {fd}>&-; done; exec wl-copy --type "$0"'

export const hasWlClipboard = (): boolean => ['wl-copy', 'wl-paste', 'bash'].every(hasProgram)

/** Undefined if the clipboard is empty, or holds nothing of that type. */
const paste = (...args: string[]): Promise<Buffer | undefined> =>
  new Promise((resolve, reject) => {
    const options = { encoding: 'buffer', maxBuffer: MAX_TEXT_BYTES * 2, timeout: TRANSFER_MS } as const
    execFile('wl-paste', ['--no-newline', ...args], options, (error, bytes) => {
      if (errorCode(error) === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') reject(new ClipboardRefusal(CLIPBOARD_TOO_LARGE))
      else if (error?.killed) reject(new ClipboardRefusal(NO_ANSWER))
      else resolve(error ? undefined : bytes)
    })
  })

async function copy(type: string, bytes: Uint8Array): Promise<void> {
  // By standard input: other users can read a program's arguments.
  const copier = spawn('bash', ['--norc', '-c', WL_COPY, type], {
    stdio: ['pipe', 'ignore', 'ignore'],
    timeout: TRANSFER_MS,
  })
  copier.stdin.on('error', () => undefined).end(bytes)
  const [code] = (await once(copier, 'exit')) as [number | null]
  if (code !== 0 || !(await paste('--type', type))?.equals(bytes)) throw new Error(NOT_COPIED)
}

/** The clipboard through the wl-clipboard programs, which need no window of Nibble's. */
export const wlClipboard: SystemClipboard = {
  readText: async (source) =>
    (await paste('--type', 'text', ...(source === 'selection' ? ['--primary'] : [])))?.toString() ?? '',
  writeText: (text) => copy(TEXT, Buffer.from(text)),
  readPng: () => paste('--type', 'image/png'),
  writePng: (png) => copy('image/png', png),
  has: async (format) => (await paste('--list-types'))?.toString().split('\n').includes(format) ?? false,
  // X11's name for text, which only some Wayland programs offer too.
  readRaw: (format) => paste('--type', format === 'UTF8_STRING' ? 'text' : format),
}
