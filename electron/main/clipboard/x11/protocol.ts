import type { Display } from 'x11/lib/xcore'

export const NONE = 0
/** The states of a `PropertyNotify`. */
export const NEW_VALUE = 0
export const DELETED = 1
export const PROPERTY_EVENTS = { eventMask: 1 << 22 }
export const UTF8_TARGETS = ['UTF8_STRING', 'text/plain;charset=utf-8']
/** Latin-1 by the ICCCM, and often UTF-8 all the same. */
export const OLD_TARGETS = ['text/plain', 'STRING', 'TEXT']

const INPUT_ONLY = 2

/** Never shown. It holds properties, and is told when they change. */
export function createWindow({ client, screen }: Display): number {
  const window = client.AllocID()
  client.CreateWindow(window, screen[0].root, 0, 0, 1, 1, 0, 0, INPUT_ONLY, 0, PROPERTY_EVENTS)
  return window
}

/** A property's 32-bit values. */
export const wordsOf = (data: Buffer): number[] =>
  Array.from({ length: data.length >> 2 }, (_, i) => data.readUInt32LE(4 * i))
