import type { OperatorName } from '../operators'
import { displayAs, ofTruth, type Kind, type ValueOf } from './value'

const RULES: Partial<Record<OperatorName, (a: boolean, b: boolean) => boolean>> = {
  and: (a, b) => a && b,
  'bit-and': (a, b) => a && b,
  or: (a, b) => a || b,
  'bit-or': (a, b) => a || b,
  xor: (a, b) => a !== b,
  equal: (a, b) => a === b,
  unequal: (a, b) => a !== b,
}

export const truth: Kind<ValueOf<'truth'>> = {
  description: 'true or false',
  operate({ name }, left, right) {
    const rule = RULES[name]
    return rule && left.kind === 'truth' && right.kind === 'truth'
      ? ofTruth(rule(left.isTrue, right.isTrue))
      : undefined
  },
  display: ({ isTrue }) => displayAs(String(isTrue), isTrue ? '1' : '0'),
  store: ({ isTrue }) => ({ type: 'truth', isTrue }),
  restore: ({ isTrue }) => ({ kind: 'truth', isTrue }),
}
