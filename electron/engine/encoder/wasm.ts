// Just enough of WebAssembly's binary format to write one function as nested expressions, with no build step.

import { messageOf } from '../../../shared/base/outcome'

export type Code = number[]

/** LEB128, for the non-negative numbers used here. A signed one needs its top bit clear. */
function leb128(value: number, lastByteLimit = 0x80): Code {
  return value < lastByteLimit ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >>> 7, lastByteLimit)]
}

const counted = (items: Code[]): Code => [...leb128(items.length), ...items.flat()]
const sized = (bytes: Code): Code => [...leb128(bytes.length), ...bytes]

const instruction =
  (...opcode: Code) =>
  (...operands: Code[]): Code => [...operands.flat(), ...opcode]
const vectorInstruction = (opcode: number, ...rest: Code): ((...operands: Code[]) => Code) =>
  instruction(0xfd, ...leb128(opcode), ...rest)

const UNALIGNED = 0
const END = 0x0b
const TYPES = { i32: 0x7f, v128: 0x7b }

export const i32 = {
  constant: (value: number): Code => [0x41, ...leb128(value, 0x40)],
  add: instruction(0x6a),
  isBelow: instruction(0x49),
  store16: instruction(0x3b, UNALIGNED, 0),
}

export const v128 = {
  load: (address: Code, offset = 0): Code => vectorInstruction(0, UNALIGNED, ...leb128(offset))(address),
  store: (address: Code, vector: Code, offset = 0): Code =>
    vectorInstruction(11, UNALIGNED, ...leb128(offset))(address, vector),
  and: vectorInstruction(78),
  or: vectorInstruction(80),
}

export const i8x16 = {
  swizzle: vectorInstruction(14),
  isAbove: vectorInstruction(39),
  narrow: vectorInstruction(102),
  add: vectorInstruction(110),
  subtract: vectorInstruction(113),
  subtractDownToZero: vectorInstruction(115),
}

export const i16x8 = {
  shiftRight: vectorInstruction(141),
  multiply: vectorInstruction(149),
}

export const get = (local: number): Code => [0x20, local]
export const set = (local: number, value: Code): Code => [...value, 0x21, local]
export const advance = (local: number, step: Code): Code => set(local, i32.add(get(local), step))
/** Each constant vector has a place at the start of memory, by the number of its local. */
export const loadConstants = (locals: readonly number[]): Code =>
  locals.flatMap((local) => set(local, v128.load(i32.constant(local * 16))))
export const doWhile = (body: Code[], condition: Code): Code => [0x03, 0x40, ...body.flat(), ...condition, 0x0d, 0, END]

interface Shape {
  /** All are i32. Locals are numbered on from them: the integers, then the vectors. */
  parameters: number
  integers: number
  vectors: number
  /** Of 64 KiB each. */
  pages: number
}

export interface Program {
  run: (...parameters: number[]) => void
  memory: Uint8Array
  /** Gives a constant vector its bytes, repeating the pattern to fill it. */
  define: (local: number, pattern: number[]) => void
}

/** Node's types leave this global out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: { run: Program['run']; memory: { buffer: ArrayBuffer } } }
}

export function compile({ parameters, integers, vectors, pages }: Shape, body: Code[]): Program {
  const section = (id: number, ...entries: Code[]): Code => [id, ...sized(counted(entries))]
  const exported = (name: string, kind: number): Code => [...sized([...Buffer.from(name)]), kind, 0]
  const signature = [0x60, ...sized(Array<number>(parameters).fill(TYPES.i32)), 0]
  const locals = counted([
    [integers, TYPES.i32],
    [vectors, TYPES.v128],
  ])
  const [TYPE, FUNCTION, MEMORY, EXPORT, CODE] = [1, 3, 5, 7, 10]
  const bytes = [
    ...Buffer.from('\0asm\x01\0\0\0'),
    ...section(TYPE, signature),
    ...section(FUNCTION, [0]),
    ...section(MEMORY, [0, pages]),
    ...section(EXPORT, exported('run', 0), exported('memory', 2)),
    ...section(CODE, sized([...locals, ...body.flat(), END])),
  ]
  const { run, memory } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes))).exports
  const view = Buffer.from(memory.buffer)
  const define: Program['define'] = (local, pattern) =>
    void view.fill(Uint8Array.from(pattern), local * 16, local * 16 + 16)
  return { run, memory: new Uint8Array(memory.buffer), define }
}

/** The result gives null, and says why once, where WebAssembly or its vector instructions are not to be had. */
export function onFirstUse(build: () => Program): () => Program | null {
  let program: Program | null | undefined
  return () => {
    try {
      if (program === undefined) program = build()
    } catch (error) {
      console.error(`nibble: Encoding is slower here, because WebAssembly failed: ${messageOf(error)}`)
      program = null
    }
    return program
  }
}
