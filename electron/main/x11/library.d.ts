// The part of the `x11` package that Nibble uses; it ships no types. Its index would bundle a server and key tables too.
declare module 'x11/lib/xcore' {
  import type { EventEmitter } from 'node:events'
  import type { Duplex } from 'node:stream'

  type Callback<Value> = (error: Error | null | undefined, value: Value) => void

  export interface Property {
    /** 0 if the window has no such property. */
    type: number
    data: Buffer
    bytesAfter: number
  }

  interface Conversion {
    time: number
    requestor: number
    selection: number
    target: number
    property: number
  }

  export type SelectionRequest = Conversion & { name: 'SelectionRequest' }

  export type XEvent =
    | SelectionRequest
    | (Conversion & { name: 'SelectionNotify' })
    | { name: 'SelectionClear' }
    | { name: 'ClientMessage'; format: 32; wid: number; message_type: number; data: number[] }
    | { name: 'PropertyNotify'; wid: number; atom: number; state: number }

  export interface Client extends EventEmitter {
    AllocID: () => number
    InternAtom: (onlyIfExists: boolean, name: string, done: Callback<number>) => void
    CreateWindow: (
      id: number,
      parent: number,
      x: number,
      y: number,
      width: number,
      height: number,
      border: number,
      depth: number,
      windowClass: number,
      visual: number,
      attributes: { eventMask: number },
    ) => void
    ChangeWindowAttributes: (id: number, attributes: { eventMask: number }) => void
    SendEvent: (window: number, propagates: 0, eventMask: number, event: XEvent) => void
    SetSelectionOwner: (owner: number, selection: number, time: number) => void
    GetSelectionOwner: (selection: number, done: Callback<number>) => void
    ChangeProperty: (
      mode: number,
      window: number,
      property: number,
      type: number,
      bits: 8 | 32,
      data: Buffer | number[],
    ) => void
    DestroyWindow: (id: number) => void
    ConvertSelection: (requestor: number, selection: number, target: number, property: number) => void
    GetProperty: (
      deletes: 0,
      window: number,
      property: number,
      anyType: 0,
      offset: 0,
      words: number,
      done: Callback<Property>,
    ) => void
    GetKeyboardMapping: (first: number, count: number, done: Callback<number[][]>) => void
    DeleteProperty: (window: number, property: number) => void
  }

  export interface Display {
    client: Client
    min_keycode: number
    max_keycode: number
    screen: [{ root: number }]
  }

  export function createClient(
    options: { display: string; stream: Duplex; auth: undefined; disableBigRequests: boolean },
    done: Callback<Display>,
  ): Client
}
