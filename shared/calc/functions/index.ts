import type { BuiltIn } from './built-in'
import { ELEMENTARY } from './elementary'
import { PROGRAMMING } from './programming'
import { STATISTICS } from './statistics'

export const FUNCTIONS: BuiltIn[] = [...ELEMENTARY, ...STATISTICS, ...PROGRAMMING]

/** What other programs call the elementary functions. Unlike their own names, these are free for users to take. */
// prettier-ignore
const OTHER_NAMES = new Map(Object.entries({ lg: 'log10', ld: 'log2', maximum: 'max', minimum: 'min', fmax: 'max', fmin: 'min', fabs: 'abs', comb: 'ncr', choose: 'ncr', binomial: 'ncr', perm: 'npr', power: 'pow', arctan2: 'atan2', signum: 'sign', truncate: 'trunc', fact: 'factorial', fsum: 'sum', fmean: 'avg' }))

const among = (functions: BuiltIn[], name: string): BuiltIn | undefined =>
  functions.find((known) => known.name === name || known.aliases?.includes(name))

export const findFunction = (name: string): BuiltIn | undefined => among(FUNCTIONS, OTHER_NAMES.get(name) ?? name)

/** No user's function may have such a name. Any other built-in is hidden by one. */
export const isReservedFunction = (name: string): boolean => among(ELEMENTARY, name) !== undefined
