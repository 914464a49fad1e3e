import { isUtf8 } from 'node:buffer'
import { setImmediate } from 'node:timers/promises'
import type { Display } from 'x11/lib/xcore'
import type { ClipboardSource } from '../../../../shared/bridge'
import { MAX_TEXT_BYTES } from '../../../../shared/base/limits'
import { atomsOf } from '../../x11/requests'
import type { GetDisplay } from '../../x11/connect'
import type { SystemClipboard } from '../adapter'
import { OLD_TARGETS, UTF8_TARGETS, wordsOf } from './protocol'
import { transfer } from './transfer'

const SELECTIONS: Record<ClipboardSource, string> = { clipboard: 'CLIPBOARD', selection: 'PRIMARY' }

/** Those of `wanted` that the owner offers. Undefined if it will not say. */
async function offered(display: Display, selection: string, wanted: string[]): Promise<string[] | undefined> {
  const list = await transfer(display, selection, 'TARGETS', MAX_TEXT_BYTES)
  if (!list) return undefined
  const targets = new Set(wordsOf(list))
  const atoms = await atomsOf(display.client, wanted)
  return wanted.filter((_, i) => targets.has(atoms[i]!))
}

async function readText(display: Display, source: ClipboardSource, mostBytes = MAX_TEXT_BYTES): Promise<string> {
  const selection = SELECTIONS[source]
  const targets = await offered(display, selection, [...UTF8_TARGETS, ...OLD_TARGETS])
  for (const target of targets ?? ['UTF8_STRING', 'STRING']) {
    const bytes = await transfer(display, selection, target, mostBytes)
    if (bytes) return bytes.toString(OLD_TARGETS.includes(target) && !isUtf8(bytes) ? 'latin1' : 'utf8')
  }
  return ''
}

const has = async (display: Display, format: string): Promise<boolean> =>
  Boolean((await offered(display, SELECTIONS.clipboard, [format]))?.length)

// xclip answers for any target with what it holds, so the list is asked first.
const readRaw = async (display: Display, format: string): Promise<Buffer | undefined> =>
  (await has(display, format)) ? transfer(display, SELECTIONS.clipboard, format, MAX_TEXT_BYTES) : undefined

/**
 * Reads X11's selections from the server itself. Chromium's reader blocks main until the owner has sent everything,
 * and never frees what it read (`SelectionData::TakeBytes`). It still writes, and reads if the server is out of reach.
 */
export function withX11Reader(chromium: SystemClipboard, getDisplay: GetDisplay): SystemClipboard {
  let lastTurn: Promise<unknown> = Promise.resolve()

  /** One at a time: some owners drop a request that comes during a transfer. */
  function inTurn<Result>(
    read: (display: Display) => Promise<Result>,
    instead: () => Promise<Result>,
  ): Promise<Result> {
    const turn = lastTurn.then(async () => {
      const display = await getDisplay()
      return display ? read(display) : instead()
    })
    // Only the turn's end is kept, not its text.
    lastTurn = Promise.allSettled([turn]).then(() => undefined)
    return turn
  }

  return {
    ...chromium,
    async whenFree(source) {
      await inTurn(
        (display) => offered(display, SELECTIONS[source], []),
        () => Promise.resolve([]),
      )
      // One read often leads straight to the next.
      for (let awaited; awaited !== lastTurn; await setImmediate()) await (awaited = lastTurn)
    },
    readText: (source, mostBytes) =>
      inTurn(
        (display) => readText(display, source, mostBytes),
        () => chromium.readText(source),
      ),
    has: (format) =>
      inTurn(
        (display) => has(display, format),
        () => chromium.has(format),
      ),
    readRaw: (format) =>
      inTurn(
        (display) => readRaw(display, format),
        () => chromium.readRaw(format),
      ),
    readPng: () => inTurn((display) => readRaw(display, 'image/png'), chromium.readPng),
  }
}
