import { CHARSETS } from '../../codecs/tables/charsets'
import { counted, shortened, type Content } from '../model/content'
import { startSearch } from '../inspect'
import { STEP_TITLES, titleOfStep } from './layers'
import type { Platform } from '../platform'
import type { Choice, InspectorAnswers } from '../protocol'
import { plainReading, type Reading } from './reading'
import { candidates } from './search'
import { identifyBytes } from '../describe/bytes'

/** A random key breaks even, less the price of its format. Anything far below that was never encoded. */
const LEAST_EVIDENCE = -12
const LEAST_OPAQUE_BYTES = 8
const MOST_CHOICES = 5

function choiceOf({ peeled, content }: Reading, platform: Platform): Choice {
  const steps = peeled.map(({ step }) => step)
  const detail =
    typeof content === 'string'
      ? shortened(content.slice(0, 200).replace(/[\s\p{C}]+/gu, ' '), 40)
      : (identifyBytes(content, platform)?.title ?? counted(content.length, 'opaque byte'))
  return { steps, label: steps.map(titleOfStep).join(' → '), detail }
}

/** What "Read as" offers. */
export function listReadings(content: Content, platform: Platform): InspectorAnswers['listReadings'] {
  const likely = candidates(content, plainReading(content, platform), startSearch(content, platform))
    .filter(({ peeled, evidence }) => peeled.length > 0 && evidence >= LEAST_EVIDENCE)
    .filter((reading) => typeof reading.content === 'string' || reading.content.length >= LEAST_OPAQUE_BYTES)
    .sort((a, b) => b.evidence - a.evidence)
    .map((reading) => choiceOf(reading, platform))
    .filter(({ label }, index, all) => all.findIndex((other) => other.label === label) === index)
  const steps = [...STEP_TITLES.keys(), ...CHARSETS.map(({ id }) => id)]
  return {
    likely: likely.slice(0, MOST_CHOICES),
    all: steps.map((step) => ({ steps: [step], label: titleOfStep(step) })),
  }
}
