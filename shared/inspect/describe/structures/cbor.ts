import { readItem } from './cbor-items'
import { hasShapeOfCose, interpretKey, interpretMessage } from './cose'
import { readItems } from './items'
import type { StructureKind } from './kind'
import { interpretAttestation } from './webauthn'

export const cbor: StructureKind = {
  step: 'cbor',
  title: 'CBOR',
  mime: 'application/cbor',
  extension: 'cbor',
  // An array, a map or a tag. A lone string or number is too little to know it by.
  mayStart: (bytes) => bytes[0]! > 0x80 && bytes[0]! < 0xdc,
  read: (scan) => readItems(scan, readItem),
  hasKnownShape: hasShapeOfCose,
  interpret: (root, { bytes }) =>
    interpretAttestation(root, bytes) ?? interpretKey(root) ?? interpretMessage(root, bytes),
}
