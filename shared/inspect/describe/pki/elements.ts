import { hex } from '@scure/base'
import type { Element } from '../structures/der'
import { TAG } from '../structures/der'
import { cleanTextOf } from '../structures/evidence'
import { textOf } from '../structures/field'
import type { Interpretation, Subject } from '../structures/kind'

/** Gives undefined for ASN.1 of another shape. */
export type Interpreter = (root: Element, subject: Subject) => Interpretation | undefined

/** The element that these indexes lead to. */
export const at = (element: Element | undefined, ...path: number[]): Element | undefined =>
  path.reduce((inner, index) => inner?.children?.at(index), element)

export const childrenOf = (element: Element | undefined): Element[] => element?.children ?? []

export const tagged = (element: Element | undefined, tag: number): Element | undefined =>
  childrenOf(element).find((child) => child.tag === tag)

/** Whether its first children have these tags. */
export const startsWith = (element: Element | undefined, ...tags: number[]): boolean =>
  tags.every((tag, index) => at(element, index)?.tag === tag)

export const oidOf = (element: Element | undefined): string | undefined =>
  element?.tag === TAG.oid ? textOf(element) : undefined

/** The name of the identifier that a sequence starts with, or its numbers. */
export const algorithmName = (sequence: Element | undefined): string | undefined =>
  at(sequence, 0)?.meaning ?? oidOf(at(sequence, 0))

/** Among sequences that each start with an identifier. */
export const withOid = (list: Element | undefined, oid: string): Element | undefined =>
  childrenOf(list).find((child) => oidOf(at(child, 0)) === oid)

/** With its tag and its length. */
export const wholeBytes = ({ start, end }: Element, bytes: Uint8Array): Uint8Array => bytes.subarray(start, end)

/** As OpenSSL prints it. */
export function serialOf(integer: Element | undefined): string | undefined {
  if (integer?.tag !== TAG.integer) return undefined
  const { content } = integer
  return hex.encode(content[0] === 0 && content.length > 1 ? content.subarray(1) : content).toUpperCase()
}

/** Puts names in the place of the indexes of its first children. */
export function nameChildren(element: Element | undefined, ...names: string[]): void {
  for (const [index, child] of childrenOf(element).slice(0, names.length).entries()) child.name = names[index]!
}

// prettier-ignore
const SHORT_NAMES: Record<string, string | undefined> = {
  '2.5.4.3': 'CN', '2.5.4.4': 'SN', '2.5.4.6': 'C', '2.5.4.7': 'L', '2.5.4.8': 'ST', '2.5.4.9': 'street', '2.5.4.10': 'O',
  '2.5.4.11': 'OU', '2.5.4.42': 'GN', '0.9.2342.19200300.100.1.1': 'UID', '0.9.2342.19200300.100.1.25': 'DC',
}

function attributeText(attribute: Element): string {
  const value = at(attribute, 1)
  // Escaped, so that a value cannot pass for two attributes.
  const text = textOf(value)?.replace(/[,+\\]/g, '\\$&') ?? `#${value ? hex.encode(value.content) : ''}`
  return `${SHORT_NAMES[oidOf(at(attribute, 0)) ?? ''] ?? algorithmName(attribute)}=${text}`
}

export const isName = (name: Element | undefined): boolean =>
  name?.tag === TAG.sequence && childrenOf(name).every(({ tag }) => tag === TAG.set)

/** "O=Example, CN=shop.example.org" */
export const nameText = (name: Element | undefined): string =>
  childrenOf(name)
    .map((set) => childrenOf(set).map(attributeText).join(' + '))
    .join(', ')

function addressText(bytes: Uint8Array): string {
  if (bytes.length === 4) return bytes.join('.')
  const groups =
    hex
      .encode(bytes)
      .toUpperCase()
      .match(/.{1,4}/g) ?? []
  return groups.map((group) => group.replace(/^0{1,3}/, '')).join(':')
}

const NAME_PREFIXES: Record<number, string | undefined> = { 1: 'email:', 2: '', 6: 'URI:' }

/** One of a subject's alternative names, as a certificate's facts give it. */
export function generalNameText(name: Element): string {
  const number = name.tag & 31
  if (number === 7) return addressText(name.content)
  if (number === 4) return `DirName:${nameText(at(name, 0))}`
  if (number === 0) return `${algorithmName(name)}:${textOf(at(name, 1, 0)) ?? '…'}`
  const text = cleanTextOf(name.content) ?? `#${hex.encode(name.content)}`
  return `${NAME_PREFIXES[number] ?? `[${number}]:`}${/[\s,]/.test(text) ? JSON.stringify(text) : text}`
}
