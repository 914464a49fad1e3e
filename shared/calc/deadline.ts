import { CalcError } from './errors'
import { MAX_SECONDS } from './tables/limits'

const LIMIT_MS = MAX_SECONDS * 1000

export class OutOfTime extends CalcError {
  constructor(advice = 'Try fewer digits or smaller numbers.') {
    super(`This takes more than the limit of ${MAX_SECONDS} seconds. ${advice}`)
  }
}

// A calculation is synchronous, so only one is ever on the clock.
let startedAt = Infinity

export function withDeadline<Result>(work: () => Result): Result {
  startedAt = Date.now()
  try {
    return work()
  } finally {
    startedAt = Infinity
  }
}

/** Every loop that can run long calls this. */
export function checkDeadline(): void {
  if (Date.now() - startedAt > LIMIT_MS) throw new OutOfTime()
}

/** Gives `advice` of its own if the time runs out in `work`. */
export function withinTime<Result>(advice: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw error instanceof OutOfTime ? new OutOfTime(advice) : error
  }
}

/** Whether less than this share of the limit is spent. For work that improves an answer which is honest already. */
export const hasTimeToSpare = (share: number): boolean => Date.now() - startedAt < LIMIT_MS * share
