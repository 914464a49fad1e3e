import { execFileSync } from 'node:child_process'
import { calculate } from '../../../../shared/calc/calculate'

/** Debian's python3-mpmath belongs to the system's Python, which need not be the first on the path. */
const PYTHON = process.platform === 'linux' ? '/usr/bin/python3' : 'python3'

/** What a script prints as JSON, given `input` as JSON. */
export const askPython = (script, input) =>
  JSON.parse(execFileSync(PYTHON, [script], { input: JSON.stringify(input), maxBuffer: 2 ** 28 }).toString())

const DEFAULTS = { scope: [], angle: 'rad', decimalMark: 'point', digits: 15 }

export const calculationOf = (line, options = {}) => calculate({ ...DEFAULTS, ...options, line })
export const resultOf = (line, options) => calculationOf(line, options).result

/** The scope after keeping these lines, passed through JSON as it is through a restart. */
export function scopeAfter(lines, options = {}) {
  let { scope = [] } = options
  for (const line of lines) {
    const { result, kept } = calculationOf(line, { ...options, scope })
    if (!kept) throw new Error(`${line}: ${result.message}`)
    scope = JSON.parse(JSON.stringify(kept.scope))
  }
  return scope
}

/** The result of a line, or of the last of several, as the command line prints it. */
export function shown(lines, options = {}) {
  const all = [lines].flat()
  const result = resultOf(all.at(-1), { ...options, scope: scopeAfter(all.slice(0, -1), options) })
  return result.kind === 'value' ? (result.isRounded ? '≈ ' : '') + result.plain : `error: ${result.message}`
}
