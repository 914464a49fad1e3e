import { displayAs, type Kind, type ValueOf } from './value'

/** It can be shown and kept, but takes part in no arithmetic. */
export const nonFinite: Kind<ValueOf<'non-finite'>> = {
  description: 'an infinity or NaN',
  display: ({ name }) => displayAs(name, name),
  store: ({ name }) => ({ type: 'non-finite', text: name }),
  restore: ({ text }) => ({ kind: 'non-finite', name: text }),
}
