import { CHARSETS } from '../../codecs/tables/charsets'
import { bytesOf, counted, shortened, type Content } from '../model/content'
import { startSearch } from '../inspect'
import { STEP_TITLES, titleOfStep } from './layers'
import type { Platform } from '../platform'
import type { Choice, InspectorAnswers } from '../protocol'
import { plainReading, type Reading } from './reading'
import { candidates } from './search'
import { identifyFile } from '../describe/bytes'
import { findStructure, parseAs, STRUCTURES } from '../describe/structures'

/** A random key breaks even, less the price of its format. Anything far below that was never encoded. */
const LEAST_EVIDENCE = -12
const LEAST_OPAQUE_BYTES = 8
const MOST_CHOICES = 5
/** A longer structure has evidence enough not to be taken for a text. */
const LONGEST_MISREAD_TEXT = 256

const labelOf = (steps: string[]): string => steps.map(titleOfStep).join(' → ')

function detailOf(content: Content): string {
  if (typeof content === 'string') return shortened(content.slice(0, 200).replace(/[\s\p{C}]+/gu, ' '), 40)
  return findStructure(content)?.kind.title ?? counted(content.length, 'opaque byte')
}

/** Structures that use all the bytes, and lack the evidence to be shown unasked. */
function structureChoices({ peeled, content }: Reading): Choice[] {
  if (typeof content === 'string' && (content.length > LONGEST_MISREAD_TEXT || peeled.length === 0)) return []
  const bytes = bytesOf(content)
  const shown = typeof content === 'string' ? undefined : findStructure(bytes)?.kind
  return STRUCTURES.filter((kind) => kind !== shown && bytes.length > 1 && kind.mayStart(bytes))
    .map((kind) => parseAs(kind, bytes))
    .filter(({ scan }) => !scan.stop)
    .sort((a, b) => b.scan.evidence - a.scan.evidence)
    .map(({ kind, root }) => {
      const steps = [...peeled.map(({ step }) => step), kind.step]
      return { steps, label: labelOf(steps), detail: counted(root.children?.length ?? 1, 'field') }
    })
}

function choicesOf(reading: Reading, platform: Platform): Choice[] {
  const { peeled, content } = reading
  const steps = peeled.map(({ step }) => step)
  const isText = typeof content === 'string'
  const detail = (!isText && identifyFile(content, platform)?.title) || detailOf(content)
  const isWorthALook = steps.length > 0 && (isText || content.length >= LEAST_OPAQUE_BYTES)
  return [...(isWorthALook ? [{ steps, label: labelOf(steps), detail }] : []), ...structureChoices(reading)]
}

/** What "Read as" offers. */
export function listReadings(content: Content, platform: Platform): InspectorAnswers['listReadings'] {
  const plain = plainReading(content, platform)
  const likely = candidates(content, plain, startSearch(content, platform))
    .filter(({ peeled, evidence }) => peeled.length > 0 && evidence >= LEAST_EVIDENCE)
    .sort((a, b) => b.evidence - a.evidence)
    .concat(plain)
    .flatMap((reading) => choicesOf(reading, platform))
    .filter(({ label }, index, all) => all.findIndex((other) => other.label === label) === index)
  const steps = [...STEP_TITLES.keys(), ...CHARSETS.map(({ id }) => id)]
  return {
    likely: likely.slice(0, MOST_CHOICES),
    all: steps.map((step) => ({ steps: [step], label: titleOfStep(step) })),
  }
}
