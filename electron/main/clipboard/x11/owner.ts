import { isAscii } from 'node:buffer'
import { once } from 'node:events'
import type { Display, SelectionRequest, XEvent } from 'x11/lib/xcore'
import { atomsOf, ownerOf, readProperty } from '../../x11/requests'
import { createWindow, DELETED, NONE, OLD_TARGETS, PROPERTY_EVENTS, UTF8_TARGETS, wordsOf } from './protocol'

// The owner's side of a selection transfer, as in sections 2.1, 2.2, 2.6.2 and 2.7.2 of the ICCCM.

const REPLACE = 0
const ATOM_TYPE = 4
const INTEGER_TYPE = 19
/** Any server takes a request of this size. */
const PIECE_BYTES = 256_000
const MAX_MULTIPLE_BYTES = 4096
/** For a program that stops in the middle of a paste. */
const LAST_TRANSFERS_MS = 10_000

/** Takes the clipboard and serves `text` from it. `onDone` is called once another program has it. False if refused. */
export async function ownClipboard(display: Display, text: Buffer, onDone: () => void): Promise<boolean> {
  const { client } = display
  const textTargets = await atomsOf(
    client,
    isAscii(text) ? [...UTF8_TARGETS, ...OLD_TARGETS] : [...UTF8_TARGETS, 'text/plain'],
  )
  const [clipboard, targets, timestamp, multiple, incremental, anyText, utf8] = await atomsOf(client, [
    'CLIPBOARD',
    'TARGETS',
    'TIMESTAMP',
    'MULTIPLE',
    'INCR',
    'TEXT',
    'UTF8_STRING',
  ])

  // The server tells its time only in an event.
  const window = createWindow(display)
  client.ChangeProperty(REPLACE, window, timestamp, INTEGER_TYPE, 32, [])
  const [{ time: ownedSince }] = (await once(client, 'event')) as [{ time: number }]

  const transfers = new Map<string, { type: number; sent: number }>()
  let isOwner = true

  /** False for a target that is not offered. */
  function answer(requestor: number, target: number, property: number): boolean {
    const put = (type: number, values: number[]): void =>
      client.ChangeProperty(REPLACE, requestor, property, type, 32, values)
    if (target === targets) put(ATOM_TYPE, [targets, timestamp, multiple, ...textTargets])
    else if (target === timestamp) put(INTEGER_TYPE, [ownedSince])
    else if (textTargets.includes(target)) {
      transfers.set(`${requestor} ${property}`, { type: target === anyText ? utf8 : target, sent: 0 })
      client.ChangeWindowAttributes(requestor, PROPERTY_EVENTS)
      put(incremental, [text.length])
    } else return false
    return true
  }

  /** The property lists pairs of a target and a property, as a clipboard manager asks. Those not served are struck out. */
  async function answerMultiple(requestor: number, property: number): Promise<boolean> {
    const { type, data } = await readProperty(client, requestor, property, MAX_MULTIPLE_BYTES)
    if (type === NONE) return false
    const pairs = wordsOf(data)
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      if (pairs[i + 1] === NONE || !answer(requestor, pairs[i]!, pairs[i + 1]!)) pairs[i + 1] = NONE
    }
    client.ChangeProperty(REPLACE, requestor, property, type, 32, pairs)
    return true
  }

  function reply({ requestor, selection, target, time }: SelectionRequest, property: number): void {
    client.SendEvent(requestor, 0, 0, { name: 'SelectionNotify', time, requestor, selection, target, property })
  }

  function sendPiece(requestor: number, property: number): void {
    const transfer = transfers.get(`${requestor} ${property}`)
    if (!transfer) return
    // Tk decodes each piece by itself, so none ends inside a character.
    let end = transfer.sent + PIECE_BYTES
    while ((text[end] ?? 0) >> 6 === 2) end--
    const piece = text.subarray(transfer.sent, end)
    transfer.sent = end
    client.ChangeProperty(REPLACE, requestor, property, transfer.type, 8, piece)
    if (piece.length === 0) transfers.delete(`${requestor} ${property}`)
  }

  client.on('event', (event: XEvent) => {
    if (event.name === 'SelectionRequest') {
      const { requestor, target } = event
      // Old programs name no property.
      const wanted = event.property || target
      const conclude = (isServed: boolean): void => reply(event, isServed ? wanted : NONE)
      if (target === multiple) answerMultiple(requestor, wanted).then(conclude, () => conclude(false))
      else conclude(answer(requestor, target, wanted))
    } else if (event.name === 'PropertyNotify' && event.state === DELETED) {
      sendPiece(event.wid, event.atom)
    } else if (event.name === 'SelectionClear') {
      isOwner = false
      setTimeout(onDone, LAST_TRANSFERS_MS)
    }
    // The reply shows that the server has had the last piece.
    if (!isOwner && transfers.size === 0) void ownerOf(client, clipboard).then(onDone)
  })
  client.SetSelectionOwner(window, clipboard, ownedSince)
  return (await ownerOf(client, clipboard)) === window || !isOwner
}
