import type { AngleMode, DecimalMark } from '../../../shared/calc/protocol'
import { MAX_DIGITS } from '../../../shared/calc/tables/limits'
import { parseOptions, UsageError } from '../command'

export interface CalcOptions {
  /** Absent when the lines come from standard input. */
  expression?: string
  output: 'text' | 'plain' | 'json'
  digits: number
  angle: AngleMode
  decimalMark: DecimalMark
}

const OPTIONS = {
  json: { type: 'boolean' },
  plain: { type: 'boolean' },
  digits: { type: 'string', default: '15' },
  angle: { type: 'string', default: 'rad' },
  'decimal-mark': { type: 'string', default: 'locale' },
} as const

/** Only --name is an option, so that -2^2 and -pi need no `--` before them. */
function splitArguments(args: string[]): { flags: string[]; words: string[] } {
  const [flags, words]: [string[], string[]] = [[], []]
  const rest = [...args]
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === '--') words.push(...rest.splice(0))
    else if (!/^--[a-z]/i.test(arg)) words.push(arg)
    else {
      const takesValue = Object.entries(OPTIONS).some(([name, { type }]) => arg === `--${name}` && type === 'string')
      flags.push(takesValue && rest.length > 0 ? `${arg}=${rest.shift()}` : arg)
    }
  }
  return { flags, words }
}

function oneOf<const Choice extends string>(flag: string, given: string, choices: Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === given)
  if (!choice) throw new UsageError(`--${flag} takes ${choices.join(', ')}, not '${given}'`)
  return choice
}

/** Loading Intl takes longer than the rest of a calculation, so the locales that plainly use a point skip it. */
export function localeDecimalMark(env: NodeJS.ProcessEnv): DecimalMark {
  const [locale = ''] = (env.LC_ALL || env.LC_NUMERIC || env.LANG || '').split(/[.@]/)
  if (/^(C|POSIX|en|en_(US|GB|AU|CA|IE|IN|NZ))$/.test(locale) || (locale === '' && process.platform !== 'win32'))
    return 'point'
  try {
    return new Intl.NumberFormat(locale.replace('_', '-') || undefined).format(0.5).includes(',') ? 'comma' : 'point'
  } catch {
    // The C library also falls back to a point for a locale that it does not know.
    return 'point'
  }
}

export function readOptions(args: string[]): CalcOptions {
  const { flags, words } = splitArguments(args)
  const { values } = parseOptions(flags, OPTIONS)
  const digits = Number(values.digits)
  if (!/^\d+$/.test(values.digits) || digits < 1 || digits > MAX_DIGITS) {
    throw new UsageError(`--digits takes a whole number from 1 to ${MAX_DIGITS}, not '${values.digits}'`)
  }
  if (values.json && values.plain) throw new UsageError('Choose one of --json and --plain')
  const mark = oneOf('decimal-mark', values['decimal-mark'], ['locale', 'point', 'comma'])
  const expression = words.join(' ')
  return {
    expression: words.length === 0 || expression === '-' ? undefined : expression,
    output: values.json ? 'json' : values.plain ? 'plain' : 'text',
    digits,
    angle: oneOf('angle', values.angle, ['rad', 'deg', 'grad']),
    decimalMark: mark === 'locale' ? localeDecimalMark(process.env) : mark,
  }
}
