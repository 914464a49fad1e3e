import { promisify } from 'node:util'
import type { Client, Display } from 'x11/lib/xcore'

export const NONE = 0
/** The states of a `PropertyNotify`. */
export const NEW_VALUE = 0
export const DELETED = 1
export const PROPERTY_EVENTS = { eventMask: 1 << 22 }
export const UTF8_TARGETS = ['UTF8_STRING', 'text/plain;charset=utf-8']
/** Latin-1 by the ICCCM, and often UTF-8 all the same. */
export const OLD_TARGETS = ['text/plain', 'STRING', 'TEXT']

const INPUT_ONLY = 2

export const atomsOf = <const Names extends string[]>(
  client: Client,
  names: Names,
): Promise<{ [Index in keyof Names]: number }> =>
  Promise.all(names.map((name) => promisify(client.InternAtom.bind(client))(false, name))) as Promise<{
    [Index in keyof Names]: number
  }>

/** Never shown. It holds properties, and is told when they change. */
export function createWindow({ client, screen }: Display): number {
  const window = client.AllocID()
  client.CreateWindow(window, screen[0].root, 0, 0, 1, 1, 0, 0, INPUT_ONLY, 0, PROPERTY_EVENTS)
  return window
}
