import { isWord } from '../tidy/wrapped'
import type { Line, Value } from './document'
import { noLabel } from './excerpts'
import { bare } from './quoting'

const writeStray = bare(/[\r\n]/, 'A line break would end the comment that holds the value.')

/** Gathers neighbouring lines that fit none of a document's syntax, so that they can be searched as running text. */
export class StrayLines {
  private run?: { start: number; end: number; firstLine: number }

  constructor(private readonly text: string) {}

  add({ start, text }: Line, number: number): void {
    this.run ??= { start, end: start, firstLine: number }
    this.run.end = start + text.length
  }

  *take(): Generator<Value> {
    if (!this.run) return
    const { start, end, firstLine } = this.run
    this.run = undefined
    yield { label: noLabel, text: this.text.slice(start, end), start, end, strayFromLine: firstLine, write: writeStray }
  }
}

/** Whether a line is the rest of the value before it, which a terminal broke at its edge. */
export const continuesValue = (before: string, line: string): boolean =>
  /[\w+/=.%-]{8}$/.test(before.slice(-8)) &&
  /^(?:[\w+/.%-]+={0,6}|={1,6})["']?$/.test(line) &&
  !isWord(line) &&
  !/^(?:-{3}|\.{3})/.test(line)
