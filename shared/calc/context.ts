import type { Angles } from './angles'
import type { StoredFunction } from './protocol'
import type { Remarks } from './remarks'
import type { Definitions } from './scope'
import type { Value } from './values/value'

/** What a tree is worked out in. */
export interface Context {
  definitions: Definitions
  angles: Angles
  remarks: Remarks
  /** In milliseconds since 1970. */
  now: number
  /** Parameters, and the counters of ranges. */
  locals: ReadonlyMap<string, Value>
  /** The user's functions that are being worked out. */
  callers: readonly StoredFunction[]
}
