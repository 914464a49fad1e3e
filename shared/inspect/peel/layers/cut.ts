import { REPAIRS } from '../../../codecs/repair/repairs'
import { noteIf, type Note } from '../../model/notes'

export const ELLIPSIS_REPAIR = 'removed the ellipsis where it was truncated'

/** Repairs that a value needs when its end is missing. */
const SIGNS_OF_A_CUT = new Set([
  ELLIPSIS_REPAIR,
  ...[REPAIRS.openArmour, REPAIRS.unclosed, REPAIRS.finalSoftBreak].map(({ fix }) => fix),
])

/** Spare bits are no such sign where padding follows them. */
export function cutNotes(repairs: readonly string[], source = ''): Note[] {
  const isSign = (repair: string): boolean =>
    SIGNS_OF_A_CUT.has(repair) || (repair === REPAIRS.spareBits.fix && !/=|%3d/i.test(source.slice(-8)))
  return noteIf(repairs.some(isSign), 'partial', 'This may be only the beginning of the value.')
}
