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

function asJson({ result, notes, reading }: Calculation): object {
  const remarks = { reading, notes: notes.length > 0 ? notes : undefined }
  if (result.kind === 'function') return { ok: true, defined: result.signature, ...remarks }
  if (result.kind === 'value') {
    const { value, exact, unit, plain: text, undecided } = result
    const isDecimal = !/^-?(0[xob]|\d+\/)/.test(text)
    return { ok: true, value, exact, unit, text: isDecimal ? undefined : text, undecided, ...remarks }
  }
  const { message, start, end } = result.kind === 'error' ? result : refusal('The line is empty.', '')
  return { ok: false, error: { message, start, end } }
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
      ? { result: refusal('A plot needs the app: open its Calculator.', line), highlights: [], notes: [] }
      : calculate({ line, scope: this.scope, digits, angle, decimalMark })
    this.scope = calculation.kept?.scope ?? this.scope
    this.lineNumber++
    const { result, notes } = calculation
    const place = expression === undefined ? `line ${this.lineNumber}, ` : ''
    const remarks = output === 'json' ? [] : notes.map((note) => `${place}note: ${note}`)
    if (result.kind === 'error') remarks.splice(0, Infinity, `${place}column ${result.start + 1}: ${result.message}`)
    return {
      answer: output === 'json' ? JSON.stringify(asJson(calculation)) : asText(calculation, output === 'text'),
      remarks: remarks.map((remark) => `nibble: ${remark}`),
      hasFailed: result.kind === 'error',
    }
  }
}
