/** Offsets into the line, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  start: number
  end: number
}

/** Bad input. Arithmetic throws it without a span, and the evaluator adds that of the part it was working on. */
export class CalcError extends Error {
  constructor(
    message: string,
    public span?: Span,
    /** More typing at the end of the line could put it right. */
    readonly isUnfinished = false,
  ) {
    super(message)
  }
}

export const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end })

export function blaming<Result>(span: Span, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof CalcError) error.span ??= between(span, span)
    throw error
  }
}

const LONGEST_QUOTE = 40

export const quote = (text: string): string =>
  `'${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text}'`

/** A count in a message, with grouped digits. Intl would cost the command line more than the calculation. */
export const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',')
