import { REPAIRS } from '../../../codecs/repair/repairs'
import { noteIf, type Note } from '../../model/notes'

export const ELLIPSIS_REPAIR = 'removed the ellipsis where it was truncated'

/** Repairs that a value needs when its end is missing. */
const SIGNS_OF_A_CUT = new Set([
  ELLIPSIS_REPAIR,
  ...[REPAIRS.spareBits, REPAIRS.openArmour, REPAIRS.unclosed, REPAIRS.finalSoftBreak].map(({ fix }) => fix),
])

export const cutNotes = (repairs: readonly string[]): Note[] =>
  noteIf(
    repairs.some((repair) => SIGNS_OF_A_CUT.has(repair)),
    'partial',
    'This may be only the beginning of the value.',
  )
