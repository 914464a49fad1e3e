import type { KeyKind } from '../platform'

/** "RSA, 2048 bits", "EC, P-256", "Ed25519" */
export function keyKindText({ family, bits, curve }: KeyKind): string {
  const name = family.toUpperCase().replace(/^ED/, 'Ed')
  return curve ? `${name}, ${curve}` : bits ? `${name}, ${bits} bits` : name
}

/** Of a whole number with its highest byte first. */
export function bitLength(integer: Uint8Array): number {
  const first = integer.findIndex((byte) => byte !== 0)
  return first < 0 ? 0 : 8 * (integer.length - first - 1) + 32 - Math.clz32(integer[first]!)
}
