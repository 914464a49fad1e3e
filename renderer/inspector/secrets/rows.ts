import { KIB } from '../../../shared/base/limits'
import type { Row } from '../../../shared/inspect/protocol'
import { isSecretName, secretSpans } from './patterns'

/** A longer text is not searched for secrets, and is taken to hold one. */
export const LONGEST_SEARCHED = 256 * KIB
const KUBERNETES_SECRET = /\bkind\\?"?: ?\\?["']?Secret\b/
const KUBERNETES_DATA = /\b(?:data|stringData)\b/

/**
 * - `whole`: nothing of it is shown.
 * - `source`: its text is shown with the secrets in it masked, but not its layers, which hold them encoded.
 */
export type Secrecy = 'whole' | 'source'

const holdsPrivateKey = ({ layers }: Row): boolean =>
  layers.some(({ content }) => typeof content === 'string' && content.slice(0, 80).includes('PRIVATE KEY'))

function secrecyOf(row: Row, isNamedSecret: boolean): Secrecy | undefined {
  const { content, layers, token, mime, structure } = row
  // A token's claims let nobody in. The token does.
  if (token) return 'source'
  if (isNamedSecret || holdsPrivateKey(row) || layers.some(({ step }) => step === 'basic-auth')) return 'whole'
  if (typeof content !== 'string')
    return mime === 'application/octet-stream' && !structure ? 'whole' : structure && 'source'
  if (content.length > LONGEST_SEARCHED) return 'whole'
  return secretSpans(content).length > 0 ? 'source' : undefined
}

/** What to hide of each row, by id. A text that holds an encoded secret is hidden with it. */
export function secrecyOfRows(rows: Row[]): Map<string, Secrecy> {
  const found = new Map<string, Secrecy>()
  const ancestors: { row: Row; isSecret: boolean; isKubernetesSecret: boolean }[] = []
  for (const row of rows) {
    ancestors.length = row.depth
    const parent = ancestors.at(-1)
    const isNamedSecret =
      parent !== undefined &&
      (parent.isSecret || isSecretName(row.label) || (parent.isKubernetesSecret && KUBERNETES_DATA.test(row.label)))
    const secrecy = secrecyOf(row, isNamedSecret)
    if (secrecy) found.set(row.id, secrecy)
    if (secrecy && !row.isPart)
      for (const { row: outer } of ancestors)
        found.set(outer.id, row.isPlain && outer === parent?.row ? (found.get(outer.id) ?? 'source') : 'whole')
    const isKubernetesSecret = typeof row.content === 'string' && KUBERNETES_SECRET.test(row.content)
    ancestors.push({ row, isSecret: isNamedSecret && !row.token, isKubernetesSecret })
  }
  return found
}
