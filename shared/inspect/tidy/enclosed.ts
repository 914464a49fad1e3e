import type { Span } from '../model/place'
import { lineAfter, lineFrom } from './lines'
import { promptLines } from './prompts'

const FENCE = /^ {0,8}(?:```|~~~|\{code|\{noformat)/gm

function* fenced(text: string): Generator<Span> {
  let opening: Span | undefined
  for (const { index } of text.matchAll(FENCE)) {
    const start = opening && lineAfter(text, opening)?.start
    if (start !== undefined && start < index) yield { start, end: index }
    opening = opening ? undefined : lineFrom(text, index)
  }
}

/** Each command after a prompt, and its output. */
function* commandsAndOutputs(text: string): Generator<Span> {
  let output: number | undefined
  for (let line of promptLines(text)) {
    if (output !== undefined && output < line.start) yield { start: output, end: line.start }
    if (output !== undefined && output > line.start) continue
    const start = line.command + Number(text[line.command] === ' ')
    for (let next; /[\\`^]/.test(text.charAt(line.end - 1)) && (next = lineAfter(text, line));)
      line = { ...line, ...next }
    if (text.startsWith('curl', start)) yield { start, end: line.end }
    output = lineAfter(text, line)?.start ?? text.length
  }
  if (output !== undefined && output < text.length) yield { start: output, end: text.length }
}

/** The stretches that stand apart from the text around them: in a code fence, or between a terminal's prompts. */
export function* enclosedSpans(text: string): Generator<Span> {
  yield* fenced(text)
  yield* commandsAndOutputs(text)
}
