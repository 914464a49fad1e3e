import { on } from 'node:events'
import type { Display, XEvent } from 'x11/lib/xcore'
import { atomsOf, readProperty } from '../../x11/requests'
import { ClipboardRefusal, CLIPBOARD_TOO_LARGE, NO_ANSWER } from '../refusal'
import { createWindow, NEW_VALUE, NONE } from './protocol'

// The requestor's side of a selection transfer, as in sections 2.4 and 2.7.2 of the ICCCM.

const SILENCE_MS = 2000
/** How long an owner that has been given up may still take to wake, and finish. */
const LATE_ANSWER_MS = 10_000

/** The pieces of a selection as they come, or nothing if its owner refuses. Each is read only as far as `room` says. */
async function* piecesOf(
  display: Display,
  selection: string,
  target: string,
  room: () => number,
  signal: AbortSignal,
): AsyncGenerator<{ data: Buffer; size: number }> {
  const { client } = display
  const [selectionAtom, targetAtom, property, incremental] = await atomsOf(client, [
    selection,
    target,
    'NIBBLE_SELECTION',
    'INCR',
  ])
  // With a window for each transfer, a late answer cannot be taken for the next one's.
  const window = createWindow(display)
  client.ConvertSelection(window, selectionAtom, targetAtom, property)

  let comesInPieces = false
  try {
    for await (const [event] of on(client, 'event', { signal }) as AsyncIterable<[XEvent]>) {
      const isAnswer = event.name === 'SelectionNotify' && event.requestor === window
      const isPiece = event.name === 'PropertyNotify' && event.wid === window && event.state === NEW_VALUE
      if (comesInPieces ? !isPiece : !isAnswer) continue
      if (isAnswer && event.property === NONE) break
      const { type, data, bytesAfter } = await readProperty(client, window, property, room())
      // An owner that appends to a piece announces it more than once.
      if (type === NONE && comesInPieces) continue
      // Deleting the property asks for the next piece.
      client.DeleteProperty(window, property)
      if (type === incremental) comesInPieces = true
      else {
        const size = data.length + bytesAfter
        yield { data, size }
        if (!comesInPieces || size === 0) break
      }
    }
  } finally {
    client.DestroyWindow(window)
  }
}

/**
 * Undefined if there is no owner, or it refuses the target. A transfer that is given up, for its size or its owner's
 * silence, still runs to its end unread: an owner such as xclip serves nobody else until then.
 */
export function transfer(
  display: Display,
  selection: string,
  target: string,
  mostBytes: number,
): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = []
    let room = mostBytes
    const abandon = new AbortController()
    const lastChance = setTimeout(() => abandon.abort(), LATE_ANSWER_MS)
    const silence = setTimeout(() => {
      room = -1
      pieces.length = 0
      reject(new ClipboardRefusal(NO_ANSWER))
    }, SILENCE_MS)

    async function collect(): Promise<Buffer | undefined> {
      for await (const { data, size } of piecesOf(display, selection, target, () => room, abandon.signal)) {
        silence.refresh()
        lastChance.refresh()
        room -= size
        if (room >= 0) pieces.push(data)
      }
      if (room < 0) throw new ClipboardRefusal(CLIPBOARD_TOO_LARGE)
      return pieces.length > 0 ? Buffer.concat(pieces) : undefined
    }

    collect()
      .finally(() => [silence, lastChance].forEach(clearTimeout))
      .then(resolve, reject)
  })
}
