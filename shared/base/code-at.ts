/**
 * For loops over a text. V8 stores strings in many ways, and where it has seen several it looks up `text.charCodeAt`
 * and `text.length` anew each time, which makes the loop five times slower.
 */
export const codeAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index)
