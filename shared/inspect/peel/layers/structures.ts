import { succeeded } from '../../../base/outcome'
import { STRUCTURES } from '../../describe/structures'
import { bytesOf } from '../../model/content'
import type { Layer } from './layer'

/**
 * Lets the user name the structure that bytes are shown as. It takes nothing off them, and the search never proposes
 * it: a structure with evidence enough is found in the bytes themselves.
 */
export const structures: Layer<Uint8Array> = {
  steps: Object.fromEntries(STRUCTURES.map(({ step, title }) => [step, title])),
  propose: (content, _, isForced) =>
    isForced && content.length > 0 ? STRUCTURES.map(({ step }) => ({ step, content, bits: 0, isFinal: true })) : [],
  wrap: (edited) => succeeded(bytesOf(edited)),
}
