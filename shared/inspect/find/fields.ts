import { checkJson } from '../syntax/json'
import type { Value } from './document'
import { noLabel } from './excerpts'
import { hasLikeNeighbour } from './neighbours'

type Path = readonly (string | number)[]

/** A string in a tree of mappings and lists, as JSON and YAML both have them. */
export interface Field extends Pick<
  Value,
  'text' | 'start' | 'end' | 'declared' | 'write' | 'isEscaped' | 'isPlain' | 'strayFromLine'
> {
  path: Path
}

const SECRET_KIND = /\bkind["']?\s*:\s*["']?Secret/

/** What a template leaves to be filled in. */
const PLACEHOLDER = /^(?:\{\{|\$[{(]?[A-Za-z_]|<[\w -]+>$)/

function labelOf(path: Path): string {
  let label = ''
  for (let i = 0; i < path.length; i++) {
    const part = path[i]!
    label += typeof part === 'number' ? `[${part}]` : i > 0 ? `.${part}` : part
  }
  return label
}

/** The paths of the Kubernetes Secrets and SecretLists. `kind` may come after `data`, so this takes its own pass. */
function findSecrets(fields: Iterable<Field>): Map<string, string> {
  const kinds = new Map<string, string>()
  for (const { path, text } of fields) {
    if (path.at(-1) === 'kind' && /^Secret(List)?$/.test(text)) kinds.set(labelOf(path.slice(0, -1)), text)
  }
  return kinds
}

function declaredAt(path: Path, secrets: Map<string, string>): string[] | undefined {
  if (path.at(-1) === 'auth' && path.at(-3) === 'auths') return ['basic-auth']
  if (path.at(-2) === 'binaryData') return ['base64']
  if (path.at(-2) !== 'data' || secrets.size === 0) return undefined
  const isInSecretList = path.at(-4) === 'items' && secrets.get(labelOf(path.slice(0, -4))) === 'SecretList'
  return isInSecretList || secrets.get(labelOf(path.slice(0, -2))) === 'Secret' ? ['base64'] : undefined
}

/** The title of a document in this syntax. */
export const titleOf = (document: string, syntax: string): string =>
  SECRET_KIND.test(document) && /\bdata["']?\s*:/.test(document) && !/\bitems["']?\s*:|\n---/.test(document)
    ? 'Kubernetes Secret'
    : syntax

export const holdsJson = (text: string): boolean => text.includes('"') && checkJson(text)?.state === 'whole'

export function* valuesOfFields(document: string, fields: () => Iterable<Field>): Generator<Value> {
  const secrets = findSecrets(SECRET_KIND.test(document) ? fields() : [])
  for (const { path, text, start, end, declared, write, isEscaped, isPlain, strayFromLine } of fields()) {
    if (strayFromLine !== undefined) yield { label: noLabel, text, start, end, strayFromLine, write }
    else {
      const key = path.at(-2) === 'data' ? 'data' : path.findLast((part) => typeof part === 'string')
      const layers = declared ?? (PLACEHOLDER.test(text) ? undefined : declaredAt(path, secrets))
      // An array may hold the lines of one value.
      const from = start + Number(document[start] === '"')
      const neighbour =
        typeof path.at(-1) === 'number'
          ? () => hasLikeNeighbour(document, from, from + text.trimEnd().length)
          : undefined
      yield {
        label: () => labelOf(path),
        text,
        start,
        end,
        key,
        write,
        isEscaped,
        isPlain,
        declared: layers,
        hasLikeNeighbour: neighbour,
      }
    }
  }
}
