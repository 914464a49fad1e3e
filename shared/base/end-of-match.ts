/** Past what a sticky pattern matches here, or the same place if it does not. */
export function endOfMatch(sticky: RegExp, text: string, from: number): number {
  sticky.lastIndex = from
  return sticky.test(text) ? sticky.lastIndex : from
}
