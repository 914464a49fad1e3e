import type { TokenLine } from '../tokens'
import { settleMagnitudes } from './magnitudes'
import { settleCarets, settleLogicWords, settlePercentSigns, settlePowersOfTen } from './operators'
import { settleSuffixes } from './suffixes'
import { doubtShortDurations, settleClockTimes, settleColonTimes, settleShortTimeUnits } from './times'
import { settleLetterCase, settleSharedSymbols, tellInchesFromIn } from './units'

/** In order: each may rely on those before it. */
const PASSES = [
  settleClockTimes,
  tellInchesFromIn,
  settleColonTimes,
  settleMagnitudes,
  settleSuffixes,
  settleSharedSymbols,
  settleShortTimeUnits,
  settleLetterCase,
  doubtShortDurations,
  settlePercentSigns,
  settleLogicWords,
  settleCarets,
  settlePowersOfTen,
]

/** Decides the tokens whose meaning hangs on the rest of the line, and raises a doubt where two meanings are likely. */
export function settle(line: TokenLine): void {
  for (const pass of PASSES) pass(line)
}
