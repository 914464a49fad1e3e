import type { DigestValue, Verdict } from '../answers'
import type { Report } from '../codec'
import type { Step } from '../protocol'
import type { CodecError } from '../result'
import type { ChainPlatform } from './platform'

/** What a run takes beside its steps and its input. None of it is ever stored. */
export interface ChainSetup {
  platform: ChainPlatform
  /** The input is UTF-8 made from a string. */
  isTyped?: boolean
  key?: Uint8Array
  /** A digest as it was copied, to compare the last digest step with. */
  expected?: string
  /** Chooses among the lines of a list of checksums. */
  fileName?: string
}

export interface ChainReport extends Omit<Report, 'plainBytes'> {
  /** Absent where the data reached its step unchanged. */
  plainBytes?: number
  digests?: DigestValue[]
  verdict?: Verdict
}

/** Bad input. The message names the step, if there are several. */
export class ChainError extends Error {
  constructor(readonly error: CodecError) {
    super(error.message)
  }
}

/** The step next to the plain text, which holds the text's options. */
export const plainStepOf = (steps: readonly Step[]): Step => steps.at(steps[0]!.direction === 'encode' ? 0 : -1)!
