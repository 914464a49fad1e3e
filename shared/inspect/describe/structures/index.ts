import { counted } from '../../model/content'
import { note, noteIf, type Note } from '../../model/notes'
import { MAX_FIELD_DEPTH, MAX_FIELDS } from '../../model/structure'
import type { Identity } from '../identity'
import { asn1 } from './asn1'
import { cbor } from './cbor'
import type { Field } from './field'
import { grpc } from './grpc'
import type { StructureKind, Subject } from './kind'
import { msgpack } from './msgpack'
import { innerValuesOf, toStructure } from './present'
import { protobuf } from './protobuf'
import { isLimit, Scan, type Stop } from './scan'
import { authenticatorData } from './webauthn'

export const STRUCTURES: StructureKind[] = [asn1, protobuf, grpc, cbor, msgpack, authenticatorData]

/** Few random keys parse at all, and fewer than one in a thousand then saves this much. */
const MARGIN = 7
/** As good as a file's signature: the bytes are then no text in any charset. */
const SURE_BITS = 24
/** Without an end that comes out right, the tags and lengths have to show the format by themselves. */
const UNFINISHED_FRAMING_BITS = 28
/** A field or two will do if they frame a sentence's worth of text. */
const UNFINISHED_WITH_TEXT = { framingBits: 10, textBits: 40 }
/** Codes and colours of up to four bytes are too many to risk. */
const LEAST_BYTES = 5
/** A repeated letter decodes to a few repeated bytes, which often parse. */
const VARIETY = { sample: 256, least: 5 }

/** Some bytes as one kind of structure reads them. */
export interface Parsed {
  kind: StructureKind
  root: Field
  scan: Scan
}

export function parseAs(kind: StructureKind, bytes: Uint8Array): Parsed {
  const scan = new Scan(bytes)
  const root = kind.read(scan)
  if (!scan.stop && kind.hasKnownShape?.(root)) scan.framingBits += SURE_BITS
  return { kind, root, scan }
}

const showsFormat = ({ framingBits, textBits }: Scan): boolean =>
  framingBits >=
  (textBits >= UNFINISHED_WITH_TEXT.textBits ? UNFINISHED_WITH_TEXT.framingBits : UNFINISHED_FRAMING_BITS)

function isBelievable(scan: Scan): boolean {
  const { stop, evidence, bytes } = scan
  if (evidence < MARGIN || stop?.reason === 'invalid' || (stop && !showsFormat(scan))) return false
  return stop?.reason === 'too deep' || new Set(bytes.subarray(0, VARIETY.sample)).size >= VARIETY.least
}

/** The structure with the most evidence, if that is enough. It may be cut short. */
export function findStructure(bytes: Uint8Array): Parsed | undefined {
  if (bytes.length < LEAST_BYTES) return undefined
  let best: Parsed | undefined
  for (const kind of STRUCTURES) {
    const parsed = kind.mayStart(bytes) ? parseAs(kind, bytes) : undefined
    if (parsed && isBelievable(parsed.scan) && parsed.scan.evidence > (best?.scan.evidence ?? 0)) best = parsed
  }
  return best
}

/** It uses all its bytes, as far as the limits let it be read. */
export const isWhole = ({ scan: { stop } }: Parsed): boolean => !stop || isLimit(stop)

export const isSure = (parsed: Parsed): boolean => isWhole(parsed) && parsed.scan.evidence >= SURE_BITS

export function noteOnStop({ reason, at }: Stop, { title }: StructureKind): Note {
  switch (reason) {
    case 'cut':
      return note('partial', `This starts like ${title}, but is truncated: a field runs past the end of the bytes.`)
    case 'invalid':
      return note('fault', `Cannot be read as ${title} from byte ${at.toLocaleString('en-US')} on.`)
    case 'too deep':
      return note('limit', `Stopped at the limit of ${MAX_FIELD_DEPTH} levels of nesting; the rest was not read.`)
    case 'too many':
      return note(
        'limit',
        `Stopped at the limit of ${MAX_FIELDS.toLocaleString('en-US')} fields; the rest was not read.`,
      )
  }
}

export function describeStructure({ kind, root, scan: { stop, skipped } }: Parsed, subject: Subject): Identity {
  const { title, mime, extension } = kind
  const { isSummary, ...said } = (stop ? { notes: [noteOnStop(stop, kind)] } : kind.interpret?.(root, subject)) ?? {}
  return {
    title,
    mime,
    extension,
    facts: [],
    ...said,
    notes: [
      ...(said.notes ?? []),
      ...noteIf(skipped > 0, 'limit', `The tree leaves out the last ${counted(skipped, 'element')} of a long list.`),
    ],
    inner: said.inner ?? innerValuesOf(root),
    structure: toStructure(root, isSummary),
  }
}
