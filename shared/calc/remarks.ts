import type { Span } from './errors'
import type { Alternative } from './protocol'

/** Replaces a part of the line. */
export interface Edit extends Span {
  text: string
}

export const replacing = ({ start, end }: Span, text: string): Edit => ({ start, end, text })
export const before = ({ start }: Span, text: string): Edit => ({ start, end: start, text })
export const after = ({ end }: Span, text: string): Edit => ({ start: end, end, text })
export const around = (span: Span, opening = '(', closing = ')'): Edit[] => [
  before(span, opening),
  after(span, closing),
]

function edited(line: string, edits: Edit[]): string {
  let [text, offset] = ['', 0]
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < offset) continue
    text += line.slice(offset, edit.start) + edit.text
    offset = edit.end
  }
  return (text + line.slice(offset)).trim()
}

/** What is said beside a result: notes, and doubts about how the line was meant. */
export class Remarks {
  private readonly doubts = new Map<string, { note: string; edits: Map<string, Edit> }>()

  constructor(private readonly texts = new Set<string>()) {}

  note(text: string): void {
    this.texts.add(text)
  }

  withdraw(text: string): void {
    this.texts.delete(text)
  }

  /**
   * The line has another likely `meaning`, which `edits` would give it; `note` says how it was read.
   * Doubts with one meaning are one doubt, so that one key mends all of their places.
   */
  doubt(note: string, meaning: string, ...edits: Edit[]): void {
    const doubt = this.doubts.get(meaning) ?? { note, edits: new Map<string, Edit>() }
    this.doubts.set(meaning, doubt)
    this.note(doubt.note)
    const group = edits.map(({ start, end }) => `${start}-${end}`).join()
    edits.forEach((edit, i) => doubt.edits.set(`${group} ${i}`, edit))
  }

  /** For the body of a function, whose edits would not fit the line that calls it. */
  notesOnly(): Remarks {
    return new Remarks(this.texts)
  }

  get notes(): string[] {
    return [...this.texts]
  }

  alternativesTo(line: string): Alternative[] {
    return [...this.doubts].map(([meaning, { note, edits }]) => ({
      note,
      meaning,
      line: edited(line, [...edits.values()]),
    }))
  }
}
