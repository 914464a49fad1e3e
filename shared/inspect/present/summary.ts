import { counted } from '../model/content'
import type { Finding } from '../model/finding'
import { isDoubt, type Note, type NoteKind } from '../model/notes'
import type { Summary } from '../protocol'
import { tokenLayerOf, valuesIn } from './rows'

// A summary may reach a notification log, so of the notes it quotes only repairs, which hold none of the content.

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

/** What fits a notification. */
const MOST_REPAIRS_NAMED = 3

const REFUSALS: Partial<Record<NoteKind, string>> = {
  partial: 'Only a part of it can be decoded.',
  limit: 'It is more than can be decoded whole.',
  fault: 'Some of it is damaged and does not decode.',
}

function nounFor(finding: Finding): string {
  const token = tokenLayerOf(finding)
  if (token) return `a ${token}`
  if (finding.mime.startsWith('image/')) return 'an encoded image'
  if (finding.mime === 'application/pkix-cert') return 'a certificate'
  const { step, title } = finding.layers[0]!
  return NOUNS[step] ?? title
}

/** The notes that bear on a document with its values decoded. Bytes stay encoded there, and a stored value as it is. */
function notesOnDocument(finding: Finding): Note[] {
  const decoded = valuesIn(finding).filter(({ content }) => typeof content === 'string')
  return [...finding.notes, ...decoded.flatMap((value) => (value.isStored ? value.notes : notesOnDocument(value)))]
}

function resultOf(text: string | undefined, notes: Note[], leftEncoded = 0): Omit<Summary, 'description'> {
  const doubt = notes.find(isDoubt)
  if (doubt) return { refusal: REFUSALS[doubt.kind] }
  if (text === undefined) return {}
  const repairs = new Set(notes.flatMap(({ kind, text }) => (kind === 'repair' ? text : [])))
  const remarks = [
    notes.some(({ kind }) => kind === 'guess') && 'Part of the reading is a guess.',
    ...[...repairs].slice(0, MOST_REPAIRS_NAMED),
    leftEncoded > 0 && `Left ${counted(leftEncoded, 'value')} encoded.`,
  ].filter(Boolean)
  return { text, ...(remarks.length > 0 && { remark: remarks.join(' ') }) }
}

export function summarize(root: Finding): Summary | null {
  if (root.layers.length > 0) {
    const description = nounFor(root)
    return typeof root.content === 'string' ? { description, ...resultOf(root.content, root.notes) } : { description }
  }
  const values = valuesIn(root).filter(({ layers }) => layers.length > 0)
  if (values.length === 0) return null
  const description = values.length === 1 ? nounFor(values[0]!) : counted(values.length, 'encoded value')
  const isAnyText = values.some(({ content }) => typeof content === 'string')
  const result = resultOf(root.decodedDocument, notesOnDocument(root), values.length - (root.decodedCount ?? 0))
  const hasNoRoom = isAnyText && result.text === undefined && !result.refusal
  return {
    description,
    ...result,
    ...(hasNoRoom && { refusal: 'Its values would change its meaning if they were decoded where they stand.' }),
  }
}
