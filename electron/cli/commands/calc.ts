import { once } from 'node:events'
import { catalogue } from '../../../shared/calc/catalogue'
import { MAX_DIGITS } from '../../../shared/calc/tables/limits'
import { describeFileError } from '../../files/errors'
import { readLines } from '../calc/lines'
import { readOptions, type CalcOptions } from '../calc/options'
import { Session } from '../calc/session'
import { InputError, type Command } from '../command'

function help(): string {
  const sections = catalogue().map(({ title, items }) => {
    const width = Math.max(...items.map(({ label }) => label.length))
    return `${title}:\n${items.map(({ label, summary }) => `  ${label.padEnd(width)}  ${summary}`).join('\n')}`
  })
  return `Works out EXPRESSION, or each line of standard input. Every digit is correctly rounded.

  --json            one JSON object a line
  --plain           no ≈ before a rounded result
  --digits N        significant digits, 1 to ${MAX_DIGITS} (default 15); integers are written whole
  --angle A         rad (default), deg or grad
  --decimal-mark M  locale (default), point or comma

${sections.join('\n\n')}`
}

function answerExpression(expression: string, options: CalcOptions): number {
  if (expression.trim() === '' && options.output !== 'json') throw new InputError('The expression is empty.')
  const { answer, remarks, hasFailed } = new Session(options).answer(expression)
  if (!hasFailed || options.output === 'json') process.stdout.write(`${answer}\n`)
  for (const remark of remarks) process.stderr.write(`${remark}\n`)
  return Number(hasFailed || expression.trim() === '')
}

async function* standardInput(): AsyncGenerator<Uint8Array> {
  try {
    yield* process.stdin as AsyncIterable<Buffer>
  } catch (error) {
    throw new InputError(`Cannot read standard input: ${describeFileError(error)}.`)
  }
}

async function answerLines(options: CalcOptions): Promise<number> {
  const session = new Session(options)
  let exitCode = 0
  for await (const lines of readLines(standardInput())) {
    for (const line of lines) {
      const { answer, remarks, hasFailed } = session.answer(line)
      if (hasFailed) exitCode = 1
      // On one terminal, an error would show twice.
      const isDoubled = hasFailed && process.stdout.isTTY && process.stderr.isTTY && options.output !== 'json'
      if (!isDoubled && !process.stdout.write(`${answer}\n`)) await once(process.stdout, 'drain')
      for (const remark of remarks) process.stderr.write(`${remark}\n`)
    }
  }
  return exitCode
}

export const command: Command = {
  usage: 'nibble calc [--json | --plain] [--digits N] [--angle rad|deg|grad] [--decimal-mark point|comma] [EXPRESSION]',
  help,
  async run(args) {
    const options = readOptions(args)
    return options.expression === undefined ? answerLines(options) : answerExpression(options.expression, options)
  },
}
