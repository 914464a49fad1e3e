import { shortened } from '../model/content'
import type { Explanation } from '../model/finding'
import { plainReading, type Reading } from './reading'
import { candidates, type SearchContext } from './search'

const MOST_READINGS = 6
const LONGEST_PREVIEW = 40

/** The readings that competed for a finding's source, best first. */
export function explain(chosen: Reading, context: SearchContext): Explanation {
  const source = chosen.peeled[0]?.source ?? chosen.content
  const stepsOf = ({ peeled }: Reading): string[] => peeled.map(({ step }) => step)
  // What is inflated here must not count against what the search may still inflate.
  const { inflatedBytes } = context.budget
  const readings = candidates(source, plainReading(source, context.platform), context)
    .filter(({ peeled, evidence }) => peeled.length > 0 && evidence > -Infinity)
    .sort((a, b) => b.evidence - a.evidence)
    .slice(0, MOST_READINGS)
  context.budget.inflatedBytes = inflatedBytes
  const winner = readings.find(
    (reading) => chosen.peeled.length > 0 && stepsOf(chosen).every((step, i) => step === reading.peeled[i]?.step),
  )
  return {
    margin: context.margin,
    readings: readings.map((reading) => ({
      steps: stepsOf(reading),
      evidence: Math.round(10 * reading.evidence) / 10,
      repairs: reading.peeled.flatMap(({ repairs = [] }) => repairs),
      preview: typeof reading.content === 'string' ? shortened(reading.content, LONGEST_PREVIEW) : undefined,
      isChosen: reading === winner,
    })),
  }
}
