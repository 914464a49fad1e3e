import { MIB } from '../../base/limits'
import { note } from './notes'

export const MAX_LAYERS = 16
const MAX_INFLATED_BYTES = 256 * MIB
export const MAX_FINDINGS = 10_000
export const MAX_NESTING = 500
const MILLISECONDS_A_MIB = 2000
/** A small input gets this much time, so that a cold start on a busy machine does not cut it short. */
const LEAST_MIB = 2

export const LIMIT_NOTES = {
  layers: note('limit', `Stopped at the limit of ${MAX_LAYERS} layers; there are more.`),
  inflated: note('limit', `Not inflated: it would pass the limit of ${MAX_INFLATED_BYTES / MIB} MiB inflated in all.`),
  findings: note(
    'limit',
    `Stopped at the limit of ${MAX_FINDINGS.toLocaleString('en-US')} findings; the rest was not searched.`,
  ),
  nesting: note('limit', `Stopped at the limit of ${MAX_NESTING} levels of nesting; what lies deeper may be missed.`),
  time: note('limit', `Stopped at the time limit of ${MILLISECONDS_A_MIB / 1000} s a MiB; the rest was not searched.`),
}

/** What one inspection may still spend. */
export class Budget {
  inflatedBytes = MAX_INFLATED_BYTES
  findings = MAX_FINDINGS
  /** Set once the time limit has cut something short. */
  ranOutOfTime = false
  private readonly deadline: number

  constructor(
    inputBytes: number,
    private readonly now: () => number,
  ) {
    this.deadline = now() + MILLISECONDS_A_MIB * Math.max(LEAST_MIB, inputBytes / MIB)
  }

  hasTime(): boolean {
    this.ranOutOfTime ||= this.now() > this.deadline
    return !this.ranOutOfTime
  }
}
