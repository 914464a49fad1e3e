import { counted } from '../model/content'
import type { Finding } from '../model/finding'
import type { Summary } from '../protocol'
import { tokenLayerOf, valuesIn } from './rows'

/** For steps whose title is no noun for the text itself. */
const NOUNS: Record<string, string> = {
  url: 'URL-encoded text',
  form: 'URL-encoded text',
  hex: 'hex',
  'basic-auth': 'Basic credentials',
  bearer: 'a Bearer token',
  'data-uri': 'a data URI',
  'json-string': 'JSON in a string',
  'mime-header': 'an encoded header',
  'quoted-printable': 'quoted-printable text',
  'signed-cookie': 'a signed cookie',
  pem: 'a PEM block',
}

function nounFor(finding: Finding): string {
  const token = tokenLayerOf(finding)
  if (token) return `a ${token}`
  if (finding.mime.startsWith('image/')) return 'an encoded image'
  if (finding.mime === 'application/pkix-cert') return 'a certificate'
  const { step, title } = finding.layers[0]!
  return NOUNS[step] ?? title
}

export function summarize(root: Finding): Summary | null {
  if (root.layers.length > 0) {
    return { description: nounFor(root), ...(typeof root.content === 'string' && { text: root.content }) }
  }
  const values = valuesIn(root).filter(({ layers }) => layers.length > 0)
  if (values.length === 0) return null
  const description = values.length === 1 ? nounFor(values[0]!) : counted(values.length, 'encoded value')
  return { description, ...(root.decodedDocument !== undefined && { text: root.decodedDocument }) }
}
