import { noteIf } from '../../model/notes'
import { factsOf } from '../identity'
import { numberOf, textOf, type Field } from './field'
import type { Interpretation } from './kind'

// prettier-ignore
const CODES = [
  'OK', 'CANCELLED', 'UNKNOWN', 'INVALID_ARGUMENT', 'DEADLINE_EXCEEDED', 'NOT_FOUND', 'ALREADY_EXISTS',
  'PERMISSION_DENIED', 'RESOURCE_EXHAUSTED', 'FAILED_PRECONDITION', 'ABORTED', 'OUT_OF_RANGE', 'UNIMPLEMENTED',
  'INTERNAL', 'UNAVAILABLE', 'DATA_LOSS', 'UNAUTHENTICATED',
]
const HEADER = /grpc-status-details-bin/i
const TYPE_URL = /^[\w.-]{1,100}\/([\w.]+)$/

const numbered = ({ children = [] }: Field, number: number): Field[] =>
  children.filter(({ name }) => name === String(number))

function rename({ children = [] }: Field, names: string[]): void {
  for (const child of children) child.name = names[Number(child.name) - 1] ?? child.name
}

/** A google.rpc.Status is known by the header that carries it, or by a code beside details that name their types. */
export function interpretStatus(root: Field, label: string): Interpretation | undefined {
  const [[code], [message], details] = [numbered(root, 1), numbered(root, 2), numbered(root, 3)]
  const types = details.map((detail) => TYPE_URL.exec(textOf(numbered(detail, 1)[0]) ?? '')?.[1])
  const status = CODES[code ? (numberOf(code) ?? -1) : 0]
  const fits =
    status !== undefined &&
    types.every(Boolean) &&
    (!message || textOf(message) !== undefined) &&
    root.children!.length === details.length + Number(Boolean(code)) + Number(Boolean(message))
  if (!fits || !(HEADER.test(label) || (code && details.length > 0))) return undefined

  if (code) code.meaning = status
  for (const detail of details) rename(detail, ['type_url', 'value'])
  rename(root, ['code', 'message', 'details'])
  return {
    title: 'gRPC status',
    facts: factsOf({ Status: status, Message: textOf(message), Details: types.join(', ') }),
    notes: noteIf(details.length > 0, 'remark', 'The names of the fields inside each detail are unknown.'),
  }
}
