import type { Value } from './document'

export type Span = Pick<Value, 'start' | 'end' | 'declared' | 'isLoose'> & { name?: string }

/** Finds the next stretch of one kind in running text, at or after `from`. */
export type SpanFinder = (text: string, from: number) => Span | undefined

// In a finder's pattern `x{8}x*` stands for `x{8,}`, and groups repeat a bounded number of times: V8 keeps a
// backtracking entry for each turn of any other loop, and runs out of stack on a long line.

export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

type Refiner = (match: RegExpExecArray, end: number, text: string) => Span | number

/** `refine` gives the span for a match that ends at `end`, or else the place to go on from. */
export const refining =
  (pattern: RegExp, refine: Refiner): SpanFinder =>
  (text, from) => {
    for (let match = matchFrom(pattern, text, from); match;) {
      const refined = refine(match, pattern.lastIndex, text)
      if (typeof refined !== 'number') return refined
      match = matchFrom(pattern, text, refined)
    }
    return undefined
  }

/** The span is the match, less its first `skipped` characters. */
export const matching = (pattern: RegExp, skipped = 0): SpanFinder =>
  refining(pattern, ({ index }, end) => ({ start: index + skipped, end, isLoose: true }))

/** Looking for a string is many times quicker than for a pattern. */
export const needing =
  (mark: string, find: SpanFinder): SpanFinder =>
  (text, from) =>
    text.includes(mark, Math.max(0, from - 1)) ? find(text, from) : undefined

/** The spans of all the finders in order of their starts; on a tie, in the finders' order. */
export function* spansOf(finders: SpanFinder[], text: string): Generator<Span, void> {
  const heads = finders.map((find) => find(text, 0))
  for (;;) {
    let first = -1
    for (let i = 0; i < heads.length; i++) {
      if (heads[i] && (first < 0 || heads[i]!.start < heads[first]!.start)) first = i
    }
    if (first < 0) return
    const span = heads[first]!
    heads[first] = span.end < text.length ? finders[first]!(text, span.end) : undefined
    yield span
  }
}
