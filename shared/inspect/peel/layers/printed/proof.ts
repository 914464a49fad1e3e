/** The evidence in a form that only bytes are printed in. The search then tries no escapes on the same text. */
export const FORM_PROOF = 40
