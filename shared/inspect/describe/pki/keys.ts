import { hex } from '@scure/base'
import { factsOf, PRIVATE_KEY_NOTE } from '../identity'
import { bitLength, keyKindText } from '../key-kind'
import { TAG, type Element } from '../structures/der'
import { at, childrenOf, nameChildren, startsWith, wholeBytes, type Interpreter } from './elements'

/** The sizes of the usual curves' orders, in bits. */
const ORDER_SIZES = [160, 192, 224, 256, 384, 521]
/** Each number of a signature is random below the order, so it is this much shorter once in four billion. */
const MOST_MISSING_BITS = 32
const LONGEST_EXPONENT = 8

const isIntegerPair = (root: Element): boolean =>
  childrenOf(root).length === 2 && startsWith(root, TAG.integer, TAG.integer)

/** A pair of integers is an RSA key only with a long odd modulus and a short odd exponent. */
function isRsaPair([modulus, exponent]: Element[]): boolean {
  const isOdd = ({ content }: Element): boolean => (content.at(-1)! & 1) === 1
  // Diffie-Hellman parameters are such a pair too, with 2 or 5 as the second.
  const isExponent = isOdd(exponent!) && exponent!.content.length <= LONGEST_EXPONENT && exponent!.value !== 5n
  return isExponent && isOdd(modulus!) && modulus!.content.length >= 32
}

/** The bits of the curve that a signature was made on. Undefined for other ASN.1. */
export function signatureSizeOf(root: Element): number | undefined {
  if (!isIntegerPair(root)) return undefined
  const sizes = childrenOf(root).map(({ content }) => bitLength(content))
  return ORDER_SIZES.find((order) => sizes.every((bits) => bits <= order && bits > order - MOST_MISSING_BITS))
}

export const interpretSignature: Interpreter = (root) => {
  const size = signatureSizeOf(root)
  if (!size) return undefined
  const [r, s] = childrenOf(root) as [Element, Element]
  const digits = ({ content }: Element): string => hex.encode(content).replace(/^(?:00)+/, '')
  nameChildren(root, 'r', 's')
  return {
    title: 'ECDSA signature',
    facts: [
      { name: 'Size', value: `${size} bits`, ...(size <= 256 && { remark: 'a DSA signature has the same form' }) },
      ...factsOf({ r: digits(r), s: digits(s) }),
    ],
  }
}

/** The platform tries five formats on whatever it gets, and takes any two integers for RSA. */
function hasShapeOfKey(root: Element): boolean {
  if (isIntegerPair(root)) return isRsaPair(childrenOf(root))
  const version = at(root, 0)?.value
  return version === 0n || version === 1n || (childrenOf(root).length === 2 && at(root, 0, 0)?.tag === TAG.oid)
}

export const interpretKey: Interpreter = (root, { bytes, platform }) => {
  const key = hasShapeOfKey(root) ? platform.readKey(wholeBytes(root, bytes)) : undefined
  if (!key) return undefined
  const { role, kind } = key
  return {
    title: `${role.charAt(0).toUpperCase()}${role.slice(1)} key`,
    facts: factsOf({ Key: kind && keyKindText(kind) }),
    notes: role === 'private' ? [PRIVATE_KEY_NOTE] : [],
  }
}
