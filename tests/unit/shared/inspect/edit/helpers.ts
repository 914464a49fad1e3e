import { execFileSync } from 'node:child_process'
import { sign } from '../../../../../electron/engine/inspector/sign'
import { edit } from '../../../../../shared/inspect/edit/edit'
import { platform } from '../helpers'

export const at = (...labels) => labels.map((label) => ({ label }))
export const editAll = (input, edits, options?) => edit(input, edits, { ...platform, sign }, options)
export const trySet = (input, labels, content, options?) => editAll(input, [{ path: at(...labels), content }], options)

/** The new input. A refusal fails the test with its message. */
export function set(input, labels, content, options?) {
  const result = trySet(input, labels, content, options)
  if (!result.ok) throw new Error(result.message)
  return result.text
}

/** Runs a Python script that turns JSON on its standard input into JSON on its standard output. */
export const python = (script, input) =>
  JSON.parse(
    execFileSync('/usr/bin/python3', [script], { input: JSON.stringify(input), maxBuffer: Infinity }).toString(),
  )
