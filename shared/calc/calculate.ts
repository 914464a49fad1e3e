import { Angles } from './angles'
import type { Context } from './context'
import { withDeadline } from './deadline'
import { present, previewOf, summarise, type Presentation } from './display/present'
import { inUsualForm } from './display/usual'
import { CalcError } from './errors'
import { evaluateShown } from './evaluate'
import { isBitOperator, PLUS } from './operators'
import { plot } from './plot/plot'
import type { Calculation, CalculationRequest, ErrorResult, Highlight, Result, Scope } from './protocol'
import { negate } from './real/arithmetic'
import { forgetAtoms } from './real/real'
import { Remarks } from './remarks'
import { define, Definitions, storeVariable } from './scope'
import { isHalfTyped } from './syntax/half-typed'
import { respell } from './syntax/respell'
import { LineReader, type Statement } from './syntax/statement'
import type { Token } from './syntax/tokens'
import { MARKS } from './tables/marks'
import { ANSWER, MEMORY } from './tables/names'
import { operate, requireQuantity } from './values/kinds'
import { ofQuantity, type Value } from './values/value'

interface Outcome {
  result: Result
  summary: string
  scope: Scope
}

const MAX_HIGHLIGHTS = 2000

/** Works out one line. Bad input is a result like any other, and nothing is remembered between calls. */
export function calculate(request: CalculationRequest): Calculation {
  const { line, scope, decimalMark } = request
  const remarks = new Remarks()
  const reader = new LineReader(line, { decimalMark, ownNames: scope }, remarks)
  let result: Result = { kind: 'empty' }
  let kept: Calculation['kept']
  forgetAtoms()
  try {
    const outcome = withDeadline(() => run(reader, request, remarks))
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
  const alternatives = remarks.alternativesTo(line)
  return { result, highlights: highlightsOf(reader), reading: reader.reading, notes: remarks.notes, alternatives, kept }
}

function run(reader: LineReader, request: CalculationRequest, remarks: Remarks): Outcome | undefined {
  const statement = reader.statement()
  const { scope, angle, decimalMark } = request
  const context = {
    definitions: new Definitions(scope),
    angles: new Angles(angle),
    remarks,
    now: Date.now(),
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

function isForProgrammers(token: Token): boolean {
  if (token.kind === 'number') return token.base !== undefined
  if (token.kind === 'format' || token.kind === 'function') return token.format?.showsBits === true
  return (token.kind === 'symbol' || token.kind === 'keyword') && isBitOperator(token.text)
}

function bitsOf(tokens: Token[], assignTo: string | undefined): Presentation['bits'] {
  if (!tokens.some(isForProgrammers)) return undefined
  const hexDigits = tokens.reduce(
    (most, { text }) => Math.max(most, /^0x[\da-f]+$/i.test(text) ? text.length - 2 : 0),
    0,
  )
  return { written: 4 * hexDigits, head: assignTo ? `${assignTo} = ` : '' }
}

function runValue(
  { body, assignTo, isColumn }: Statement & { kind: 'value' },
  tokens: Token[],
  request: CalculationRequest,
  context: Context,
): Outcome {
  const shown = inUsualForm(evaluateShown(body, context), body, tokens, context)
  const how = { digits: request.digits, decimalMark: request.decimalMark, bits: bitsOf(tokens, assignTo) }
  const result = present(shown, how, context.remarks)
  if (isColumn) {
    const facts = result.forms.filter(({ isFact }) => isFact).map(({ label, text }) => `; ${label} ${text}`)
    context.remarks.note(`Read as a column, and added up${facts.join('')}.`)
  }
  const summary = summarise(shown.value, result, how)
  const answer = storeVariable(ANSWER, shown.value, previewOf(shown.value, summary))
  let scope = define(request.scope, answer)
  if (assignTo) scope = define(scope, { ...answer, name: assignTo })
  if (request.memory) scope = withMemory(scope, request, shown.value)
  return { result, summary, scope }
}

function withMemory(scope: Scope, { memory, digits }: CalculationRequest, value: Value): Scope {
  const [definitions, unheard] = [new Definitions(scope), new Remarks()]
  const quantity = requireQuantity(value, 'The memory')
  const change = ofQuantity(memory === 'add' ? quantity : { ...quantity, value: negate(quantity.value) })
  const total = definitions.find(MEMORY) ? operate(PLUS, definitions.variable(MEMORY), change, unheard) : change
  const how = { digits, decimalMark: 'point' } as const
  return define(scope, storeVariable(MEMORY, total, summarise(total, present({ value: total }, how, unheard), how)))
}

function defineFunction(
  { name, parameters, text }: Statement & { kind: 'function' },
  tokens: Token[],
  { scope, angle, decimalMark }: CalculationRequest,
): Outcome {
  const isOwn = (token: Token): boolean =>
    token.kind === 'variable' || (token.kind === 'function' && !token.builtIn && !token.format)
  const named = tokens.filter((token) => isOwn(token) && !parameters.includes(token.text))
  for (const token of named) {
    if (token.text === ANSWER) throw new CalcError("'ans' changes with every line. Give its value a name first.", token)
    if (token.text === name) throw new CalcError('A function cannot be defined by itself.', token)
  }
  const uses = scope.map((binding) => binding.name).filter((used) => named.some(({ text }) => text === used))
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
    isUnfinished: known.isUnfinished || isHalfTyped(tokens, line, { start, end }),
  }
}

// prettier-ignore
const ROLES: Partial<Record<Token['kind'], Highlight['role']>> = {
  function: 'function', constant: 'constant', moment: 'constant', variable: 'variable', unit: 'unit', magnitude: 'unit', keyword: 'keyword', format: 'keyword',
}

function highlightsOf({ head, tokens }: LineReader): Highlight[] {
  const highlights = tokens.slice(0, MAX_HIGHLIGHTS).flatMap(({ kind, start, end }) => {
    const role = ROLES[kind]
    return role && start < end ? { role, start, end } : []
  })
  return head ? [head, ...highlights] : highlights
}
