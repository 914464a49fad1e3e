import { fileTypeOf } from '../../codecs/file-type'
import type { Fact } from '../model/finding'
import { noteIf } from '../model/notes'
import type { Platform } from '../platform'
import { readableRuns } from '../peel/evidence/readable-runs'
import { lacksItsEnd } from './file-end'
import { factsOf, type Identity } from './identity'
import { describeSshKey } from './ssh-key'
import { describeStructure, findStructure, isSure, isWhole, noteOnStop, parseAs, STRUCTURES } from './structures'
import type { Subject } from './structures/kind'

function describeFile(bytes: Uint8Array): Identity | undefined {
  const type = bytes.length >= 8 ? fileTypeOf(bytes) : undefined
  if (!type) return undefined
  const { name, mime, extension, width, height } = type
  const facts: Fact[] =
    width && height ? [{ name: 'Dimensions', value: `${width} × ${height}`, role: 'dimensions' }] : []
  const notes = noteIf(lacksItsEnd(bytes, mime), 'partial', `The ${name} is truncated: its end is missing.`)
  return { title: name, mime, extension, facts, notes, isText: mime === 'image/svg+xml' }
}

/** By a signature at their start. */
export const identifyFile = (bytes: Uint8Array, platform: Platform): Identity | undefined =>
  describeSshKey(bytes, platform) ?? describeFile(bytes)

/** The title of a file, or of a structure that is as sure as one. */
export function identifyBytes(bytes: Uint8Array, platform: Platform): string | undefined {
  const file = identifyFile(bytes, platform)
  const parsed = file ? undefined : findStructure(bytes)
  return parsed && isSure(parsed) ? parsed.kind.title : file?.title
}

/** `lastStep` may name the structure that the user asked for. */
export function describeBytes(subject: Subject, lastStep?: string): Identity {
  const { bytes, platform } = subject
  const forced = STRUCTURES.find(({ step }) => step === lastStep)
  if (forced) return describeStructure(parseAs(forced, bytes), subject)
  const file = identifyFile(bytes, platform)
  if (file) return file
  const parsed = findStructure(bytes)
  if (parsed && isWhole(parsed)) return describeStructure(parsed, subject)
  return {
    title: 'Bytes',
    isGeneric: true,
    mime: 'application/octet-stream',
    extension: 'bin',
    facts: factsOf({ 'Readable text': readableRuns(bytes).runs.join(' · ') }),
    notes: parsed ? [noteOnStop(parsed.scan.stop!, parsed.kind)] : [],
  }
}
