/** Each takes the text before the caret, and gives what should stand there instead. */
export type Edit = (before: string) => string

const ENDS_IN_EXPONENT = /\dE$/
const AWAITS_OPERAND = /(^|[-+−×÷*/^(,;√∛]|\bmod)\s*$/

/** Keeps names apart: e and then 2 must not become the name e2, nor 2, e, 3 the number 2e3. */
export const typed =
  (text: string): Edit =>
  (before) => {
    const wouldMerge = /[a-z]$/i.test(before) && /^\w/.test(text) && !ENDS_IN_EXPONENT.test(before)
    return `${before}${wouldMerge ? ' ' : ''}${text}`
  }

export const operator =
  (sign: string): Edit =>
  (before) => {
    const isSign = ENDS_IN_EXPONENT.test(before) || (sign === '−' && AWAITS_OPERAND.test(before))
    return isSign ? before + sign : `${before.trimEnd()} ${sign} `.trimStart()
  }

/** Takes back one key's worth: an operator with its spaces, a function with its bracket, or a character. */
export const backspace: Edit = (before) => before.replace(/( (?:[+−×÷]|mod) |[a-z][a-z\d]{0,9}\(|ans|mem|.)$/su, '')

/** Where the number, name or bracket that ends the text starts. */
function operandStart(text: string, decimal: string): number {
  let start = text.length
  if (text.endsWith(')')) {
    let depth = 0
    do depth += Number(text[--start] === ')') - Number(text[start] === '(')
    while (depth > 0 && start > 0)
    return start - /[a-z\d]{0,10}$/i.exec(text.slice(0, start))![0].replace(/^\d+/, '').length
  }
  return start - new RegExp(`([\\d${decimal}]{1,400}|[a-z]{1,40}|[πτ])?$`).exec(text)![0].length
}

/** Flips the sign of the operand before the caret, or of the exponent after EE. */
export function flipSign(before: string, decimal: string): string {
  const start = operandStart(before, decimal)
  const [head, operand] = [before.slice(0, start), before.slice(start)]
  const takesSign = (text: string): boolean => AWAITS_OPERAND.test(text) || ENDS_IN_EXPONENT.test(text)
  if (/[-−]$/.test(head) && takesSign(head.slice(0, -1))) return head.slice(0, -1) + operand
  // After 2π or 5!, a bare minus would subtract.
  return takesSign(head) ? `${head}−${operand}` : `${before} × −1`
}
