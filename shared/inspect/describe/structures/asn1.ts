import { interpretDer } from '../pki'
import { signatureSizeOf } from '../pki/keys'
import { isElement, readDer, TAG } from './der'
import type { StructureKind } from './kind'

/** Kerberos, SPNEGO and smart cards start with a tag of their own, of the application or context class. */
const startsWithOwnTag = (first: number): boolean => first >> 5 === 3 || first >> 2 === TAG.explicit >> 2

export const asn1: StructureKind = {
  step: 'asn1',
  title: 'ASN.1 data',
  mime: 'application/octet-stream',
  extension: 'der',
  mayStart: (bytes) =>
    bytes[0] === TAG.sequence ||
    ((bytes[0] === TAG.set || startsWithOwnTag(bytes[0]!)) &&
      (bytes[1]! >> 2 === 0x20 || bytes[1] === bytes.length - 2)),
  read: readDer,
  hasKnownShape: (root) => isElement(root) && signatureSizeOf(root) !== undefined,
  interpret: interpretDer,
}
