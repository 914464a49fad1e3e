import { utf8TextOf } from '../../model/content'
import { cleanTextOf, exactEndBits, floatSavings, textSavings } from './evidence'
import { rootOf, type Field } from './field'
import { floatOf } from './floats'
import { jsonOf } from './json'
import type { Scan } from './scan'

// What CBOR and MessagePack share: JSON's kinds of value, with bytes and tags.

export type Item = Omit<Field, 'name' | 'start' | 'end'>
/** Reads the next item, and adds the evidence of its head but for the choice of its type. */
export type ItemReader = (scan: Scan, depth: number) => Item | undefined

type Prices = Record<string, number | undefined>
const VALUE_BITS: Prices = { string: 2, integer: 2, map: 3, array: 3.3, bytes: 3.5, boolean: 4, float: 4.3, null: 5 }
const KEY_BITS: Prices = { string: 0.5, integer: 2.3, bytes: 5 }
const RARE_VALUE_BITS = 5.5
const RARE_KEY_BITS = 10
const SAME_TYPE_BITS = 0.7
const ROOT_BITS = 1.5
const FURTHER_ROOT_BITS = 6
const REPEATED_KEY_BITS = 12
const TEXT_IN_BYTES_BITS = 2

export function readField(scan: Scan, depth: number, readItem: ItemReader, name = ''): Field | undefined {
  const start = scan.at
  const item = scan.has(1) && scan.allowsField(depth) ? readItem(scan, depth) : undefined
  return item && { name, start, end: scan.at, ...item }
}

/** `isOver` is asked before each element. */
export function readArray(scan: Scan, depth: number, readItem: ItemReader, isOver: (count: number) => boolean): Item {
  const children: Field[] = []
  while (!scan.stop && !isOver(children.length)) {
    const child = readField(scan, depth + 1, readItem, String(children.length))
    if (!child) break
    const isSame = child.type === children.at(-1)?.type
    scan.framingBits -= isSame
      ? SAME_TYPE_BITS
      : (VALUE_BITS[child.type] ?? RARE_VALUE_BITS) + Math.sign(children.length)
    children.push(child)
  }
  return { type: 'array', children, layout: 'list' }
}

function nameOf(key: Field): string {
  if (typeof key.value === 'string' && !key.isTagged) return key.value
  const text = key.value instanceof Uint8Array ? cleanTextOf(key.value) : undefined
  // A key that holds keys would double its quotes at each level.
  return text ?? jsonOf(key).replace(/["\\]/g, '')
}

export function readMap(scan: Scan, depth: number, readItem: ItemReader, isOver: (count: number) => boolean): Item {
  const children: Field[] = []
  const keys = new Set<unknown>()
  while (!scan.stop && !isOver(children.length)) {
    const key = readField(scan, depth + 1, readItem)
    const value = key && readField(scan, depth + 1, readItem)
    if (!key || !value) break
    scan.framingBits -= (KEY_BITS[key.type] ?? RARE_KEY_BITS) + (VALUE_BITS[value.type] ?? RARE_VALUE_BITS)
    if (keys.has(key.value)) scan.framingBits -= REPEATED_KEY_BITS
    keys.add(key.value)
    children.push(Object.assign(value, { name: nameOf(key), key: key.value, start: key.start }))
  }
  return { type: 'map', children }
}

export function readBytes(scan: Scan, length: number): Item | undefined {
  if (!scan.has(length)) return undefined
  const value = scan.take(length)
  const text = cleanTextOf(value)
  if (text) scan.textBits += Math.max(0, textSavings(text, length) - TEXT_IN_BYTES_BITS)
  return { type: 'bytes', value }
}

/** Undefined, with the scan still going, for bytes that are not UTF-8. */
export function readString(scan: Scan, length: number): Item | undefined {
  const value = scan.has(length) ? utf8TextOf(scan.bytes.subarray(scan.at, scan.at + length)) : undefined
  if (value === undefined) return undefined
  scan.at += length
  scan.textBits += textSavings(value, length)
  return { type: 'string', value }
}

export function readFloat(scan: Scan, size: number): Item | undefined {
  if (!scan.has(size)) return undefined
  const value = floatOf(scan.take(size))
  scan.framingBits += 8 + floatSavings(value, size)
  return { type: 'float', value }
}

/** One item, or maps and arrays in a row as logs and streams have them. */
export function readItems(scan: Scan, readItem: ItemReader): Field {
  const items: Field[] = []
  while (scan.goesOn) {
    const item = readField(scan, 0, readItem, String(items.length))
    if (!item) break
    if (items.length > 0 && !(item.children && items[0]!.children)) scan.halt('invalid', item.start)
    else items.push(item)
    scan.framingBits -= items.length > 1 ? FURTHER_ROOT_BITS : ROOT_BITS
  }
  if (!scan.stop) scan.framingBits += exactEndBits(scan.end)
  return rootOf(items, scan.end)
}
