import { KIB, MAX_TEXT_BYTES, MIB } from '../../base/limits'
import { refuse } from '../result'
import { ByteBuffer, NO_BYTES } from './byte-buffer'

/**
 * One step of a conversion. However the input is split, the outputs join to the same bytes.
 * Both sides reuse their buffers: neither may keep a chunk past the next call.
 */
export type Transform = (chunk: Uint8Array, last: boolean) => Uint8Array

export const unchanged: Transform = (chunk) => chunk

export const chain =
  (...steps: Transform[]): Transform =>
  (chunk, last) =>
    steps.reduce((bytes, step) => step(bytes, last), chunk)

/** Holds the stream back until `size` bytes are in, then lets them choose how all of it is converted. */
export function afterHead(size: number, choose: (head: Uint8Array) => Transform): Transform {
  const held = new ByteBuffer()
  let chosen: Transform | undefined
  return (chunk, last) => {
    if (chosen) return chosen(chunk, last)
    let bytes = chunk
    if (held.length || (chunk.length < size && !last)) {
      held.write(chunk)
      bytes = held.view()
    }
    if (bytes.length < size && !last) return NO_BYTES
    chosen = choose(bytes.length > size ? bytes.subarray(0, size) : bytes)
    return chosen(bytes, last)
  }
}

/** For work that needs all of its input at once. */
export function whole(name: string, convert: (bytes: Uint8Array) => Uint8Array, limit = MAX_TEXT_BYTES): Transform {
  const held = new ByteBuffer()
  return (chunk, last) => {
    if (held.length + chunk.length > limit) refuseSize(name, limit)
    held.write(chunk)
    return last ? convert(held.take()) : NO_BYTES
  }
}

export function refuseSize(name: string, limit: number): never {
  refuse(`${name} is limited to ${limit < MIB ? `${limit / KIB} KiB` : `${limit / MIB} MiB`} of data.`)
}

/** Gives `convert` whole groups of `size` bytes; only the very last group may be short. */
export function inGroups(size: number, convert: (bytes: Uint8Array, output: ByteBuffer) => void): Transform {
  const held = new ByteBuffer()
  const output = new ByteBuffer()
  return (chunk, last) => {
    let start = 0
    if (held.length) {
      start = Math.min(size - held.length, chunk.length)
      held.write(chunk.subarray(0, start))
      if (held.length === size || last) convert(held.take(), output)
    }
    const end = last ? chunk.length : chunk.length - ((chunk.length - start) % size)
    convert(chunk.subarray(start, end), output)
    if (!last) held.write(chunk.subarray(end))
    return output.take()
  }
}

export function surround(before: string, after = ''): Transform {
  const output = new ByteBuffer()
  let opened = false
  return (chunk, last) => {
    if (opened && !last) return chunk
    if (!opened) output.writeAscii(before)
    opened = true
    output.write(chunk)
    if (last) output.writeAscii(after)
    return output.take()
  }
}
