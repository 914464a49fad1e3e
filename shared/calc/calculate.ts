import { Angles } from './angles'
import { withDeadline } from './deadline'
import { present, summarise, type Presentation } from './display/present'
import { CalcError } from './errors'
import { evaluate, type Context } from './evaluate'
import { isBitOperator } from './operators'
import { plot } from './plot/plot'
import type { Calculation, CalculationRequest, ErrorResult, Highlight, Result, Scope } from './protocol'
import { negate } from './real/arithmetic'
import { forgetAtoms } from './real/real'
import { define, Definitions, storeVariable } from './scope'
import { respell } from './syntax/respell'
import { LineReader, type Statement } from './syntax/statement'
import type { Token } from './syntax/tokens'
import { MARKS } from './tables/marks'
import { ANSWER, MEMORY } from './tables/names'
import { addQuantities, type Quantity } from './units/quantity'

interface Outcome {
  result: Result
  summary: string
  scope: Scope
}

const MAX_HIGHLIGHTS = 2000

/** Works out one line. Bad input is a result like any other, and nothing is remembered between calls. */
export function calculate(request: CalculationRequest): Calculation {
  const { line, scope, decimalMark } = request
  const notes = new Set<string>()
  const reader = new LineReader(line, { decimalMark, ownNames: scope }, notes)
  let result: Result = { kind: 'empty' }
  let kept: Calculation['kept']
  forgetAtoms()
  try {
    const outcome = withDeadline(() => run(reader, request, notes))
    if (outcome) {
      result = outcome.result
      kept = {
        entry: { line: respell(line, reader.tokens, decimalMark), result: outcome.summary },
        scope: outcome.scope,
      }
    }
  } catch (error) {
    result = describeError(error, reader)
  }
  return { result, highlights: highlightsOf(reader), reading: reader.reading, notes: [...notes], kept }
}

function run(reader: LineReader, request: CalculationRequest, notes: Set<string>): Outcome | undefined {
  const statement = reader.statement()
  const { scope, angle, decimalMark } = request
  const context = {
    definitions: new Definitions(scope),
    angles: new Angles(angle),
    notes,
    locals: new Map(),
    callers: [],
  }
  switch (statement.kind) {
    case 'empty':
      return undefined
    case 'value':
      return runValue(statement, reader.tokens, request, context)
    case 'function':
      return defineFunction(statement, reader.tokens, request)
    case 'plot':
      return { result: plot(statement, context, decimalMark), summary: 'graph', scope }
  }
}

function runValue(
  { body, assignTo, format }: Statement & { kind: 'value' },
  tokens: Token[],
  request: CalculationRequest,
  context: Context,
): Outcome {
  const quantity = evaluate(body, context)
  const how: Presentation = {
    digits: request.digits,
    decimalMark: request.decimalMark,
    format,
    unit: body.kind === 'conversion' ? body.spelling : undefined,
    showsBases:
      format !== undefined ||
      tokens.some((token) => (token.kind === 'number' ? token.hasBase : isBitOperator(token.text))),
  }
  const result = present(quantity, how, context.notes)
  const summary = summarise(quantity, result, how)
  const answer = storeVariable(ANSWER, quantity, summary)
  let scope = define(request.scope, answer)
  if (assignTo) scope = define(scope, { ...answer, name: assignTo })
  if (request.memory) scope = withMemory(scope, request, quantity)
  return { result, summary, scope }
}

function withMemory(scope: Scope, { memory, digits }: CalculationRequest, quantity: Quantity): Scope {
  const definitions = new Definitions(scope)
  const change = memory === 'add' ? quantity : { ...quantity, value: negate(quantity.value) }
  const total = definitions.find(MEMORY) ? addQuantities(definitions.variable(MEMORY), change) : change
  const how = { digits, decimalMark: 'point' } as const
  return define(scope, storeVariable(MEMORY, total, summarise(total, present(total, how, new Set()), how)))
}

function defineFunction(
  { name, parameters, text }: Statement & { kind: 'function' },
  tokens: Token[],
  { scope, angle, decimalMark }: CalculationRequest,
): Outcome {
  const named = tokens.filter(({ kind }) => kind === 'variable' || kind === 'function')
  const locals = parameters.map((parameter) => parameter.toLowerCase())
  for (const token of named.filter(({ text }) => !locals.includes(text))) {
    if (token.text === ANSWER) throw new CalcError("'ans' changes with every line. Give its value a name first.", token)
    if (token.text === name.toLowerCase()) throw new CalcError('A function cannot be defined by itself.', token)
  }
  const own = scope.map((binding) => binding.name)
  const uses = own.filter(
    (used) => !locals.includes(used.toLowerCase()) && named.some(({ text }) => text === used.toLowerCase()),
  )
  return {
    result: { kind: 'function', signature: `${name}(${parameters.join(`${MARKS[decimalMark].separator} `)})` },
    summary: 'defined',
    scope: define(scope, { kind: 'function', name, parameters, body: text, angle, decimalMark, uses }),
  }
}

function describeError(error: unknown, { line, tokens }: LineReader): ErrorResult {
  // The runtime's own limits, on the stack and on a BigInt's size, stand behind ours.
  const known =
    error instanceof RangeError ? new CalcError('This is too deeply nested or too large to work out.') : error
  if (!(known instanceof CalcError)) throw known
  const { start, end } = known.span ?? { start: line.length - line.trimStart().length, end: line.trimEnd().length }
  return {
    kind: 'error',
    message: known.message,
    start,
    end,
    isUnfinished: known.isUnfinished || mayGrow(tokens, line, end),
  }
}

/** Whether the error ends in a unit that may be half a word: the t of `to`, or the km of `to km/h`. */
function mayGrow(tokens: Token[], line: string, errorEnd: number): boolean {
  const [before, last] = [tokens.at(-3), tokens.at(-2)]
  if (last?.kind !== 'unit' || last.end !== line.length || errorEnd !== line.length) return false
  return last.text.length <= (before?.kind === 'keyword' ? 2 : 1)
}

function highlightsOf({ head, tokens }: LineReader): Highlight[] {
  const roles: Highlight['role'][] = ['function', 'constant', 'variable', 'unit', 'keyword']
  const highlights = tokens.slice(0, MAX_HIGHLIGHTS).flatMap(({ kind, start, end }) => {
    const role = roles.find((candidate) => candidate === kind)
    return role && start < end ? { role, start, end } : []
  })
  return head ? [head, ...highlights] : highlights
}
