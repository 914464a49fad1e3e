import { calculate } from '../../../shared/calc/calculate'
import type { Calculation, ErrorResult, Scope } from '../../../shared/calc/protocol'
import type { CalcOptions } from './options'

interface Printout {
  /** One line for standard output. */
  answer: string
  /** Lines for standard error. */
  remarks: string[]
  hasFailed: boolean
}

const refusal = (message: string, line: string): ErrorResult => ({
  kind: 'error',
  message,
  start: 0,
  end: line.length,
  isUnfinished: false,
})

/** A longer line would bury the note. */
const LONGEST_OFFER = 200

/** How to write the line's other meanings: all of them, or those that go with one note. */
const offersIn = ({ alternatives }: Calculation, note?: string): string[] =>
  alternatives
    .filter((other) => other.note === (note ?? other.note) && other.line.length <= LONGEST_OFFER)
    .map(({ meaning, line }) => `For ${meaning}, write '${line.replace(/\s/g, ' ')}'.`)

const notesOf = (calculation: Calculation): string[] =>
  calculation.notes.map((note) => [note, ...offersIn(calculation, note)].join(' '))

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined)

function asJson(calculation: Calculation): object {
  const { result, reading } = calculation
  const alternatives = unlessEmpty(calculation.alternatives.map(({ meaning, line }) => ({ meaning, line })))
  const remarks = { reading, notes: unlessEmpty(notesOf(calculation)), alternatives }
  if (result.kind === 'function') return { ok: true, defined: result.signature, ...remarks }
  if (result.kind === 'value') {
    const { value, exact, unit, text, undecided, type } = result
    return { ok: true, value, exact, unit, text, type: type === 'number' ? undefined : type, undecided, ...remarks }
  }
  const { message, start, end } = result.kind === 'error' ? result : refusal('The line is empty.', '')
  return { ok: false, error: { message, start, end }, alternatives }
}

function asText({ result }: Calculation, marksRounding: boolean): string {
  if (result.kind === 'value') return (marksRounding && result.isRounded ? '≈ ' : '') + result.plain
  if (result.kind === 'function') return `${result.signature} defined`
  return result.kind === 'error' ? `error: ${result.message}` : ''
}

/** Answers lines one after another. They share their variables and functions. */
export class Session {
  private scope: Scope = []
  private lineNumber = 0

  constructor(private readonly options: CalcOptions) {}

  answer(line: string): Printout {
    const { output, digits, angle, decimalMark, expression } = this.options
    const calculation = /^\s*plot(?!\w)/i.test(line)
      ? {
          result: refusal('A plot needs the app: open its Calculator.', line),
          highlights: [],
          notes: [],
          alternatives: [],
        }
      : calculate({ line, scope: this.scope, digits, angle, decimalMark })
    this.scope = calculation.kept?.scope ?? this.scope
    this.lineNumber++
    const { result } = calculation
    const place = expression === undefined ? `line ${this.lineNumber}, ` : ''
    const remarks =
      result.kind === 'error'
        ? [`${place}column ${result.start + 1}: ${[result.message, ...offersIn(calculation)].join(' ')}`]
        : (output === 'json' ? [] : notesOf(calculation)).map((note) => `${place}note: ${note}`)
    return {
      answer: output === 'json' ? JSON.stringify(asJson(calculation)) : asText(calculation, output === 'text'),
      remarks: remarks.map((remark) => `nibble: ${remark}`),
      hasFailed: result.kind === 'error',
    }
  }
}
