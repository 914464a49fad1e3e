/** The last kept result, and the keypad's memory. Both are variables. */
export const ANSWER = 'ans'
export const MEMORY = 'mem'
